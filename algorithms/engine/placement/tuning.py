"""Placing stations and giving them channels in one run."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..channels.assignment import AssignmentSettings, assign_channels
from ..channels.conflicts import Conflicts, ConflictSettings
from ..channels.constraints import NONE
from ..channels.influence import Criterion
from ..channels.offsets import SiteRules
from ..channels.raster import Raster
from ..channels.requests import Requests
from ..channels.variants import Variants
from ..errors import RadioZonesError
from ..geometry.geodesy import earth_centred_km
from ..i18n import tr
from ..interference.pairs import networks
from ..progress import Progress
from ..stations import Stations
from ..statuses import Statuses
from .placing import Placement
from .settings import PlacementSettings

# Of the time limit. The rest is for the search with the channels.
_PLACING_SHARE, _ASSIGNING_SHARE = 0.5, 0.1
# In channels: for FM, and for television and DAB.
_NARROW_STRIDES, _WIDE_STRIDES = (8, 4), (2, 1)


class Tuning(NamedTuple):
    """`allowed` has each given station's channels. A fixed station keeps its frequency."""

    raster: Raster
    allowed: Sequence[frozenset[int]]
    site_rules: SiteRules

    def freq_mhz(self, channels: Ints) -> Floats:
        return self.raster.freq_mhz[self.raster.channels.searchsorted(channels)]


class TunedPlacement(NamedTuple):
    """By row of the placement: each new channel or NONE, and whether none was free for it."""

    placement: Placement
    channel: Ints
    is_forced: Bools


def _least_crowded(stations: Stations, channel: Ints, row: int, allowed: frozenset[int]) -> int:
    """The channel whose nearest user is furthest away."""
    centres_km = earth_centred_km(np.column_stack([stations.lon_deg, stations.lat_deg]))
    apart_km = np.linalg.norm(centres_km - centres_km[row], axis=1)
    return max(sorted(allowed), key=lambda each: apart_km[channel == each].min(initial=np.inf))


def _generous_lists(
    lists: list[frozenset[int]], is_free: Bools, network: Ints, raster: Raster
) -> Iterator[list[frozenset[int]]]:
    """With channels that no two share, as far apart as there are enough for.

    A plan that only keeps each pair apart can still fail on the sum of its interferers.
    """
    user = np.where(network >= 0, network + len(lists), np.arange(len(lists)))
    users = np.unique(user[is_free]).tolist()
    channels = sorted(frozenset().union(*(lists[row] for row in np.flatnonzero(is_free))))
    for stride in _NARROW_STRIDES if raster.width_mhz.max() < 1 else _WIDE_STRIDES:
        shares = {key: channels[::stride][place :: len(users)] for place, key in enumerate(users)}
        offer = [
            allowed.intersection(shares[key]) if is_so else allowed
            for allowed, key, is_so in zip(lists, user.tolist(), is_free)
        ]
        if all(offer):
            yield offer


def _assigned(
    stations: Stations, tuning: Tuning, settings: PlacementSettings, progress: Progress
) -> Ints:
    """Under the usual constraints of 'Assign channels'. NONE where no channel is free."""
    raster, is_free = tuning.raster, stations.fixed != 1
    is_on_raster = np.isin(stations.service, raster.services) | (not raster.services)
    kept = np.array([raster.channel_at(freq_mhz) for freq_mhz in np.nan_to_num(stations.freq_mhz)])
    kept[is_free | ~is_on_raster] = NONE
    rows = np.flatnonzero(is_free | (kept != NONE))
    lists = [tuning.allowed[row] if is_free[row] else frozenset([kept[row]]) for row in rows]
    bands = np.array(
        [
            np.isin(np.unique(raster.band), raster.band[np.isin(raster.channels, list(channels))])
            for channels in lists
        ]
    )
    live, part, statuses = np.flatnonzero(bands.any(axis=0)), stations[rows], Statuses(len(rows))
    rules = ConflictSettings(
        raster.only(live),
        settings.zones,
        settings.emc.protection,
        tuning.site_rules,
        Criterion(tropo_time_pct=settings.emc.tropo_time_pct),
    )
    conflicts = Conflicts(part, bands[:, live], rules, statuses, progress.span(0, 0.3))
    if len(failed := np.flatnonzero(statuses.failed & is_free[rows])):
        raise _cannot_tune(part.label(failed[0]), statuses.failures[failed[0]])
    constraints = conflicts.constraints(
        Variants.as_given(part), np.zeros(len(rows), bool), is_free[rows], progress.span(0.3, 1)
    )
    search = AssignmentSettings(
        seed=settings.seed, time_limit_s=_ASSIGNING_SHARE * settings.time_limit_s
    )
    network, station = networks(part), np.arange(len(rows))
    for offer in (*_generous_lists(lists, is_free[rows], network, raster), lists):
        requests = Requests.of(station, 0 * station + 1, offer, network=network, kept=kept[rows])
        channel = assign_channels(requests, constraints, search, conflicts, progress.quiet()).plan[
            0
        ]
        if (channel != NONE).all():
            break
    kept[rows] = channel
    return kept


def _cannot_tune(label: str, cause: str) -> RadioZonesError:
    return RadioZonesError(
        tr("Station {name} cannot be given a channel: {text}", name=label, text=cause)
    )


def place_and_tune(
    stations: Stations,
    tuning: Tuning,
    settings: PlacementSettings,
    statuses: Statuses,
    place: Callable[[Stations, PlacementSettings, Statuses, Progress], Placement | None],
    progress: Progress,
) -> TunedPlacement | None:
    """Place with no regard to interference, assign channels, and search on from there with those.

    The first search has each station on the middle one of its channels.
    """
    free, freq_mhz = np.flatnonzero(stations.fixed != 1), stations.freq_mhz.copy()
    middles = [sorted(tuning.allowed[row])[len(tuning.allowed[row]) // 2] for row in free]
    freq_mhz[free] = tuning.freq_mhz(np.array(middles, dtype=np.intp))
    limit_s, notes = settings.time_limit_s, Statuses(len(stations), statuses.failed.copy())
    alone = replace(settings, compatible=False, time_limit_s=_PLACING_SHARE * limit_s)
    first = place(replace(stations, freq_mhz=freq_mhz), alone, notes, progress.span(0, 0.45))
    statuses.fail_where(notes.failed, notes.failures.__getitem__)
    if first is None:
        return None

    placed, allowed = first.after.stations, [tuning.allowed[row] for row in first.rows]
    channel = _assigned(
        placed, tuning._replace(allowed=allowed), settings, progress.span(0.45, 0.6)
    )
    is_free, network = placed.fixed != 1, networks(placed)
    is_forced = is_free & (channel == NONE)
    for row in np.flatnonzero(is_forced).tolist():
        kin = channel[(network == network[row]) & (network >= 0) & (channel != NONE)]
        channel[row] = kin[0] if len(kin) else _least_crowded(placed, channel, row, allowed[row])
    freq_mhz = placed.freq_mhz.copy()
    freq_mhz[is_free] = tuning.freq_mhz(channel[is_free])

    rest = replace(settings, time_limit_s=(1 - _PLACING_SHARE - _ASSIGNING_SHARE) * limit_s)
    notes = Statuses(len(placed))
    second = place(replace(placed, freq_mhz=freq_mhz), rest, notes, progress.span(0.6, 1))
    if second is None or len(second.rows) < len(placed):
        row = int(notes.failed.argmax())
        raise _cannot_tune(placed.label(row), notes.failures[row])
    statuses.absorb(first.rows, notes)
    placement = replace(
        second,
        rows=first.rows,
        before=first.before,
        after=replace(second.after, gain_db=first.after.gain_db + second.after.gain_db),
        was_cut=first.was_cut or second.was_cut,
        is_new=first.is_new,
    )
    return TunedPlacement(placement, np.where(is_free, channel, NONE), is_forced)
