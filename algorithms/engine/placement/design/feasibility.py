"""What can be told before the long work: whether a network can be found at all."""

from __future__ import annotations

import math

import numpy as np

from ...advice import advised
from ...arrays import Floats, Ints
from ...coverage.point_matrix import PointMatrix
from ...errors import RadioZonesError
from ...i18n import tr
from ...progress import Progress
from ...terrain.reader import Terrain
from .catalogue import Catalogue
from .settings import TIE, Aim, DesignSettings

_PILOT_SITES, _PILOT_POINTS = 40, 150


def percent(share: float) -> float:
    """Rounded down, so that a share that falls short never reads as the target."""
    return math.floor(1e4 * share + 1e-6) / 100


def require_budget(aim: Aim, cheapest: float) -> None:
    if aim.budget < cheapest:
        raise RadioZonesError(
            tr(
                "The budget of {budget:.10g} is not enough for one station: the cheapest costs "
                "{cost:.10g}. Raise the budget, or add smaller transmitters and masts to the "
                "price list.",
                budget=aim.budget,
                cost=cheapest,
            )
        )


def share_off_terrain(
    settings: DesignSettings,
    terrain: Terrain,
    points: tuple[Floats, Floats, Floats],
    progress: Progress,
) -> float:
    """Of the weights at these longitudes and latitudes. Too large a one is refused."""
    share = float(points[2][np.isnan(terrain.heights_m(*points[:2], progress))].sum())
    if share > 1 - TIE:
        text = tr(
            "The terrain does not cover the territory. Add the missing terrain tiles, and check "
            "the CRS of both layers."
        )
        raise RadioZonesError(text)
    follows = settings.zones.models.of_service(settings.service).follows_terrain
    if follows and not settings.aim.has_budget and 1 - share < settings.aim.target - TIE:
        text = tr(
            "The terrain is missing for {share:.2f}% of the demand, so the target of {target:g}% "
            "cannot be reached. Add the missing tiles, or lower the target.",
            share=100 * share,
            target=100 * settings.aim.target,
        )
        raise RadioZonesError(advised(text, "MISSING"))
    return share


class Reach:
    """What the strongest stations could serve if one stood on every site."""

    def __init__(self, catalogue: Catalogue, weights: Floats, level_dbu: Floats) -> None:
        self._catalogue, self._weights, self._level_dbu = catalogue, weights, level_dbu
        self._power, self._tried = np.zeros(len(weights)), 0

    @property
    def missed(self) -> Floats:
        return self._weights * (self._power < 1)

    def _margins_db(self, sites: Ints, points: Ints, progress: Progress) -> Floats:
        """For 1 kW ERP on the tallest mast, on the best band end; by site and point."""
        catalogue, whole = self._catalogue, self._catalogue.matrix
        matrix = PointMatrix(whole.settings, whole.lon_deg[points], whole.lat_deg[points])
        places, ends = catalogue.sites[sites], catalogue.settings.band_ends
        mast_m = np.nanmax(catalogue.masts_m(places), axis=1)
        fields_dbu = catalogue.fields_dbu(places, mast_m, ends, matrix, progress.quiet())
        level_dbu = catalogue.settings.level_dbu
        fields_dbu = fields_dbu - (level_dbu[ends] - level_dbu.min())[:, None, None]
        return np.asarray(fields_dbu.max(axis=0) - self._level_dbu[points])

    def extend(self, most_dbkw: Floats, enough: float, progress: Progress) -> float:
        """Over the sites not yet tried, each with its greatest ERP, until `enough` is reached."""
        catalogue = self._catalogue
        sites = np.arange(self._tried, len(catalogue.sites))
        sites = sites[np.argsort(-catalogue.sites.relief_m[sites].mean(axis=1), kind="stable")]
        self._tried = len(catalogue.sites)
        for site in progress.each(sites[most_dbkw[sites] > -np.inf], len(sites)):
            if (self._weights - self.missed).sum() >= enough - TIE:
                break
            away_km = np.abs(catalogue.demand.points - catalogue.sites.points[site])
            points = np.flatnonzero((self.missed > 0) & (away_km < 1.1 * catalogue.radius_km))
            if len(points):
                (margin_db,) = self._margins_db(np.array([site]), points, progress)
                power = 10 ** ((margin_db + most_dbkw[site]) / 10)
                self._power[points] += power if catalogue.settings.sfn else power >= 1
        return float((self._weights - self.missed).sum())

    def fewest_stations(self, target: float, progress: Progress) -> int:
        """A rough count of the strongest stations that the target needs, from a few sites."""
        catalogue, total = self._catalogue, self._weights.sum()
        marks = (np.arange(_PILOT_POINTS) + 0.5) * total / _PILOT_POINTS
        points, counts = np.unique(self._weights.cumsum().searchsorted(marks), return_counts=True)
        by_height = np.argsort(-catalogue.sites.relief_m.mean(axis=1), kind="stable")
        sites = by_height[:: max(len(by_height) // (3 * _PILOT_SITES), 1)][:_PILOT_SITES]
        serves = self._margins_db(sites, points, progress) + catalogue.erp_dbkw[-1] >= 0
        waiting, count = counts * total / _PILOT_POINTS, 0
        while total - waiting.sum() < target - TIE:
            count, gains = count + 1, serves @ waiting
            if not gains.any():
                break
            waiting = waiting * ~serves[gains.argmax()]
        return count


def out_of_reach(target: float, reached: float, sites: int) -> RadioZonesError:
    return RadioZonesError(
        tr(
            "The target of {target:g}% cannot be reached: even the most powerful transmitter on "
            "the tallest mast at each of {sites} sites covers only {reached:.2f}%. Lower the "
            "target, or give more sites, more powerful transmitters, taller masts or a higher "
            "antenna gain.",
            target=100 * target,
            sites=sites,
            reached=percent(reached),
        )
    )


def channels_taken(reached: float) -> RadioZonesError:
    return RadioZonesError(
        tr(
            "Too few channels are free: the existing stations interfere on all of them, or must "
            "be protected on them, so the coverage can be at most {reached:.2f}%. Give more "
            "channels, lower the target, or accept a higher rise of the usable field strength.",
            reached=percent(reached),
        )
    )


def few_channels(stations: int, channels: int) -> str:
    return tr(
        "There may be too few channels. Even at the highest power the target needs about "
        "{stations} stations, and the number of available channels is {channels}. Stations that "
        "share a channel interfere, which raises the cost and can make the target unreachable. "
        "Give more channels, or for a digital service choose a single-frequency network.",
        stations=stations,
        channels=channels,
    )
