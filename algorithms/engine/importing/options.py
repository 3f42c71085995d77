"""What the user states about a file, where the file itself does not tell."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from ..arrays import Bools, Floats
from ..formats.keys import key_of


@dataclass(frozen=True)
class ImportOptions:
    """An empty text states nothing. `units` is keyed by parameter, such as POWER_UNIT."""

    encoding: str = ""
    sheet: str = ""
    columns: str = ""
    decimal_mark: str = ""
    units: Mapping[str, str] = field(default_factory=dict)
    lon_side: str = ""
    lat_side: str = ""
    is_projected: bool = False
    service: str = ""
    channel_plan: str = ""
    keeps_zero_heights: bool = False
    is_on_land: Callable[[Floats, Floats], Bools] | None = None
    info: Callable[[str], None] = lambda _text: None
    warn: Callable[[str], None] = lambda _text: None
    # The user has stated a CRS, which then overrides a layer's own.
    has_crs: bool = False
    # The list must have so many columns, since `columns` names some by position. 0 for any.
    column_count: int = 0
    # For a preview: about so many rows are read, and open questions do not stop it. 0 for all.
    most_rows: int = 0

    @classmethod
    def of(cls, answers: Mapping[str, str]) -> ImportOptions:
        """From the answers of a dialog or a profile, but for what CRS decides."""
        return cls(
            encoding=answers.get("ENCODING", ""),
            sheet=answers.get("SHEET", ""),
            columns=answers.get("COLUMNS", ""),
            decimal_mark=answers.get("DECIMAL_MARK", ""),
            units={
                name: key_of(text)
                for name, text in answers.items()
                if name.endswith("_UNIT") and text
            },
            lon_side=answers.get("LON_SIDE", ""),
            lat_side=answers.get("LAT_SIDE", ""),
            service=answers.get("SERVICE", ""),
            channel_plan=answers.get("CHANNEL_PLAN", ""),
            keeps_zero_heights=bool(answers.get("KEEP_ZEROS")),
            has_crs=bool(answers.get("CRS")),
            column_count=int(answers.get("COLUMN_COUNT") or 0),
        )
