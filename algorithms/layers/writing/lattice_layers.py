"""A regular network as stations, as cells, and as a table of distances."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsWkbTypes

from ...engine.arrays import Floats, Ints, Texts
from ...engine.channels.raster import Raster
from ...engine.progress import Progress
from ...engine.regular.network import Lattice
from ...engine.stations import Stations
from ...engine.terrain.height_basis import HeightBasis
from ..projection import Projection
from ..run import Run
from ..styles import channel_styles
from . import fields
from .outputs import Outputs


@dataclass(frozen=True)
class Masts:
    """By site. An id is that of the existing mast which the site stands on."""

    mast_m: Floats
    heff_m: Floats
    ids: list[str | None]


@dataclass(frozen=True)
class Transmitters:
    """The arrays are by site and programme."""

    service: str
    radius_km: float
    coord_km: float
    channel: Ints
    freq_mhz: Floats
    erp_dbw: Floats
    status: Texts
    masts: Masts
    raster: Raster


def write_lattice(
    outputs: Outputs,
    run: Run,
    crs: QgsCoordinateReferenceSystem,
    lattice: Lattice,
    transmitters: Transmitters,
    progress: Progress,
) -> None:
    numbers = "freq_mhz", "erp_dbw", "mast_m", "heff_m", "min_r_km", "coord_km", "snapped_km"
    layout = [
        *map(fields.integer, ("id", "programme", "channel")),
        fields.text("service"),
        *(fields.number(name, 4) for name in (*numbers, "radius_km")),
        *(fields.text("mast_id"), fields.integer("inside"), fields.text("status")),
        *(fields.number("reuse_km", 4), fields.text("heff_from")),
    ]
    masts = transmitters.masts
    # A mast's own effective height belongs to its site; one on level ground holds anywhere.
    is_level = masts.heff_m == masts.mast_m
    lon_deg, lat_deg = np.where(is_level, np.nan, [lattice.lon_deg, lattice.lat_deg])
    sites = Stations(lon_deg, lat_deg, mast_m=masts.mast_m, heff_m=masts.heff_m)
    sources = HeightBasis.of(sites, site_is_dem=False).texts()
    style, projection = channel_styles.plan("id", transmitters.raster), Projection(crs, run.context)
    stations = outputs.layer("OUTPUT", fields.collect(layout), QgsWkbTypes.Type.Point, crs, style)
    cells = None
    if outputs.wants("CELLS"):
        layout = [fields.integer("id"), fields.integer("channel"), fields.text("all_chans")]
        cells = outputs.layer(
            "CELLS",
            fields.collect(layout),
            QgsWkbTypes.Type.MultiPolygon,
            crs,
            channel_styles.cells(transmitters.raster),
        )
    for site in progress.each(range(len(lattice)), len(lattice)):
        point = QgsGeometry.fromPointXY(
            projection.point(lattice.lon_deg[site], float(lattice.lat_deg[site]))
        )
        channels = transmitters.channel[site].tolist()
        heights_m = masts.mast_m[site], masts.heff_m[site]
        sizes = *heights_m, transmitters.radius_km, transmitters.coord_km, lattice.moved_km[site]
        rest: list[Any] = [masts.ids[site], int(lattice.is_inside[site])]
        for at, channel in enumerate(channels):
            radio = transmitters.freq_mhz[site, at], transmitters.erp_dbw[site, at]
            # A radius_km would make every later step ignore the power and the terrain.
            given_km = transmitters.radius_km if np.isnan(radio).any() else np.nan
            values = fields.rounded([*radio, *sizes, given_km], 4)
            row = [
                site + 1,
                at + 1,
                channel,
                transmitters.service,
                *values,
                *rest,
                transmitters.status[site, at],
            ]
            stations.add(point, [*row, *fields.rounded([transmitters.coord_km], 4), sources[site]])
        if cells is not None:
            cells.add(
                projection.polygon(lattice.cell(site)),
                [site + 1, channels[0], " ".join(map(str, channels))],
            )


def write_distances(outputs: Outputs, steps_r0: Floats, step_km: float, stride: int) -> None:
    layout = fields.integer("step"), fields.number("dist_r0", 4), fields.number("dist_km", 4)
    sink = outputs.table("DISTANCES", fields.collect(layout))
    for step in np.flatnonzero(np.isfinite(steps_r0)).tolist():
        sink.add(
            None, [step * stride, *fields.rounded([steps_r0[step], steps_r0[step] * step_km], 4)]
        )
