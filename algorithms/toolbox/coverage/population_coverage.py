from __future__ import annotations

import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...engine.i18n import tr
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import parameters, station_parameters
from ..dialog.parameters import Parameter

if TYPE_CHECKING:
    from ...engine.coverage.people import People
    from ...engine.coverage.served import FieldZone
    from ...layers.writing.outputs import Outputs


def _unknown_ground(run: Run, mapped: FieldZone, everybody: float, people: People) -> Iterator[str]:
    known = people.inside(mapped.known, run.progress(0, 1).quiet()) if mapped.known else 0.0
    if everybody - known >= 0.5:
        yield tr(
            "People who live where the map has no data, and count as not served: {count:.0f}.",
            count=everybody - known,
        )
    if mapped.is_cut:
        yield (
            tr(
                "The served area reaches the edge of the map's data, so it may really be larger. "
                "Compute the map to a greater distance, or add the missing terrain."
            )
        )


class PopulationCoverage(Algorithm):
    ID = "populationcoverage"
    GROUP = "coverage"
    INPUTS = (
        *("INPUT", "FIELD", "EMIN_DBU", "POPULATION"),
        *("POPULATION_FIELD", "POPULATION_RASTER", "REGIONS", "REGION_FIELD"),
    )

    def displayName(self) -> str:
        return tr("Population coverage")

    def tags(self) -> list[str]:
        return tr("people,population,served,census,households,licence condition").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Counts the population and the area that are served: in total, by region, by each "
                "station, and by each station alone."
            ),
            tr(
                "Give either zones or a field strength map, and a population layer or raster. "
                "People who live in several zones are counted once in the total."
            ),
            tr(
                "The population of a polygon or of a raster cell is assumed to be spread evenly "
                "over it."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "PEOPLE": tr("People served"),
            "PEOPLE_PCT": tr("Share of the whole population layer, %"),
            "AREA_KM2": tr("Area served, km²"),
            **super().numbers(),
        }

    def declare(self) -> Iterator[Parameter]:
        yield parameters.layer(
            "INPUT",
            tr("Zones"),
            tr("Service zones or interference-limited zones."),
            parameters.POLYGONS,
            optional=True,
        )
        yield parameters.raster(
            "FIELD",
            tr("Field strength map (instead of zones)"),
            tr("A raster of field strength in dB(µV/m), or of the margin in dB."),
        )
        yield parameters.number(
            "EMIN_DBU",
            tr("Minimum served value on the map, dB(µV/m) or dB"),
            tr(
                "By default, the minimum field strength of the map's stations, or 0 dB for a map "
                "of the margin."
            ),
            None,
            (-100, 200),
            decimals=2,
        )
        yield from parameters.counts(
            "POPULATION",
            tr("Population"),
            tr("Column with the population"),
            tr("Points or polygons with the number of people."),
        )
        yield parameters.layer(
            "REGIONS",
            tr("Regions"),
            tr("The population is also counted separately for each of these polygons."),
            parameters.POLYGONS,
            optional=True,
        )
        yield parameters.field(
            "REGION_FIELD",
            tr("Column with the region name"),
            tr("By default, the column 'name' is used."),
            "REGIONS",
        )
        yield from station_parameters.field_overrides(())
        yield parameters.output(
            "OUTPUT",
            tr("People by zone"),
            tr(
                "Each zone with the population and the area that it serves, and with those that "
                "no other zone serves."
            ),
            parameters.POLYGONS,
        )
        yield parameters.output(
            "BY_REGION",
            tr("People by region"),
            tr(
                "Each region with its total population, the population served and its share, and "
                "the same for the area."
            ),
            parameters.POLYGONS,
            optional=True,
            usual=True,
        )
        yield parameters.report(
            tr("Report"), tr("The people served, a map, and tables by region and by station.")
        )

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from ...engine import raster_contents
        from ...engine.coverage.population_report import PopulationReport, shown_pct
        from ...engine.coverage.served import Served, field_zone
        from ...engine.errors import RadioZonesError
        from ...engine.geometry.report_map import thinned
        from ...engine.geometry.shapes import from_shapely
        from ...layers.reading.counts import read_people
        from ...layers.reading.dem import open_raster_of
        from ...layers.reading.station_table import StationTable
        from ...layers.reading.table import Table
        from ...layers.writing import population_layers as layers
        from ...runs.field_maps import served_level_dbu

        if (run.raw("INPUT") is None) == (run.raw("FIELD") is None):
            raise RadioZonesError(tr("Give either zones or a field strength map, but not both."))
        quiet, table, level_dbu = run.progress(0, 1).quiet(), None, math.nan
        if run.raw("INPUT") is None:
            raster = open_raster_of(run, "FIELD", (raster_contents.FIELD, raster_contents.MARGIN))
            level_dbu, cautions = served_level_dbu(run, raster)
            run.info(
                tr(
                    "A place counts as served where the map's value is at least {level:g}.",
                    level=level_dbu,
                )
            )
            mapped = field_zone(raster, level_dbu, quiet)
            zones = [mapped.served]
        else:
            table = StationTable(run, "INPUT", run.progress(0, 0.05))
            zones = layers.read_zones(table, run.progress(0.05, 0.1))
        people = read_people(run, "POPULATION", run.progress(0.1, 0.2))
        served = Served(zones, people, quiet)
        whole, everybody = served.tally(served.union, quiet), people.total(quiet)
        counts, by_zone, by_region = {"COMPUTED": 1, "FAILED": 0}, [], []
        if table is None:
            cautions += _unknown_ground(run, mapped, everybody, people)
            for text in cautions:
                run.warn(tr("Caution: {text}", text=text))
            source: Any = self.parameterAsRasterLayer(run.parameters, "FIELD", run.context)
            layers.write_whole(
                outputs, source.name(), zones[0], whole, cautions, source.crs(), run.context
            )
        else:
            by_zone = layers.write_by_zone(outputs, table, served, run.progress(0.3, 0.7))
            counts = table.summary()
        if run.raw("REGIONS") is not None and any(map(outputs.wants, ("BY_REGION", "REPORT"))):
            by_region = layers.write_by_region(
                outputs, Table(run, "REGIONS", quiet), served, run.progress(0.7, 1)
            )
        elif run.raw("REGIONS") is not None:
            run.warn(tr("The regions are not used, since their output is skipped."))
        share_pct = min(100 * whole.people / everybody, 100) if everybody > 0 else math.nan
        run.info(
            tr(
                "The coverage is {people:.0f} people and {area:.1f} km².",
                people=whole.people,
                area=whole.area_km2,
            )
        )
        if not math.isnan(share_pct):
            run.info(
                tr(
                    "That is {share:.2f}% of the layer's total population of {total:.0f}.",
                    share=shown_pct(whole.people, everybody),
                    total=everybody,
                )
            )
        if not whole.people:
            run.warn(
                tr(
                    "Nobody is served. Check that the layers overlap and that each has the right "
                    "CRS."
                )
            )
        if outputs.wants("REPORT"):
            ground = quiet.aside(lambda: thinned(from_shapely(served.union)))
            report = PopulationReport(
                whole,
                everybody,
                ground,
                layers.countries_around(run, ground, quiet),
                by_zone,
                by_region,
                level_dbu,
                counts["FAILED"],
            )
            outputs.report(report.report())
        return {
            "PEOPLE": whole.people,
            "PEOPLE_PCT": None if math.isnan(share_pct) else share_pct,
            "AREA_KM2": whole.area_km2,
            **counts,
        }
