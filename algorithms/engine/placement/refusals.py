"""Problems that are refused before any long work."""

from __future__ import annotations

from ..arrays import Floats
from ..errors import RadioZonesError
from ..field.settings import PredictionSettings
from ..i18n import tr
from ..interference.pairs import Pairs
from .settings import MAX_CANDIDATES, MAX_STATIONS, Objective, PlacementSettings
from .solvers.covering import TIE
from .territory.goal import Goal
from .territory.ground import Ground


def refuse_hopeless(
    is_fixed: Floats, ground: Ground, candidates: tuple[Floats, Floats] | None
) -> None:
    """All that can be told before any terrain is read or zone computed."""
    movable = int((is_fixed != 1).sum())
    if len(is_fixed) > MAX_STATIONS:
        raise RadioZonesError(
            tr(
                "There are {count} stations, and the limit is {limit}. Plan them in parts.",
                count=len(is_fixed),
                limit=MAX_STATIONS,
            )
        )
    if not movable:
        raise RadioZonesError(
            tr(
                "Every station is fixed, so there is nothing to place. Clear the column fixed for "
                "at least one station."
            )
        )
    if candidates is None:
        if ground.allowed.geometry.area < 1e-6 * ground.territory.geometry.area:
            raise RadioZonesError(
                tr(
                    "The excluded areas cover the whole territory. Make them smaller, or give "
                    "candidate sites."
                )
            )
    elif len(candidates[0]) < movable:
        raise RadioZonesError(
            tr(
                "There are {stations} stations to place, and only {sites} distinct candidate "
                "sites outside the excluded areas. Add sites, or fix or remove stations.",
                stations=movable,
                sites=len(candidates[0]),
            )
        )
    elif len(candidates[0]) > MAX_CANDIDATES:
        raise RadioZonesError(
            tr(
                "There are {count} candidate sites, and the limit is {limit}. "
                "Select fewer, or let the stations move freely.",
                count=len(candidates[0]),
                limit=MAX_CANDIDATES,
            )
        )


def refuse_whole_area(goal: Goal, settings: PlacementSettings) -> None:
    is_whole = settings.objective is Objective.POWER and settings.target >= 1
    if is_whole and goal.is_sampled and settings.zones.models.follows_terrain:
        raise RadioZonesError(
            tr(
                "The terrain leaves shadows that no realistic power can fill, so the whole area "
                "cannot be served. Set 'Target coverage for minimum power' below 100%, or give "
                "the demand as points."
            )
        )


def require_reach(reachable: float) -> None:
    if reachable < TIE:
        raise RadioZonesError(
            tr(
                "No station covers any part of the territory or the demand. Check the layers and "
                "their CRSs."
            )
        )


def refuse_crowd(pairs: Pairs, limit: int) -> None:
    if len(pairs) > limit:
        raise RadioZonesError(
            tr(
                "{count} pairs of stations are near enough in frequency to interfere, and the "
                "limit is {limit}. Fill in sfn for the stations of a single-frequency network, "
                "plan in parts, or plan without compatibility and assign the frequencies "
                "afterwards.",
                count=len(pairs),
                limit=limit,
            )
        )


def refuse_sea_without_curves(settings: PredictionSettings) -> None:
    """A script's own curves may lack the sea, and a trial over it would end the run late."""
    if (
        settings.sea is not None
        and not settings.models.with_time_variation().of_service("").can_cross_sea
    ):
        raise RadioZonesError(
            tr(
                "The calculation includes sea, but the P.1546 curves that were given are for land "
                "only. Use the built-in curves, or the ITU's curve file."
            )
        )
