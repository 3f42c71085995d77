"""The minimum field strength of each station, whatever its service."""

from __future__ import annotations

import numpy as np

from ..advice import advised
from ..arrays import Floats, first_known
from ..field.settings import PredictionSettings
from ..formats.numbers import quoted
from ..i18n import tr
from ..propagation.model import KILOWATT_DBW, basic_loss_db
from ..services import MOBILE, service_of
from ..services.presets import Presets
from ..stations import Stations
from ..statuses import Statuses

_TALLEST_MOBILE_M = 3.0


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
            "the service {service} has no preset minimum field strength at {freq:g} MHz. Correct "
            "freq_mhz, or fill in emin_dbu.",
            service=stations.service[row],
            freq=stations.freq_mhz[row],
        ),
    )
    return emin_dbu


def mobile_field_dbu(
    stations: Stations, settings: PredictionSettings, statuses: Statuses
) -> Floats:
    """Where the path takes all the loss that the link to a mobile allows."""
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
            "it has no rx_min_dbw, and its system '{system}' is not one of {known}. Fill in "
            "rx_min_dbw, or correct the system.",
            system=quoted(stations.system[row]),
            known=", ".join(presets.systems),
        ),
    )
    rx_m = settings.receiver_m(stations)
    statuses.caution_where(
        np.isnan(stations.rx_m) & (rx_m > _TALLEST_MOBILE_M),
        lambda row: tr(
            "it has no rx_m, so a receiving antenna height of {height:g} m was used. For a "
            "handheld radio, set rx_m to 1.5.",
            height=rx_m[row],
        ),
    )
    return level_dbu


def levels_dbu(
    stations: Stations, settings: PredictionSettings, statuses: Statuses | None = None
) -> Floats:
    """NaN for a station that has none, which fails in `statuses`."""
    level_dbu, is_mobile = np.empty(len(stations)), np.isin(stations.service, MOBILE)
    statuses = Statuses(len(stations)) if statuses is None else statuses
    if len(rows := np.flatnonzero(~is_mobile)):
        found = Statuses(len(rows), statuses.failed[rows])
        level_dbu[rows] = minimum_field_dbu(stations[rows], settings.presets, found)
        statuses.absorb(rows, found)
    if len(rows := np.flatnonzero(is_mobile)):
        found = Statuses(len(rows), statuses.failed[rows])
        level_dbu[rows] = mobile_field_dbu(stations[rows], settings, found)
        statuses.absorb(rows, found)
    if settings.models.location_pct > 50:
        has_margin = np.array([service_of(name).protected_pct > 50 for name in stations.service])
        statuses.caution_where(
            has_margin.astype(bool) & np.isnan(stations.emin_dbu),
            tr(
                "its preset minimum field strength already includes the location correction, "
                "which is now applied twice. Leave the location percentage at 50%, or fill in "
                "emin_dbu."
            ),
        )
    return level_dbu
