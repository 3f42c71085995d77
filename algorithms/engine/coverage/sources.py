"""Stations as sources of a field, each with the model of its service."""

from __future__ import annotations

import numpy as np

from ..antennas import aiming, transmitter
from ..arrays import Bools
from ..field.emitter import screen_on_terrain
from ..field.predictor import FieldPredictor
from ..field.settings import PredictionSettings
from ..i18n import tr
from ..propagation.catalogue import ModelChoice
from ..propagation.p1812.model import P1812, needs_terrain
from ..services import TO_THE_HORIZON
from ..stations import Stations
from ..statuses import Statuses
from ..zones.zone import refuse_unknown_services


def follows_paths(settings: PredictionSettings, stations: Stations) -> Bools:
    """Whose model reads the terrain path by path, and so needs no effective height."""
    choice, service = settings.models.choice, stations.service
    if settings.scenery is None or choice in (ModelChoice.HATA, ModelChoice.P370):
        return np.zeros(len(stations), dtype=bool)
    # The zones of these have rules of their own, which take a height above the terrain.
    has_rule = np.isin(service, ("coast", *TO_THE_HORIZON))
    return ~has_rule & ((service != "land_mobile") | (choice is not ModelChoice.BY_SERVICE))


def sources(
    stations: Stations, settings: PredictionSettings, statuses: Statuses
) -> dict[int, tuple[FieldPredictor, int]]:
    """For each station that can be computed, in order: its group's fields, and its row there."""
    stations.require_positions(statuses)
    refuse_unknown_services(stations, np.ones(len(stations), dtype=bool), statuses)
    statuses.fail_where(stations.receive == 1, tr("it only receives, and so has no field."))
    found: dict[int, tuple[FieldPredictor, int]] = {}
    is_mobile = stations.service == "land_mobile"
    for members, usual in ((~is_mobile, ModelChoice.P1546), (is_mobile, ModelChoice.HATA)):
        if not len(rows := np.flatnonzero(members & ~statuses.failed)):
            continue
        group, own = stations[rows], Statuses(len(rows))
        fields = FieldPredictor(group, usual, settings, own)
        aiming.screen(group, own)
        if settings.scenery is not None:
            screen_on_terrain(fields, own)
        elif isinstance(fields.model, P1812):
            raise needs_terrain()
        else:
            if fields.model.uses_heights:
                transmitter.screen_heights(group, own)
            fields.model.screen(fields.paths(np.arange(len(rows)), np.zeros(1))[0], own)
        statuses.absorb(rows, own)
        found |= {
            int(rows[index]): (fields, index) for index in np.flatnonzero(~own.failed).tolist()
        }
    return dict(sorted(found.items()))
