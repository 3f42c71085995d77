"""What stored effective heights were computed from, so that a later edit can be seen."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, replace

import numpy as np

from ..arrays import Bools, Floats, Ints, first_known
from ..geometry.geodesy import WGS84
from ..stations import ByAzimuth, Stations

# A round trip through another datum shifts a point by less.
SAME_PLACE_KM = 0.01
# Heights are stored to a centimetre.
_SAME_HEIGHT_M = 0.02
_FAILED = "failed"


def _is_same(one_m: Floats, other_m: Floats) -> Bools:
    return np.abs(one_m - other_m) <= _SAME_HEIGHT_M


def _above_sea_m(stations: Stations) -> Floats:
    return first_known(stations.ant_amsl_m, stations.site_m)


def basis_text(values: Mapping[str, float]) -> str:
    """One station's record, from values that have the names of `HeightBasis`."""
    return " ".join(
        f"{name}={round(value, 6 if name in ('lon', 'lat') else 3):.10g}"
        for name, value in values.items()
        if not math.isnan(value)
    )


def basis_values(text: str) -> dict[str, float]:
    """A word that is not understood counts as absent."""
    values = {}
    for word in text.split():
        name, _, number = word.partition("=")
        try:
            value = float(number)
        except ValueError:
            continue
        if math.isfinite(value):
            values[name] = value
    return values


@dataclass(frozen=True)
class HeightBasis:
    """By station; NaN for what played no part. It is stored as a text: `lon=14.5 lat=50 …`.

    `typed_m` is a mast height typed in a dialog, and `dem_m` a site height read from the terrain.
    `heff_m` and `radials_m` are the mean as stored, and that of the heights by azimuth.
    `old_site_m` is a height above sea of the user's that the station brought from another site.
    """

    lon: Floats
    lat: Floats
    mast_m: Floats
    typed_m: Floats
    site_m: Floats
    dem_m: Floats
    ant_amsl_m: Floats
    heff_m: Floats
    radials_m: Floats
    old_site_m: Floats
    has_failed: Bools

    @classmethod
    def of(
        cls,
        stations: Stations,
        *,
        site_is_dem: Bools | bool,
        mast_is_typed: Bools | bool = False,
        has_old_site: Bools | bool = False,
    ) -> HeightBasis:
        """Of stations with their heights as they are about to be stored."""
        return cls(
            lon=stations.lon_deg,
            lat=stations.lat_deg,
            mast_m=np.where(mast_is_typed, np.nan, stations.mast_m),
            typed_m=np.where(mast_is_typed, stations.mast_m, np.nan),
            site_m=np.where(site_is_dem, np.nan, stations.site_m),
            dem_m=np.where(site_is_dem, stations.site_m, np.nan),
            ant_amsl_m=stations.ant_amsl_m,
            heff_m=stations.heff_m,
            radials_m=stations.heff_by_azimuth_m.mean(),
            old_site_m=np.where(has_old_site, _above_sea_m(stations), np.nan),
            has_failed=np.isnan(stations.mean_heff_m),
        )

    @classmethod
    def _names(cls) -> list[str]:
        return [field.name for field in fields(cls)[:-1]]

    @classmethod
    def parse(cls, texts: Sequence[str]) -> HeightBasis:
        places = {name: place for place, name in enumerate(cls._names())}
        values = np.full((len(places), len(texts)), np.nan)
        for row, text in enumerate(texts):
            for name, value in basis_values(text).items():
                if name in places:
                    values[places[name], row] = value
        columns = dict(zip(places, values))
        return cls(**columns, has_failed=np.array([text == _FAILED for text in texts], dtype=bool))

    def select(self, rows: Ints) -> HeightBasis:
        return HeightBasis(*(column[rows] for column in vars(self).values()))

    def texts(self) -> list[str]:
        names = self._names()
        rows = np.column_stack([getattr(self, name) for name in names]).tolist()
        return [
            _FAILED if has_failed else basis_text(dict(zip(names, row)))
            for row, has_failed in zip(rows, self.has_failed.tolist())
        ]

    def moved_km(self, stations: Stations) -> Floats:
        """0 for a station that stands where it stood, or whose place is not recorded."""
        rows = np.flatnonzero(~np.isnan(self.lon + self.lat + stations.lon_deg))
        moved_km = np.zeros(len(stations))
        if len(rows):
            ends = self.lon[rows], self.lat[rows], stations.lon_deg[rows], stations.lat_deg[rows]
            moved_km[rows] = np.nan_to_num(WGS84.inv(*ends)[2]) / 1000
        return np.where(moved_km > SAME_PLACE_KM, moved_km, 0.0)

    def site_is_dem(self, site_m: Floats) -> Bools:
        """Whether a stored site height is still the one that was read from the terrain."""
        return _is_same(site_m, self.dem_m)

    def keeps_sea_heights(self, stations: Stations) -> Bools:
        """Whether the height above sea that counts is the user's own, and is unchanged."""
        by_site = np.isnan(stations.ant_amsl_m) & _is_same(stations.site_m, self.site_m)
        return by_site | _is_same(stations.ant_amsl_m, self.ant_amsl_m)

    def has_old_site(self, stations: Stations) -> Bools:
        """Whether it was moved, now or before an earlier step, with its own height above sea."""
        is_new = (self.moved_km(stations) > 0) & self.keeps_sea_heights(stations)
        return is_new | _is_same(_above_sea_m(stations), self.old_site_m)

    def mean_alone_is_edited(self, stations: Stations) -> Bools:
        mean_is_kept, radials_are_kept = self._unedited(stations)
        return radials_are_kept & ~mean_is_kept

    def mast_edit_is_overruled(self, stations: Stations) -> Bools:
        """Whether mast_m has changed, while ant_amsl_m, which wins, has not."""
        is_edited = ~np.isnan(stations.mast_m) & ~_is_same(stations.mast_m, self.mast_m)
        return is_edited & _is_same(stations.ant_amsl_m, self.ant_amsl_m)

    def _unedited(self, stations: Stations) -> tuple[Bools, Bools]:
        by_azimuth_m = stations.heff_by_azimuth_m.mean()
        return _is_same(stations.heff_m, self.heff_m), _is_same(by_azimuth_m, self.radials_m)

    def describes(self, stations: Stations) -> Bools:
        """Whether the effective heights that count are still the recorded ones."""
        mean_is_kept, radials_are_kept = self._unedited(stations)
        return np.where(stations.heff_by_azimuth_m.known > 0, radials_are_kept, mean_is_kept)

    def _rise_m(self, stations: Stations) -> Floats:
        old_mast_m = first_known(self.mast_m, self.typed_m)
        old_site_m = first_known(self.site_m, self.dem_m, stations.site_m)
        old_m = first_known(self.ant_amsl_m, old_site_m + old_mast_m)
        new_m = first_known(
            stations.ant_amsl_m, first_known(stations.site_m, old_site_m) + stations.mast_m
        )
        rise_m = first_known(new_m - old_m, stations.mast_m - old_mast_m, 0.0)
        return np.where(np.abs(rise_m) > _SAME_HEIGHT_M, rise_m, 0.0)

    def updated(self, stations: Stations) -> Stations:
        """Effective heights rise with the antenna, exactly. Those that the user edited stay."""
        rise_m, by_azimuth = self._rise_m(stations), stations.heff_by_azimuth_m
        mean_is_kept, radials_are_kept = self._unedited(stations)
        values_m = by_azimuth.values + np.where(radials_are_kept, rise_m, 0.0)[:, None]
        return replace(
            stations,
            heff_m=stations.heff_m + np.where(mean_is_kept, rise_m, 0.0),
            heff_by_azimuth_m=ByAzimuth(by_azimuth.azimuths_deg, values_m),
        )
