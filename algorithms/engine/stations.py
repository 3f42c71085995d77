"""Stations as columns. A missing number is NaN and a missing text is empty."""

from __future__ import annotations

from dataclasses import dataclass, field, fields
from typing import Any

import numpy as np

from .arrays import Floats, Ints, Texts, first_known
from .i18n import tr
from .statuses import Statuses


@dataclass(frozen=True)
class ByAzimuth:
    """One value per station and azimuth, clockwise from true north."""

    azimuths_deg: Floats
    values: Floats

    def __getitem__(self, rows: Ints | slice) -> ByAzimuth:
        return ByAzimuth(self.azimuths_deg, self.values[rows])

    def joined(self, other: ByAzimuth) -> ByAzimuth:
        azimuths_deg = np.union1d(self.azimuths_deg, other.azimuths_deg)
        parts = [np.full((len(own.values), len(azimuths_deg)), np.nan) for own in (self, other)]
        for part, own in zip(parts, (self, other)):
            part[:, azimuths_deg.searchsorted(own.azimuths_deg)] = own.values
        return ByAzimuth(azimuths_deg, np.vstack(parts))

    @property
    def known(self) -> Ints:
        """How many azimuths of each station have a value."""
        return np.count_nonzero(~np.isnan(self.values), axis=1)

    @property
    def widest_gap_deg(self) -> Floats:
        """Between the azimuths that have a value; 0 for a station with none."""
        known_deg = np.where(np.isnan(self.values), np.nan, self.azimuths_deg)
        latest_deg = np.fmax.accumulate(np.hstack([known_deg, known_deg + 360]), axis=1)
        return np.fmax.reduce(np.diff(latest_deg, axis=1), axis=1, initial=0.0)

    def mean(self) -> Floats:
        """The plain mean of the values there are; NaN where there is none."""
        known = self.known
        return np.nansum(self.values, axis=1) / np.where(known > 0, known, np.nan)

    def at(self, azimuths_deg: Floats) -> Floats:
        """Linear between the nearest azimuths that have a value, round the circle."""
        count = len(self.azimuths_deg)
        if count == 0:
            return np.full((len(self.values), len(azimuths_deg)), np.nan)
        around = np.append(self.azimuths_deg, self.azimuths_deg[0] + 360)
        wanted = (azimuths_deg - around[0]) % 360 + around[0]
        position = np.interp(wanted, around, np.arange(count + 1))
        before = position.astype(int)
        low, high = self.values[:, before % count], self.values[:, (before + 1) % count]
        result: Floats = low + (high - low) * (position - before)
        known = self.known
        for row in np.flatnonzero((known > 0) & (known < count)):
            has = ~np.isnan(self.values[row])
            result[row] = np.interp(
                azimuths_deg, self.azimuths_deg[has], self.values[row, has], period=360
            )
        return result


def _column(kind: type) -> Any:
    return field(default=None, metadata={"kind": kind})


@dataclass(frozen=True)
class Stations:
    """Positions on WGS 84 and whatever else is known. One value serves for every station."""

    lon_deg: Floats = _column(float)
    lat_deg: Floats = _column(float)
    service: Texts = _column(str)
    freq_mhz: Floats = _column(float)
    mast_m: Floats = _column(float)
    site_m: Floats = _column(float)
    ant_amsl_m: Floats = _column(float)
    erp_dbw: Floats = _column(float)
    attenuation_db: ByAzimuth = _column(ByAzimuth)
    heff_m: Floats = _column(float)
    heff_by_azimuth_m: ByAzimuth = _column(ByAzimuth)
    emin_dbu: Floats = _column(float)
    radius_km: Floats = _column(float)
    rx_m: Floats = _column(float)
    power_w: Floats = _column(float)
    gain_dbd: Floats = _column(float)
    loss_db: Floats = _column(float)
    azimuth: Floats = _column(float)
    tilt: Floats = _column(float)
    beam_deg: Floats = _column(float)
    rx_gain_db: Floats = _column(float)
    rx_min_dbw: Floats = _column(float)
    link_km: Floats = _column(float)
    coord_km: Floats = _column(float)
    trig_dbu: Floats = _column(float)
    receive: Floats = _column(float)
    system: Texts = _column(str)
    country: Texts = _column(str)
    id: Texts = _column(str)
    # An `antennas.pattern.Pattern`, or an empty text for none.
    pattern: Texts = _column(str)
    pol: Texts = _column(str)
    sfn: Texts = _column(str)
    offset12: Floats = _column(float)
    fixed: Floats = _column(float)
    min_r_km: Floats = _column(float)
    delay_us: Floats = _column(float)
    proposed: Floats = _column(float)
    bw_mhz: Floats = _column(float)
    # The id of the existing station that a proposed one changes.
    replaces: Texts = _column(str)
    # Only for messages.
    name: Texts = _column(str)

    def __post_init__(self) -> None:
        count = np.size(self.lon_deg)
        for column in fields(self):
            value, kind = getattr(self, column.name), column.metadata["kind"]
            if kind is float:
                value = np.broadcast_to(np.asarray(value, dtype=float), count)
            elif kind is str:
                value = np.broadcast_to(np.asarray("" if value is None else value, object), count)
            elif value is None:
                value = ByAzimuth(np.empty(0), np.empty((count, 0)))
            object.__setattr__(self, column.name, value)

    def __len__(self) -> int:
        return len(self.lon_deg)

    def __getitem__(self, rows: Ints | slice) -> Stations:
        # The columns are in shape already, and checking them again would cost more than the cut.
        part = object.__new__(Stations)
        vars(part).update({name: column[rows] for name, column in vars(self).items()})
        return part

    def label(self, row: int) -> str:
        """A message calls a station by its name and id, or by the id alone if it has no name."""
        return f"'{self.name[row]}' ({self.id[row]})" if self.name[row] else str(self.id[row])

    def about(self, row: int, text: str) -> str:
        """A status becomes a sentence that names its station."""
        return tr("Station {id}: {text}", id=self.label(row), text=text)

    def joined(self, other: Stations) -> Stations:
        columns: dict[str, Any] = {
            name: (ByAzimuth.joined if isinstance(own, ByAzimuth) else np.append)(
                own, getattr(other, name)
            )
            for name, own in vars(self).items()
        }
        return Stations(**columns)

    def with_rows(self, rows: Ints, others: Stations) -> Stations:
        """The `others` take the place of these rows."""
        place = np.arange(len(self))
        place[rows] = len(self) + np.arange(len(rows))
        return self.joined(others)[place]

    def require_positions(self, statuses: Statuses) -> None:
        statuses.fail_where(
            np.isnan(self.lon_deg + self.lat_deg), tr("it has no position. Give it a point.")
        )

    @property
    def above_ground_m(self) -> Floats:
        """The antenna's height above ground. Its height above sea wins where the site is known."""
        derived_m = self.ant_amsl_m - self.site_m
        return np.where(derived_m >= 0, derived_m, self.mast_m)

    @property
    def mean_heff_m(self) -> Floats:
        return first_known(self.heff_m, self.heff_by_azimuth_m.mean())

    @property
    def above_sea_m(self) -> Floats:
        """For a path over the sea. With no site height, the antenna is taken to be at the water."""
        return first_known(
            self.ant_amsl_m, self.site_m + self.mast_m, self.mean_heff_m, self.mast_m
        )
