"""An examination's proposals as features: a row for each channel, and the permissible station."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from qgis.core import QgsField

from ...engine import station_fields
from ...engine.examination.case import Case, Option
from ...engine.examination.pattern_limits import AZIMUTHS_DEG
from ...engine.formats.numbers import listed
from ...engine.i18n import tr
from ...engine.interference.criteria import CompatibilityCriterion
from ...engine.station_fields import StationField
from ...engine.statuses import with_cautions
from ...runs.examination import limits_cautions
from ..reading.station_table import StationTable
from ..styles import examination_styles as styles
from . import fields
from .outputs import Outputs

_NUMBERS = ("max_erp_dbw", "rise_db", "usable_dbu", "area_km2", "noise_km2", "q", "rho", "people")
_TEXTS = ("limited_by", "harmed", "worst")
# What an earlier examination wrote, and the new one may not.
_EARLIER = (*_NUMBERS, *_TEXTS, "n_harmed", "accepted", "cut_db", "criterion")


def flag(is_so: bool | None) -> int | None:
    return None if is_so is None else int(is_so)


def _layout(
    table: StationTable, results: list[QgsField], outdated: Sequence[StationField], **more: Any
) -> fields.StationRows:
    """With the id, the frequency, the channel and the rank before the `results`."""
    places = {
        table.index_of(field)
        for field in (*outdated, station_fields.FREQ_MHZ, station_fields.CHANNEL)
    }
    if table.find("max_erp_dbw", "cut_db") is not None:
        places |= set(map(table.find, _EARLIER))
    if station_fields.ATTENUATION in outdated:
        places |= set(table.azimuth_fields(station_fields.ATTENUATION).values())
    first = [fields.real("freq_mhz"), fields.integer("channel"), fields.integer("rank")]
    return fields.StationRows(
        table,
        [*_alias_id(table), *first, *results],
        (at for at in places if at is not None),
        repeats=True,
        **more,
    )


def _alias_id(table: StationTable) -> list[QgsField]:
    """The field `id`, where the proposals have theirs under another name."""
    index = table.index_of(station_fields.ID)
    is_alias = index is not None and table.fields.at(index).name().lower() != "id"
    return [fields.station_id(table)] if is_alias else []


def _cells(
    table: StationTable,
    layout: fields.StationRows,
    row: int,
    option: Option,
    results: list[Any],
    status: str,
) -> list[Any]:
    station_id = [table.id_values[row] for _ in _alias_id(table)]
    first = [*station_id, *fields.rounded([option.freq_mhz], 6), option.channel, option.rank]
    return [*layout.attributes(row, [*first, *results])[:-1], status]


def _finding_cells(option: Option, labels: Sequence[str]) -> list[Any]:
    if (finding := option.finding) is None:
        return [None] * (2 + len(_NUMBERS) + len(_TEXTS))
    reception, most_dbw = finding.reception, finding.max_erp_dbw
    numbers = (
        most_dbw if math.isfinite(most_dbw) else math.nan,
        *(
            finding.rise_db,
            reception.usable_dbu,
            reception.area_km2,
            reception.noise_km2,
            reception.q,
            reception.rho,
            finding.people,
        ),
    )
    return [
        flag(option.is_accepted),
        *fields.rounded(numbers, 6),
        len(finding.harmed),
        None if finding.limited_by is None else labels[finding.limited_by],
        listed([labels[row] for row in finding.harmed], 5) or None,
        labels[reception.interferers[0]] if len(reception.interferers) else None,
    ]


def write_channels(
    outputs: Outputs, table: StationTable, cases: Sequence[Case], labels: Sequence[str]
) -> None:
    """Each row is the proposal on that channel, so that it feeds the next step as it is."""
    results = [fields.integer("accepted"), *(fields.number(name, 6) for name in _NUMBERS)]
    results += [fields.integer("n_harmed"), *map(fields.text, _TEXTS)]
    layout = _layout(table, results, (), criteria=[CompatibilityCriterion.USABLE_FIELD_RISE.value])
    style = styles.best_channel(layout.name_field)
    sink = outputs.layer("OUTPUT", layout.fields, table.wkb_type, table.crs, style)
    for row, case in enumerate(cases):
        options = [*case.ranked, *(option for option in case.options if not option.rank)]
        if case.failure:
            options = [
                Option(float(case.station.freq_mhz[0]), None, "", status=table.statuses.text(row))
            ]
        for option in options:
            cells = _cells(
                table, layout, row, option, _finding_cells(option, labels), option.status
            )
            sink.add(table.geometry(row), cells)


def detailed(cases: Sequence[Case]) -> Iterator[tuple[int, Option]]:
    """Each proposal's row, with each of its channels that was examined in detail."""
    for row, case in enumerate(cases):
        yield from ((row, option) for option in case.ranked if option.details is not None)


def write_limits(
    outputs: Outputs, table: StationTable, cases: Sequence[Case], register_ids: Sequence[str]
) -> None:
    attenuations = [fields.number(f"att_{azimuth:03.0f}", 1) for azimuth in AZIMUTHS_DEG]
    results = [
        fields.real("erp_dbw"),
        fields.real("erp_kw"),
        fields.number("cut_db", 1),
        *attenuations,
    ]
    results += [fields.integer("proposed"), fields.text("replaces")]
    outdated = *station_fields.POWER[:4], *station_fields.ANTENNA, station_fields.ATTENUATION
    layout = _layout(table, results, outdated)
    sink = outputs.layer(
        "LIMITS", layout.fields, table.wkb_type, table.crs, styles.permissible_station
    )
    for row, option in detailed(cases):
        if option.details is None:
            continue
        limits, status = (
            option.details.limits,
            with_cautions(option.status, limits_cautions(option)),
        )
        if not limits.exists:
            status = tr("no antenna pattern makes it acceptable on this channel. Try another one.")
        erp_dbw = float(np.max(limits.permissible_dbw))
        replaces = None if (changed := cases[row].replaces) is None else register_ids[changed]
        cells = [
            *fields.rounded([erp_dbw], 9),
            *fields.rounded([10 ** (erp_dbw / 10 - 3)], 15),
            *fields.rounded([limits.reduction_db.max(), *erp_dbw - limits.permissible_dbw], 1),
            *(1, replaces),
        ]
        sink.add(table.geometry(row), _cells(table, layout, row, option, cells, status))
