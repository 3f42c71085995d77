from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...engine import station_fields as fields
from ...engine.i18n import tr
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import parameters, station_parameters, terrain_parameters
from ..dialog.parameters import Parameter, advanced

if TYPE_CHECKING:
    from ...layers.writing.outputs import Outputs

_RADIO = (
    fields.SERVICE,
    fields.FREQ_MHZ,
    *fields.POWER,
    *fields.ANTENNA,
    fields.COUNTRY,
    fields.RECEIVE,
)


class ExportNotices(Algorithm):
    ID = "exportnotices"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("Export ITU notices")

    def tags(self) -> list[str]:
        return tr("ITU,notice,T01,GT1,GS1,G02,GE06,GE84,radio").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr("Writes sound and television stations as an ITU electronic notice file."),
            tr(
                "Each notice has the 36 effective heights, from the terrain or from the fields "
                "heff_000 to heff_350, and the 36 attenuations of a directional antenna."
            ),
            tr(
                "The files have not been through the ITU's validator, and hold only the technical "
                "particulars. Check and complete them with the Bureau's software before sending."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {"COMPUTED": tr("Notices written"), "FAILED": tr("Stations left out")}

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(tr("Each needs a service, freq_mhz and a power."))
        yield terrain_parameters.dem(optional=True)
        yield parameters.text(
            "ADM",
            tr("Notifying administration"),
            tr(
                "Its ITU symbol, such as CZE or G. It is also t_ctry for a station with no country."
            ),
        )
        yield station_parameters.typed_service()
        yield station_parameters.typed_text(fields.POL)
        yield from advanced([station_parameters.pattern_folder(), terrain_parameters.missing()])
        yield from advanced(terrain_parameters.details())
        overridable = (*_RADIO, fields.POL, fields.SFN, *fields.ANTENNA_HEIGHT)
        yield from advanced(station_parameters.field_overrides(overridable))
        yield parameters.text_output(tr("Notice file"), tr("Text in UTF-8."))
        yield parameters.output(
            "CHECKED",
            tr("Stations with their status"),
            tr("Shows which stations were left out, and every caution."),
            parameters.POINTS,
            optional=True,
        )

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        import numpy as np

        from ...engine.importing.notice_writer import Particulars, notices
        from ...layers.reading.station_table import StationTable
        from ...layers.writing.height_layers import write_statuses
        from ...runs.radiating import antenna_height_fields, height_settings
        from ...runs.station_heights import read_stations_with_heights

        table = StationTable(run, "INPUT", run.progress(0, 0.1))
        # A notice with no effective heights says so, and states no wrong one.
        stations = read_stations_with_heights(
            table,
            (*_RADIO, fields.ATTENUATION, *antenna_height_fields(run)),
            lambda all_of_them: np.ones(len(all_of_them), dtype=bool),
            height_settings(run),
            None,
            run.progress(0.1, 0.5),
            can_do_without=True,
        )
        if not run.text("ADM"):
            run.warn(
                tr("No administration was given, so the file lacks t_adm, which the ITU requires.")
            )
        polarisations = table.texts_or_typed(fields.POL, run.text("POL"))
        networks = table.texts(table.index_of(fields.SFN))
        given = Particulars(table.names, polarisations, networks, run.text("ADM"))
        outputs.text_file(
            "OUTPUT", notices(stations, given, table.statuses, run.progress(0.5, 0.9))
        )
        counts = table.summary()
        if outputs.wants("CHECKED"):
            write_statuses(outputs, "CHECKED", table, run.progress(0.9, 1))
        return counts
