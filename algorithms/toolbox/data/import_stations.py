from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...engine.i18n import tr
from ...engine.importing.answers import CHOICES
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import parameters, station_parameters
from ..dialog.parameters import Parameter

if TYPE_CHECKING:
    from ...layers.writing.outputs import Outputs


def _unit(name: str, label: str) -> Parameter:
    help_text = tr("Used for values that have no unit in their heading or cell.")
    return parameters.choice(name, label, help_text, [tr("Automatic"), *CHOICES[name]])


def _side(name: str, label: str, *sides: str) -> Parameter:
    help_text = tr("For coordinates with neither a sign nor a letter.")
    return parameters.choice(name, label, help_text, [tr("Automatic"), *sides])


def _details() -> Iterator[Parameter]:
    yield _side("LAT_SIDE", tr("Latitudes with no sign"), tr("North"), tr("South"))
    yield _unit("FREQ_UNIT", tr("Unit of frequency"))
    yield _unit("BW_UNIT", tr("Unit of bandwidth"))
    yield _unit("HEIGHT_UNIT", tr("Unit of height"))
    yield _unit("GAIN_UNIT", tr("Unit of antenna gain"))
    yield parameters.choice(
        "DECIMAL_MARK",
        tr("Decimal mark"),
        tr("Used for numbers such as 1,200 if the rest of the file does not make it clear."),
        [tr("Automatic"), tr("Point"), tr("Comma")],
    )
    yield parameters.text(
        "ENCODING",
        tr("Encoding"),
        tr("For example windows-1250. By default, the encoding is detected."),
    )
    yield parameters.text(
        "SHEET",
        tr("Sheet"),
        tr(
            "The name of the sheet, layer or archived file to read, if several of them hold "
            "stations."
        ),
    )
    yield parameters.text(
        "COLUMNS",
        tr("Columns"),
        tr(
            "Says what a column holds if its heading is not recognised, for example 'mast_m = H1; "
            "ignore = Height'. Columns can also be given by position: 'name = 1; lat = 2; lon = "
            "3'."
        ),
    )
    yield parameters.crs(
        "CRS",
        tr("CRS of the coordinates"),
        tr(
            "By default WGS 84, or the CRS of the imported layer. The output is always in "
            "EPSG:4326."
        ),
    )
    yield parameters.flag(
        "KEEP_ZEROS",
        tr("Treat a height of 0 as a real height"),
        tr(
            "Registers often write 0 for an unknown effective antenna height or antenna height "
            "above sea level. By default, such a 0 is read as unknown."
        ),
    )


class ImportStations(Algorithm):
    ID = "importstations"
    GROUP = "data"
    INPUTS = ("FILE", "JOIN_FILE", "PROFILE", "SERVICE", "POWER_UNIT", "LON_SIDE", "CHANNEL_PLAN")

    def displayName(self) -> str:
        return tr("Import stations")

    def tags(self) -> list[str]:
        return tr("CSV,Excel,xlsx,ods,register,list,notice,radio").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes a station layer from a list: CSV, text, xlsx, ods, ITU notices, KML or any "
                "layer of points, also in a zip or gzip file."
            ),
            tr(
                "It detects the encoding, the separator, the sheet and the header row, and "
                "recognises headings in eleven languages. Units are read from headings and cells. "
                "Coordinates can be in decimal degrees, or in degrees, minutes and seconds. Other "
                "columns are kept unchanged."
            ),
            tr(
                "If something in the file is ambiguous, such as W or kW, the run stops and names "
                "the parameter to set. Check the log: it says how each column was read."
            ),
            tr(
                "Each row either becomes a station, or is listed in 'Rejected rows' with the "
                "reason."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {
            "ROWS": tr("Rows"),
            "ACCEPTED": tr("Rows accepted"),
            "REJECTED_COUNT": tr("Rows rejected"),
        }

    def declare(self) -> Iterator[Parameter]:
        # The import's questions name a parameter by its id, so the dialog shows that too.
        for parameter in self._parameters():
            if (
                parameter.name() not in ("FILE", "JOIN_FILE", "PROFILE")
                and not parameter.isDestination()
            ):
                parameter.setDescription(f"{parameter.description()} – {parameter.name()}")
            yield parameter

    def _parameters(self) -> Iterator[Parameter]:
        yield parameters.path(
            "FILE",
            tr("Station list"),
            tr("The file can have up to two million rows."),
            optional=False,
        )
        yield parameters.path(
            "JOIN_FILE",
            tr("Second file, joined on id"),
            tr("For a register that keeps positions in one table and frequencies in another."),
        )
        yield parameters.path(
            "PROFILE",
            tr("Import profile"),
            tr(
                "Settings saved from 'Import stations with a preview'. Values set in this dialog "
                "take priority."
            ),
        )
        yield _unit("POWER_UNIT", tr("Unit of power and ERP"))
        yield _side("LON_SIDE", tr("Longitudes with no sign"), tr("East"), tr("West"))
        yield station_parameters.typed_service()
        yield parameters.choice(
            "CHANNEL_PLAN",
            tr("Television channel plan"),
            tr(
                "Gives the centre frequency and the bandwidth to stations that have only a "
                "channel number."
            ),
            [tr("None"), tr("Western Europe"), tr("Russia and OIRT"), tr("The Americas")],
        )
        yield from _details()
        yield parameters.output(
            "OUTPUT", tr("Stations"), tr("Points in EPSG:4326."), parameters.POINTS
        )
        yield parameters.output(
            "REJECTED",
            tr("Rejected rows"),
            tr("Each row that was not imported, with its number, the reason and its cells."),
            parameters.TABLE,
            optional=True,
        )

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        from ...engine.importing.register import Register
        from ...layers.reading.import_answers import import_options, read_answers
        from ...layers.writing.imports import land_test, write_register

        options, crs = import_options(read_answers(run), land_test(run))
        options = replace(options, info=run.info, warn=run.warn)
        path, second = (
            Path(run.text("FILE")),
            Path(run.text("JOIN_FILE")) if run.text("JOIN_FILE") else None,
        )
        run.inputs.update((file.resolve(), "") for file in (path, second) if file)
        register = Register(path, options, second, run.progress(0, 0.4))
        return write_register(run, outputs, register, crs, run.progress(0.4, 1))
