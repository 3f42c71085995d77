"""Which condition a plan fails, and by how much."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...channels.raster import frequency_name
from ...formats.html import figure
from ...formats.numbers import listed
from ...geometry.geodesy import WGS84
from ...i18n import tr
from ...statuses import Statuses
from ..equipment import Q_TIE, Equipment, EquipmentSettings
from ..placing import Placement
from ..settings import Objective, PlacementSettings
from ..solvers.covering import TIE
from ..territory.goal import Goal

_NAMED = 8


def amount(goal: Goal, share: float) -> str:
    """A share of the goal in its own unit."""
    value = share * goal.total
    text = str(figure(value, 0)) if value >= 100 else f"{value:.3g}"
    return tr("{value} km²", value=text) if goal.is_area else text


def coverage_shortfall(goal: Goal, coverage: float, target: float) -> str:
    return tr(
        "The coverage is {reached:.2f}%, short of {target:g}% by {points:g} percentage points "
        "({amount}).",
        reached=np.floor(1e4 * coverage) / 100,
        target=100 * target,
        points=float(f"{100 * (target - coverage):.2g}"),
        amount=amount(goal, target - coverage),
    )


def failures(
    placement: Placement,
    goal: Goal,
    settings: PlacementSettings,
    labels: Sequence[str],
    statuses: Statuses,
) -> list[str]:
    """Empty for a plan that meets every condition. `labels` and `statuses` are by given row."""
    after, rows, least = placement.after, placement.rows, settings.min_rho
    found, shown = [], np.minimum(after.rho, least - 0.001)
    short = np.flatnonzero(after.rho < least * settings.compatible)
    for own in short:
        text = tr(
            "its coverage probability is {rho:.3f}, and {least:g} is required. The main "
            "interferer is '{other}'.",
            rho=shown[own],
            least=least,
            other=labels[rows[after.culprit[own]]],
        )
        statuses.caution(rows[own], text)
    if len(short):
        worst = short[after.rho[short].argmin()]
        stations, pair = after.stations, [worst, after.culprit[worst]]
        lon_deg, lat_deg = stations.lon_deg[pair], stations.lat_deg[pair]
        distance_m = WGS84.inv(lon_deg[0], lat_deg[0], lon_deg[1], lat_deg[1])[2]
        found.append(
            tr(
                "No compatible plan was found. Stations with too low a coverage probability: "
                "{count}. The worst is station '{name}' on {freq}: its coverage probability is "
                "{rho:.3f}, and {least:g} is required. The main interferer is '{other}' on "
                "{other_freq}, {distance:.1f} km away. Change a frequency, offset or "
                "polarisation, lower a power, or allow a larger area or a longer search. While a "
                "plan is not compatible, the search gives up coverage and power to reduce "
                "interference. To see what these stations can cover, turn off 'Keep the stations "
                "compatible'.",
                least=least,
                count=len(short),
                rho=shown[worst],
                name=labels[rows[worst]],
                freq=frequency_name(stations.freq_mhz[worst]),
                other=labels[rows[pair[1]]],
                other_freq=frequency_name(stations.freq_mhz[pair[1]]),
                distance=distance_m / 1000,
            )
        )
    if len(old := short[placement.rho_of_fixed[short] < least]):
        found.append(
            tr(
                "These fixed stations have too low a coverage probability because of other fixed "
                "stations alone, so no move can correct it: {names}. The search only kept it from "
                "falling further.",
                names=listed([f"'{labels[row]}'" for row in rows[old]], _NAMED),
            )
        )
    if settings.objective is Objective.POWER and after.coverage < settings.target - TIE:
        remedy = tr(
            "A station has reached the highest allowed ERP. Raise that limit or the antenna "
            "heights, or add stations."
        )
        lack = coverage_shortfall(goal, after.coverage, settings.target)
        found.append(lack if len(short) else f"{lack} {remedy}")
        for row in rows:
            statuses.caution(row, tr("the plan does not reach its target: see the log."))
    return found


def unmet_conditions(
    plan: Equipment,
    goal: Goal,
    settings: EquipmentSettings,
    labels: Sequence[str],
    statuses: Statuses,
) -> list[str]:
    """As `failures`, for a choice of powers and masts."""
    found, rows = [], plan.rows
    if plan.coverage < settings.target:
        most = tr(
            "If cost and interference are ignored, the equipment in the price list can cover "
            "{most:.2f}%.",
            most=100 * plan.reachable,
        )
        found.append(f"{coverage_shortfall(goal, plan.coverage, settings.target)} {most}")
        for row in rows:
            statuses.caution(row, tr("the plan does not reach its target: see the log."))
    mean_km, needed_km = plan.zones.radius_km.mean(axis=1), plan.stations.min_r_km
    short = {
        own: tr(
            "its mean radius is {radius:.2f} km at most, {lack:.3g} km short of the required "
            "radius, min_r_km. Add a larger transmitter or mast to the price list.",
            radius=mean_km[own],
            lack=needed_km[own] - mean_km[own],
        )
        for own in np.flatnonzero(mean_km < needed_km)
    }
    disturbed = {
        station: tr(
            "the interference-free share of its zone (Q) is {q:.3f}, which is {lack:.3g} below "
            "the required {least:g}. Change a frequency, or lower the target coverage or the "
            "required share.",
            q=plan.q[station],
            lack=settings.min_q - plan.q[station],
            least=settings.min_q,
        )
        for station in np.flatnonzero(plan.q < settings.min_q - Q_TIE)
    }
    for messages in (short, disturbed):
        for rank, (station, text) in enumerate(messages.items()):
            statuses.caution(rows[station], text)
            if rank < _NAMED:
                found.append(tr("Station '{name}': {text}", name=labels[rows[station]], text=text))
    return found
