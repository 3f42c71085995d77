from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from ...engine.i18n import tr
from ...engine.services import FIXED_RX_M, MOBILE_RX_M
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import (
    model_parameters,
    parameters,
    station_parameters,
    terrain_parameters,
    zone_parameters,
)
from ..dialog.parameters import Parameter

if TYPE_CHECKING:
    from ...engine.field.settings import PredictionSettings
    from ...layers.writing.outputs import Outputs

# Measurements are held against the plain median, at the height at which they were made.
_NOT_OFFERED = (
    *("CALIBRATION", "TIME_PCT", "LOCATION_PCT", "SPREAD_DB", "ENTRY_LOSS_DB", "SEA_TYPE"),
    *("ITM_SITUATION_PCT", "ITM_VARIABILITY", "RX_HEIGHT_M", "MOBILE_RX_M"),
)


def _measurements() -> Iterator[Parameter]:
    yield parameters.layer(
        "POINTS",
        tr("Measurements"),
        tr(
            "Points of a drive test or spot measurements. At least 20 are needed, preferably on "
            "several routes."
        ),
        parameters.POINTS,
    )
    yield parameters.field(
        "MEASURED_FIELD",
        tr("Column with the measured level"),
        tr("A point whose cell is empty, or is not a number, is left out."),
        "POINTS",
    )
    yield parameters.choice(
        "MEASURED_UNIT",
        tr("Unit of the measurements"),
        tr("A received power is converted with the antenna's gain and the cable loss."),
        [
            tr("Field strength, dB(µV/m)"),
            tr("Received power, dBm"),
            tr("Received power, dBW"),
        ],
    )
    yield parameters.number(
        "RX_GAIN_DBI",
        tr("Gain of the measuring antenna, dBi"),
        tr(
            "Used only for received power. A dipole has 2.15 dBi. The cable loss is an advanced "
            "parameter."
        ),
        0,
        (-40, 60),
        decimals=2,
    )
    yield parameters.number(
        "RX_HEIGHT_M",
        tr("Height of the measuring antenna, m"),
        tr("Height above ground. It is used for points that have no value in the column rx_m."),
        None,
        (1, 30_000),
        decimals=1,
    )
    yield parameters.number(
        "NOISE_FLOOR",
        tr("Noise floor, in the unit of the measurements"),
        tr(
            "A value at or below this level counts only as an upper limit of the signal. Keep "
            "such points: without them the calibrated model predicts too much. Set it about 6 dB "
            "above the receiver's noise level."
        ),
        None,
        (-220, 200),
        decimals=1,
    )
    yield parameters.field(
        "GROUP_FIELD",
        tr("Column with the route"),
        tr(
            "To validate the fit, each route is left out in turn. Without this column, blocks of "
            "the area are left out instead."
        ),
        "POINTS",
    )


def _details() -> Iterator[Parameter]:
    yield parameters.number(
        "CABLE_LOSS_DB",
        tr("Cable loss of the measuring receiver, dB"),
        tr("Used only for received power. With a preamplifier, give a negative value."),
        0,
        (-60, 60),
        decimals=2,
    )
    yield parameters.field(
        "STATION_FIELD",
        tr("Column with the measured station"),
        tr(
            "It holds the station's id or name. Without it, each point is matched to the station "
            "with the highest predicted field strength."
        ),
        "POINTS",
    )
    yield parameters.number(
        "RADIUS_KM",
        tr("Maximum distance, km"),
        tr("Stations that are further than this from a point are ignored."),
        300,
        (0.1, 1000),
        decimals=1,
    )
    for parameter in zone_parameters.along_paths():
        if parameter.name() not in _NOT_OFFERED:
            yield parameter


def _median_settings(run: Run) -> PredictionSettings:
    from ...layers.reading.dem import open_environment
    from ...layers.reading.sea import read_sea
    from ...runs.prediction import model_settings, prediction_settings

    model_parameters.warn_of_unused(run, also_taken=("CLUTTER",))
    models, sea = model_settings(run).median(), read_sea(run, run.progress(0, 0.01))
    environment = partial(open_environment, run, sea)
    settings = prediction_settings(
        run, models, sea, environment, along_paths=True, for_class_terms=True
    )
    return replace(settings, time_pct=50.0, rx_height_m=FIXED_RX_M, mobile_rx_m=MOBILE_RX_M)


class CalibrateModel(Algorithm):
    ID = "calibratemodel"
    GROUP = "coverage"
    INPUTS = (
        *("INPUT", "POINTS", "MEASURED_FIELD", "MEASURED_UNIT", "RX_GAIN_DBI"),
        *("RX_HEIGHT_M", "NOISE_FLOOR", "GROUP_FIELD", "DEM", "MODEL"),
    )
    NEEDS = ("scipy",)

    def displayName(self) -> str:
        return tr("Calibrate a propagation model")

    def tags(self) -> list[str]:
        return tr("measurement,drive test,model tuning,calibration,correction,RSSI").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr("Fits a correction to a propagation model from measurements, and tests it."),
            tr(
                "The correction has a constant offset and a slope with distance. A model that "
                "uses terrain profiles can also get a term for diffraction loss and, with land "
                "cover, a term for each clutter class. A term is kept only if it reduces the "
                "error on measurements that were not used in the fit."
            ),
            tr(
                "The report says whether the calibration improves the predictions. To use it, "
                "choose the result as 'Calibration file' in the project settings or in an "
                "algorithm's advanced parameters, together with the same propagation model."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "MEAN_ERROR_DB": tr("Cross-validated mean error (predicted minus measured), dB"),
            "ERROR_SPREAD_DB": tr("Cross-validated standard deviation of the error, dB"),
            "MEAN_ABS_ERROR_DB": tr("Cross-validated mean absolute error, dB"),
            "RMS_ERROR_DB": tr("Cross-validated RMS error, dB"),
            "RMS_BEFORE_DB": tr("RMS error of the uncalibrated model, dB"),
            "HELPS": tr("Calibration improves the predictions (1 or 0)"),
            "POINTS_USED": tr("Measurements used"),
            "POINTS_FAILED": tr("Points not computed"),
            **super().numbers(),
        }

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(
            tr("Each station needs a frequency, a power and an antenna height.")
        )
        yield from _measurements()
        yield terrain_parameters.dem(optional=True)
        yield model_parameters.model()
        yield from _details()
        yield parameters.csv_output(
            tr("Calibration file"), tr("The correction, and the ranges for which it was measured.")
        )
        yield parameters.report(
            tr("Calibration report"), tr("The conclusion, scatter plots and a map of the errors.")
        )
        yield parameters.output(
            "ERRORS",
            tr("Errors at the measurements"),
            tr(
                "The points, with the error before calibration (error_db) and the cross-validated "
                "error after it (cal_err_db)."
            ),
            parameters.POINTS,
            optional=True,
        )

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from ...engine.calibration import wording
        from ...engine.calibration.file import calibration_lines
        from ...engine.calibration.report import report
        from ...engine.provenance import version
        from ...layers.reading.station_table import StationTable
        from ...layers.writing.calibration_layers import write_errors
        from ...layers.writing.path_layers import caution_on_sea_paths
        from ...runs.measurements import calibrate

        settings = _median_settings(run)
        table, stations = zone_parameters.all_stations_of(run, (), settings)
        points = StationTable(run, "POINTS", run.progress(0.2, 0.22))
        made = calibrate(table, stations, points, settings, run.progress(0.22, 0.95))
        counts, fit = table.summary(), made.fit
        uses_sea = settings.models.uses_sea(stations.service)
        caution_on_sea_paths(points, made.receivers, stations, made.found, uses_sea)
        for label, value in wording.terms_in_words(fit, made.legend.classes):
            run.info(f"{label}: {value}")
        run.info(wording.method(fit))
        (run.info if fit.helps else run.warn)(wording.verdict(fit))
        numbers = {
            "MEAN_ERROR_DB": fit.after.mean_db,
            "ERROR_SPREAD_DB": fit.after.spread_db,
            "MEAN_ABS_ERROR_DB": fit.after.mean_absolute_db,
            "RMS_ERROR_DB": fit.after.rms_db,
            "RMS_BEFORE_DB": fit.before.rms_db,
            "POINTS_USED": len(fit.samples),
        }
        numbers = {name: round(value, 3) for name, value in numbers.items()}
        notes: dict[str, object] = {name.lower(): value for name, value in numbers.items()}
        notes["made_by"] = f"RadioZones {version()}"
        outputs.text_file("OUTPUT", calibration_lines(made.calibration, notes))
        if outputs.wants("ERRORS"):
            write_errors(outputs, points, table, made, run.progress(0.95, 1))
        if outputs.wants("REPORT"):
            outputs.report(report(fit, made.calibration, made.legend, run.warnings))
        failed = len(points) - len(fit.samples)
        return {**numbers, "HELPS": int(fit.helps), "POINTS_FAILED": failed, **counts}
