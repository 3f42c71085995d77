from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...engine import station_fields
from ...engine.i18n import tr
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import parameters, station_parameters, terrain_parameters
from ..dialog.parameters import Parameter

if TYPE_CHECKING:
    from ...layers.writing.outputs import Outputs


def _custom_method() -> Iterator[Parameter]:
    only = tr("Used by the custom method only.")
    yield parameters.number(
        "RADIAL_COUNT",
        tr("Custom: number of radials"),
        tr("360 must be divisible by this number.") + " " + only,
        36,
        (1, 360),
        decimals=0,
    )
    yield parameters.number("FROM_KM", tr("Custom: start distance, km"), only, 3, (0, 100))
    yield parameters.number("TO_KM", tr("Custom: end distance, km"), only, 15, (0.001, 100))
    yield parameters.number("STEP_KM", tr("Custom: step, km"), only, 0.1, (0.001, 100))


class EffectiveHeight(Algorithm):
    ID = "effectiveheight"
    GROUP = "height"
    INPUTS = ("INPUT", "MAST_M", "DEM", "METHOD", "MISSING")

    def displayName(self) -> str:
        return tr("Effective antenna height")

    def tags(self) -> list[str]:
        return tr("HAAT,heff,antenna,terrain,radials,radio").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Computes the effective antenna height of each station: the height above the "
                "average terrain, for each azimuth."
            ),
            tr(
                "Each station needs its antenna height above ground (mast_m) or above sea level "
                "(ant_amsl_m). The site altitude is taken from the column site_m or, if that is "
                "empty, from the terrain."
            ),
            tr(
                "The output keeps all columns, and adds the site altitude and the effective "
                "antenna heights: the mean, the minimum, the maximum and one for each azimuth. It "
                "can be used directly in 'Service zones'. The column heff_from records the "
                "position and the antenna height, so that later steps notice if you edit them."
            ),
            tr(
                "Check the column status. It holds 'ok', or 'ok: ' with a caution (for example, "
                "that some terrain is missing), or the reason why the station has no result."
            ),
        ]

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(
            tr(
                "Each station needs an antenna height above ground (mast_m) or above sea level "
                "(ant_amsl_m)."
            )
        )
        yield terrain_parameters.dem(optional=False)
        yield parameters.choice(
            "METHOD",
            tr("Method"),
            tr(
                "Defines where the terrain is sampled. The custom method is set in the advanced "
                "parameters."
            ),
            [*terrain_parameters.standard_methods(), tr("Custom")],
        )
        yield terrain_parameters.missing()
        yield station_parameters.typed(station_fields.MAST_M, decimals=1)
        yield from _custom_method()
        yield from terrain_parameters.details()
        yield from terrain_parameters.sea(
            tr("The sea floor is raised to 0 m only inside these polygons.")
        )
        yield from station_parameters.field_overrides(station_fields.ANTENNA_HEIGHT)
        yield parameters.output(
            "OUTPUT",
            tr("Effective heights"),
            tr("Every station, with its heights in metres and its status."),
            parameters.POINTS,
        )
        yield parameters.output(
            "RADIALS",
            tr("Radials"),
            tr(
                "A line for each radial, with its azimuth, average terrain height, effective "
                "antenna height and share of valid samples."
            ),
            parameters.LINES,
            optional=True,
        )

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from ...engine.terrain.effective_height import effective_heights
        from ...layers.reading.dem import open_terrain
        from ...layers.reading.sea import read_sea
        from ...layers.reading.station_table import StationTable
        from ...layers.writing.height_layers import write_heights, write_radials
        from ...runs.radiating import antenna_height_fields, height_settings
        from ...runs.stations import read_stations

        settings = height_settings(run, "METHOD")
        table = StationTable(run, "INPUT", run.progress(0, 0.04))
        wanted = antenna_height_fields(run)
        stations = read_stations(table, wanted, run.progress(0.04, 0.08))
        sea = read_sea(run, run.progress(0.08, 0.09))
        computed, written = (0.3, 0.35) if outputs.wants("RADIALS") else (0.8, 1.0)
        with open_terrain(run, sea, run.progress(0.09, 0.12)) as terrain:
            heights = effective_heights(stations, terrain, settings, run.progress(0.12, computed))
        table.statuses.absorb(range(len(table)), heights.statuses)
        counts = table.summary()
        write_heights(outputs, "OUTPUT", table, stations, heights, run.progress(computed, written))
        if outputs.wants("RADIALS"):
            progress = run.progress(written, 1)
            write_radials(outputs, "RADIALS", table, stations, heights, settings.method, progress)
        return counts
