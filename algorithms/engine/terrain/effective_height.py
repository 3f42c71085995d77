"""Effective antenna height: the antenna above sea, less the mean terrain along each radial."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ..advice import advised
from ..arrays import Bools, Floats, Ints, any_by_row, first_known
from ..contradictions import DEM_ERROR_M, caution_on_antenna_height
from ..geometry.geodesy import nearby_batches
from ..i18n import tr
from ..progress import SILENT, Progress
from ..stations import ByAzimuth, Stations
from ..statuses import Statuses
from . import diagnosis
from .methods import ITU, HeightMethod
from .radials import radial_heights_m
from .reader import Terrain

_BATCH_SAMPLES = 2_400_000
_BATCH_KM = 150.0
_BELOW_ANY_POLDER_M = -10.0


@dataclass(frozen=True)
class HeightSettings:
    method: HeightMethod = ITU
    missing_is_sea: bool = False
    min_samples_pct: float = 90.0
    min_radials_pct: float = 50.0


@dataclass(frozen=True)
class EffectiveHeights:
    """By station, or by station and radial. NaN where there is no value."""

    site_m: Floats
    terrain_m: Floats
    valid_pct: Floats
    heff_m: ByAzimuth
    statuses: Statuses

    def applied_to(self, stations: Stations) -> Stations:
        return replace(
            stations, site_m=self.site_m, heff_m=self.heff_m.mean(), heff_by_azimuth_m=self.heff_m
        )


def _usable(stations: Stations, statuses: Statuses) -> Ints:
    stations.require_positions(statuses)
    statuses.fail_where(
        np.isnan(stations.mast_m) & np.isnan(stations.ant_amsl_m),
        advised(tr("it has no antenna height. Fill in mast_m or ant_amsl_m."), "MAST_M"),
    )
    return np.flatnonzero(~statuses.failed)


def on_terrain(
    stations: Stations,
    terrain: Terrain,
    settings: HeightSettings,
    needs: tuple[Bools, Bools],
    statuses: Statuses,
    progress: Progress = SILENT,
) -> Stations:
    """With their heights. `needs` tells who depends on the terrain, and who on its site alone.

    A model that follows every path needs no effective height, and does not fail for want of one.
    """
    needs_terrain, needs_site = needs
    heights = effective_heights(stations, terrain, settings, progress)
    statuses.absorb_where(needs_terrain & ~needs_site, heights.statuses)
    site_m, own = heights.site_m.copy(), Statuses(len(stations))
    rows = np.intersect1d(_usable(stations, own), np.flatnonzero(needs_site))
    if len(rows):
        part = Statuses(len(rows))
        site_m[rows] = _sites_m(stations[rows], terrain, settings, part, progress)
        own.absorb(rows, part)
    statuses.absorb_where(needs_terrain & needs_site, own)
    return replace(heights.applied_to(stations), site_m=site_m)


def effective_heights(
    stations: Stations,
    terrain: Terrain,
    settings: HeightSettings = HeightSettings(),
    progress: Progress = SILENT,
) -> EffectiveHeights:
    method, count = settings.method, len(stations)
    statuses = Statuses(count)
    usable = _usable(stations, statuses)
    most = max(_BATCH_SAMPLES // (method.radials * len(method.distances_km)), 1)
    batches = [
        usable[batch]
        for batch in nearby_batches(
            stations.lon_deg[usable], stations.lat_deg[usable], most, _BATCH_KM
        )
    ]

    def compute(rows: Ints) -> tuple[Ints, EffectiveHeights]:
        return rows, _batch(stations[rows], terrain, settings, progress)

    site_m = stations.site_m.copy()
    terrain_m, valid_pct, heff_m = np.full((3, count, method.radials), np.nan)
    for rows, part in progress.each(progress.map(compute, batches), len(batches)):
        site_m[rows], terrain_m[rows] = part.site_m, part.terrain_m
        valid_pct[rows], heff_m[rows] = part.valid_pct, part.heff_m.values
        statuses.absorb(rows, part.statuses)
    heff_m[statuses.failed] = np.nan
    site_m[statuses.failed] = stations.site_m[statuses.failed]
    return EffectiveHeights(
        site_m, terrain_m, valid_pct, ByAzimuth(method.azimuths_deg, heff_m), statuses
    )


def _batch(
    stations: Stations, terrain: Terrain, settings: HeightSettings, progress: Progress
) -> EffectiveHeights:
    method, statuses = settings.method, Statuses(len(stations))
    site_m = _sites_m(stations, terrain, settings, statuses, progress)
    samples_m = radial_heights_m(
        terrain,
        stations.lon_deg,
        stations.lat_deg,
        method.azimuths_deg,
        method.distances_km,
        progress,
    )
    terrain_m, valid_pct = _radial_means_m(samples_m, settings)
    lost = np.isnan(terrain_m)
    if settings.missing_is_sea:
        wet = (valid_pct < 100).sum(axis=1)
        statuses.caution_where(
            wet > 0,
            lambda row: tr(
                "missing terrain was taken as sea level on {count} of {total} radials.",
                count=wet[row],
                total=method.radials,
            ),
        )
    elif lost.any():
        messages = diagnosis.missing_radials(terrain, stations, method, np.isnan(samples_m), lost)
        kept_pct = 100 * (~lost).sum(axis=1) / method.radials
        too_few = lost.all(axis=1) | (kept_pct < settings.min_radials_pct)
        statuses.fail_where(too_few, messages.__getitem__)
        statuses.caution_where(any_by_row(lost), messages.__getitem__)

    statuses.caution_where(
        any_by_row(terrain_m < _BELOW_ANY_POLDER_M),
        tr(
            "the mean terrain of a radial is below sea level. If the terrain raster holds "
            "sea-floor depths, choose to raise them to 0."
        ),
    )
    by_zeros = any_by_row(samples_m == 0)
    if by_zeros.any():
        near = stations[np.flatnonzero(by_zeros)]
        by_zeros[by_zeros] = diagnosis.has_zero_collar(terrain, near, method.to_km, progress)
        statuses.caution_where(by_zeros, diagnosis.padding_caution())

    antenna_m = first_known(stations.ant_amsl_m, np.nan_to_num(site_m) + stations.mast_m)
    heff_m = ByAzimuth(method.azimuths_deg, antenna_m[:, None] - terrain_m)
    return EffectiveHeights(site_m, terrain_m, valid_pct, heff_m, statuses)


def _radial_means_m(samples_m: Floats, settings: HeightSettings) -> tuple[Floats, Floats]:
    """The mean terrain of each radial, and the percentage of its samples that have a height."""
    total = samples_m.shape[2]
    sums_m = samples_m.sum(axis=2).astype(float)
    valid = np.full(sums_m.shape, float(total))
    gappy = np.isnan(sums_m)
    sums_m[gappy] = np.nansum(samples_m[gappy], axis=1)
    valid[gappy] -= np.isnan(samples_m[gappy]).sum(axis=1)
    valid_pct = 100 * valid / total
    if settings.missing_is_sea:
        return sums_m / total, valid_pct
    enough = (valid > 0) & (valid_pct >= settings.min_samples_pct)
    return sums_m / np.where(enough, valid, np.nan), valid_pct


def _sites_m(
    stations: Stations,
    terrain: Terrain,
    settings: HeightSettings,
    statuses: Statuses,
    progress: Progress,
) -> Floats:
    """The ground height under each station: its own site_m, else the DEM's.

    A sea level that is only assumed stays NaN, or the next run would take it as known.
    """
    lon_deg, lat_deg = stations.lon_deg, stations.lat_deg
    ground_m = terrain.heights_m(lon_deg, lat_deg, progress)
    site_m = first_known(stations.site_m, ground_m)
    uses_site = np.isnan(stations.ant_amsl_m)
    unknown = uses_site & np.isnan(site_m)
    if settings.missing_is_sea:
        statuses.caution_where(
            unknown, tr("its site has no terrain, so its altitude was taken as sea level.")
        )
    elif unknown.any():
        covered = terrain.covers(lon_deg, lat_deg)
        statuses.fail_where(
            unknown, lambda row: diagnosis.missing_site(covered[row], lon_deg[row], lat_deg[row])
        )
    is_buried = site_m + stations.mast_m < ground_m
    statuses.caution_where(
        uses_site & (is_buried | (np.abs(site_m - ground_m) > DEM_ERROR_M)),
        lambda row: advised(
            tr(
                "site_m is {site:.0f} m, but the terrain there is at {ground:.0f} m. Check its "
                "position, or clear site_m.",
                site=site_m[row],
                ground=ground_m[row],
            ),
            "SITE_FROM_DEM",
        ),
    )
    caution_on_antenna_height(replace(stations, site_m=site_m), np.isnan(stations.site_m), statuses)
    statuses.caution_where(
        stations.ant_amsl_m < np.fmax(site_m, ground_m),
        lambda row: tr(
            "ant_amsl_m is {antenna:.0f} m, below the site altitude of {ground:.0f} m. Check the "
            "height and the position.",
            antenna=stations.ant_amsl_m[row],
            ground=np.fmax(site_m[row], ground_m[row]),
        ),
    )
    return site_m
