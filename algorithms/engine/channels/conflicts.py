"""The constraints between stations, from their fields and the protection ratios."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import product

import numpy as np

from ..advice import advised
from ..arrays import Bools, Floats, Ints
from ..errors import RadioZonesError
from ..field.settings import PredictionSettings
from ..i18n import tr
from ..interference.limited import refuse_many
from ..interference.pairs import caution_on_systems
from ..interference.protection import Protection
from ..interference.receivers import system_keys
from ..progress import SILENT, Progress
from ..stations import Stations
from ..statuses import Statuses
from .constraints import Constraints, Rule
from .influence import Criterion, Lines, OnAir
from .neighbours import near_pairs
from .offsets import NO_RATIO_DB, Offsets, SiteRules, read_site_rules
from .raster import Raster
from .variants import Variants

# Compatible pairs are remembered up to this much room, to choose among free channels.
NEAR_DB = 10.0
_AT_ONCE = 4000


@dataclass(frozen=True)
class ConflictSettings:
    """Stations within `cosite_km` share a site. A `cosite_sep` above 0 replaces the preset's."""

    raster: Raster
    zones: PredictionSettings = field(default_factory=PredictionSettings)
    protection: Protection = field(default_factory=Protection.read)
    site_rules: SiteRules = field(default_factory=read_site_rules)
    criterion: Criterion = field(default_factory=Criterion)
    cosite_km: float = 0.5
    cosite_sep: int = 0
    with_oscillator: bool = True


class Conflicts:
    """`bands` tells, by station and band of the raster, where it may be on air.

    Each band is worked out at both its ends, and the worse decides.
    """

    def __init__(
        self,
        stations: Stations,
        bands: Bools,
        settings: ConflictSettings,
        statuses: Statuses,
        progress: Progress = SILENT,
    ) -> None:
        refuse_many(stations, settings.zones)
        self._settings, raster = settings, settings.raster
        statuses.fail_where(
            stations.service == "",
            advised(tr("it has no service. Fill in the column service."), "SERVICE"),
        )
        ends = [
            (band, float(freq_mhz))
            for band in range(bands.shape[1])
            for freq_mhz in np.unique(raster.freq_mhz[raster.band == band][[0, -1]])
        ]
        placed = replace(stations, lon_deg=np.where(statuses.failed, np.nan, stations.lon_deg))
        self._air: list[tuple[int, OnAir]] = []
        for done, (band, freq_mhz) in enumerate(progress.each(ends, len(ends))):
            part = progress.span(done / len(ends), (done + 1) / len(ends))
            self._air.append(
                (
                    band,
                    own := OnAir(
                        placed,
                        freq_mhz,
                        settings.zones,
                        settings.protection,
                        settings.criterion,
                        part,
                    ),
                )
            )
            statuses.absorb_where(bands[:, band] & ~statuses.failed, own.statuses)
        self._rows, self._stations, self._bands = (
            np.flatnonzero(~statuses.failed),
            stations,
            bands.shape[1],
        )
        if not len(self._rows):
            cause = stations.about(0, statuses.failures[0])
            raise RadioZonesError(tr("No station could be computed. {cause}", cause=cause))
        systems = system_keys(stations)
        caution_on_systems(stations, systems, ~statuses.failed, settings.protection, statuses)
        rules = settings.site_rules
        if settings.cosite_sep:
            rules = {key: (0.0, *own[1:]) for key, own in rules.items()}
        if not settings.with_oscillator:
            rules = {key: (own[0], np.nan, np.nan) for key, own in rules.items()}
        # Those that failed take no part, and must not bring in a service of their own.
        like = np.where(statuses.failed, self._rows[0], np.arange(len(stations)))
        self.offsets = Offsets(stations[like], raster, settings.protection, rules)
        self._near: tuple[Ints, Ints, Floats] = np.zeros(1, int), np.zeros(0, int), np.zeros((0, 0))

    def _ratios_db(self, lines: Lines, offset12: Floats) -> Floats:
        """By line, kind and column. `offset12` is the victims', and then the interferers'."""
        own, twelfths = self.offsets, np.abs(np.round(offset12[0] - offset12[1])).astype(np.intp)
        return np.asarray(
            own.ratios_db[own.sort[lines.victim], own.sort[lines.interferer], twelfths % 12]
        )

    def _batch(self, a: Ints, b: Ints, variants: Variants) -> tuple[Ints, Floats]:
        """For each pair: its packed clashes by both variants; and its co-channel room by band."""
        own, lines = self.offsets, Lines.both_ways(self._stations, a, b, self._settings.cosite_km)
        rooms_db = np.full((2 * len(a), self._bands, 2, 2), np.inf)
        overlaps = np.zeros((2 * len(a), self._bands), dtype=bool)
        for band, air in self._air:
            rooms_db[:, band] = np.minimum(rooms_db[:, band], air.rooms_db(lines))
            edge_km = air.edge_km(lines)
            overlaps[:, band] |= edge_km + np.roll(edge_km, len(a)) > lines.apart_km
        is_one_site = lines.apart_km[:, None] == 0
        always = is_one_site & own.is_close[own.sort[lines.victim]]
        always |= overlaps[:, own.band] & own.is_oscillator[own.sort[lines.interferer]]
        packed, spare_db = [], []
        for of_a, of_b in product(range(variants.side.shape[1]), repeat=2):
            offset12, side = (
                np.array([np.append(x[a, of_a], x[b, of_b]), np.append(x[b, of_b], x[a, of_a])])
                for x in (variants.offset12, variants.side)
            )
            is_crossed = (side[0] * side[1] < 0).astype(np.intp)
            afforded_db = rooms_db[np.arange(2 * len(a)), :, is_crossed].astype(np.float32)
            left_db = afforded_db.swapaxes(1, 2)[..., own.band] - self._ratios_db(lines, offset12)
            left_db = np.minimum(left_db[:, 0], left_db[:, 1])
            clashes = np.hstack([*np.split(always | (left_db < 0), 2), is_one_site[: len(a)]])
            packed.append(np.packbits(clashes, axis=1))
            spare_db.append(np.minimum(*np.split(left_db[:, own.same], 2)))
        return np.stack(packed, axis=1), spare_db[0]

    def _candidates(
        self, with_own: Bools, involved: Bools, progress: Progress
    ) -> Iterator[tuple[Ints, Ints]]:
        rows, ratio_db = self._rows, float(self.offsets.ratios_db.max()) + NEAR_DB
        reach_km = np.max([air.reach_km(rows, ratio_db) for _, air in self._air], axis=0)
        radius_km = np.max([air.radius_km[rows].max(axis=1) for _, air in self._air], axis=0)
        sizes_km = np.maximum(reach_km, radius_km), radius_km
        a, b = (
            rows[own]
            for own in near_pairs(self._stations[rows], *sizes_km, involved[rows], progress)
        )
        a, b = (np.append(own, rows[with_own[rows]]) for own in (a, b))
        starts = range(0, len(a), _AT_ONCE)
        for start in progress.each(starts, len(starts)):
            yield a[start : start + _AT_ONCE], b[start : start + _AT_ONCE]

    def constraints(
        self, variants: Variants, with_own: Bools, involved: Bools, progress: Progress = SILENT
    ) -> Constraints:
        """Of the pairs with an `involved` station; and of the own channels of those `with_own`."""
        numbers, count = dict[bytes, int](), variants.side.shape[1]
        columns: list[tuple[Ints, Ints, Ints, Floats]] = []

        def batch(ends: tuple[Ints, Ints]) -> tuple[Ints, Ints, Ints, Floats]:
            return (*ends, *self._batch(*ends, variants))

        # The marches share their results, and have a pool of their own.
        each = map if self._air[0][1].fields.has_shadows else progress.map
        for a, b, packed, spare_db in each(batch, self._candidates(with_own, involved, progress)):
            kept = packed.any(axis=(1, 2)) | (spare_db.min(axis=1) < NEAR_DB)
            relation = [numbers.setdefault(own.tobytes(), len(numbers)) for own in packed[kept]]
            columns.append((a[kept], b[kept], np.array(relation, dtype=np.intp), spare_db[kept]))
        if not numbers:
            self._near = (
                np.zeros(len(self._stations) + 1, int),
                np.zeros(0, int),
                np.zeros((0, self._bands)),
            )
            return replace(Constraints.of([]), by_variants=np.zeros((0, count, count), np.intp))
        a, b, relations, spare_db = map(np.concatenate, zip(*columns))
        order = np.argsort(np.append(a, b), kind="stable")
        starts = np.append(a, b)[order].searchsorted(np.arange(len(self._stations) + 1))
        self._near = starts, np.append(b, a)[order], np.vstack([spare_db, spare_db])[order]
        packed = np.frombuffer(b"".join(numbers), np.uint8).reshape(len(numbers) * count**2, -1)
        distinct, which = np.unique(packed, axis=0, return_inverse=True)
        width, rules = len(self.offsets.band), []
        for bits in progress.checked(np.unpackbits(distinct, axis=1).astype(bool)):
            least_sep = int(bits[2 * width]) * self._settings.cosite_sep
            rules.append(self.offsets.rule(bits[: 2 * width].reshape(2, -1), least_sep))
        by_variants = which.reshape(-1, count, count)
        binds = np.array([own != Rule() for own in rules])[by_variants].max(axis=(1, 2))[relations]
        return Constraints(a[binds], b[binds], relations[binds], by_variants, tuple(rules))

    def around(self, station: int, channel: int) -> tuple[Ints, Floats]:
        """`Nearness`, once the constraints are made: 1 is just compatible; 0.1, 10 dB to spare."""
        (starts, others, spare_db), raster = self._near, self._settings.raster
        own = slice(starts[station], starts[station + 1])
        return others[own], 10 ** (
            -np.maximum(spare_db[own, raster.band[raster.place(channel)]], -60) / 10
        )

    @cached_property
    def _as_given(self) -> Variants:
        return Variants.as_given(self._stations)

    def margins_db(
        self, station: int, channels: Ints, others: Ints, theirs: Ints, *, is_floor: bool = False
    ) -> Floats:
        """`PairMargins`, at the offsets and polarisations that the stations were given with."""
        given, offsets, count = self._as_given, self.offsets, len(others)
        lines = Lines.both_ways(
            self._stations, np.full(count, station), others, self._settings.cosite_km
        )
        ends, each = np.array([lines.victim, lines.interferer]), np.arange(2 * count)
        is_crossed = (given.side[ends, 0].prod(axis=0) < 0).astype(np.intp)
        rooms_db = np.full((2 * count, 2, self._bands), np.inf)
        for band, air in self._air:
            if is_floor:
                room_db = air.room_floor_db(lines)[:, None]
            else:
                room_db = air.rooms_db(lines)[each, is_crossed]
            rooms_db[..., band] = np.minimum(rooms_db[..., band], room_db)
        ratios_db = self._ratios_db(lines, given.offset12[ends, 0])
        left_db = np.where(ratios_db > NO_RATIO_DB, rooms_db[..., offsets.band] - ratios_db, np.inf)
        # The last column is for the offsets that cannot matter.
        left_db = np.column_stack([left_db.min(axis=1), np.full(2 * count, np.inf)])
        columns = np.vstack(
            [offsets.columns(channels, theirs[:, None]), offsets.columns(theirs[:, None], channels)]
        )
        return np.minimum(*np.split(left_db[each[:, None], columns], 2))

    def spill(self, channel: int, channels: Ints) -> Floats:
        raster = self._settings.raster
        places = np.minimum(raster.channels.searchsorted(channels), len(raster.channels) - 1)
        return self.offsets.spill[places, raster.place(channel)]

    def influence(self, a: Ints, b: Ints, progress: Progress = SILENT) -> Floats:
        """On one channel, in the worse direction and the worst band."""
        found, given = np.empty(len(a)), self._as_given
        starts = range(0, len(a), _AT_ONCE)
        for start in progress.each(starts, len(starts)):
            part = slice(start, start + _AT_ONCE)
            lines = Lines.both_ways(self._stations, a[part], b[part], self._settings.cosite_km)
            ends = np.array([lines.victim, lines.interferer])
            ratios_db, is_crossed = (
                self._ratios_db(lines, given.offset12[ends, 0]),
                given.side[ends, 0].prod(axis=0) < 0,
            )
            each = [
                air.influence(lines, ratios_db[..., self.offsets.same[band]], is_crossed)
                for band, air in progress.checked(self._air)
            ]
            found[part] = np.max(each, axis=0).reshape(2, -1).max(axis=0)
        return found
