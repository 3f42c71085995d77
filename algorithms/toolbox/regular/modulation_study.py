from __future__ import annotations

import re
from collections.abc import Iterator
from typing import TYPE_CHECKING

from ...engine.errors import RadioZonesError
from ...engine.i18n import tr
from ...layers.run import Run
from ..dialog import parameters
from ..dialog.parameters import Parameter, number
from .study import StudyAlgorithm, model, model_of, numbers_of, series, series_of

if TYPE_CHECKING:
    from ...engine.regular.study import Study

_USUAL, _MOST_CASES = "QPSK, 8PSK, 16QAM, 64QAM", 1000


class ModulationStudy(StudyAlgorithm):
    ID = "modulationstudy"
    INPUTS = (
        *("MODULATIONS", "RADII_KM", "SPACINGS_PCT", "BIT_ERROR_RATE"),
        *("MARGIN_DB", "BAND_MHZ", "WIDTH_KHZ"),
    )

    def displayName(self) -> str:
        return tr("Modulation study")

    def tags(self) -> list[str]:
        return tr("QAM,PSK,cellular,cluster,spectral efficiency,overlap,BER").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Finds how many channels each station of a cellular network gets, by modulation, "
                "radius and spacing."
            ),
            tr(
                "A higher-order modulation carries more bits, but needs a higher "
                "carrier-to-interference ratio and so a larger cluster. Interference is treated "
                "as noise, and is summed at the worst corner of a cell."
            ),
        ]

    def inputs(self) -> Iterator[Parameter]:
        yield parameters.text(
            "MODULATIONS",
            tr("Modulations"),
            tr("The others are compared with the first one."),
            _USUAL,
        )
        yield series("RADII_KM", tr("Cell radii, km"), "3.5, 35")
        yield series(
            "SPACINGS_PCT", tr("Carrier spacings, % of the carrier bandwidth"), "100, 75, 50"
        )
        yield number(
            "BIT_ERROR_RATE",
            tr("Bit error rate"),
            tr("The rate before error correction."),
            1e-4,
            (1e-12, 0.02),
            decimals=12,
        )
        yield number(
            "MARGIN_DB",
            tr("Margin, dB"),
            tr("The fading margin minus any coding gain."),
            0,
            (-30, 40),
        )
        yield number(
            "BAND_MHZ",
            tr("Total bandwidth, MHz"),
            tr("The spectrum available to the whole network."),
            25,
            (0.01, 10_000),
        )
        yield number(
            "WIDTH_KHZ",
            tr("Carrier bandwidth, kHz"),
            tr("The symbol rate × (1 + roll-off factor)."),
            200,
            (0.1, 1e6),
        )
        details = [
            number(
                "ROLL_OFF",
                tr("Roll-off factor"),
                tr("The roll-off factor of the root-raised-cosine filters."),
                0.35,
                (0, 1),
            ),
            number(
                "USER_KBPS",
                tr("Bit rate of one channel, kbit/s"),
                tr("The bit rate that one user or programme needs."),
                32,
                (0.01, 1e6),
            ),
            number(
                "FREQ_MHZ",
                tr("Frequency, MHz"),
                tr("Used by the propagation model."),
                900,
                (30, 3000),
            ),
            number(
                "MAST_M",
                tr("Antenna height above ground, m"),
                tr("It is also used as the effective antenna height."),
                50,
                (1, 3000),
            ),
            number(
                "RX_HEIGHT_M", tr("Receiver height, m"), tr("Height above ground."), 1.5, (1, 20)
            ),
        ]
        yield from [*details, model("Hata")]

    def study(self, run: Run) -> tuple[Study, dict[str, object]]:
        from ...engine.regular.modulation import Cellular, Modulation, modulation_study

        words = re.findall(r"[^,;\s]+", run.text("MODULATIONS")) or _USUAL.split(", ")
        names = "bit_error_rate margin_db band_mhz width_khz roll_off user_kbps "
        names += "freq_mhz mast_m rx_height_m"
        cellular = Cellular(
            tuple(dict.fromkeys(map(Modulation.parse, words))),
            series_of(run, "RADII_KM", (0.1, 100)),
            series_of(run, "SPACINGS_PCT", (5, 400)),
            model=model_of(run),
            **numbers_of(run, names.split()),
        )
        cases = len(cellular.modulations) * len(cellular.radii_km) * len(cellular.spacings_pct)
        if cases > _MOST_CASES:
            raise RadioZonesError(
                tr(
                    "The lists give more than {limit} combinations. Enter fewer values.",
                    limit=_MOST_CASES,
                )
            )
        return modulation_study(cellular, run.progress(0, 0.9)), {
            "RADII_KM": cellular.radii_km,
            "SPACINGS_PCT": cellular.spacings_pct,
        }
