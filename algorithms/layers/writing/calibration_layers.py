"""The measurements of a calibration, with their errors before and after."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np
from qgis.core import QgsMarkerSymbol, QgsPalLayerSettings, QgsSymbol, QgsVectorLayer

from ...engine.calibration.plots import ERROR_STEPS
from ...engine.i18n import tr
from ...engine.progress import Progress
from ..reading.station_table import StationTable
from ..styles import styling
from ..styles.label_texts import VALUE, signed, with_unit
from . import fields
from .outputs import Outputs

if TYPE_CHECKING:
    from ...runs.measurements import Calibrating

_NUMBERS = ("dist_km", "meas_dbu", "field_dbu", "cal_dbu", "error_db", "cal_err_db")


def _style(layer: QgsVectorLayer) -> None:
    def dot(colour: str) -> QgsSymbol | None:
        return QgsMarkerSymbol.createSimple({"color": colour, "size": "2.4"})

    rules = styling.graded_rules('"cal_err_db"', ERROR_STEPS, tr("dB"), dot)
    rules = styling.captioned(tr("{value} (prediction error)", value=VALUE), rules)
    rules.append((tr("Below the noise floor"), '"censored" = 1', dot("white")))
    styling.set_rules(layer, [*rules, (tr("Not computed: see status"), "ELSE", dot("black"))])
    label = f"if(@map_scale < 50000, {with_unit(signed('cal_err_db', 0), tr('dB'))}, NULL)"
    styling.set_label(layer, label, QgsPalLayerSettings.Placement.AroundPoint, 7)


def write_errors(
    outputs: Outputs,
    points: StationTable,
    stations: StationTable,
    made: Calibrating,
    progress: Progress,
) -> None:
    """A point under the noise floor has no measured field strength, and so no error."""
    fit, samples = made.fit, made.fit.samples
    measured_dbu = np.where(samples.is_censored, np.nan, samples.measured_dbu)
    predictions_dbu = samples.predicted_dbu, fit.left_out_dbu
    errors_db = (predicted_dbu - measured_dbu for predicted_dbu in predictions_dbu)
    numbers = np.column_stack([samples.distance_km, measured_dbu, *predictions_dbu, *errors_db])
    layout = [
        fields.renamed(fields.station_id(stations), "server"),
        *(fields.number(name, 3) for name in _NUMBERS),
        *map(fields.integer, ("censored", "fold")),
    ]
    rows = fields.StationRows(points, layout)
    sink = outputs.layer("ERRORS", rows.fields, points.wkb_type, points.crs, _style)
    sample_of = {row: sample for sample, row in enumerate(made.rows.tolist())}
    for row in progress.each(range(len(points)), len(points)):
        results: list[Any] = [None] * len(layout)
        if (at := sample_of.get(row)) is not None:
            results = [
                stations.id_values[made.found.server[row]],
                *fields.rounded(numbers[at], 3),
                int(samples.is_censored[at]),
                int(fit.fold[at]) + 1,
            ]
        sink.add(points.geometry(row), rows.attributes(row, results))
