from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.PyQt.QtCore import QDate, QDateTime, QTime

from ...engine import station_fields as fields
from ...engine.i18n import tr
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import parameters, station_parameters, terrain_parameters
from ..dialog.parameters import Parameter

if TYPE_CHECKING:
    from ...layers.reading.station_table import StationTable
    from ...layers.writing.outputs import Outputs

_RADIO = (
    fields.SERVICE,
    fields.FREQ_MHZ,
    *fields.POWER,
    *fields.ANTENNA,
    fields.COUNTRY,
    fields.RECEIVE,
)

_ACTIONS = ("", "ADD", "MODIFY")
_ENCODINGS = ("UTF-8", "ISO-8859-1")


def _item_text(table: StationTable, row: int, index: int) -> str:
    """A cell as a notice spells it, whatever type its column has."""
    cell = table.plain(table.rows[row][index])
    if isinstance(cell, (QDate, QDateTime)):
        return str(cell.toString("yyyy-MM-dd"))
    if isinstance(cell, QTime):
        return str(cell.toString("HHmm"))
    return str(cell).upper() if isinstance(cell, bool) else table.as_text(cell)


class ExportNotices(Algorithm):
    ID = "exportnotices"
    GROUP = "data"
    INPUTS = ("INPUT", "DEM", "ADM", "ACTION", "SERVICE", "POL", "ITEMS")

    def displayName(self) -> str:
        return tr("Export ITU notices")

    def tags(self) -> list[str]:
        return tr("ITU,notice,T01,GT1,GS1,G02,GE06,GE84,radio").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Writes sound and television broadcasting stations to an ITU electronic notice "
                "file."
            ),
            tr(
                "Each notice has 36 effective antenna heights, from the terrain or from the "
                "columns heff_000 to heff_350. A directional antenna also has its 36 attenuations."
            ),
            tr(
                "The other mandatory items come from columns with the items' names, such as "
                "t_plan_entry, or from 'Further items'. The log lists the missing items. Imported "
                "notices keep their own items."
            ),
            tr(
                "These files have not been tested with the ITU's validation software. Validate "
                "the notices with the Bureau's software before you send them."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {"COMPUTED": tr("Notices written"), "FAILED": tr("Stations left out")}

    def declare(self) -> Iterator[Parameter]:
        yield station_parameters.stations(
            tr("Each station needs a service, a frequency and a power.")
        )
        yield terrain_parameters.dem(optional=True)
        yield parameters.text(
            "ADM",
            tr("Notifying administration"),
            tr(
                "Its ITU symbol, such as CZE or G. An ISO code or a country name is converted. It "
                "is also written as t_ctry for stations with no country. By default, the "
                "stations' column t_adm is used."
            ),
        )
        yield station_parameters.typed_service()
        yield station_parameters.typed_text(fields.POL)
        yield from [station_parameters.pattern_folder(), terrain_parameters.missing()]
        yield from terrain_parameters.details()
        overridable = (*_RADIO, fields.POL, fields.SFN, *fields.ANTENNA_HEIGHT)
        yield from station_parameters.field_overrides(overridable)
        yield from self._notice_parameters()
        yield parameters.text_output(tr("Notice file"), tr("A text file in the chosen encoding."))
        yield parameters.output(
            "CHECKED",
            tr("Stations with their status"),
            tr("Shows which stations were left out, and every caution."),
            parameters.POINTS,
            optional=True,
        )

    def _notice_parameters(self) -> Iterator[Parameter]:
        yield parameters.choice(
            "ACTION",
            tr("Action"),
            tr(
                "'By station' writes MODIFY if the column replaces is filled in, otherwise the "
                "station's t_action, otherwise ADD. MODIFY refers to the assignment named in "
                "replaces or, if that is empty, to the station's own id."
            ),
            [tr("By station"), *_ACTIONS[1:]],
        )
        items: Any = parameters.text(
            "ITEMS",
            tr("Further items"),
            tr(
                "Used for stations that lack these items. Write one on each line, or separate "
                "them with semicolons: 't_plan_entry = 1', or for one notice type 'T01.t_tran_sys "
                "= 4'."
            ),
        )
        items.setMultiLine(True)
        yield items
        encoding = parameters.choice(
            "ENCODING",
            tr("Encoding"),
            tr(
                "UTF-8 keeps every letter. The Bureau's software may need ISO-8859-1, which has "
                "Western European letters only."
            ),
            _ENCODINGS,
        )
        yield encoding

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        import numpy as np

        from ...engine.importing.notice_fields import read_kept_items
        from ...engine.importing.notice_items import TypedItems
        from ...engine.importing.notice_writer import Particulars, notices
        from ...layers.reading.station_table import StationTable
        from ...layers.writing.height_layers import write_statuses
        from ...runs.radiating import antenna_height_fields, height_settings
        from ...runs.station_heights import read_stations_with_heights

        typed = TypedItems.parse(run.text("ITEMS"), run.warn)
        table = StationTable(run, "INPUT", run.progress(0, 0.1))
        # A notice with no effective heights says so, and states no wrong one.
        stations = read_stations_with_heights(
            table,
            (
                *_RADIO,
                fields.ATTENUATION,
                fields.SYSTEM,
                fields.REPLACES,
                *antenna_height_fields(run),
            ),
            lambda all_of_them: np.ones(len(all_of_them), dtype=bool),
            height_settings(run),
            None,
            run.progress(0.1, 0.5),
            can_do_without=True,
        )
        for field in (fields.BW_MHZ, fields.OFFSET12):
            # Most notices have neither, so a fault in them stops none.
            if (index := table.index_of(field)) is not None:
                numbers: dict[str, Any] = {field.name: table.lenient_numbers(index, field)}
                stations = replace(stations, **numbers)
        given = Particulars(
            names=table.names,
            polarisations=table.texts_or_typed(fields.POL, run.text("POL")),
            networks=table.texts(table.index_of(fields.SFN)),
            administration=run.text("ADM"),
            action=_ACTIONS[run.choice("ACTION")],
            typed=typed,
            kept=read_kept_items(table.column_names(), partial(_item_text, table), table.statuses),
            has_own_id=list(map(bool, table.texts(table.index_of(fields.ID)))),
            encoding=_ENCODINGS[run.choice("ENCODING")],
            warn=run.warn,
        )
        texts = list(notices(stations, given, table.statuses, run.progress(0.5, 0.9)))
        if given.encoding == "UTF-8":
            outputs.text_file("OUTPUT", texts)
        else:
            outputs.file("OUTPUT", lambda path: path.write_text("".join(texts), given.encoding))
        counts = table.summary()
        if outputs.wants("CHECKED"):
            write_statuses(outputs, "CHECKED", table, run.progress(0.9, 1))
        return counts
