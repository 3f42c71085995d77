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
    help_text = tr("For values whose heading and cell state no unit.")
    return parameters.choice(name, label, help_text, [tr("As the file tells"), *CHOICES[name]])


def _side(name: str, label: str, *sides: str) -> Parameter:
    help_text = tr("For coordinates with neither a sign nor a letter.")
    return parameters.choice(name, label, help_text, [tr("As the file tells"), *sides])


def _details() -> Iterator[Parameter]:
    yield _side("LAT_SIDE", tr("Latitudes with no sign"), tr("North"), tr("South"))
    yield _unit("FREQ_UNIT", tr("Unit of frequency"))
    yield _unit("BW_UNIT", tr("Unit of bandwidth"))
    yield _unit("HEIGHT_UNIT", tr("Unit of height"))
    yield _unit("GAIN_UNIT", tr("Unit of antenna gain"))
    yield parameters.choice(
        "DECIMAL_MARK",
        tr("Decimal mark"),
        tr("For numbers such as 1,200, where the rest of the file does not tell."),
        [tr("As the file tells"), tr("Point"), tr("Comma")],
    )
    yield parameters.text("ENCODING", tr("Encoding"), tr("Such as windows-1250. Empty detects it."))
    yield parameters.text(
        "SHEET",
        tr("Sheet"),
        tr("Its name, if several sheets, layers or files of an archive list stations."),
    )
    yield parameters.text(
        "COLUMNS",
        tr("Columns"),
        tr(
            "For headings that are not understood, as 'mast_m = H1; ignore = Height'. Or by "
            "position, as 'name = 1; lat = 2; lon = 3'."
        ),
    )
    yield parameters.crs(
        "CRS",
        tr("CRS of the coordinates"),
        tr("Empty means WGS 84, or a layer's own. The output is always in EPSG:4326."),
    )
    yield parameters.flag(
        "KEEP_ZEROS",
        tr("A height of 0 is a real height"),
        tr("Registers write 0 for an unknown effective height or antenna height above sea."),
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
                "It finds the encoding, the separator, the sheet and the header, in eleven "
                "languages, and reads units from headings and cells. Coordinates can be "
                "decimals, or degrees, minutes and seconds. Other columns are kept as they are."
            ),
            tr(
                "Where the file leaves something open, such as W or kW, the run stops and names "
                "the parameter that settles it. Read the log: it says which column became which "
                "field."
            ),
            tr("Every row is either a station or a rejected row with its reason."),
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
            "FILE", tr("Station list"), tr("Up to two million rows."), optional=False
        )
        yield parameters.path(
            "JOIN_FILE",
            tr("Second file, joined on id"),
            tr("For a register that keeps positions in one table and frequencies in another."),
        )
        yield parameters.path(
            "PROFILE",
            tr("Profile"),
            tr("The answers that 'Import stations with a preview' saved. What is set here wins."),
        )
        yield _unit("POWER_UNIT", tr("Unit of power and ERP"))
        yield _side("LON_SIDE", tr("Longitudes with no sign"), tr("East"), tr("West"))
        yield station_parameters.typed_service()
        yield parameters.choice(
            "CHANNEL_PLAN",
            tr("Television channel plan"),
            tr("Gives the centre frequency and the width to stations that have only a channel."),
            [tr("None"), tr("Western Europe"), tr("Russia and OIRT"), tr("The Americas")],
        )
        yield from _details()
        yield parameters.output(
            "OUTPUT", tr("Stations"), tr("Points in EPSG:4326."), parameters.POINTS
        )
        yield parameters.output(
            "REJECTED",
            tr("Rejected rows"),
            tr("Each with its row number, its reason and its cells."),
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
