"""Land mobile: the zone ends where the path takes all the loss that the link allows."""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, first_known
from ..field.settings import PredictionSettings
from ..formats.numbers import quoted
from ..i18n import tr
from ..progress import Progress
from ..propagation.catalogue import ModelChoice
from ..propagation.model import KILOWATT_DBW, basic_loss_db
from ..stations import Stations
from ..statuses import Statuses
from .contour import contour
from .reach import Reach
from .shadowed import fields_of

_TALLEST_MOBILE_M = 3.0


def mobile_field_dbu(
    stations: Stations, settings: PredictionSettings, statuses: Statuses
) -> Floats:
    """The least field that each station's mobiles need."""
    presets = settings.presets
    _, system_gain_db, system_min_dbw, _ = presets.system_values(stations.system)
    rx_gain_db = first_known(stations.rx_gain_db, system_gain_db, 0.0)
    rx_min_dbw = first_known(stations.rx_min_dbw, system_min_dbw)
    # The field at which the loss is Pavliouk's z = Pt + Gt + Gr - Pmin, whatever the power.
    sensed_dbu = basic_loss_db(0.0, stations.freq_mhz) - KILOWATT_DBW + rx_min_dbw - rx_gain_db
    level_dbu = first_known(stations.emin_dbu, sensed_dbu) + settings.fade_margin_db
    statuses.fail_where(
        np.isnan(level_dbu),
        lambda row: tr(
            "it has no rx_min_dbw, and its system '{system}' is not one of {known}. "
            "Fill in either.",
            system=quoted(stations.system[row]),
            known=", ".join(presets.systems),
        ),
    )
    rx_m = settings.receiver_m(stations)
    statuses.caution_where(
        np.isnan(stations.rx_m) & (rx_m > _TALLEST_MOBILE_M),
        lambda row: tr(
            "it has no rx_m, so the receiver is at {height:g} m. A handset is at 1.5 m.",
            height=rx_m[row],
        ),
    )
    return level_dbu


def land_mobile_reach(
    stations: Stations, settings: PredictionSettings, statuses: Statuses, progress: Progress
) -> Reach:
    fields = fields_of(stations, ModelChoice.HATA, settings, statuses)
    return contour(fields, mobile_field_dbu(stations, settings, statuses), statuses, progress)
