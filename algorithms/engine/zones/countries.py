"""Countries: which one a station stands in, and the strongest field on each other's border."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, Ints, spread
from ..formats.country_symbols import Area, area_of_iso_code, areas_named
from ..geometry.geodesy import earth_centred_km
from ..geometry.region import Region
from ..geometry.shapes import Shape, bounds
from .coordination_contours import Affected, CoordinationContours, Sight

_RUN_VERTICES = (64, 8, 1)
# Borders come with a vertex every 2 km or less, which is too coarse for a station close by.
_HALF_EDGE_KM, _CLOSE_KM = 1.0, 50.0
_REFINEMENT = np.linspace(0, 1, 41)[:, None]
# The drawn outline is linear between its azimuths, so it can hold a slightly weaker field.
_WEAKEST_DB = -6.0


class _Runs(NamedTuple):
    """Stretches of border: each one's start, its middle vertex, and how far it strays from that."""

    starts: Ints
    middles: Ints
    within_km: Floats


def _strongest(groups: Ints, margin_db: Floats) -> tuple[Ints, Floats]:
    """For ascending groups: the index of each one's best, and that best beside every member."""
    starts = np.flatnonzero(np.diff(groups, prepend=-1))
    best_db = np.repeat(np.maximum.reduceat(margin_db, starts), np.diff(starts, append=len(groups)))
    at = np.flatnonzero(margin_db == best_db)
    return at[np.diff(groups[at], prepend=-1) > 0], best_db


def _only_area(text: str) -> Area | None:
    areas = areas_named(text)
    return areas[0] if len(areas) == 1 else None


class Countries:
    """Polygons with the same name are one country. A country may also go by `codes`.

    Of a code that ISO 3166 and the ITU give to different countries, `codes` has the ISO's meaning.
    """

    def __init__(
        self, polygons: Sequence[tuple[str, Shape]], codes: dict[str, str] | None = None
    ) -> None:
        self.polygons = polygons
        self.names = list(dict.fromkeys(name for name, _ in polygons))
        numbers = {name: number for number, name in enumerate(self.names)}
        aliases = {**(codes or {}), **{name: name for name in self.names}}
        self._by_alias = {
            alias.casefold(): numbers[name] for alias, name in aliases.items() if alias
        }
        self._by_area: dict[Area, int] = {}
        # A map's codes are surer than its names: either Congo may be called Congo.
        for code, name in (codes or {}).items():
            if area := area_of_iso_code(code) or _only_area(code):
                self._by_area[area] = numbers[name]
        for name, number in numbers.items():
            if area := _only_area(name):
                self._by_area.setdefault(area, number)
        drawn = sorted(
            ((numbers[name], shape) for name, shape in polygons if shape),
            key=lambda entry: entry[0],
        )
        self._regions = [(number, bounds(shape), Region([shape])) for number, shape in drawn]
        rings = [(number, ring) for number, shape in drawn for rings in shape for ring in rings]
        lengths = np.array([len(ring) for _, ring in rings], dtype=int)
        self._points_km = earth_centred_km(
            np.concatenate([np.empty((0, 2)), *(r for _, r in rings)])
        )
        self._owner = np.repeat([number for number, _ in rings], lengths).astype(int)
        # A ring's last vertex repeats its first, so both have the same two neighbours.
        ends = lengths.cumsum()
        self._beside = np.arange(len(self._owner)) + np.array([[-1], [1]])
        self._beside[0, ends - lengths], self._beside[1, ends - 1] = ends - 2, ends - lengths + 1
        place_in_ring = spread(0 * lengths, lengths)
        self._levels = [
            self._runs(np.flatnonzero(place_in_ring % size == 0)) for size in _RUN_VERTICES
        ]

    def _runs(self, starts: Ints) -> _Runs:
        counts = np.diff(starts, append=len(self._owner))
        middles = starts + counts // 2
        offsets_km = self._points_km - self._points_km[np.repeat(middles, counts)]
        strays_km = np.maximum.reduceat(np.linalg.norm(offsets_km, axis=1), starts)
        return _Runs(starts, middles, strays_km + _HALF_EDGE_KM)

    def named(self, alias: str) -> int:
        """By name, ISO code or ITU symbol. -1 stands for no country, here and below.

        A code that could mean two countries names neither.
        """
        meanings = self.meanings(alias)
        return meanings[0] if meanings and len(areas_named(alias)) < 2 else -1

    def meanings(self, alias: str) -> list[int]:
        """The countries that it could name, starting with the one that the map calls so."""
        found = [self._by_alias.get(alias.casefold(), -1)]
        for area in areas_named(alias):
            whole = area_of_iso_code(area.part_of) or area
            found.append(self._by_area.get(area, self._by_area.get(whole, -1)))
        return [number for number in found if number >= 0]

    def under(self, lon_deg: Floats, lat_deg: Floats) -> Ints:
        found = np.full(len(lon_deg), -1)
        for number, (west, south, east, north), region in self._regions:
            is_near = (
                (west <= lon_deg) & (lon_deg <= east) & (south <= lat_deg) & (lat_deg <= north)
            )
            if len(at := np.flatnonzero(is_near & (found < 0))):
                found[at[region.contains(lon_deg[at], lat_deg[at])]] = number
        return found

    def nearest(self, centre_km: Floats) -> tuple[int, float]:
        if not len(self._owner):
            return -1, np.inf
        starts, middles, within_km = self._levels[0]
        away_km = np.linalg.norm(self._points_km[middles] - centre_km, axis=1)
        near = np.flatnonzero(away_km - within_km <= away_km.min())
        vertices = spread(starts[near], np.diff(starts, append=len(self._owner))[near])
        away_km = np.linalg.norm(self._points_km[vertices] - centre_km, axis=1)
        return int(self._owner[vertices[away_km.argmin()]]), float(away_km.min())

    def reached(
        self, zones: CoordinationContours, rows: Ints, homes: Ints
    ) -> list[tuple[int, Affected]]:
        """Branch and bound: a run of border is opened only if it could hold the strongest field."""
        top = self._levels[0]
        middles_km = self._points_km[top.middles]
        away_km = np.sqrt(
            sum(
                (zones.centres_km[rows, axis, None] - middles_km[:, axis]) ** 2 for axis in range(3)
            )
        )
        is_near = away_km - top.within_km <= zones.farthest_km[rows, None]
        pairs: tuple[Ints, ...] = np.nonzero(is_near & (self._owner[top.middles] != homes[:, None]))
        rows, runs = rows[pairs[0]], pairs[1]
        for level, finer in zip(self._levels, [*self._levels[1:], None]):
            if not len(rows):
                return []
            vertices = level.middles[runs]
            sight = zones.look(rows, self._points_km[vertices])
            best, best_db = _strongest(
                rows * len(self.names) + self._owner[vertices], sight.margin_db
            )
            if finer is not None:
                most_db = sight.margin_db + zones.most_gain_db(rows, sight, level.within_km[runs])
                kept = most_db >= np.maximum(best_db, _WEAKEST_DB)
                firsts = np.append(np.searchsorted(finer.starts, level.starts), len(finer.starts))
                counts = np.diff(firsts)[runs[kept]]
                rows, runs = np.repeat(rows[kept], counts), spread(firsts[runs[kept]], counts)
        rows, vertices, sight = (
            rows[best],
            vertices[best],
            Sight(*(column[best] for column in sight)),
        )
        self._refine(zones, rows, vertices, sight)
        return zones.reached(rows, sight, self._owner[vertices], is_country=True)

    def _refine(
        self, zones: CoordinationContours, rows: Ints, vertices: Ints, sight: Sight
    ) -> None:
        """Move each close point of `sight` to the best place on the two edges beside it."""
        if not len(close := np.flatnonzero(sight.dist_km < _CLOSE_KM)):
            return
        start_km = self._points_km[vertices[close], None]
        ends_km = self._points_km[self._beside[:, vertices[close]], None]
        trials_km = np.hstack(list(start_km + _REFINEMENT * (ends_km - start_km)))
        count = trials_km.shape[1]
        trials = zones.look(np.repeat(rows[close], count), trials_km.reshape(-1, 3))
        best = trials.margin_db.reshape(-1, count).argmax(axis=1) + count * np.arange(len(close))
        for column, tried in zip(sight, trials):
            column[close] = tried[best]
