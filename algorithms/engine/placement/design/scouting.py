"""Sites between the hilltops that promise more than a station's own, by a rough view of each."""

from __future__ import annotations

import numpy as np
from scipy.special import expit

from ...arrays import Bools, Floats, Ints
from ...progress import Progress
from ..model.scout import DOUBT_DB, Scout
from .catalogue import NO_FIELD_DBU, Catalogue
from .sites import SiteFinder, Sites

_SPACING_KM, _MOST_PATHS = 0.9, 2_500_000
# The rough view is set against the true field strengths from so many of its sites.
_CALIBRATED = 12
_KEPT = 3


class Scouting:
    def __init__(self, catalogue: Catalogue, finder: SiteFinder, progress: Progress) -> None:
        self._catalogue, self._finder = catalogue, finder
        self._ids = ids = np.unique(finder.known.tops(self.site_count(catalogue, finder)))
        self._is_new = np.ones(len(ids), dtype=bool)
        known = ids[:: len(ids) // _CALIBRATED + 1]
        sites, lowest = finder.without_masts(known), np.zeros(1, np.intp)
        known = known[np.isin(finder.known.points(known), sites.points)]
        mast_m = catalogue.masts_m(sites)[:, 0]
        (known_dbu,) = catalogue.fields_dbu(
            sites, mast_m, lowest, catalogue.matrix, progress.quiet()
        )
        station = catalogue.settings.on_channels(lowest)
        rx_m = catalogue.settings.zones.receiver_m(station)
        link = float(mast_m[0]), float(np.ravel(rx_m)[0]), float(station.freq_mhz[0])
        scout = Scout(finder.known, ids, catalogue.demand.points, link, progress)
        self._kilowatt_dbu = scout.fields_dbu(known, np.fmax(known_dbu, NO_FIELD_DBU))

    @staticmethod
    def site_count(catalogue: Catalogue, finder: SiteFinder) -> float:
        area_km2 = float(finder.ground.allowed.geometry.area)
        return min(area_km2 / _SPACING_KM**2, _MOST_PATHS / len(catalogue.demand))

    def rivals(self, plan: tuple[Ints, Bools], weights: Floats, level_dbu: Floats) -> Sites:
        """For each option of a plan, the sites that promise the most in its place.

        `plan` is options and the points that each serves. Each is also tried with the next weaker
        transmitter, since only that saves money.
        """
        (options, serves), catalogue, found = plan, self._catalogue, list[int]()
        for row, power in enumerate(catalogue.parts(options)[3].tolist()):
            points = np.flatnonzero((serves.sum(axis=0) == serves[row]) & (weights > 0))
            margin_db = self._kilowatt_dbu[:, points] - level_dbu[points].astype(np.float32)
            for erp_dbkw in catalogue.erp_dbkw[max(power - 1, 0) : power + 1].tolist():
                promise = expit((margin_db + erp_dbkw) / DOUBT_DB) @ weights[points]
                best = np.argsort(-promise * self._is_new, kind="stable")[:_KEPT]
                self._is_new[best] = False
                found += best.tolist()
        return self._finder.without_masts(self._ids[np.unique(np.array(found, dtype=np.intp))])
