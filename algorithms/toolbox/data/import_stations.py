from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ...engine.i18n import tr
from ...engine.services import SERVICES
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import parameters, station_parameters
from ..dialog.parameters import Parameter, advanced

if TYPE_CHECKING:
    from ...layers.writing.outputs import Outputs

# The options of each choice, after its first, which states nothing.
_UNITS = {
    "POWER_UNIT": ("W", "kW", "dBW", "dBm", "dBkW"),
    "FREQ_UNIT": ("MHz", "kHz", "GHz", "Hz"),
    "BW_UNIT": ("MHz", "kHz", "GHz", "Hz"),
    "HEIGHT_UNIT": ("m", "ft"),
    "GAIN_UNIT": ("dBd", "dBi"),
}


def _unit(name: str, label: str) -> Parameter:
    help_text = tr("For values whose heading and cell state no unit.")
    return parameters.choice(name, label, help_text, [tr("As the file tells"), *_UNITS[name]])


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
    yield parameters.text("SHEET", tr("Sheet"), tr("Its name, if several sheets list stations."))
    yield parameters.text(
        "COLUMNS",
        tr("Columns"),
        tr("For headings that are not understood, as 'mast_m = H1; erp_kw = P; ignore = Height'."),
    )
    yield parameters.crs(
        "CRS",
        tr("CRS of the coordinates"),
        tr("Empty means WGS 84. The output is always in EPSG:4326."),
    )
    yield parameters.flag(
        "KEEP_ZEROS",
        tr("A height of 0 is a real height"),
        tr("Registers write 0 for an unknown effective height or antenna height above sea."),
    )


class ImportStations(Algorithm):
    ID = "importstations"
    GROUP = "data"

    def displayName(self) -> str:
        return tr("Import stations")

    def tags(self) -> list[str]:
        return tr("CSV,Excel,xlsx,ods,register,list,notice,radio").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Makes a station layer from a list: CSV, text, xlsx, ods or ITU electronic notices."
            ),
            tr(
                "It finds the encoding, the separator, the sheet and the header, in English or "
                "Russian, and reads units from headings and cells. Coordinates can be decimals, or "
                "degrees, minutes and seconds. Other columns are kept as they are."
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
            if parameter.name() not in ("FILE", "JOIN_FILE") and not parameter.isDestination():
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
        yield _unit("POWER_UNIT", tr("Unit of power and ERP"))
        yield _side("LON_SIDE", tr("Longitudes with no sign"), tr("East"), tr("West"))
        yield station_parameters.typed_service()
        yield parameters.choice(
            "CHANNEL_PLAN",
            tr("Television channel plan"),
            tr("Gives the centre frequency and the width to stations that have only a channel."),
            [tr("None"), tr("Western Europe"), tr("Russia and OIRT"), tr("The Americas")],
        )
        yield from advanced(_details())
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
        from ...engine.importing.options import ImportOptions
        from ...engine.importing.register import Register
        from ...layers.writing.imports import land_test, write_register

        def stated(name: str, *options: str) -> str:
            return ("", *options)[run.choice(name)]

        crs = run.crs("CRS")
        options = ImportOptions(
            encoding=run.text("ENCODING"),
            sheet=run.text("SHEET"),
            columns=run.text("COLUMNS"),
            decimal_mark=stated("DECIMAL_MARK", ".", ","),
            units={
                name: unit.lower()
                for name, choices in _UNITS.items()
                if (unit := stated(name, *choices))
            },
            lon_side=stated("LON_SIDE", "E", "W"),
            lat_side=stated("LAT_SIDE", "N", "S"),
            is_projected=not crs.isGeographic(),
            service=stated("SERVICE", *SERVICES),
            channel_plan=stated("CHANNEL_PLAN", "europe", "russia", "america"),
            keeps_zero_heights=run.flag("KEEP_ZEROS"),
            is_on_land=land_test(run),
            info=run.info,
            warn=run.warn,
        )
        path, second = (
            Path(run.text("FILE")),
            Path(run.text("JOIN_FILE")) if run.text("JOIN_FILE") else None,
        )
        run.inputs.update((file.resolve(), "") for file in (path, second) if file)
        register = Register(path, options, second, run.progress(0, 0.4))
        return write_register(run, outputs, register, crs, run.progress(0.4, 1))
