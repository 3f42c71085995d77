from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...engine import station_fields as fields
from ...engine.i18n import tr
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
    from ...engine.arrays import Floats
    from ...layers.writing.outputs import Outputs


def _compared(run: Run, error_db: Floats | None) -> dict[str, float | None]:
    import numpy as np

    known_db = np.empty(0) if error_db is None else error_db[~np.isnan(error_db)]
    mean_db = float(known_db.mean()) if len(known_db) else None
    spread_db = float(known_db.std(ddof=1)) if len(known_db) > 1 else None
    if mean_db is not None:
        text = tr(
            "The error (predicted minus measured) at {count} points has a mean of {mean:+.2f} dB "
            "and a standard deviation of {spread} dB.",
            count=len(known_db),
            mean=mean_db,
            spread="–" if spread_db is None else f"{spread_db:.2f}",
        )
        run.info(text)
    elif error_db is not None:
        run.warn(tr("No point has both a predicted and a measured field strength."))
    return {"MEAN_ERROR_DB": mean_db, "ERROR_SPREAD_DB": spread_db}


class FieldAtPoints(Algorithm):
    ID = "fieldatpoints"
    GROUP = "coverage"
    INPUTS = ("INPUT", "POINTS", "MEASURED_FIELD", "DEM", "MODEL", "RADIUS_KM")

    def displayName(self) -> str:
        return tr("Field strength at points")

    def tags(self) -> list[str]:
        return tr("measurement,drive test,P.1812,point to point,prediction,error").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Computes the highest field strength at each point, and names the station that "
                "produces it."
            ),
            tr(
                "With terrain, each path has its own profile. Without terrain, the stations' "
                "effective antenna heights are used, and ITU-R P.1812 is not available."
            ),
            tr(
                "If you choose a column of measured field strength, each point gets the "
                "prediction error (predicted minus measured). The log gives its mean and standard "
                "deviation. In that case, give only the station that was measured."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "MEAN_ERROR_DB": tr("Mean error (predicted minus measured), dB"),
            "ERROR_SPREAD_DB": tr("Standard deviation of the error, dB"),
            "POINTS_FAILED": tr("Points not computed"),
            **super().numbers(),
        }

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(
            tr("Each station needs a frequency, a power and an antenna height.")
        )
        yield parameters.layer(
            "POINTS",
            tr("Points"),
            tr(
                "The receiving locations. The column rx_m, if present, gives the antenna height "
                "above ground."
            ),
            parameters.POINTS,
        )
        yield parameters.field(
            "MEASURED_FIELD",
            tr("Measured field strength, dB(µV/m)"),
            tr("The column to compare with the prediction. Empty cells are skipped."),
            "POINTS",
        )
        yield terrain_parameters.dem(optional=True)
        yield model_parameters.model()
        yield parameters.number(
            "RADIUS_KM",
            tr("Maximum distance, km"),
            tr("Stations that are further than this from a point are ignored."),
            300,
            (0.1, 1000),
            decimals=1,
        )
        yield from zone_parameters.along_paths()
        yield parameters.output(
            "OUTPUT",
            tr("Field strength at points"),
            tr("The points, with the best server, its field strength and its distance."),
            parameters.POINTS,
        )

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:

        from ...engine.coverage.points import field_at_points
        from ...engine.stations import Stations
        from ...layers.reading.positions import positions_deg
        from ...layers.reading.station_table import StationTable
        from ...layers.writing.path_layers import caution_on_sea_paths, measured_dbu, write_points

        settings = zone_parameters.zone_settings(run, along_paths=True)
        table, stations = zone_parameters.all_stations_of(run, (), settings)
        points = StationTable(run, "POINTS", run.progress(0.2, 0.22))
        places = positions_deg(points, run.progress(0.22, 0.24))
        receivers = Stations(*places, rx_m=points.numbers(fields.RX_M))
        measured, radius_km = measured_dbu(points), run.number("RADIUS_KM")
        found = field_at_points(
            stations,
            settings,
            receivers,
            radius_km,
            (table.statuses, points.statuses),
            run.progress(0.24, 0.95),
        )
        counts = table.summary()
        error_db = None if measured is None else found.field_dbu - measured
        uses_sea = settings.models.uses_sea(stations.service)
        caution_on_sea_paths(points, receivers, stations, found, uses_sea)
        models = [settings.models.of_service(name).name for name in stations.service]
        write_points(outputs, points, table, found, error_db, models, run.progress(0.95, 1))
        failed, cautioned = int(points.statuses.failed.sum()), len(points.statuses.cautions)
        if failed or cautioned:
            text = tr(
                "Points not computed: {failed}. Points with a caution: {cautioned}. See the "
                "column status.",
                failed=failed,
                cautioned=cautioned,
            )
            run.warn(text)
        return {**_compared(run, error_db), "POINTS_FAILED": failed, **counts}
