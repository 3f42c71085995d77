"""Stations as ITU electronic notices."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial

import numpy as np

from ..advice import advised
from ..antennas import aiming, transmitter
from ..errors import RadioZonesError
from ..formats import notice_columns as columns
from ..formats.angles import packed
from ..formats.country_symbols import areas_named, itu_symbol
from ..formats.keys import key_of
from ..formats.notice_columns import Block, figure
from ..formats.notice_reader import AZIMUTHS_DEG, DVBT2_REMARK
from ..formats.numbers import listed, quoted
from ..i18n import tr
from ..progress import SILENT, Progress
from ..services import RECORDS
from ..services.presets import Presets
from ..stations import Stations
from ..statuses import Statuses
from . import notice_items
from .notice_emission import emission_items, is_retuned, outdated_keys
from .notice_fields import KeptItems
from .notice_heights import NoticeHeights
from .notice_items import COORDINATED, DERIVED, TARGET_ID, TARGET_PLACE, TypedItems
from .notice_radiation import radiation
from .vocabulary import POLARISATION_BY_KEY

UTF_8, LATIN_1 = "UTF-8", "ISO-8859-1"
ACTIONS = ("ADD", "MODIFY")

_TYPE_AND_PLAN = {service.code: service.notice for service in RECORDS if service.notice}
_GE06_BANDS_MHZ = ((174, 230), (470, 862))
_BANDS_MHZ = {"GE84": ((87.5, 108),), "GE06A": _GE06_BANDS_MHZ, "GE06D": _GE06_BANDS_MHZ}
_FIELD_BY_KEY = {
    "t_site_name": "name",
    "t_ctry": "country",
    "t_polar": "pol",
    "t_hgt_agl": "mast_m",
    "t_site_alt": "site_m",
    "t_eff_hgtmax": "heff_000…heff_350",
    TARGET_ID: "replaces",
}


@dataclass(frozen=True)
class Particulars:
    """What a notice needs besides `Stations`, with a text per station.

    `action` is one of `ACTIONS`, or empty for each station's own. `has_own_id` is false where
    a station's id is only its number in the layer. `warn` hears of the file as a whole.
    """

    names: Sequence[str]
    polarisations: Sequence[str]
    networks: Sequence[str]
    administration: str = ""
    action: str = ""
    typed: TypedItems = field(default_factory=TypedItems)
    kept: Sequence[KeptItems] = ()
    has_own_id: Sequence[bool] = ()
    encoding: str = UTF_8
    warn: Callable[[str], object] = str


def one_line(text: str) -> str:
    """Without anything that could end the line or pass for a tag."""
    kept = (" " if unicodedata.category(letter)[0] in "CZ" else letter for letter in text)
    return " ".join("".join(kept).replace("<", "(").replace(">", ")").split())


def _section(name: str, pairs: Iterable[tuple[str, str]], inner: str = "") -> str:
    name = re.sub(r"\W", "_", name)
    lines = "".join(
        f"{one_line(key)} = {text}\n" for key, value in pairs if (text := one_line(value))
    )
    return f"<{name}>\n{lines}{inner}</{name}>\n" if lines else ""


def _covers(fragment: str, freq_mhz: float) -> bool:
    bands_mhz = _BANDS_MHZ.get(fragment, ((0, np.inf),))
    return any(low <= freq_mhz <= high for low, high in bands_mhz)


def _in_latin_1(text: str) -> str:
    """A letter that ISO-8859-1 lacks loses its accent. One that is still lacking is refused."""
    lacking = sorted({letter for letter in text if ord(letter) > 0xFF})
    for letter in lacking:
        base = unicodedata.normalize("NFD", letter)[0]
        if ord(base) > 0xFF:
            raise RadioZonesError(
                tr(
                    "ISO-8859-1 has no letter '{letter}'. Spell its texts in Latin letters, or "
                    "choose UTF-8.",
                    letter=letter,
                )
            )
        text = text.replace(letter, base)
    return text


class _Notices:
    def __init__(self, stations: Stations, given: Particulars, statuses: Statuses) -> None:
        self._stations, self._given, self._statuses = stations, given, statuses
        self._kept = given.kept or [KeptItems()] * len(stations)
        self._erp_dbw = transmitter.erp_dbw(stations, Presets.read(), statuses)
        transmitter.require_frequency(stations, statuses)
        aiming.screen(stations, statuses)
        self._attenuation_db = aiming.attenuation_db(stations, np.array(AZIMUTHS_DEG, dtype=float))
        self._heights = NoticeHeights(stations)
        self._administration = self._notifying()
        names = {name for kept in self._kept for name in kept.cells}
        self._filled_columns = sorted(filter(self._in_layer, names))

    def _in_layer(self, column: str) -> set[str]:
        rows = np.flatnonzero(~self._statuses.failed).tolist()
        return {self._kept[row].cells.get(column, "") for row in rows} - {""}

    def _notifying(self) -> str:
        """The dialog's administration, else the one whose file the stations came from."""
        warn, in_layer = self._given.warn, self._in_layer("t_adm")
        name = self._given.administration.strip() or (min(in_layer) if len(in_layer) == 1 else "")
        if not name:
            warn(
                tr("No administration was given, so the file lacks t_adm, which the ITU requires.")
            )
            return ""
        try:
            return itu_symbol(name, warn)
        except RadioZonesError as error:
            raise RadioZonesError(tr("Notifying administration: {cause}", cause=error)) from error

    def warn_of_unknown_columns(self) -> None:
        """A user's own column may begin with t_ by chance."""
        keys = filter(columns.PLAIN_KEY.fullmatch, self._filled_columns)
        if unknown := [key for key in keys if key not in notice_items.KNOWN]:
            self._given.warn(
                tr(
                    "These columns were written as items, but are not known to RadioZones: "
                    "{names}. Rename any that is not an item of a notice.",
                    names=listed(unknown, 20),
                )
            )

    def head(self) -> str:
        items = {"t_char_set": self._given.encoding, "t_adm": self._administration}
        typed, left_out = self._given.typed.of_head(), []
        for name in self._filled_columns:
            if not name.startswith(columns.HEAD_PREFIX):
                continue
            key, values = name.removeprefix(columns.HEAD_PREFIX), self._in_layer(name)
            # The earlier file's date would be false for this one.
            if len(values) == 1 and key != "t_d_sent":
                items.setdefault(key, min(values))
            elif values and key not in typed:
                left_out.append(f"{key} = {quoted(min(values))}")
        if left_out:
            self._given.warn(
                tr(
                    "These items from the header of an imported file may not be valid for this "
                    "file, and were left out: {items}. Enter the valid ones in 'Further items'.",
                    items="; ".join(left_out),
                )
            )
        return _section("HEAD", (items | typed).items())

    def _symbol(self, text: str, key: str, caution: Callable[[str], None]) -> str:
        try:
            return itu_symbol(text, caution)
        except RadioZonesError as error:
            caution(tr("{key} was left out, since {cause}", key=key, cause=error))
            return ""

    def _given_items(self, row: int, caution: Callable[[str], None]) -> dict[str, str]:
        """The station's own that still hold, then the dialog's, and what its fields say of them."""
        stations, kept, typed = self._stations, self._kept[row], self._given.typed
        in_columns = {
            name: text
            for name, text in kept.cells.items()
            if text and name not in DERIVED
            if name == COORDINATED or columns.PLAIN_KEY.fullmatch(name)
        }
        outdated = sorted(in_columns.keys() & set(outdated_keys(stations, row, kept)))
        in_columns = {key: text for key, text in in_columns.items() if key not in outdated}
        freq_mhz = stations.freq_mhz[row]
        if is_retuned(stations, row, kept) and not _covers(
            in_columns.get("t_fragment", ""), freq_mhz
        ):
            del in_columns["t_fragment"]
        usual_kind, plan = _TYPE_AND_PLAN[stations.service[row]]
        kind = in_columns.get("t_notice_type", typed.notice_type(usual_kind)).upper()
        items = {"t_fragment": ""} | typed.of_type(kind) | in_columns | {"t_notice_type": kind}
        if not _covers(items["t_fragment"] or plan, freq_mhz):
            caution(
                tr("its frequency is outside GE84 and GE06. Correct t_notice_type and t_fragment.")
            )
        elif kind == usual_kind:
            items["t_fragment"] = items["t_fragment"] or plan
        items |= emission_items(stations, row, kept, items)
        unreplaced = [key for key in outdated if not items.get(key) and "_trg_" not in key]
        if unreplaced:
            caution(
                tr(
                    "it was edited, so these items of its earlier notice were left out: {keys}. "
                    "Clear their columns, and enter any that are still valid in 'Further items'.",
                    keys=", ".join(unreplaced),
                )
            )
        return items

    def _identity(self, row: int, items: dict[str, str]) -> dict[str, str]:
        """The action, and the assignment that it is about."""
        stations, given, kept = self._stations, self._given, self._kept[row]
        replaces, stated = stations.replaces[row], kept.cells.get("t_action", "").upper()
        if stated not in ("", *ACTIONS):
            raise RadioZonesError(
                tr("t_action is '{text}'. Write ADD or MODIFY.", text=quoted(stated))
            )
        action = given.action or ("MODIFY" if replaces else stated or "ADD")
        # A row's number would name whichever assignment happens to have it.
        is_own = not given.has_own_id or given.has_own_id[row]
        own_id = stations.id[row] if is_own or (action == "ADD" and not kept.imported) else ""
        identity = {"t_action": action, "t_adm_ref_id": own_id}
        if action == "ADD":
            return identity | dict.fromkeys((TARGET_ID, *TARGET_PLACE), "")
        has_target = any(items.get(key) for key in (TARGET_ID, *TARGET_PLACE))
        return identity | ({TARGET_ID: replaces or own_id} if replaces or not has_target else {})

    def _further_blocks(
        self, row: int, items: dict[str, str], caution: Callable[[str], None]
    ) -> list[Block]:
        """The remarks, the sub-sections and the unknown keys. It takes theirs out of `items`."""
        blocks = self._kept[row].blocks()
        laid_out = columns.values_by_column(blocks)
        for section, key in (("", columns.REMARKS), (columns.COORD, "t_adm")):
            name = columns.column_of(section, key)
            if (text := items.pop(name, "")) and not any(laid_out.get(name, ())):
                blocks.append(Block(section, [(key, text)]))
        remark = (columns.REMARKS, DVBT2_REMARK)
        is_dvbt2 = self._stations.service[row] == "dvbt2"
        if is_dvbt2 and not any(remark in block.pairs for block in blocks):
            blocks.append(Block("", [remark]))
        is_mismarked = self._stations.service[row] == "dvbt"
        found = []
        for block in blocks:
            pairs = []
            for key, value in block.pairs:
                if columns.column_of(block.name, key) == COORDINATED:
                    names = filter(None, map(str.strip, re.split("[,;]", value)))
                    pairs += [(key, self._symbol(name, COORDINATED, caution)) for name in names]
                elif not (is_mismarked and (key, value) == remark):
                    pairs.append((key, value))
            found.append(Block(block.name, pairs))
        return found

    def text(self, row: int) -> str:
        stations, given, kept = self._stations, self._given, self._kept[row]
        caution = partial(self._statuses.caution, row)
        polarisation = _polarisation(given.polarisations[row])
        further = self._given_items(row, caution)
        identity = self._identity(row, further)
        erp_dbw, attenuation_db = self._erp_dbw[row], self._attenuation_db[row]
        radiated = radiation(erp_dbw, attenuation_db, polarisation, kept, caution)
        heights = self._heights.of(row, kept, caution)
        country = stations.country[row]
        items = {
            "t_notice_type": further.pop("t_notice_type"),
            "t_fragment": further.pop("t_fragment"),
            **identity,
            "t_freq_assgn": figure(stations.freq_mhz[row], 6).rstrip("0").rstrip("."),
            "t_site_name": given.names[row],
            "t_ctry": self._symbol(country, "t_ctry", caution) if country else self._administration,
            "t_long": packed(stations.lon_deg[row], 3),
            "t_lat": packed(stations.lat_deg[row], 2),
            **radiated.items,
            "t_polar": polarisation,
            **heights.items,
            "t_sfn_id": given.networks[row],
        }
        items |= {key: value for key, value in further.items() if key not in items}
        blocks = self._further_blocks(row, items, caution)
        is_as_imported = radiated.is_as_imported and heights.is_as_imported
        self._review(row, items, is_as_imported and not is_retuned(stations, row, kept), caution)
        pairs = [*items.items(), *(p for block in blocks if not block.name for p in block.pairs)]
        named = [block for block in blocks if block.name]
        for key, value in (*pairs, *(pair for block in named for pair in block.pairs)):
            if one_line(value) != " ".join(value.split(" ")):
                caution(tr("{key} was changed to fit on one line, with no < or >.", key=key))
        inner = "".join(
            _section(*block) for block in _merged(heights.sections, radiated.diagrams, named)
        )
        return self._encodable(_section("NOTICE", pairs, inner), caution)

    def _encodable(self, text: str, caution: Callable[[str], None]) -> str:
        if self._given.encoding != LATIN_1:
            return text
        text = unicodedata.normalize("NFC", text)
        if (plain := _in_latin_1(text)) != text:
            caution(tr("letters that ISO-8859-1 lacks were written without their accents."))
        return plain

    def _review(
        self, row: int, items: dict[str, str], is_unedited: bool, caution: Callable[[str], None]
    ) -> None:
        """Caution on what the notice lacks, and on what it states that may be wrong."""
        kept = self._kept[row]
        lacking = list(notice_items.missing(items))
        if of_fields := [key for key in lacking if key in _FIELD_BY_KEY]:
            text = tr(
                "its notice lacks {keys}. Fill in {fields}.",
                keys=", ".join(of_fields),
                fields=", ".join(map(_FIELD_BY_KEY.__getitem__, of_fields)),
            )
            caution(text)
        if others := [key for key in lacking if key not in _FIELD_BY_KEY]:
            text = tr(
                "its notice lacks {keys}. Enter them in 'Further items', or add columns with "
                "these names.",
                keys=", ".join(others),
            )
            caution(text)
        if not items["t_polar"] and not kept.cells.get("t_erp_v_dbw"):
            text = tr(
                "it has no polarisation, so its ERP was written as t_erp_h_dbw. Fill in the "
                "column pol."
            )
            caution(advised(text, "POL"))
        for text in notice_items.doubts(items):
            caution(text)
        if kept.imported and not is_unedited and kept.cells.get(COORDINATED):
            caution(
                tr(
                    "it was edited, but its notice still names the administrations that agreed to "
                    "its earlier data. Clear coord_t_adm or, if they agree again, clear "
                    "t_imported."
                )
            )
        earlier = kept.cells.get("t_adm", "")
        symbols = (earlier, *(area.itu for area in areas_named(earlier)))
        if earlier and self._administration and self._administration not in symbols:
            caution(
                tr(
                    "it came from a file of {earlier}, and is notified by {administration}. If "
                    "that is right, clear t_adm.",
                    earlier=quoted(earlier),
                    administration=self._administration,
                )
            )


def _merged(heights: list[Block], diagrams: list[Block], further: list[Block]) -> list[Block]:
    """Further lines of a section of 36 values stay in that section."""
    by_name = {block.name: Block(block.name, list(block.pairs)) for block in (*heights, *diagrams)}
    for block in further:
        if block.name in by_name:
            by_name[block.name].pairs.extend(block.pairs)
    return [*by_name.values(), *(block for block in further if block.name not in by_name)]


def notices(
    stations: Stations, given: Particulars, statuses: Statuses, progress: Progress = SILENT
) -> Iterator[str]:
    """The file's text. A station that fails in `statuses` is left out of it."""
    stations.require_positions(statuses)
    statuses.fail_where(
        ~np.isin(stations.service, list(_TYPE_AND_PLAN)),
        tr(
            "RadioZones has no notice type for its service. Use one of these services: {names}.",
            names=", ".join(_TYPE_AND_PLAN),
        ),
    )
    statuses.fail_where(stations.receive == 1, tr("it only receives, so it has nothing to notify."))
    writer, texts = _Notices(stations, given, statuses), []
    for row in progress.each(range(len(stations)), len(stations)):
        try:
            if not statuses.failed[row]:
                texts.append(writer.text(row))
        except RadioZonesError as error:
            statuses.fail(row, str(error))
    writer.warn_of_unknown_columns()
    head = writer.head()
    is_ascii = head.isascii() and all(map(str.isascii, texts))
    if given.encoding == LATIN_1:
        head = _in_latin_1(head)
    elif is_ascii:
        # It is the same in both, and ISO-8859-1 is what the Bureau is thought to ask for.
        head = head.replace(UTF_8, LATIN_1, 1)
    else:
        given.warn(
            tr(
                "The file is in UTF-8, and has non-ASCII letters that the Bureau's software may "
                "misread. If it does, set the encoding to ISO-8859-1."
            )
        )
    yield head
    yield from texts
    yield _section("TAIL", [("t_num_notices", str(len(texts)))])


def _polarisation(text: str) -> str:
    if text and key_of(text) not in POLARISATION_BY_KEY:
        raise RadioZonesError(tr("pol is '{text}'. Write H, V or M.", text=quoted(text)))
    return POLARISATION_BY_KEY.get(key_of(text), "")
