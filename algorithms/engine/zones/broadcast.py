"""Sound and television: the zone ends where the median field falls to the minimum."""

from __future__ import annotations

import numpy as np

from ..advice import advised
from ..arrays import Floats, first_known
from ..field.settings import PredictionSettings
from ..i18n import tr
from ..progress import Progress
from ..propagation.catalogue import ModelChoice
from ..services.presets import Presets
from ..stations import Stations
from ..statuses import Statuses
from .contour import contour
from .reach import Reach
from .shadowed import fields_of


def minimum_field_dbu(stations: Stations, presets: Presets, statuses: Statuses) -> Floats:
    preset_dbu = presets.minimum_fields.field_dbu(stations.service, stations.freq_mhz)
    emin_dbu = first_known(stations.emin_dbu, preset_dbu)
    statuses.fail_where(
        np.isnan(emin_dbu) & (stations.service == ""),
        advised(
            tr("it has no minimum field strength. Fill in service or emin_dbu."),
            "SERVICE",
            "EMIN_DBU",
        ),
    )
    statuses.fail_where(
        np.isnan(emin_dbu),
        lambda row: tr(
            "the service {service} has no preset minimum field at {freq:g} MHz. "
            "Correct freq_mhz, or fill in emin_dbu.",
            service=stations.service[row],
            freq=stations.freq_mhz[row],
        ),
    )
    return emin_dbu


def broadcast_reach(
    stations: Stations, settings: PredictionSettings, statuses: Statuses, progress: Progress
) -> Reach:
    fields = fields_of(stations, ModelChoice.P1546, settings, statuses)
    emin_dbu = minimum_field_dbu(stations, settings.presets, statuses)
    return contour(fields, emin_dbu, statuses, progress)
