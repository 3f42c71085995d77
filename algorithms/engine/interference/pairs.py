"""Which stations can disturb which, and what each one's receivers need."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from itertools import product

import numpy as np

from ..advice import advised
from ..arrays import Bools, Floats, Ints, Texts, first_known, spread
from ..errors import RadioZonesError
from ..formats.keys import key_of
from ..formats.numbers import quoted
from ..i18n import tr
from ..importing.vocabulary import POLARISATION_BY_KEY
from ..progress import SILENT, Progress
from ..stations import Stations
from ..statuses import Statuses
from .nuisance import discrimination_db, nuisance_field_dbu
from .protection import Protection
from .receivers import Receivers, system_keys

MAX_PAIRS = 6_000_000
_NO_NETWORK = ("", "0", "-", "–", "—", "no", "none", "false", "n/a", "mfn", "нет")
# A register may round 225.648 to 225.65.
SAME_MHZ = 0.006
_AT_ONCE = 300_000


@dataclass(frozen=True)
class Pairs:
    """A row per wanted station and each one that can disturb it, in the order of the wanted."""

    victim: Ints
    interferer: Ints
    steady_db: Floats
    tropo_db: Floats
    sigma_db: Floats
    flat_deg: Floats
    full_deg: Floats
    front_db: Floats
    back_db: Floats
    is_together: Bools
    correction_db: Floats = field(default_factory=lambda: np.zeros(0))

    def __post_init__(self) -> None:
        if len(self.correction_db) != len(self.victim):
            object.__setattr__(self, "correction_db", np.zeros(len(self.victim)))

    def __len__(self) -> int:
        return len(self.victim)

    def __getitem__(self, rows: Ints | slice) -> Pairs:
        return Pairs(*(column[rows] for column in vars(self).values()))

    def joined(self, other: Pairs) -> Pairs:
        return Pairs(*map(np.append, vars(self).values(), vars(other).values()))

    def raised(self, gain_db: Floats) -> Pairs:
        """As if each interferer had so much more power."""
        return replace(self, correction_db=self.correction_db + gain_db)

    def where(self, is_kept: Bools, progress: Progress) -> Pairs:
        if is_kept.all():
            return self
        return Pairs(*(column[is_kept] for column in progress.checked(vars(self).values())))

    def felt_dbu(self, level_dbu: Floats, deviations: float) -> Floats:
        """The field strength at which each interferer's nuisance field strength comes within so
        many standard deviations of its victim's level."""
        ratio_db = np.maximum(self.steady_db, self.tropo_db) + self.correction_db
        return level_dbu[self.victim] - ratio_db - deviations * np.sqrt(2) * self.sigma_db

    def nuisance_dbu(
        self, median_dbu: Floats, rare_dbu: Floats, off_axis_deg: Floats
    ) -> tuple[Floats, Floats]:
        """Steady and tropospheric, by pair and point, from the interferer's two fields there."""
        antenna = (self.flat_deg, self.full_deg, self.front_db, self.back_db)
        antenna_db = discrimination_db(off_axis_deg, *(column[:, None] for column in antenna))
        correction_db = self.correction_db[:, None]
        return (
            nuisance_field_dbu(median_dbu, self.steady_db[:, None], antenna_db, correction_db),
            nuisance_field_dbu(rare_dbu, self.tropo_db[:, None], antenna_db, correction_db),
        )


def networks(stations: Stations) -> Ints:
    """A number for each SFN, whatever the case of its letters; -1 for a station in none."""
    keys = [name.strip().casefold() for name in stations.sfn]
    names, network = np.unique(np.array(keys, dtype=str), return_inverse=True)
    return np.where(np.isin(names, _NO_NETWORK)[network], -1, network)


def frequency_groups(freq_mhz: Floats) -> Ints:
    """A number for each frequency, however a register rounds it; -1 where there is none."""
    distinct_mhz, which = np.unique(np.nan_to_num(freq_mhz), return_inverse=True)
    group = np.cumsum(np.diff(distinct_mhz, prepend=-1.0) >= SAME_MHZ)
    return np.where(np.isnan(freq_mhz), -1, group[which])


def sides(stations: Stations) -> Ints:
    """1 for horizontal polarisation, -1 for vertical, and 0 for mixed or unknown."""
    planes = [POLARISATION_BY_KEY.get(key_of(text)) for text in stations.pol]
    return np.array([{"H": 1, "V": -1}.get(plane or "", 0) for plane in planes])


def unrelated(stations: Stations, others: Bools, protection: Protection) -> Bools:
    """The stations whose band one of the `others` overlaps, with no ratio between the two."""
    halves_mhz = protection.half_widths_mhz(stations)
    found = np.zeros(len(stations), dtype=bool)
    for row in np.flatnonzero(others).tolist():
        known = [s for s in set(stations.service) if protection.relates(s, stations.service[row])]
        apart_mhz = np.abs(stations.freq_mhz - stations.freq_mhz[row])
        found |= (apart_mhz < halves_mhz + halves_mhz[row]) & ~np.isin(stations.service, known)
    return found


def reach_mhz(stations: Stations, protection: Protection) -> Floats:
    """How far off each station's frequency a ratio applies, or the widest other one overlaps it."""
    halves_mhz = protection.half_widths_mhz(stations)
    widest_mhz = {name: protection.widest_offset_mhz(name) for name in set(stations.service)}
    return np.maximum(
        [widest_mhz[name] for name in stations.service], halves_mhz + halves_mhz.max(initial=0)
    )


def find_pairs(
    stations: Stations,
    rx_m: Floats,
    takes_part: Bools,
    protection: Protection,
    statuses: Statuses,
    with_networks: bool = False,
    progress: Progress = SILENT,
) -> tuple[Pairs, Bools]:
    """Also, which stations were checked. Those of one SFN are pairs only `with_networks`."""
    systems, receivers = system_keys(stations), Receivers.of(stations, rx_m, protection)
    is_known = receivers.is_known
    statuses.caution_where(
        takes_part & ~is_known,
        advised(
            tr(
                "its compatibility is not checked: the preset tables have no receiver for its "
                "service and frequency. Correct the service or the frequency, or add the receiver "
                "to reception.csv and protection_ratio.csv."
            ),
            "PROTECTION_DB",
        ),
    )
    caution_on_systems(stations, systems, takes_part & is_known, protection, statuses)
    halves_mhz, within_mhz = protection.half_widths_mhz(stations), reach_mhz(stations, protection)
    near = _near_in_frequency(stations, np.flatnonzero(takes_part & is_known), within_mhz)
    network, frequency = networks(stations), frequency_groups(stations.freq_mhz)
    side = sides(stations)

    def block(start: int) -> Pairs:
        victim, interferer = (rows[start : start + _AT_ONCE] for rows in near)
        is_together = (network[victim] == network[interferer]) & (network[victim] >= 0)
        is_together &= frequency[victim] == frequency[interferer]
        kept = (victim != interferer) & (with_networks | ~is_together)
        kept &= stations.receive[interferer] != 1
        victim, interferer, is_together = victim[kept], interferer[kept], is_together[kept]
        ratios_db = _ratios_db(
            stations, systems, halves_mhz, (victim, interferer), protection, statuses
        )
        has_ratio = ~np.isnan(ratios_db[0])
        victim, interferer = victim[has_ratio], interferer[has_ratio]

        is_crossed, cross_db = side[victim] * side[interferer] < 0, receivers.cross_db[victim]
        return Pairs(
            victim=victim,
            interferer=interferer,
            steady_db=ratios_db[0, has_ratio],
            tropo_db=ratios_db[1, has_ratio],
            sigma_db=receivers.sigma_db[victim],
            flat_deg=receivers.flat_deg[victim],
            full_deg=receivers.full_deg[victim],
            front_db=np.where(is_crossed, cross_db, 0.0),
            back_db=np.where(is_crossed, cross_db, receivers.back_db[victim]),
            is_together=is_together[has_ratio],
            correction_db=receivers.correction_db[victim],
        )

    blocks = map(block, progress.checked(range(0, max(len(near[0]), 1), _AT_ONCE)))
    columns = zip(*(vars(part).values() for part in blocks))
    pairs = Pairs(*map(np.concatenate, progress.checked(columns)))
    return pairs, takes_part & is_known


def caution_on_systems(
    stations: Stations, systems: Texts, rows: Bools, protection: Protection, statuses: Statuses
) -> None:
    known = {name: {"", "stereo", *protection.systems(name)} for name in set(stations.service)}
    is_odd = np.array(
        [system not in known[name] for name, system in zip(stations.service, systems)]
    )
    is_odd &= np.isin(
        stations.service, [name for name in known if protection.has_table_for(name, name)]
    )
    statuses.caution_where(
        rows & is_odd,
        lambda row: tr(
            "protection_ratio.csv has no system '{system}', so the default protection ratios of "
            "its service were used.",
            system=quoted(stations.system[row]),
        ),
    )


def _near_in_frequency(stations: Stations, rows: Ints, within_mhz: Floats) -> tuple[Ints, Ints]:
    freq_mhz = stations.freq_mhz
    rising = rows[np.argsort(freq_mhz[rows], kind="stable")]
    first = np.searchsorted(freq_mhz[rising], freq_mhz[rows] - within_mhz[rows])
    counts = np.searchsorted(freq_mhz[rising], freq_mhz[rows] + within_mhz[rows], "right") - first
    if counts.sum() > MAX_PAIRS:
        raise RadioZonesError(
            tr(
                "{count} pairs of stations share a band, and the limit is {limit}. "
                "Select one region, or fewer channels.",
                count=int(counts.sum()),
                limit=MAX_PAIRS,
            )
        )
    return rows.repeat(counts), rising[spread(first, counts)]


def _ratios_db(
    stations: Stations,
    systems: Texts,
    halves_mhz: Floats,
    ends: tuple[Ints, Ints],
    protection: Protection,
    statuses: Statuses,
) -> Floats:
    victim, interferer = ends
    kinds = sorted(set(zip(stations.service, systems)))
    kind = np.array([kinds.index(key) for key in zip(stations.service, systems)], dtype=int)
    services, service = np.unique(stations.service.astype(str), return_inverse=True)
    group = kind[victim] * len(services) + service[interferer]
    offset_mhz = stations.freq_mhz[interferer] - stations.freq_mhz[victim]
    offset12 = first_known(stations.offset12, 0.0)
    result = np.full((2, len(victim)), np.nan)
    for index, ((wanted, system), unwanted) in enumerate(product(kinds, services.tolist())):
        at = np.flatnonzero(group == index)
        twelfths = offset12[interferer[at]] - offset12[victim[at]]
        overlap_mhz = halves_mhz[victim[at]] + halves_mhz[interferer[at]]
        result[:, at] = protection.ratios_db(
            wanted, system, unwanted, offset_mhz[at], twelfths, overlap_mhz
        )
        if protection.has_table_for(wanted, unwanted):
            continue
        at = at[np.abs(offset_mhz[at]) < overlap_mhz - 1e-6]
        if protection.relates(wanted, unwanted):
            has_none = np.isnan(protection.bandwidths_mhz(stations))
            at = at[
                (has_none[victim[at]] | has_none[interferer[at]])
                & (np.abs(offset_mhz[at]) > SAME_MHZ)
            ]
            text = tr(
                "a station on a nearby frequency counts as co-channel, because a bandwidth is "
                "missing. Fill in bw_mhz for both stations."
            )
        else:
            text = tr(
                "a {unwanted} station shares its band, but its interference is not included: "
                "protection_ratio.csv has no protection ratio for this pair of services.",
                unwanted=unwanted,
            )
        for row in np.unique(victim[at]).tolist():
            statuses.caution(row, text)
    return result
