from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from ...engine.i18n import tr
from ...layers.run import Run
from ..dialog import parameters
from ..dialog.parameters import Parameter
from .study import StudyAlgorithm, label_of, numbers_of

if TYPE_CHECKING:
    from ...engine.regular.study import Study


def _usual(name: str, label: str, limits: tuple[float, float]) -> Parameter:
    help_text = tr(
        "By default, the typical value for the system is used. The report lists all values."
    )
    return parameters.number(name, label, help_text, None, limits)


class LinkBudget(StudyAlgorithm):
    ID = "linkbudget"
    INPUTS = (
        *("SYSTEM", "FREQ_MHZ", "BW_MHZ", "CN_DB", "SNR_DB"),
        *("NOISE_FIGURE_DB", "GAIN_DBD", "LOSS_DB", "LOCATION_PCT"),
    )

    def displayName(self) -> str:
        return tr("Link budget")

    def tags(self) -> list[str]:
        return tr("minimum field strength,noise,C/N,FM gain,de-emphasis,protection ratio").split(
            ","
        )

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Computes the minimum median field strength from the receiver noise, the required "
                "carrier-to-noise ratio (C/N) and the margins."
            ),
            tr(
                "For FM, the required C/N and the co-channel protection ratio follow from the "
                "required audio quality. For a digital system that is not listed, choose DVB-T "
                "and enter its values."
            ),
            tr(
                "Where you enter no value, the typical value for the system is used. The report "
                "lists all values."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "EMIN_DBU": tr("Minimum median field strength, dB(µV/m)"),
            "PROTECTION_DB": tr("FM co-channel protection ratio, dB"),
        }

    def inputs(self) -> Iterator[Parameter]:
        systems = [
            tr("DVB-T, rooftop"),
            tr("DVB-T2, rooftop"),
            tr("T-DAB, mobile"),
            tr("FM stereo"),
            tr("FM mono"),
        ]
        yield parameters.choice(
            "SYSTEM",
            tr("System"),
            tr("The system sets the default values of the other parameters."),
            systems,
        )
        yield _usual("FREQ_MHZ", tr("Frequency, MHz"), (0.1, 100_000))
        yield _usual("BW_MHZ", tr("Noise bandwidth, MHz"), (0.001, 10_000))
        yield _usual("CN_DB", tr("Digital: required C/N, dB"), (-30, 60))
        yield _usual("SNR_DB", tr("FM: audio signal-to-noise ratio, dB"), (0, 100))
        yield _usual("NOISE_FIGURE_DB", tr("Noise figure, dB"), (0, 40))
        yield _usual("GAIN_DBD", tr("Antenna gain, dBd"), (-40, 60))
        yield _usual("LOSS_DB", tr("Feeder loss, dB"), (0, 40))
        yield _usual("LOCATION_PCT", tr("Location probability, %"), (1, 99.9))
        yield from self._details()

    @staticmethod
    def _details() -> Iterator[Parameter]:
        yield _usual("SIGMA_DB", tr("Location variability, dB"), (0, 20))
        yield _usual("MAN_MADE_DB", tr("Allowance for man-made noise, dB"), (0, 60))
        yield _usual("HEIGHT_LOSS_DB", tr("Height loss from 10 m, dB"), (0, 60))
        yield _usual("ENTRY_LOSS_DB", tr("Building entry loss, dB"), (0, 60))
        yield _usual(
            "ENTRY_SIGMA_DB", tr("Standard deviation of the building entry loss, dB"), (0, 20)
        )
        yield _usual("TEMPERATURE_K", tr("Reference temperature, K"), (1, 10_000))
        yield _usual("DEVIATION_KHZ", tr("FM: peak deviation, kHz"), (0.5, 500))
        yield _usual("AUDIO_KHZ", tr("FM: highest audio frequency, kHz"), (1, 30))
        yield _usual("EMPHASIS_US", tr("FM: de-emphasis, µs"), (0, 1000))
        yield _usual("PILOT_PCT", tr("FM: pilot share of the deviation (0 for mono), %"), (0, 50))
        yield parameters.flag(
            "WEIGHTED",
            tr("FM: use noise weighting"),
            tr("The noise is weighted according to ITU-R BS.468."),
            default=True,
        )
        yield _usual("METER_DB", tr("FM: quasi-peak reading above RMS, dB"), (0, 20))
        yield _usual("THRESHOLD_DB", tr("FM: threshold C/N of the demodulator, dB"), (0, 30))
        yield _usual("BEAT_KHZ", tr("FM: RMS deviation of the interferer, kHz"), (1, 200))

    def study(self, run: Run) -> tuple[Study, dict[str, object]]:
        from ...engine.regular.link_budget import SYSTEMS, Fm, link_budget

        link = SYSTEMS[run.choice("SYSTEM")][1]
        unused = numbers_of(run, ["cn_db"] if link.fm else vars(Fm()))
        if unused:
            labels = ", ".join(f"'{label_of(run, name.upper())}'" for name in unused)
            run.warn(tr("This system does not use these parameters: {names}.", names=labels))
        link = replace(link, **numbers_of(run, (name for name in vars(link) if name not in unused)))
        used: dict[str, object] = dict.fromkeys(vars(Fm()))
        if link.fm:
            fm = replace(
                link.fm, is_weighted=run.flag("WEIGHTED"), **numbers_of(run, vars(link.fm))
            )
            link, used = replace(link, fm=fm), vars(fm)
        used = {name.upper(): value for name, value in (vars(link) | used).items()}
        return link_budget(link), used | {"WEIGHTED": used["IS_WEIGHTED"]}
