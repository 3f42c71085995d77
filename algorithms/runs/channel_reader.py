"""From a run's tables and parameters to requests, and the constraints between them."""

from __future__ import annotations

import math
from dataclasses import replace
from functools import reduce
from pathlib import Path
from typing import Generic

import numpy as np

from ..engine import station_fields as fields
from ..engine.arrays import Bools, Ints
from ..engine.channels.conflicts import Conflicts, ConflictSettings
from ..engine.channels.constraints import NONE, Constraints
from ..engine.channels.influence import Criterion
from ..engine.channels.nearness import ByDistance
from ..engine.channels.neighbours import by_given_distances
from ..engine.channels.offsets import read_site_rules
from ..engine.channels.raster import (
    Raster,
    RasterChoice,
    builtin_raster,
    parse_channels,
    raster_for,
    read_raster,
)
from ..engine.channels.variants import Variants
from ..engine.errors import RadioZonesError
from ..engine.field.settings import PredictionSettings
from ..engine.i18n import tr
from ..engine.interference.criteria import CompatibilityCriterion
from ..engine.progress import Progress
from ..engine.stations import Stations
from ..engine.statuses import Statuses
from . import constraint_basis
from .cells import Cells
from .channel_network import Network, Rows, note_gaps
from .given_constraints import read_constraints
from .interferer_doubts import caution_victims
from .prediction import require_median_time
from .protection import read_emc
from .requests import Band, Keeps, as_requests, read_requirements, refuse_mismatches, require_lists
from .station_cells import StationCells
from .stations import read_stations
from .used_models import note_interferers_models, note_models
from .values import PRESETS, RunValues

_BY_COORDINATION, _BY_GIVEN_DISTANCES = 1, 2


def chosen_raster(run: RunValues) -> Raster | None:
    """None where it is left to the service."""
    choice = RasterChoice(run.choice("RASTER"))
    if path := run.text("RASTER_FILE"):
        return read_raster(Path(path))
    return None if choice is RasterChoice.BY_SERVICE else builtin_raster(choice)


def unknown_raster() -> RadioZonesError:
    return RadioZonesError(
        tr(
            "The channel raster cannot be determined from the stations' services and frequencies. "
            "Choose it in 'Channel raster' (RASTER)."
        )
    )


def offered_band(run: RunValues, raster: Raster | None) -> Band:
    text = run.text("CHANNELS")
    offered = parse_channels(text, "CHANNELS", raster) if text.strip() else None
    if offered is not None and not offered:
        raise RadioZonesError(
            tr(
                "The list of available channels (CHANNELS) is empty. Write channels such as "
                "21-36,38."
            )
        )
    if raster is not None:
        run.info(tr("The channel raster has {range}.", range=raster.describe()))
        offered = offered or raster.offered
    return Band(raster, offered)


class ChannelReader(Generic[Rows]):
    """Reading takes the run to 20%. `keeps` is for each of the layers, by parameter."""

    def __init__(
        self,
        run: RunValues,
        keeps: dict[str, Keeps],
        *,
        needs_lists: bool = True,
        is_audit: bool = False,
    ) -> None:
        self._run, self.has_table = run, run.raw("CONSTRAINTS") is not None
        self._keeps_all = keeps["INPUT"] is Keeps.EVERYONE
        is_modelled = not self.has_table and run.choice("BASIS") != _BY_GIVEN_DISTANCES
        self.zones = self._prediction() if is_modelled else None
        if self.zones is not None:
            require_median_time(self.zones)
        self.tables: tuple[Rows, ...]
        self.tables, parts = zip(*map(self._read, keeps))
        for table in self.tables[1:]:
            if table.index_of(fields.ID) is None:  # its feature ids would be those of INPUT
                table.ids = [tr("new {id}", id=key) for key in table.ids]
            elif self.has_table and (shared := set(table.ids) & set(self.tables[0].ids)):
                text = tr(
                    "the id '{id}' also belongs to an existing station, so the constraints cannot "
                    "distinguish the two. Give the new stations unique ids, or give no "
                    "constraints.",
                    id=min(shared),
                )
                raise table.error(text)
        self.band = self._band(reduce(Stations.joined, parts))
        raster = self.band.raster
        if raster is not None and len(raster.services) == 1:
            usual = raster.services[0]
            parts = tuple(
                replace(part, service=np.where(part.service, part.service, usual)) for part in parts
            )
        self.stations, self.requirements = reduce(Stations.joined, parts), []
        for table, part, kept in zip(self.tables, parts, keeps.values()):
            self.requirements += (requirements := read_requirements(table, part, self.band, kept))
            if not is_audit:
                refuse_mismatches(table, requirements)
            if needs_lists:
                require_lists(table, requirements)
            table.require_any()
        self._places = [(table, row) for table in self.tables for row in range(len(table))]
        self.conflicts: Conflicts | None = None

    def _prediction(self) -> PredictionSettings:
        raise NotImplementedError

    def _read(self, parameter: str) -> tuple[Rows, Stations]:
        """With what the model needs of them, if there are `zones`; else by `_unmodelled`."""
        raise NotImplementedError

    def _constraint_cells(self, progress: Progress) -> Cells:
        raise NotImplementedError

    def _unmodelled(self, table: StationCells, progress: Progress) -> Stations:
        wanted = [fields.SERVICE, fields.FREQ_MHZ, fields.SFN]
        if not self.has_table:
            wanted.append(fields.COORD_KM)
        return read_stations(
            table, wanted, progress, needs_positions=not self.has_table, takes_reuse_km=True
        )

    def _band(self, stations: Stations) -> Band:
        if (raster := chosen_raster(self._run)) is None:
            raster = raster_for(set(stations.service) - {""}, stations.freq_mhz)
            raster = raster if self.zones is not None or self._fits(raster) else None
        if raster is None and self.zones is not None:
            raise unknown_raster()
        return offered_band(self._run, raster)

    def _fits(self, raster: Raster | None) -> bool:
        """Whether a raster that is only guessed has every channel that the run names."""
        texts = {self._run.text("CHANNELS")}
        for table in self.tables:
            for field in (fields.CHANNEL, fields.CHANNELS):
                texts.update(table.texts(table.index_of(field)))
        try:
            return all(parse_channels(text, "", raster) is not None for text in texts)
        except RadioZonesError:
            return False

    def _failed(self) -> Bools:
        return np.concatenate([table.statuses.failed for table in self.tables])

    def _keys(self) -> tuple[Ints, Ints]:
        """Each row's station, and each station's first row. A plan has several rows for one."""
        marks: list[object] = []
        for table in self.tables:
            varying = {table.index_of(field) for field in (*fields.PLAN, fields.FREQ_MHZ)}
            results = "fid", "status", "blockers", "blocked_by", "chan_name"
            varying |= set(map(table.find, results))
            for row, cells in enumerate(table.rows):
                rest = [str(cell) for index, cell in enumerate(cells) if index not in varying]
                same = table.name, table.place_key(row), table.statuses.failed[row], *rest
                marks.append(table.ids[row] if self.has_table else (table.ids[row], *same))
        numbers: dict[object, int] = {}
        key = np.array([numbers.setdefault(mark, len(numbers)) for mark in marks])
        return key, np.unique(key, return_index=True)[1]

    def _modelled(
        self, key: Ints, first: Ints, statuses: Statuses, progress: Progress
    ) -> Conflicts:
        run, raster = self._run, self.band.raster
        if raster is None or self.zones is None:
            raise TypeError("a model needs its raster and its zones")
        bands = np.zeros((len(first), raster.band.max() + 1), dtype=bool)
        known: dict[frozenset[int], Ints] = {}
        for row in np.flatnonzero(~self._failed()).tolist():
            requirement = self.requirements[row]
            for channels in (
                frozenset(requirement.kept),
                *[requirement.allowed or frozenset()]
                * (requirement.wanted > len(requirement.kept)),
            ):
                if channels not in known:
                    known[channels] = np.unique(
                        raster.band[np.isin(raster.channels, list(channels))]
                    )
                bands[key[row], known[channels]] = True
        live = np.flatnonzero(bands.any(axis=0))
        emc, by_distance = (
            read_emc(run),
            run.choice("BASIS") == _BY_COORDINATION,
        )
        conflict_settings = ConflictSettings(
            raster.only(live),
            self.zones,
            emc.protection,
            read_site_rules(run.path_or_setting(PRESETS)),
            Criterion(run.number("TOLERANCE"), run.flag("BEHIND"), by_distance, emc.tropo_time_pct),
            run.number("COSITE_KM"),
            int(run.number("COSITE_SEP")),
            run.flag("OSCILLATOR"),
        )
        return Conflicts(
            self.stations[first], bands[:, live], conflict_settings, statuses, progress
        )

    def _from_table(
        self, key: Ints, first: Ints, statuses: Statuses, progress: Progress
    ) -> tuple[Constraints, set[int]]:
        """With the stations that the table knows to need no constraint."""
        keys = dict(zip((table.ids[row] for table, row in self._places), key.tolist()))
        labels = [label for table in self.tables for label in table.labels()]
        now = list(zip(labels, constraint_basis.records(self.tables, self.stations)))
        unbound: set[int] = set()

        def check(table: Cells, ends: list[list[int]]) -> None:
            stations = [now[row] for row in first]
            unbound.update(constraint_basis.check_basis(table, ends, keys, stations, statuses))

        cells = self._constraint_cells(progress.span(0, 0.6))
        given = cells, keys, self.band.raster, self._in_use()
        return read_constraints(*given, check, progress.span(0.6, 1)), unbound

    def network(self, progress: Progress, *, only_open: bool = False) -> Network[Rows]:
        """With `only_open`, two stations that both keep their channels get no constraint."""
        run, (key, first) = self._run, self._keys()
        as_requests(
            self.requirements, self.stations, np.where(self._failed(), NONE, key)
        )  # may refuse
        stations, statuses = self.stations[first], Statuses(len(first), self._failed()[first])
        constraints, variants, unbound = Constraints.of([]), None, set[int]()
        if self.has_table:
            run.use_criterion(CompatibilityCriterion.GIVEN_CONSTRAINTS)
            constraints, unbound = self._from_table(key, first, statuses, progress)
        elif self.zones is None:
            run.use_criterion(CompatibilityCriterion.GIVEN_DISTANCES)
            cosite = (
                run.number("COSITE_KM"),
                int(run.number("COSITE_SEP")) or self._usual_cosite_sep(),
            )
            constraints = by_given_distances(
                stations, run.number("ADJACENT_KM"), cosite, statuses, progress
            )
        else:
            run.use_criterion(CompatibilityCriterion.PAIRWISE_MARGIN)
            self.conflicts = self._modelled(key, first, statuses, progress.span(0, 0.3))
        self._absorb(key, statuses)
        self._pass_doubts_to_victims()
        requests, rows = as_requests(
            self.requirements, self.stations, np.where(self._failed(), NONE, key)
        )
        if self.conflicts is not None:
            counts, kept = (
                np.bincount(rows, minlength=len(first))
                for rows in (requests.station, requests.station[requests.kept != NONE])
            )
            variants = Variants.of(
                stations,
                kept == 0,
                offsets=run.flag("CHOOSE_OFFSET"),
                polarisations=run.flag("CHOOSE_POL"),
            )
            requests = replace(requests, choices=variants.is_choice[requests.station])
            involved = counts > kept * only_open
            constraints = self.conflicts.constraints(
                variants, counts > 1, involved, progress.span(0.3, 1)
            )
        elif run.flag("CHOOSE_OFFSET") or run.flag("CHOOSE_POL"):
            run.warn(
                tr(
                    "Offsets and polarisations are not chosen: that needs constraints computed "
                    "with a propagation model."
                )
            )
        is_placed = not np.isnan(stations.lon_deg).all()
        nearness = self.conflicts or (
            ByDistance(stations.lon_deg, stations.lat_deg) if is_placed else None
        )
        given = self.tables, self.stations, self.requirements, self.band.raster
        network = Network(*given, requests, rows, constraints, variants, nearness)
        if sfns := len(set(requests.network.tolist()) - {NONE}):
            members = int((requests.network != NONE).sum())
            run.info(tr("SFNs: {count}, with {members} transmitters.", count=sfns, members=members))
        if self.has_table:
            note_gaps(network, unbound)
        return network

    def _pass_doubts_to_victims(self) -> None:
        raster, failed, freq_mhz = self.band.raster, self._failed(), self.stations.freq_mhz.copy()
        on_air = ~failed
        for row, requirement in enumerate(self.requirements):
            has_own = bool(requirement.kept) or (
                not np.isnan(freq_mhz[row])
                and (requirement.is_foreign or requirement.is_fixed or self._keeps_all)
            )
            on_air[row] |= has_own
            if requirement.is_foreign or (has_own and not requirement.kept):
                continue
            # With several channels, or one still to be found, it may be anywhere in the band.
            is_settled = len(requirement.kept) == requirement.wanted == 1
            at = raster.place(requirement.kept[0]) if raster is not None and is_settled else NONE
            freq_mhz[row] = np.nan if raster is None or at == NONE else raster.freq_mhz[at]
        uses_sea = False
        if self.zones is not None:
            note_models(self._run, self.zones, self.stations)
            uses_sea = note_interferers_models(self._run, self.zones, self.stations)
        tuned = replace(self.stations, freq_mhz=freq_mhz)
        caution_victims(self.tables, tuned, on_air, uses_sea=uses_sea)

    def _in_use(self) -> set[int]:
        requirements = [
            need for need, has_failed in zip(self.requirements, self._failed()) if not has_failed
        ]
        lists = {
            need.allowed or frozenset() for need in requirements if need.wanted > len(need.kept)
        }
        return {channel for need in requirements for channel in need.kept}.union(*lists)

    def _usual_cosite_sep(self) -> int:
        if (raster := self.band.raster) is None or len(raster.channels) < 2:
            return 0
        rules = read_site_rules(self._run.path_or_setting(PRESETS))
        least_mhz = max(rules.get((code, ""), (0,))[0] for code in set(self.stations.service))
        return math.ceil(least_mhz / np.median(np.diff(raster.freq_mhz)) - 1e-6)

    def _absorb(self, key: Ints, statuses: Statuses) -> None:
        for (table, row), station in zip(self._places, key.tolist()):
            if station in statuses.failures:
                table.statuses.fail(row, statuses.failures[station])
            for text in statuses.cautions.get(station, ()):
                table.statuses.caution(row, text)
        for table in self.tables:
            table.require_any()
        if count := int(self._failed().sum()):
            text = tr(
                "Stations that are left out, so they are not protected and their interference is "
                "ignored: {count}.",
                count=count,
            )
            self._run.warn(text)
