from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from ...engine.i18n import tr
from ...layers.run import Run
from ..dialog import model_parameters, parameters, plan_parameters
from ..dialog.parameters import Parameter, number
from .study import StudyAlgorithm, model, model_of, numbers_of, series, series_of

if TYPE_CHECKING:
    from ...engine.regular.study import Study


class GridStepStudy(StudyAlgorithm):
    ID = "gridstepstudy"
    INPUTS = ("SPACINGS_KHZ", "FREQS_MHZ", "SYSTEM", "RADIUS_KM", "MAST_M")

    def displayName(self) -> str:
        return tr("Grid step study")

    def tags(self) -> list[str]:
        return tr("carrier spacing,raster,FM,triad,band").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr("Finds the carrier spacing at which a regular FM network needs the least spectrum."),
            tr(
                "For each spacing, it finds the smallest number of channels with which the "
                "lattice meets the protection ratio at every frequency offset. Interferers are "
                "considered one at a time. The protection ratios are from protection_ratio.csv."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {"BEST_KHZ": tr("Best spacing at the first frequency, kHz")}

    def inputs(self) -> Iterator[Parameter]:
        yield series(
            "SPACINGS_KHZ",
            tr("Carrier spacings, kHz"),
            "20, 30, 50, 75, 100, 125, 150, 200, 250, 300",
        )
        yield series("FREQS_MHZ", tr("Frequencies, MHz"), "104, 70")
        yield parameters.choice(
            "SYSTEM",
            tr("System"),
            tr("Selects the protection ratio curve."),
            [tr("FM stereo"), tr("FM mono")],
        )
        yield number(
            "RADIUS_KM",
            tr("Service radius, km"),
            tr("The distance between neighbouring sites is √3 times this radius."),
            50,
            (1, 200),
        )
        yield number(
            "MAST_M",
            tr("Antenna height above ground, m"),
            tr("It is also used as the effective antenna height."),
            200,
            (1, 3000),
        )
        details = [
            number(
                "DISCRIMINATION_DB",
                tr("Receiving antenna discrimination, dB"),
                tr(
                    "It applies to a station behind the antenna. By default, the preset value is "
                    "used, or 0 for antennas below 3 m."
                ),
                None,
                (0, 40),
            ),
            number(
                "MARGIN_DB",
                tr("Margin, dB"),
                tr(
                    "It is added to every protection ratio, for example to allow for several "
                    "interferers."
                ),
                0,
                (-30, 30),
            ),
            number(
                "RX_HEIGHT_M", tr("Receiver height, m"), tr("Height above ground."), 10, (1, 20)
            ),
        ]
        yield from [
            *details,
            plan_parameters.tropo_time(),
            plan_parameters.protected_locations(),
            model("P.1546"),
            model_parameters.presets(),
        ]

    def study(self, run: Run) -> tuple[Study, dict[str, object]]:
        from ...engine.regular.grid_step import GridStep, grid_step_study
        from ...engine.regular.reach import IdealStation

        grid = GridStep(
            series_of(run, "SPACINGS_KHZ", (5, 2000)),
            series_of(run, "FREQS_MHZ", (30, 3000)),
            system=("", "mono")[run.choice("SYSTEM")],
            model=model_of(run),
            protection=plan_parameters.emc_settings(run).protection,
            **numbers_of(
                run,
                (
                    "radius_km",
                    "mast_m",
                    "rx_height_m",
                    "tropo_time_pct",
                    "discrimination_db",
                    "margin_db",
                ),
            ),
        )
        station = IdealStation(grid.freqs_mhz[0], grid.mast_m, grid.rx_height_m)
        usual_db = station.discrimination_db(grid.protection, "fm", grid.system)
        if grid.discrimination_db is None:
            grid = replace(grid, discrimination_db=usual_db)
        return grid_step_study(grid, run.progress(0, 0.9)), {
            "DISCRIMINATION_DB": grid.discrimination_db,
            "SPACINGS_KHZ": grid.spacings_khz,
            "FREQS_MHZ": grid.freqs_mhz,
        }
