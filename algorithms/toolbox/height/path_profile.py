from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from ...engine import station_fields as fields
from ...engine.i18n import tr
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import model_parameters, parameters, station_parameters, terrain_parameters
from ..dialog.parameters import Parameter

if TYPE_CHECKING:
    from ...layers.writing.outputs import Outputs

_MOST_PLOTS = 100


class PathProfile(Algorithm):
    ID = "pathprofile"
    GROUP = "height"
    INPUTS = ("INPUT", "POINTS", "PAIRING", "RX_HEIGHT_M", "DEM", "K_FACTOR")

    def displayName(self) -> str:
        return tr("Path profile")

    def tags(self) -> list[str]:
        return tr("line of sight,Fresnel,clearance,link,earth bulge,obstacle").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Draws terrain profiles from stations to points, with the Earth's curvature and "
                "the first Fresnel zone."
            ),
            tr(
                "For each path it gives whether there is a line of sight, the minimum clearance "
                "in metres and in Fresnel zone radii, and the median basic transmission loss by "
                "ITU-R P.1812."
            ),
            tr(
                "The antenna height at a point is read from its column ant_amsl_m, mast_m or "
                "rx_m. The Fresnel zone and the loss are computed only for stations that have a "
                "frequency."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "PATHS": tr("Paths computed"),
            "IN_SIGHT": tr("Paths with a line of sight"),
            **super().numbers(),
        }

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(
            tr("Each station needs an antenna height and, preferably, a frequency.")
        )
        yield parameters.layer(
            "POINTS", tr("Points"), tr("The receiving ends of the paths."), parameters.POINTS
        )
        yield terrain_parameters.dem(optional=False)
        yield parameters.choice(
            "PAIRING",
            tr("Paths to compute"),
            tr("No path is computed from a station to a point at the same site."),
            [tr("From every station to every point"), tr("To each point from its nearest station")],
        )
        yield parameters.number(
            "RX_HEIGHT_M",
            tr("Antenna height at the points, m"),
            tr(
                "Height above ground. It is used if the point has no height and the station has "
                "no value in the column rx_m."
            ),
            10,
            (0, 15_000),
            decimals=1,
        )
        yield parameters.number(
            "K_FACTOR",
            tr("Effective Earth radius factor (k)"),
            tr("4/3 in a standard atmosphere."),
            1.333,
            (0.3, 100),
        )
        yield station_parameters.typed(fields.FREQ_MHZ)
        yield station_parameters.typed(fields.MAST_M, decimals=1)
        yield from model_parameters.clutter()
        yield from [
            *terrain_parameters.sea(tr("Inside these polygons, missing terrain is taken as 0 m.")),
            terrain_parameters.missing(),
            *terrain_parameters.reading(),
            terrain_parameters.site_from_dem(),
            model_parameters.presets(),
            model_parameters.mobile_receiver(),
            *station_parameters.field_overrides(
                (fields.FREQ_MHZ, fields.POL, *fields.ANTENNA_HEIGHT)
            ),
        ]
        yield parameters.output(
            "OUTPUT",
            tr("Paths"),
            tr("A line for each path, coloured by its clearance."),
            parameters.LINES,
        )
        yield parameters.report(tr("Profiles"), tr("A plot of each of the first 100 paths."))

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        import numpy as np

        from ...engine.coverage.path_profiles import LinkSettings, links, report
        from ...engine.errors import RadioZonesError
        from ...engine.field.settings import PredictionSettings
        from ...engine.propagation.p1812.model import P1812
        from ...engine.terrain.effective_height import HeightSettings
        from ...layers.reading.dem import open_environment
        from ...layers.reading.positions import positions_deg
        from ...layers.reading.sea import read_sea
        from ...layers.reading.station_table import StationTable
        from ...layers.writing.path_layers import antenna_heights_m, write_links
        from ...runs.prediction import mobile_rx_m
        from ...runs.radiating import antenna_height_fields, everyone
        from ...runs.station_heights import read_stations_with_heights
        from ...runs.stations import read_services

        sea = read_sea(run, run.progress(0, 0.01))
        if (environment := open_environment(run, sea, with_clutter=True)) is None:
            raise RadioZonesError(
                tr("A path profile needs terrain. Choose an elevation raster in 'Terrain'.")
            )
        table = StationTable(run, "INPUT", run.progress(0.01, 0.03))
        wanted = (
            fields.FREQ_MHZ,
            fields.POL,
            fields.RX_M,
            *antenna_height_fields(run),
        )
        heights = HeightSettings(missing_is_sea=environment.missing_is_sea)
        stations = read_stations_with_heights(
            table, wanted, everyone, heights, sea, run.progress(0.03, 0.1), everyone
        )
        receivers = PredictionSettings(
            rx_height_m=run.number("RX_HEIGHT_M"), mobile_rx_m=mobile_rx_m(run)
        )
        stations = replace(stations, service=read_services(table))
        stations = replace(stations, rx_m=receivers.receiver_m(stations))
        points = StationTable(run, "POINTS", run.progress(0.1, 0.11))
        lonlat_deg = np.column_stack(positions_deg(points, run.progress(0.11, 0.12)))
        lon_deg, lat_deg = np.nan_to_num(lonlat_deg).T
        ground_m = environment.terrain.heights_m(lon_deg, lat_deg, run.progress(0.12, 0.12))
        if run.choice("MISSING"):
            ground_m = np.nan_to_num(ground_m)
        rx_m = antenna_heights_m(points, lonlat_deg, ground_m)
        for row in np.flatnonzero(points.statuses.failed).tolist()[:_MOST_PLOTS]:
            run.warn(
                tr(
                    "Point {id} is left out: {text}",
                    id=points.ids[row],
                    text=points.statuses.failures[row],
                )
            )
        lonlat_deg[points.statuses.failed] = np.nan
        run.models.append(P1812.name)
        settings = LinkSettings(
            environment, sea, run.number("K_FACTOR"), run.choice("PAIRING") == 1
        )
        found = links(
            stations, lonlat_deg, rx_m, settings, table.statuses, run.progress(0.12, 0.98)
        )
        names, plots, paths, lost, in_sight = (table.labels(), points.labels()), [], 0, 0, 0
        for link in write_links(outputs, (table, points), stations, lonlat_deg, found):
            if link.section is None:
                lost += 1
                continue
            paths, in_sight = paths + 1, in_sight + (link.section.clearance_m >= 0)
            if paths <= _MOST_PLOTS:
                plots.append((f"{names[0][link.station]} → {names[1][link.point]}", link.section))
        environment.add_doubts(stations, table.statuses)
        counts = table.summary()
        remedy = tr("Add tiles, or set 'Missing terrain' to 'Treat it as sea level'.")
        if not paths:
            cause = tr("Terrain is missing on every path.") + " " + remedy
            raise RadioZonesError(
                cause if lost else tr("No point is between 10 m and 1,000 km from a station.")
            )
        if lost:
            run.warn(tr("Paths with missing terrain: {count}.", count=lost) + " " + remedy)
        if outputs.wants("REPORT"):
            notes = [
                tr(
                    "Paths: {count}, of which {shown} are drawn. k = {k:g}.",
                    count=paths,
                    shown=len(plots),
                    k=settings.k,
                )
            ]
            outputs.report(report(plots, [*notes, *run.warnings]))
        return {"PATHS": paths, "IN_SIGHT": in_sight, **counts}
