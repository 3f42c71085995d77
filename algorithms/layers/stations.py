"""The station reader: a point layer as the engine's `Stations`."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
from qgis.core import QgsGeometry, QgsPointXY, QgsWkbTypes

from ..engine.arrays import Floats, Texts
from ..engine.errors import RadioZonesError
from ..engine.formats.numbers import quoted
from ..engine.geodesy import wrap_deg
from ..engine.i18n import tr
from ..engine.progress import Progress
from ..engine.services import SERVICES
from ..engine.stations import ByAzimuth, Stations
from . import compat
from . import station_fields as fields
from .projection import Projection
from .station_fields import StationField
from .station_table import StationTable
from .table import match_key

_SERVICE_BY_KEY = {match_key(name): name for name in SERVICES} | {
    "tdab": "dab",
    "analoguetv": "tv",
    "analogtv": "tv",
    "": "",
}
_WIDEST_GAP_DEG = 90
_POINT = QgsWkbTypes.Type.Point
_SERVICE_PARAMETER = fields.SERVICE.value_parameter


def read_stations(
    table: StationTable, wanted: Sequence[StationField], progress: Progress
) -> Stations:
    """Only the `wanted` fields are read, so a fault in another does not stop a station."""
    lon_deg, lat_deg = _positions_deg(table, progress)
    columns: dict[str, Any] = {}
    for field in wanted:
        if field is fields.SERVICE:
            columns["service"] = _services(table)
        elif field is fields.ERP_DBW:
            columns["erp_dbw"] = _erp_dbw(table)
        elif field is fields.ATTENUATION:
            columns["attenuation_db"] = _attenuation_db(table)
        elif field is fields.HEFF_BY_AZIMUTH:
            columns["heff_by_azimuth_m"] = table.by_azimuth(field)
        elif field not in fields.POWER:
            columns[field.name] = table.numbers_or_typed(field)
    # The engine skips a station with no position.
    lon_deg[table.statuses.failed] = np.nan
    return Stations(lon_deg, lat_deg, **columns)


def _positions_deg(table: StationTable, progress: Progress) -> tuple[Floats, Floats]:
    projection = Projection(table.crs, table.run.context)
    lonlat_deg = np.full((len(table), 2), np.nan)
    for row in progress.each(range(len(table)), len(table)):
        try:
            lonlat_deg[row] = _position_deg(table, row, projection)
        except RadioZonesError as error:
            table.statuses.fail(row, str(error))
    return wrap_deg(lonlat_deg[:, 0]), lonlat_deg[:, 1]


def _only_point(geometry: QgsGeometry) -> QgsPointXY:
    if geometry.isEmpty():
        raise RadioZonesError(tr("it has no geometry. Give it a point."))
    inner: Any = geometry.constGet()
    if geometry.type() != compat.POINT_GEOMETRY or inner.nCoordinates() != 1:
        raise RadioZonesError(
            tr("its geometry is not a single point. Give each station one point.")
        )
    return QgsPointXY(geometry.vertexAt(0))


def _position_deg(table: StationTable, row: int, projection: Projection) -> tuple[float, float]:
    geometry = table.geometry(row)
    point = (
        geometry.asPoint()
        if geometry.wkbType() == _POINT and not geometry.isEmpty()
        else _only_point(geometry)
    )
    try:
        lon_deg, lat_deg = projection.point_deg(point.x(), point.y())
    except compat.CsException:
        lon_deg = lat_deg = np.nan
    if not (abs(lon_deg) <= 360 and abs(lat_deg) <= 90):
        raise RadioZonesError(
            tr(
                "its coordinates {x:.7g}, {y:.7g} do not fit the layer's CRS. "
                "Correct the point or the CRS.",
                x=point.x(),
                y=point.y(),
            )
        )
    return lon_deg, lat_deg


def _services(table: StationTable) -> Texts:
    texts = table.texts(table.index_of(fields.SERVICE))
    known = {text: _SERVICE_BY_KEY.get(match_key(text), quoted(text)) for text in set(texts)}
    typed = ("", *SERVICES)[table.run.choice(_SERVICE_PARAMETER)]
    if typed:
        table.log_typed(fields.SERVICE.name, typed, sum(known[text] == "" for text in texts))
    return np.array([known[text] or typed for text in texts], dtype=object)


def _erp_dbw(table: StationTable) -> Floats:
    gain_dbd = table.numbers(fields.GAIN_DBD)
    net_gain_db = np.nan_to_num(gain_dbd) - np.nan_to_num(table.numbers(fields.LOSS_DB))
    candidates = {
        fields.ERP_DBW: table.numbers(fields.ERP_DBW),
        fields.ERP_KW: 10 * np.log10(table.numbers(fields.ERP_KW)) + 30,
        fields.ERP_W: 10 * np.log10(table.numbers(fields.ERP_W)),
        fields.POWER_W: 10 * np.log10(table.numbers(fields.POWER_W)) + net_gain_db,
    }
    erp_dbw = np.full(len(table), np.nan)
    for field in sorted(candidates, key=lambda field: not table.is_picked(field)):
        takes = np.isnan(erp_dbw) & ~np.isnan(candidates[field])
        erp_dbw[takes] = candidates[field][takes]
        if field is fields.POWER_W:
            table.statuses.caution_where(
                takes & np.isnan(gain_dbd), tr("it has no gain_dbd, so power_w was taken at 0 dBd.")
            )
    typed_kw = table.run.number(fields.ERP_KW.value_parameter)
    return table.filled(erp_dbw, fields.ERP_DBW.name, 10 * np.log10(typed_kw) + 30)


def _attenuation_db(table: StationTable) -> ByAzimuth:
    attenuation_db = table.by_azimuth(fields.ATTENUATION)
    known, total = attenuation_db.known, len(attenuation_db.azimuths_deg)
    table.statuses.caution_where(
        (known > 0) & (known < total),
        lambda row: tr(
            "{count} of {total} attenuations are empty, and were interpolated.",
            count=total - known[row],
            total=total,
        ),
    )
    table.statuses.fail_where(
        attenuation_db.widest_gap_deg > _WIDEST_GAP_DEG,
        tr("its attenuations leave a gap of more than 90°. Give att_000 to att_350, 0 included."),
    )
    for field in (fields.PATTERN, fields.BEAM_DEG):
        table.statuses.fail_where(
            np.array(table.texts(table.index_of(field)), dtype=object).astype(bool) & (known == 0),
            tr("this version does not read {name}. Give att_000 to att_350.", name=field.name),
        )
    return attenuation_db
