"""Which stations can radiate, and what each needs of the terrain."""

from __future__ import annotations

import numpy as np

from ..arrays import Bools
from ..i18n import tr
from ..propagation.catalogue import ModelChoice
from ..services import SERVICES, with_rule
from ..services.record import ZoneRule
from ..stations import Stations
from ..statuses import Statuses
from .predictor import FieldPredictor
from .settings import PredictionSettings


def refuse_unknown_services(stations: Stations, needs_one: Bools, statuses: Statuses) -> None:
    statuses.fail_where(
        ~np.isin(stations.service, ("", *SERVICES)) & needs_one,
        lambda row: tr(
            "the service '{service}' is unknown. Use one of {services}.",
            service=stations.service[row],
            services=", ".join(SERVICES),
        ),
    )


def follows_paths(settings: PredictionSettings, stations: Stations) -> Bools:
    """Whose model takes no effective height from the run's terrain, at points and on maps."""
    if settings.scenery is None:
        return np.zeros(len(stations), dtype=bool)
    predictor = FieldPredictor(
        stations, ModelChoice.BY_SERVICE, settings, Statuses(len(stations)), along_paths=True
    )
    # The zones of these have rules of their own, which take a height above the terrain.
    has_rule = np.isin(stations.service, with_rule(ZoneRule.COAST, ZoneRule.HORIZON))
    return ~has_rule & predictor.where(
        lambda model: model.follows_terrain or not model.uses_heights
    )


def predictor_along_paths(
    stations: Stations, settings: PredictionSettings, statuses: Statuses
) -> FieldPredictor:
    """For points and maps. The stations that cannot be computed fail in `statuses`."""
    stations.require_positions(statuses)
    refuse_unknown_services(stations, np.ones(len(stations), dtype=bool), statuses)
    statuses.fail_where(
        stations.receive == 1, tr("it only receives, so it produces no field strength.")
    )
    predictor = FieldPredictor(
        stations, ModelChoice.BY_SERVICE, settings, statuses, along_paths=True
    )
    predictor.screen(statuses)
    return predictor
