"""What an examined proposal serves, and what it does to others: test points, losses and parties."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

from qgis.core import QgsField, QgsFields, QgsGeometry, QgsWkbTypes

from ...engine.examination.case import Case, Option
from ...engine.examination.details import Effect
from ..projection import Projection
from ..reading.station_table import StationTable
from ..styles import examination_styles as styles
from . import fields
from .examination_layers import detailed, flag
from .outputs import Outputs

# A smaller loss is a sliver between two outlines.
_LEAST_LOST_KM2 = 0.001


def _numbers(*names: str) -> list[QgsField]:
    return [fields.number(name, 3) for name in names]


class ImpactLayers:
    """`listed` is the register. A row begins with the id and the name of the station
    whose ground or test point it is; that is the proposal in ZONES and AFFECTED."""

    def __init__(
        self,
        outputs: Outputs,
        table: StationTable,
        listed: StationTable | None,
        cases: Sequence[Case],
    ) -> None:
        self._outputs, self._table, self._listed, self._cases = outputs, table, listed, cases
        self._projection = Projection(table.crs, table.run.context)
        self._labels = [] if listed is None else listed.labels()

    def _layout(self, *more: QgsField) -> QgsFields:
        first = fields.station_id(self._table), fields.text("name"), fields.real("freq_mhz")
        return fields.collect([*first, *more, fields.text("status")])

    def _cells(self, row: int, option: Option, *more: Any) -> list[Any]:
        table = self._table
        return [
            table.id_values[row],
            table.names[row],
            round(option.freq_mhz, 6),
            *more,
            option.status,
        ]

    def _effect_layout(self, *more: QgsField) -> QgsFields:
        """The proposal is the other station here, as in the table of impacts of 'Interference'."""
        first = fields.station_id(self._listed or self._table), fields.text("name")
        other = fields.renamed(fields.station_id(self._table), "other_id"), fields.text("other")
        return fields.collect(
            [*first, *other, fields.real("other_mhz"), *more, fields.text("status")]
        )

    def _effects(self) -> Iterator[tuple[int, Option, Effect, list[Any]]]:
        """With the existing station's id and name."""
        for row, option in detailed(self._cases):
            if self._listed is not None and option.details is not None:
                for effect in option.details.effects:
                    station = [self._listed.id_values[effect.row], self._labels[effect.row]]
                    yield row, option, effect, station

    def write_zones(self) -> None:
        layout = self._layout(fields.integer("rank"), *_numbers("area_km2", "people"))
        polygons, crs = QgsWkbTypes.Type.MultiPolygon, self._table.crs
        sink = self._outputs.layer("ZONES", layout, polygons, crs, styles.served)
        for row, option in detailed(self._cases):
            if option.finding is not None and option.details is not None:
                zone = option.details.zone
                numbers = fields.rounded(
                    [option.finding.reception.area_km2, option.finding.people], 3
                )
                geometry = self._projection.polygon(zone) if zone else None
                sink.add(geometry, self._cells(row, option, option.rank, *numbers))

    def write_test_points(self, accepted_rise_db: float) -> None:
        layout = self._effect_layout(
            *(fields.text("kind"), fields.integer("worst")),
            *_numbers(
                "azimuth", "dist_km", "wanted_dbu", "nuis_dbu", "old_dbu", "new_dbu", "rise_db"
            ),
            fields.integer("accepted"),
        )
        points, crs = QgsWkbTypes.Type.Point, self._table.crs
        sink = self._outputs.layer("TEST_POINTS", layout, points, crs, styles.rises)
        for row, option, effect, station in self._effects():
            for number, (lon_deg, lat_deg, *values, old_dbu, new_dbu) in enumerate(
                zip(*effect.points)
            ):
                is_worst = number == 0
                is_accepted = (
                    not effect.is_refused if is_worst else new_dbu - old_dbu <= accepted_rise_db
                )
                kind = "inside" if is_worst and effect.is_inside else "edge"
                # So that the row adds up as it is written.
                before_dbu, rise_db = round(old_dbu, 3), round(new_dbu - old_dbu, 3)
                numbers = fields.rounded([*values, before_dbu, before_dbu + rise_db, rise_db], 3)
                cells = self._cells(row, option, kind, int(is_worst), *numbers, int(is_accepted))
                sink.add(
                    QgsGeometry.fromPointXY(self._projection.point(lon_deg, lat_deg)),
                    [*station, *cells],
                )

    def write_lost(self) -> None:
        numbers = _numbers("area_km2", "people", "old_km2", "rise_db")
        layout = self._effect_layout(*numbers, fields.integer("accepted"))
        polygons, crs = QgsWkbTypes.Type.MultiPolygon, self._table.crs
        sink = self._outputs.layer("LOST", layout, polygons, crs, styles.lost)
        for row, option, effect, station in self._effects():
            if effect.lost_km2 >= _LEAST_LOST_KM2:
                values = fields.rounded(
                    [effect.lost_km2, effect.lost_people, effect.old_km2, effect.rise.db], 3
                )
                cells = self._cells(row, option, *values, flag(not effect.is_refused))
                sink.add(self._projection.polygon(effect.lost), [*station, *cells])

    def write_affected(self) -> None:
        layout = self._layout(
            *map(fields.text, ("kind", "affected", "other_id")),
            *_numbers(
                "dist_km", "azimuth", "field_dbu", "margin_db", "df_mhz", "nuis_dbu", "rise_db"
            ),
            *_numbers("lost_km2", "people"),
            fields.integer("accepted"),
        )
        sink, ids = (
            self._outputs.table("AFFECTED", layout),
            self._listed.ids if self._listed else [],
        )
        for row, option in detailed(self._cases):
            for party in [*(option.countries or ()), *option.stations]:
                who = (
                    ["country", party.name, None]
                    if party.row is None
                    else ["station", party.name, ids[party.row]]
                )
                lost = (
                    (party.effect.lost_km2, party.effect.lost_people)
                    if party.effect
                    else [math.nan] * 2
                )
                numbers = (
                    *(party.dist_km, party.azimuth_deg, party.field_dbu, party.margin_db),
                    *(party.offset_mhz, party.suffered_dbu, party.rise_db, *lost),
                )
                cells = *who, *fields.rounded(numbers, 3), flag(party.is_accepted)
                sink.add(None, self._cells(row, option, *cells))
