"""From a table of measurements to a validated calibration."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..engine import station_fields as fields
from ..engine.arrays import Floats, Ints, first_known
from ..engine.calibration import samples as sampling
from ..engine.calibration.doubts import fit_doubts
from ..engine.calibration.fitting import Terms
from ..engine.calibration.report import Legend
from ..engine.calibration.units import Receiver, Unit, level_doubts
from ..engine.calibration.validation import FEWEST_POINTS, ValidatedFit, validated_fit
from ..engine.coverage.points import PointFields
from ..engine.errors import RadioZonesError
from ..engine.field.clutter import TABLES
from ..engine.field.settings import PredictionSettings
from ..engine.field.sources import predictor_along_paths
from ..engine.formats.numbers import quoted
from ..engine.formats.tables import preset_path, read_table
from ..engine.i18n import tr
from ..engine.progress import Progress
from ..engine.propagation.calibrated import Calibrated
from ..engine.propagation.correction import OFFSET_LIMITS_DB, Calibration, Span
from ..engine.propagation.model import Model
from ..engine.station_fields import StationField
from ..engine.stations import Stations
from ..engine.statuses import Statuses
from .calibration import level_settings
from .point_verdicts import judge_points
from .station_cells import StationCells
from .values import PRESETS, RunValues

# Wide enough for every unit, so that a wrong unit is told as such. Loggers write -999 for none.
_MEASURED = StationField("measured", low=-220, high=200)
_DOUBTFUL_OFFSET_DB = 20.0


@dataclass(frozen=True)
class Calibrating:
    """`rows` are the points that the fit's samples stand for."""

    calibration: Calibration
    fit: ValidatedFit
    legend: Legend
    rows: Ints
    receivers: Stations
    found: PointFields


def _measured(points: StationCells) -> tuple[Floats, Receiver]:
    run = points.run
    if (index := points.picked("MEASURED_FIELD")) is None:
        names = ", ".join(points.column_names())
        raise points.error(tr("select the column with the measurements: {names}.", names=names))
    with points.aside() as faults:
        values = points.lenient_numbers(index, _MEASURED)
    for row, texts in faults.cautions.items():
        points.statuses.fail(row, texts[0])
    points.statuses.fail_where(np.isnan(values), tr("it has no measurement. Fill it in."))
    _require_points(points)
    unit = Unit(run.choice("MEASURED_UNIT"))
    receiver = Receiver(unit, run.number("RX_GAIN_DBI"), run.number("CABLE_LOSS_DB"))
    receiver.require_fitting(values[~points.statuses.failed])
    for text in receiver.name_doubts(points.column_names()[index]):
        run.warn(text)
    if unit is Unit.DBU and (receiver.gain_dbi or receiver.cable_loss_db):
        run.warn(tr("The antenna's gain and the cable loss are not used for a field strength."))
    return values, receiver


def _require_points(points: StationCells) -> None:
    failures, usable = points.statuses.failures, int(np.count_nonzero(~points.statuses.failed))
    if usable >= FEWEST_POINTS:
        return
    text = tr(
        "a calibration needs at least {fewest} usable measurements, and there are {count}.",
        fewest=FEWEST_POINTS,
        count=usable,
    )
    remedy = _left_out(points) if failures else tr("Add measurements.")
    raise points.error(f"{text} {remedy}")


def _left_out(points: StationCells) -> str:
    row = min(points.statuses.failures)
    return tr(
        "Points left out: {count}. For example, point {name}: {cause}",
        count=len(points.statuses.failures),
        name=f"'{points.names[row]}'" if points.names[row] else points.ids[row],
        cause=points.statuses.failures[row],
    )


def _routes(points: StationCells) -> tuple[Ints, list[str]]:
    if (index := points.picked("GROUP_FIELD")) is None:
        return np.full(len(points), -1), []
    texts = points.texts(index)
    points.statuses.fail_where(np.array(texts) == "", tr("it has no route. Fill it in."))
    numbers = {text: number for number, text in enumerate(dict.fromkeys(texts))}
    return np.array([numbers[text] for text in texts]), list(numbers)


def _servers(points: StationCells, table: StationCells) -> Ints | None:
    """Each point's station, by its id or else its name. None if the strongest is meant."""
    if (index := points.picked("STATION_FIELD")) is None:
        if len(table) > 1:
            points.run.warn(
                tr(
                    "Each measurement is assigned to the station with the highest predicted field "
                    "strength at that point. If a column names the measured station, select it."
                )
            )
        return None
    rows: dict[str, int] = {}
    for labels in (table.names, table.ids):
        named: dict[str, int] = {}
        for row, label in enumerate(labels):
            named[label] = -1 if label in named or not label else row
        rows |= named
    texts = points.texts(index)
    servers = np.array([rows.get(text, -1) for text in texts])
    points.statuses.fail_where(
        servers < 0,
        lambda row: tr(
            "'{name}' is not the id or name of exactly one station. Correct it.",
            name=quoted(texts[row]),
        ),
    )
    return servers


def _receivers(points: StationCells, progress: Progress) -> Stations:
    rx_m = first_known(points.numbers(fields.RX_M), points.run.number("RX_HEIGHT_M"))
    return Stations(*points.positions_deg(progress), rx_m=rx_m)


def _one_model(stations: Stations, settings: PredictionSettings) -> Model:
    models = predictor_along_paths(stations, settings, Statuses(len(stations))).models
    if len(models) > 1:
        raise RadioZonesError(
            tr(
                "The stations' services have different propagation models, and a calibration "
                "applies to only one. Set 'Propagation model'."
            )
        )
    return models[0]


def _class_names(run: RunValues) -> dict[int, str]:
    table = preset_path(TABLES[run.choice("CLUTTER_CLASSES")], run.path_or_setting(PRESETS))
    return {int(row.number("class")): row.text("name") for row in read_table(table, ("class",))}


def _under_every_code(by_class_db: dict[int, float], names: dict[int, str]) -> dict[int, float]:
    """CORINE has two codes for each class, and the next raster may have the other."""
    by_name = {names[code]: term_db for code, term_db in by_class_db.items() if names.get(code)}
    return {code: by_name[name] for code, name in names.items() if name in by_name} | by_class_db


def _offset_doubts(fit: ValidatedFit, model: Model) -> Iterator[str]:
    offset_db = fit.correction.offset_db
    text = tr(
        "The measurements differ from the model by {offset:+.0f} dB on average. Check their unit, "
        "the receiver height, and the station's ERP and position.",
        offset=offset_db,
    )
    if not OFFSET_LIMITS_DB[0] <= offset_db <= OFFSET_LIMITS_DB[1]:
        raise RadioZonesError(text)
    # Free space is expected to be far too strong.
    if abs(offset_db) > _DOUBTFUL_OFFSET_DB and model.uses_heights:
        yield text


def calibrate(
    table: StationCells,
    stations: Stations,
    points: StationCells,
    settings: PredictionSettings,
    progress: Progress,
) -> Calibrating:
    run = points.run
    values, receiver = _measured(points)
    (route, route_names), servers = _routes(points), _servers(points, table)
    receivers = _receivers(points, progress.span(0, 0.05))
    _require_points(points)
    found, kilowatt_dbu = sampling.predictions(
        stations,
        settings,
        receivers,
        servers=servers,
        radius_km=run.number("RADIUS_KM"),
        statuses=(table.statuses, points.statuses),
        progress=progress.span(0.05, 0.7),
    )
    table.require_any()
    if servers is not None:
        text = tr("its station could not be computed: see the log.")
        points.statuses.fail_where(table.statuses.failed[servers], text)
    judge_points(points, table, found)
    _require_points(points)
    if points.statuses.failures:
        run.warn(_left_out(points))
    rows = np.flatnonzero(~points.statuses.failed)
    server, used = found.server[rows], receivers[rows]
    sites = np.unique(server)
    model = _one_model(stations[sites], settings)
    rx_m = sampling.receiver_heights_m(stations, settings, used, server)
    if (is_assumed := np.isnan(used.rx_m)).any():
        run.warn(
            tr(
                "The height of the measuring antenna was not given, and is taken as {heights} m. "
                "A wrong height makes the calibration wrong, so enter the real height.",
                heights=Span.of(rx_m[is_assumed]),
            )
        )
    offered, classes = Terms.OFFSET | Terms.SLOPE, np.full(len(rows), np.nan)
    if model.follows_terrain:
        offered |= Terms.EXCESS
        classes = sampling.land_cover_classes(settings, used, progress.quiet())
    if run.raw("CLUTTER") is not None and model.follows_terrain:
        offered |= Terms.CLASSES
    elif run.raw("CLUTTER") is not None:
        run.warn(
            tr(
                "The land cover is not used: terms by clutter class need a model that uses "
                "terrain profiles, such as ITU-R P.1812."
            )
        )
    floor = -math.inf if math.isnan(run.number("NOISE_FLOOR")) else run.number("NOISE_FLOOR")
    centre_deg = float(stations.lon_deg[sites[0]]), float(stations.lat_deg[sites[0]])
    east_km, north_km = sampling.plane_km(used, centre_deg)
    samples = sampling.Samples(
        measured_dbu=receiver.field_dbu(np.maximum(values[rows], floor), stations.freq_mhz[server]),
        is_censored=values[rows] <= floor,
        predicted_dbu=found.field_dbu[rows],
        kilowatt_dbu=kilowatt_dbu[rows],
        distance_km=found.distance_km[rows],
        classes=classes,
        route=route[rows],
        east_km=east_km,
        north_km=north_km,
    )
    doubts = list(level_doubts(samples))
    fit = validated_fit(samples, offered, progress.span(0.7, 1))
    for text in (*doubts, *_offset_doubts(fit, model), *fit_doubts(fit, values[rows])):
        run.warn(text)
    names = _class_names(run) if fit.correction.by_class_db else {}
    by_class_db = _under_every_code(fit.correction.by_class_db, names)
    calibration = Calibration(
        name="",
        model=model.name,
        follows_terrain=model.follows_terrain,
        correction=replace(fit.correction, by_class_db=by_class_db),
        freq_mhz=Span.of(stations.freq_mhz[sites]),
        rx_height_m=Span.of(rx_m),
        helps=fit.helps,
    )
    recorded = level_settings(run, settings.models, Calibrated(model, calibration))
    labels = [quoted(label) for label in np.array(table.labels(), dtype=object)[sites]]
    legend = Legend(route_names, names, (labels, *sampling.plane_km(stations[sites], centre_deg)))
    return Calibrating(replace(calibration, settings=recorded), fit, legend, rows, receivers, found)
