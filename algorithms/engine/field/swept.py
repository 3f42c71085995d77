"""The predictor's back end over terrain: coarse where a field strength is too weak to matter."""

from __future__ import annotations

import math
import threading
from collections import OrderedDict
from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ..arrays import Floats, Ints, Numbers, first_known
from ..progress import Progress
from ..propagation.model import TerrainUse
from .emitter import Emitter, Receiver
from .losses import PolarLosses
from .polar import PolarField
from .polar_grid import COARSE, FOR_INTERFERERS, PolarGrid

if TYPE_CHECKING:
    from .predictor import FieldPredictor

_NO_FIELD_DBU = -300.0
# A summit between the points of the coarse grid is taken to be at most this much stronger.
_UNSEEN_DB = 8.0
_HELD_BYTES = 350_000_000


@dataclass(frozen=True)
class TwoScales:
    """The fine field serves on each of its tiles on which the coarse one comes near a level."""

    fine: PolarField
    coarse: PolarField

    def reaching(self, tiles: Ints, level_dbu: float) -> Ints:
        """Of these tiles of the fine grid."""
        return tiles[self.coarse.ceilings_dbu(self.fine.grid, tiles) + _UNSEEN_DB >= level_dbu]

    def at_dbu(self, azimuth_deg: Floats, distance_km: Floats, level_dbu: Numbers) -> Floats:
        """By share of the time. The arrays have one shape, but the level broadcasts."""
        grid = self.fine.grid
        places, ceilings_dbu = grid.locate(azimuth_deg, distance_km), np.zeros(len(grid.tiles))
        tiles = grid.tiles_under(places)
        ceilings_dbu[tiles] = self.coarse.ceilings_dbu(grid, tiles) + _UNSEEN_DB
        if ceilings_dbu[tiles].min() >= np.max(level_dbu):
            return self.fine.read_dbu(places, azimuth_deg)
        if ceilings_dbu[tiles].max() < np.min(level_dbu):
            return self.coarse.at_dbu(azimuth_deg, distance_km)
        is_fine = ceilings_dbu.take(places.tile) >= level_dbu
        times = len(self.fine.losses.receiver.times_pct)
        found_dbu = np.empty((times, *is_fine.shape), dtype=np.float32)
        if is_fine.any():
            found_dbu[:, is_fine] = self.fine.read_dbu(places.where(is_fine), azimuth_deg[is_fine])
        if not is_fine.all():
            found_dbu[:, ~is_fine] = self.coarse.at_dbu(
                azimuth_deg[~is_fine], distance_km[~is_fine]
            )
        return found_dbu


class ZoneSurvey(NamedTuple):
    """How a station's zone was drawn. Its wanted field strength is read in the same way."""

    grid: PolarGrid
    level_dbu: float
    radius_km: float


class _Held(NamedTuple):
    losses: PolarLosses
    known_ceilings_dbu: dict[tuple[PolarGrid, int], float]


class SweptFields:
    """Safe in threads. It holds the losses that were used last, within a fixed amount of memory."""

    def __init__(self) -> None:
        self.zones: dict[int, ZoneSurvey] = {}
        self._held: OrderedDict[tuple[int, PolarGrid, Receiver], _Held] = OrderedDict()
        self._lock = threading.Lock()

    def field(
        self, emitter: Emitter, grid: PolarGrid, receiver: Receiver, progress: Progress
    ) -> PolarField:
        key = emitter.row, grid, receiver
        with self._lock:
            if key not in self._held:
                self._held[key] = _Held(PolarLosses(emitter, grid, receiver), {})
                held_bytes = sum(held.losses.tiles.values.nbytes for held in self._held.values())
                while held_bytes > _HELD_BYTES and len(self._held) > 1:
                    held_bytes -= self._held.popitem(last=False)[1].losses.tiles.values.nbytes
            self._held.move_to_end(key)
            return PolarField(emitter, progress, *self._held[key])

    def two_scales(
        self, emitter: Emitter, grid: PolarGrid, receiver: Receiver, progress: Progress
    ) -> TwoScales:
        return TwoScales(
            *(self.field(emitter, each, receiver, progress) for each in (grid, COARSE))
        )

    def towards_dbu(
        self,
        predictor: FieldPredictor,
        row: int,
        places: tuple[Floats, Floats],
        receiver: Receiver,
        matters_dbu: Numbers = -math.inf,
    ) -> Floats:
        """By share of the time, at these azimuths and distances. Coarse below `matters_dbu`."""
        emitter, progress = predictor.emitter(row), predictor.progress
        if row in self.zones and receiver == Receiver(
            predictor.rx_m[row], (predictor.settings.time_pct,)
        ):
            grid, level_dbu, radius_km = self.zones[row]
            within = places[0], np.minimum(places[1], radius_km)
            found_dbu = self.two_scales(emitter, grid, receiver, progress).at_dbu(
                *within, level_dbu
            )
            return np.where((places[1] > radius_km) | np.isnan(found_dbu), _NO_FIELD_DBU, found_dbu)
        if emitter.model.terrain_use is TerrainUse.PROFILE:
            # No sweep can carry such a model, so only the places that are asked for are computed.
            shore = emitter.shore(float(places[1].max()))
            found_dbu = emitter.path_by_path(places, receiver, emitter.field_dbu, shore, progress)
        else:
            fields = self.two_scales(emitter, FOR_INTERFERERS, receiver, progress)
            found_dbu = fields.at_dbu(*places, matters_dbu)
            if emitter.environment.clutter is not None:
                tiles = COARSE.tiles_under(COARSE.locate(*places))
                fields.coarse.note_doubts(tiles)
        if np.isnan(found_dbu.min()):
            predictor.estimated.add(row)
            emitter.environment.note_estimate(row)
            is_lost = np.isnan(found_dbu).any(axis=0)
            where = np.array(row), places[0][is_lost], places[1][is_lost], receiver.height_m
            estimates_dbu = [
                predictor.without_terrain.along_dbu(*where, time_pct)
                for time_pct in receiver.times_pct
            ]
            found_dbu[:, is_lost] = first_known(found_dbu[:, is_lost], np.array(estimates_dbu))
        return found_dbu
