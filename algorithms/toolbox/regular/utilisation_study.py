from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import fields
from pathlib import Path
from typing import TYPE_CHECKING

from ...engine.errors import RadioZonesError
from ...engine.i18n import tr
from ...layers.run import Run
from ..dialog import parameters, plan_parameters
from ..dialog.parameters import Parameter, number
from .study import StudyAlgorithm, numbers_of, series, series_of

if TYPE_CHECKING:
    from ...engine.regular.study import Study

_MOST_STEPS = 200


class UtilisationStudy(StudyAlgorithm):
    ID = "utilisationstudy"
    INPUTS = (
        *("MASTS_M", "M_FROM", "M_TO", "M_STEP", "FREQ_MHZ"),
        *("EMIN_DBU", "PROTECTION_DB", "COSTS", "COST_INCREASE_PCT"),
    )

    def displayName(self) -> str:
        return tr("Utilisation study")

    def tags(self) -> list[str]:
        return tr("cost,antenna height,power,coordination distance,cluster,horizon").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Finds the utilisation factor (m) that gives the lowest cost per km². This factor "
                "is the service radius divided by the distance to the radio horizon."
            ),
            tr(
                "For each antenna height and factor, it computes the radius, the power, the cost, "
                "the coordination distance and the cluster size with the Hata model. The defaults "
                "describe the DVB-T2 network of Nosov and Sartakov."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "BEST_M": tr("Best utilisation factor (m)"),
            "BEST_MAST_M": tr("Best antenna height, m"),
            "COST_PER_KM2": tr("Cost per km²"),
        }

    def inputs(self) -> Iterator[Parameter]:
        yield series("MASTS_M", tr("Antenna heights above ground, m"), "37.5, 75, 150, 200")
        yield number(
            "M_FROM",
            tr("Minimum utilisation factor (m)"),
            tr("The service radius divided by the distance to the radio horizon."),
            0.3,
            (0.01, 2),
        )
        yield number(
            "M_TO",
            tr("Maximum utilisation factor (m)"),
            tr("Digital reception ends at about 0.8."),
            0.8,
            (0.01, 2),
        )
        yield number(
            "M_STEP",
            tr("Step of the utilisation factor"),
            tr("The range can have up to 200 steps."),
            0.05,
            (0.001, 2),
        )
        yield number(
            "FREQ_MHZ",
            tr("Frequency, MHz"),
            tr("It must be within the range of the Hata model."),
            600,
            (150, 2000),
        )
        yield number(
            "EMIN_DBU",
            tr("Minimum field strength, dB(µV/m)"),
            tr("The margins for locations and time are added to it."),
            56.48,
            (-30, 150),
        )
        yield number(
            "PROTECTION_DB",
            tr("Protection ratio, dB"),
            tr("Give the protection ratio minus the receiving antenna discrimination."),
            13.8,
            (-30, 80),
        )
        yield parameters.path(
            "COSTS",
            tr("Price list (CSV)"),
            tr(
                "The same table as for 'Optimise power and mast'. By default, fictional example "
                "prices are used."
            ),
        )
        yield number(
            "COST_INCREASE_PCT",
            tr("Allowed cost increase, %"),
            tr("It is measured from the lowest cost for each antenna height."),
            25,
            (0, 1000),
        )
        yield from self._details()

    @staticmethod
    def _details() -> Iterator[Parameter]:
        yield series("RADII_KM", tr("Further radii to try, km"), "")
        yield parameters.flag(
            "WHOLE_SIZES",
            tr("Round up to the next listed equipment size"),
            tr("Otherwise, prices are interpolated linearly between the listed sizes."),
        )
        yield number(
            "GAIN_DBD",
            tr("Antenna gain, dBd"),
            tr("The gain of the transmitting antenna."),
            14,
            (-20, 40),
        )
        yield number(
            "LOSS_DB",
            tr("Feeder loss, dB"),
            tr("The transmitter power is increased to compensate for it."),
            0,
            (0, 30),
        )
        yield number(
            "RX_HEIGHT_M", tr("Receiver height, m"), tr("Height above ground."), 10, (1, 10)
        )
        yield number(
            "LOCATION_PCT",
            tr("Location probability, %"),
            tr("The value required at the edge of the service zone."),
            95,
            (1, 99.9),
        )
        yield number(
            "TIME_PCT",
            tr("Time probability, %"),
            tr("The value required at the edge of the service zone."),
            50,
            (1, 99.9),
        )
        yield number(
            "SIGMA_DB", tr("Location variability, dB"), tr("The standard deviation."), 5.5, (0, 20)
        )
        yield number(
            "INTERFERERS",
            tr("Number of equal interferers"),
            tr("In a lattice, each station has six nearest co-channel interferers."),
            6,
            (1, 100),
            decimals=0,
        )
        yield plan_parameters.tropo_time()
        yield number(
            "TROPO_LOCATION_PCT",
            tr("Percentage of locations for interference, %"),
            tr("The interfering field strength is exceeded at this percentage of locations."),
            50,
            (1, 50),
        )

    def study(self, run: Run) -> tuple[Study, dict[str, object]]:
        from ...engine.prices import EXAMPLE, Prices
        from ...engine.propagation.hata import Hata
        from ...engine.regular.utilisation import Cases, Utilisation, utilisation_study

        run.models.append(Hata.name)
        low, high, step = map(run.number, ("M_FROM", "M_TO", "M_STEP"))
        if not 0 <= (steps := math.ceil((high - low) / step - 1e-9)) <= _MOST_STEPS or low > high:
            raise RadioZonesError(
                tr(
                    "The utilisation factor must increase from its minimum to its maximum in at "
                    "most {limit} steps.",
                    limit=_MOST_STEPS,
                )
            )
        if not run.text("COSTS"):
            run.warn(tr("The prices are fictional. Give your own price list."))
        cases = Cases(
            series_of(run, "MASTS_M", (1, 1000)),
            tuple(round(min(low + step * index, high), 9) for index in range(steps + 1)),
            series_of(run, "RADII_KM", (0.1, 300)),
            Prices.read(Path(run.text("COSTS") or EXAMPLE)),
            run.flag("WHOLE_SIZES"),
        )
        settings = Utilisation(**numbers_of(run, (field.name for field in fields(Utilisation))))
        return utilisation_study(settings, cases), {
            "MASTS_M": cases.masts_m,
            "RADII_KM": cases.radii_km,
        }
