"""A design in words."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...formats.html import figure
from ...i18n import tr
from .designing import Design
from .feasibility import percent
from .settings import TIE, DesignSettings

# Zones and single paths should agree on the coverage within this.
_AGREEMENT = 0.005


def summary(design: Design) -> str:
    found = design.verified
    return tr(
        "New stations: {count}. Channels used: {channels}. Total cost: {cost}. "
        "Interference-limited coverage: {share:.2f}%.",
        count=len(found.plan),
        channels=len(set(design.channel.tolist())),
        cost=figure(found.cost, 0 if found.cost % 1 == 0 else 2),
        share=percent(found.coverage),
    )


def is_short(design: Design, settings: DesignSettings) -> bool:
    return not settings.aim.has_budget and design.verified.coverage < settings.aim.target - TIE


def _shortfall(design: Design, settings: DesignSettings) -> str:
    found = design.verified
    text = tr(
        "The target of {target:g}% was not reached. This is the best plan found, with "
        "{share:.2f}%.",
        target=100 * settings.aim.target,
        share=percent(found.coverage),
    )
    if settings.sfn and any(result and result.q < 0.9 for result in found.results):
        remedy = tr(
            "SFN echoes and other stations cause interference. Choose a longer guard interval or "
            "a more robust system, or lower the target."
        )
    elif len(design.existing) or len(set(design.channel.tolist())) < len(design.channel):
        remedy = tr(
            "There are too few free channels. Make more channels available, or lower the target."
        )
    else:
        remedy = tr("Allow more channels, more sites or a longer search, or lower the target.")
    return f"{text} {remedy}"


def unmet_conditions(design: Design, settings: DesignSettings, labels: Sequence[str]) -> list[str]:
    """`labels` are those of all the run's existing stations."""
    found = design.verified
    texts = [_shortfall(design, settings)] if is_short(design, settings) else []
    for row in np.flatnonzero(found.rise_db > settings.max_rise_db).tolist():
        text = tr(
            "Station '{name}' is not protected: its usable field strength rises by {rise:.2f} dB, "
            "and the limit is {limit:g} dB. Give other channels, or lower the target.",
            name=labels[design.existing.rows[row]],
            rise=np.ceil(100 * found.rise_db[row]) / 100,
            limit=settings.max_rise_db,
        )
        texts.append(text)
    return texts


def disagreement(design: Design) -> str:
    """Empty if zones and single paths agree."""
    found = design.verified
    if not design.is_exact or abs(found.coverage - found.by_paths) <= _AGREEMENT:
        return ""
    lon_deg, lat_deg, share = design.largest_difference
    return tr(
        "The coverage is {paths:.2f}% by each point's own path profile, and {share:.2f}% by the "
        "zones. The largest point where the two disagree has {part:.2f}% of the demand, at "
        "latitude {lat:.4f} and longitude {lon:.4f}. Its coverage is uncertain: check its path "
        "profile.",
        part=100 * share,
        lat=lat_deg,
        lon=lon_deg,
        paths=percent(found.by_paths),
        share=percent(found.coverage),
    )


def bound_lines(design: Design, settings: DesignSettings) -> list[str]:
    (bound, without_gain), found = design.bounds, design.verified
    if settings.aim.has_budget:
        text = tr(
            "Within the budget, no plan on the candidate sites covers more than {bound:.2f}%. "
            "This plan is {gap:.2f} percentage points below that bound.",
            bound=100 * bound,
            gap=100 * (bound - found.coverage),
        )
    else:
        text = tr(
            "No plan on the candidate sites reaches the target for less than {bound}.",
            bound=figure(np.floor(bound), 0),
        )
        if found.cost and not is_short(design, settings):
            gap = 100 * (1 - bound / found.cost)
            text += " " + tr("So at most {gap:.1f}% of this plan's cost can be saved.", gap=gap)
    lines = [
        text,
        tr(
            "The bound considers {sites} sites and the whole price list, for {points} demand "
            "points on paths of up to {km:.3g} km. It ignores interference, so the best real plan "
            "can be far from it.",
            sites=design.sites,
            points=design.points,
            km=design.radius_km,
        ),
    ]
    if settings.sfn and not settings.aim.has_budget:
        text = tr(
            "If each point had to be served by one station alone, the bound would be {bound}.",
            bound=figure(np.floor(without_gain), 0),
        )
        lines.append(text)
    return lines
