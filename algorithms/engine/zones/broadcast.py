"""Sound and television: the zone ends where the median field falls to the minimum."""

from __future__ import annotations

import numpy as np

from ..i18n import tr
from ..progress import Progress
from ..propagation.catalogue import ModelChoice
from ..stations import Stations
from ..statuses import Statuses
from .contour import contour_km
from .settings import Reach, ZoneSettings


def broadcast_reach(
    stations: Stations, settings: ZoneSettings, statuses: Statuses, progress: Progress
) -> Reach:
    model = settings.models.model(usual=ModelChoice.P1546)
    preset_dbu = settings.minimum_fields.field_dbu(stations.service, stations.freq_mhz)
    emin_dbu = np.where(np.isnan(stations.emin_dbu), preset_dbu, stations.emin_dbu)
    statuses.fail_where(
        np.isnan(stations.erp_dbw),
        tr(
            "it has no power. "
            "Fill in erp_kw, erp_w, erp_dbw or power_w, or type an ERP in the dialog."
        ),
    )
    statuses.fail_where(
        np.isnan(stations.freq_mhz),
        tr("it has no frequency. Fill in freq_mhz, or type a frequency in the dialog."),
    )
    statuses.fail_where(
        np.isnan(emin_dbu) & (stations.service == ""),
        tr("it has no minimum field. Fill in service or emin_dbu, or choose either in the dialog."),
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
    return Reach(contour_km(stations, emin_dbu, model, settings, statuses, progress), model.name)
