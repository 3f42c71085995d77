"""A frequency plan has a row for each programme, where placement needs one for each site."""

from __future__ import annotations

from ...engine import station_fields
from ...engine.i18n import tr
from ..writing import fields
from .station_table import StationTable
from .table import as_text


def one_row_for_each_site(table: StationTable) -> None:
    """Its first programme stands for the rest, which its `demand` remembers. Fixed rows stay."""
    if (programme_at := table.find(station_fields.PROGRAMME.name)) is None:
        return
    is_fixed, sites = table.numbers(station_fields.FIXED) == 1, dict[object, list[int]]()
    for row, programme in enumerate(table.texts(programme_at)):
        place = table.ids[row], table.geometry(row).asWkt()
        sites.setdefault(row if is_fixed[row] or not programme else place, []).append(row)
    if len(sites) == len(table):
        return
    demands, additions = table.numbers(station_fields.DEMAND), []
    for rows in sites.values():
        programme, demand = as_text(table.rows[rows[0]][programme_at]), demands[rows[0]]
        cells = (
            int(programme) if programme.isdecimal() else None,
            int(demand) if demand >= 0 else None,
        )
        additions.append([None, len(rows)] if rows[1:] else list(cells))
    first = [rows[0] for rows in sites.values()]
    added = [
        fields.integer(field.name) for field in (station_fields.PROGRAMME, station_fields.DEMAND)
    ]
    table.reshape(first, list(map(table.geometry, first)), table.wkb_type, added, additions)
    text = tr(
        "each site is planned, and priced, for its first programme only. It has one row, whose "
        "column demand holds the number of its programmes. Assign the channels again."
    )
    table.run.warn(table.note(text))
