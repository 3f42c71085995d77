"""The stations of a placement: as they were given, and as a plan leaves them."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ...antennas import transmitter
from ...arrays import Bools, Floats, Ints, first_known
from ...errors import RadioZonesError
from ...field.settings import PredictionSettings
from ...geometry.shapes import Shape
from ...i18n import tr
from ...interference.compatibility import EDGE_AZIMUTHS_DEG
from ...progress import Progress
from ...stations import ByAzimuth, Stations
from ...statuses import Statuses
from ..least_power.powers import Powers
from ..settings import PlacementSettings
from .candidate_sites import CandidateSites, Relief
from .emc import Plan
from .radii import NO_ZONE_KM, exact_radii_km, exact_zones, is_modelled, screen_on_terrain

LEAST_ERP_DBW = -30.0


def transmitter_w(stations: Stations, erp_dbw: Floats) -> Floats:
    """The transmitter's power where the station has one, else its ERP; 0 with neither."""
    return first_known(stations.power_w, 10 ** (erp_dbw / 10), 0.0)


class PlacementStations:
    """The stations that can be computed; `rows` are their places among those given.

    With a terrain a station carries its mast to a new site; without, its mean effective height.
    `by_p1812` is for the verdict, if that is not by the `settings` of the search.
    """

    def __init__(
        self,
        given: Stations,
        relief: Relief | None,
        settings: PredictionSettings,
        statuses: Statuses,
        progress: Progress,
        by_p1812: PredictionSettings | None = None,
    ) -> None:
        self.relief, self._progress = relief, progress.quiet()
        # Cautions about the sites where they stand now would be out of date once they move.
        own = Statuses(len(given), failed=statuses.failed.copy())
        is_lost = np.zeros(len(given), dtype=bool)
        if relief is not None:
            heights = relief.heights(given, self._progress)
            # One that starts off the terrain is about to move anyway; until then its mast serves.
            is_lost = heights.statuses.failed & (given.fixed != 1) & ~np.isnan(given.mast_m)
            own.absorb_where(is_modelled(given) & ~is_lost, heights.statuses)
            given = heights.applied_to(given)
            own.fail_where(
                is_modelled(given) & (given.fixed != 1) & np.isnan(given.above_ground_m),
                tr("it has no antenna height above ground to use at a new site. Fill in mast_m."),
            )
        radius_km = exact_radii_km(given, settings, own, progress)
        if by_p1812 is not None:
            screen_on_terrain(given, by_p1812, own, self._progress)
        statuses.fail_where(own.failed, own.failures.__getitem__)
        self.rows: Ints = np.flatnonzero(~statuses.failed)
        self.stations, self.radius_km = given[self.rows], radius_km[self.rows]
        self.is_lost = (is_lost & is_modelled(given))[self.rows]
        stations, self.is_movable = self.stations, self.stations.fixed != 1
        self.erp_dbw = transmitter.erp_dbw(stations, settings.presets, Statuses(len(stations)))
        mean_m = first_known(stations.mean_heff_m, stations.above_ground_m)
        self.base_m = first_known(stations.above_ground_m, mean_m) if relief else mean_m

    def survey_homes(self, survey: CandidateSites) -> None:
        stations = self.stations
        heff_m = transmitter.heff_m(stations, EDGE_AZIMUTHS_DEG, mean_only=False)
        survey.add(stations.lon_deg, stations.lat_deg, np.nan_to_num(heff_m - self.base_m[:, None]))

    def powers(self, settings: PlacementSettings) -> Powers:
        is_free = self.is_movable & is_modelled(self.stations)
        erp_dbw = first_known(self.erp_dbw, 0.0)
        return Powers(
            transmitter_w(self.stations, self.erp_dbw),
            is_free,
            np.minimum(LEAST_ERP_DBW - erp_dbw, 0) * is_free,
            np.maximum(settings.max_erp_dbw - erp_dbw, 0) * is_free,
            settings.power_rule,
            10 * math.log10(1 + settings.step_pct / 100),
        )

    def placed(
        self, rows: Ints, plan: Plan, survey: CandidateSites, statuses: Statuses
    ) -> Stations:
        """These stations, each on its site of the plan and with its gain."""
        old, moved = self.stations[rows], plan.sites != rows
        where = survey.sites[plan.sites]
        stations = replace(
            old,
            lon_deg=where["lon_deg"],
            lat_deg=where["lat_deg"],
            mast_m=np.where(moved, old.above_ground_m, old.mast_m),
            site_m=np.where(moved, np.nan, old.site_m),
            ant_amsl_m=np.where(moved, np.nan, old.ant_amsl_m),
            erp_dbw=old.erp_dbw + plan.gain_db,
            power_w=old.power_w * 10 ** (plan.gain_db / 10),
        )
        # A receiver that stood in for a typical transmitter has no power of its own to change.
        is_typical = np.isnan(first_known(old.erp_dbw, old.power_w)) & (plan.gain_db != 0)
        erp_dbw = np.where(is_typical, self.erp_dbw[rows] + plan.gain_db, stations.erp_dbw)
        stations = replace(stations, erp_dbw=erp_dbw)
        if self.relief is not None:
            heights = self.relief.heights(stations, self._progress)
            is_judged = is_modelled(stations) & (moved | ~self.is_lost[rows])
            statuses.absorb_where(is_judged, heights.statuses)
            stations = heights.applied_to(stations)
            above_sea_m = np.where(moved, stations.site_m + stations.mast_m, old.ant_amsl_m)
            return replace(
                stations, ant_amsl_m=np.where(np.isnan(old.ant_amsl_m), np.nan, above_sea_m)
            )
        statuses.caution_where(
            moved & is_modelled(old) & ~np.isnan(old.mean_heff_m),
            tr("it was moved without terrain data, so it keeps its mean effective antenna height."),
        )
        own, mean_m = old.heff_by_azimuth_m, old.mean_heff_m
        level_m = np.where(moved[:, None], mean_m[:, None], own.values)
        return replace(stations, heff_by_azimuth_m=ByAzimuth(own.azimuths_deg, level_m))

    def exact(
        self, stations: Stations, settings: PredictionSettings, statuses: Statuses, is_moved: Bools
    ) -> tuple[Floats, list[Shape | None]]:
        """One that has no zone where it was given, as off the terrain by P.1812, covers nothing."""
        found = exact_zones(stations, settings, statuses, self._progress)
        found[0][statuses.failed] = NO_ZONE_KM
        if (statuses.failed & is_moved).any():
            row = int((statuses.failed & is_moved).argmax())
            raise RadioZonesError(
                tr(
                    "Station {name}, at its new site: {text}",
                    name=stations.label(row),
                    text=statuses.failures[row],
                )
            )
        return found
