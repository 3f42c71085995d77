"""The one way from a station and a place to a field strength."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cached_property, lru_cache, partial

import numpy as np

from ..antennas import aiming, transmitter
from ..antennas.elevation import VerticalPatterns
from ..arrays import Bools, Floats, Ints, Numbers, along_azimuth
from ..geometry.outlines import OUTLINE_AZIMUTHS_DEG
from ..i18n import tr
from ..progress import SILENT
from ..propagation.model import (
    KILOWATT_DBW,
    OVER_LAND,
    Model,
    OverSea,
    Paths,
    Surroundings,
    in_words,
    needs_terrain_for,
)
from ..stations import Stations
from ..statuses import Statuses
from .emitter import Emitter, Receiver
from .level_ground import clamped_field_dbu, depression_deg
from .settings import PredictionSettings
from .shore import Shore
from .swept import SweptFields

_HELD_SHORES = 12  # up to 20 MB each


class FieldPredictor:
    """It adds the antenna and the sea to each station's model, and checks that model's ranges.

    With no `usual` model, 'By service' is that of each station's service. `along_paths` is for
    points and maps, where a model may take more from the terrain than it does for zones.
    """

    def __init__(
        self,
        stations: Stations,
        usual: int,
        settings: PredictionSettings,
        statuses: Statuses,
        *,
        along_paths: bool = False,
    ) -> None:
        """A station with no power or no frequency fails in `statuses`."""
        self.stations, self.settings, self._usual = stations, settings, usual
        self._erp_dbw = transmitter.erp_dbw(stations, settings.presets, statuses)
        transmitter.require_frequency(stations, statuses)
        self.rx_m = settings.receiver_m(stations)
        by_name: dict[str, Model] = {}
        self._model_index = np.zeros(len(stations), dtype=np.intp)
        for service in sorted(set(stations.service)) or [""]:
            model = settings.models.model(usual) if usual else settings.models.of_service(service)
            if along_paths and settings.scenery is not None:
                model = model.along_paths()
            by_name.setdefault(model.name, model)
            self._model_index[stations.service == service] = list(by_name).index(model.name)
        self.models = list(by_name.values())
        self.follows_terrain = self.where(lambda model: model.follows_terrain)
        # That of the sweeps.
        self.progress = SILENT
        # The stations for which another model stood in where terrain is missing.
        self.estimated: set[int] = set()
        # How far each station could reach over the sea, once its zone is known to touch it.
        self.sea_reach_km: Floats = np.zeros(len(stations))
        self.swept = SweptFields()
        self.shores = lru_cache(_HELD_SHORES)(partial(Shore.around, settings.sea))

    def emitter(self, row: int) -> Emitter:
        return Emitter(self, row, self.settings.scenery)

    def model_of(self, row: int) -> Model:
        return self.models[self._model_index[row]]

    def where(self, is_so: Callable[[Model], bool]) -> Bools:
        """The stations whose model passes a test."""
        return np.array(list(map(is_so, self.models)), dtype=bool)[self._model_index]

    def by_model(self, rows: Ints) -> Iterator[tuple[Model, Ints]]:
        """Each model in use, and the places in `rows` that are its."""
        for index, model in enumerate(self.models):
            if len(places := np.flatnonzero(self._model_index[rows] == index)):
                yield model, places

    @property
    def has_shadows(self) -> bool:
        """Whether a field strength can fall and rise again anywhere, as behind a hill."""
        return bool(self.follows_terrain.any())

    def _with(self, settings: PredictionSettings) -> FieldPredictor:
        return FieldPredictor(self.stations, self._usual, settings, Statuses(len(self.stations)))

    @cached_property
    def without_terrain(self) -> FieldPredictor:
        """The same stations, by the model that estimates what one with a terrain gives."""
        return self._with(self.settings.without_terrain())

    def for_interferers(self) -> FieldPredictor:
        settings = self.settings.for_interferers()
        return self if settings is self.settings else self._with(settings)

    @cached_property
    def vertical(self) -> VerticalPatterns:
        """A circle is for the maximum ERP, and so has none."""
        circle = self.settings.circle
        return VerticalPatterns(Stations(self.stations.lon_deg) if circle else self.stations)

    def paths(self, rows: Ints, azimuths_deg: Floats) -> tuple[Paths, Floats]:
        """By station, azimuth and distance: the paths, still without their lengths; and the ERP
        along each in the horizontal plane, in dB over 1 kW."""
        stations, is_circle = self.stations[rows], self.settings.circle
        paths = Paths(
            distance_km=1.0,
            freq_mhz=stations.freq_mhz[:, None, None],
            heff_m=transmitter.heff_m(stations, azimuths_deg, mean_only=is_circle)[..., None],
            mast_m=stations.above_ground_m[:, None, None],
            rx_height_m=self.rx_m[rows, None, None],
            time_pct=self.settings.time_pct,
        )
        attenuation_db = aiming.attenuation_db(stations, azimuths_deg)
        if is_circle:
            attenuation_db[:] = 0
        return paths, (self._erp_dbw[rows, None] - KILOWATT_DBW - attenuation_db)[..., None]

    @cached_property
    def by_degree(self) -> tuple[Floats, Floats]:
        """The effective heights, and the ERP in the horizontal plane, by station."""
        paths, erp_dbkw = self.paths(np.arange(len(self.stations)), OUTLINE_AZIMUTHS_DEG)
        return np.asarray(paths.heff_m)[..., 0].copy(), erp_dbkw[..., 0].copy()

    def erp_dbkw(self, rows: Ints, azimuth_deg: Floats) -> Floats:
        """In the horizontal plane."""
        return along_azimuth(self.by_degree[1], rows, azimuth_deg)

    def beam_erp_dbkw(self, rows: Ints, azimuth_deg: Floats) -> Floats:
        """At whichever elevation it is greatest."""
        return self.erp_dbkw(rows, azimuth_deg) + self.vertical.most_gain_db(rows, azimuth_deg)

    def elevation_loss_db(self, rows: Ints, azimuth_deg: Floats, paths: Paths) -> Numbers:
        """What the vertical pattern takes from `erp_dbkw`, on paths with no profile."""
        if not self.vertical.is_given[rows].any():
            return 0.0
        return self.vertical.extra_db(rows, azimuth_deg, depression_deg(paths))

    def paths_to(
        self, rows: Ints, azimuth_deg: Floats, distance_km: Numbers, rx_m: Numbers, time_pct: float
    ) -> Paths:
        """Over land. The arrays broadcast, here and below."""
        return Paths(
            distance_km=distance_km,
            freq_mhz=self.stations.freq_mhz[rows],
            heff_m=along_azimuth(self.by_degree[0], rows, azimuth_deg),
            mast_m=self.stations.above_ground_m[rows],
            rx_height_m=rx_m,
            time_pct=time_pct,
        )

    def kilowatt_dbu(self, rows: Ints, paths: Paths) -> Floats:
        """By each station's model, for 1 kW ERP in every direction."""
        (first, _), *others = list(self.by_model(rows.ravel())) or [(self.models[0], rows)]
        field_dbu = clamped_field_dbu(first, paths)
        for model, _ in others:
            is_its = self._model_index[rows] == self.models.index(model)
            field_dbu = np.where(is_its, clamped_field_dbu(model, paths), field_dbu)
        return field_dbu

    def along_dbu(
        self,
        rows: Ints,
        azimuth_deg: Floats,
        distance_km: Floats,
        rx_m: Numbers,
        time_pct: float,
        sea_share: Numbers = 0.0,
        ends_at_sea: Bools | bool = False,
    ) -> Floats:
        """From the effective heights, for any receivers."""
        paths = self.paths_to(rows, azimuth_deg, distance_km, rx_m, time_pct)
        paths = paths.over(OverSea(sea_share, ends_at_sea))
        erp_dbkw = self.erp_dbkw(rows, azimuth_deg)
        erp_dbkw = erp_dbkw - self.elevation_loss_db(rows, azimuth_deg, paths)
        return self.kilowatt_dbu(rows, paths) + erp_dbkw

    def over_sea(self, rows: Ints, azimuth_deg: Floats, distance_km: Floats) -> OverSea:
        """Of each path itself. `rows` is one station, or one for each index of the first axis."""
        uses_sea = self.where(lambda model: model.uses_sea)[rows]
        if self.settings.sea is None or not uses_sea.any():
            return OVER_LAND
        senders, sender = np.unique(rows, return_inverse=True)
        reach_km = np.zeros(len(senders))
        np.maximum.at(reach_km, sender.ravel(), distance_km.reshape(rows.size, -1).max(axis=1))
        origin, radial_deg = np.broadcast_arrays(sender.reshape(rows.shape), azimuth_deg)
        places = self.stations.lon_deg[senders], self.stations.lat_deg[senders]
        crossings = self.settings.sea.coastline.crossings(
            *places, reach_km, origin.ravel(), radial_deg.ravel()
        )
        share, ends_at_sea = crossings.inside(
            np.arange(origin.size).reshape(origin.shape), distance_km
        )
        return OverSea(share * uses_sea, ends_at_sea)

    def towards_dbu(
        self,
        rows: Ints,
        azimuth_deg: Floats,
        distance_km: Floats,
        rx_m: Floats,
        times_pct: tuple[float, ...],
        matters_dbu: Floats | None = None,
    ) -> list[Floats]:
        """For each share of the time: at a row of points for each of the rows.

        Far below a row's `matters_dbu`, the terrain is followed in less detail.
        """
        found_dbu = np.empty((len(times_pct), *distance_km.shape), dtype=distance_km.dtype)
        is_swept = self.follows_terrain[rows]
        if not is_swept.all():
            at = np.flatnonzero(~is_swept) if is_swept.any() else slice(None)
            where = rows[at, None], azimuth_deg[at], distance_km[at]
            sea = self.over_sea(*where)
            for field_dbu, time_pct in zip(found_dbu, times_pct):
                field_dbu[at] = self.along_dbu(*where, rx_m[at, None], time_pct, *sea)
        swept = set(zip(rows[is_swept].tolist(), rx_m[is_swept].tolist()))
        for row, height_m in self.progress.checked(swept):
            at = np.flatnonzero((rows == row) & (rx_m == height_m))
            found_dbu[:, at] = self.swept.towards_dbu(
                self,
                row,
                (azimuth_deg[at], distance_km[at]),
                Receiver(height_m, times_pct),
                -np.inf if matters_dbu is None else matters_dbu[at, None],
            )
        return list(found_dbu)

    def at_dbu(self, rows: Ints, azimuth_deg: Floats, distance_km: Floats) -> Floats:
        """At a point for each row, once the zones are known. Sea beyond a zone cannot extend it."""
        is_plain = (self.sea_reach_km[rows] == 0) & ~self.follows_terrain[rows]
        found_dbu, time_pct = np.empty(len(rows)), self.settings.time_pct
        if len(at := np.flatnonzero(is_plain)):
            where = rows[at], azimuth_deg[at], distance_km[at], self.rx_m[rows[at]]
            found_dbu[at] = self.along_dbu(*where, time_pct)
        if len(at := np.flatnonzero(~is_plain)):
            where = rows[at], azimuth_deg[at, None], distance_km[at, None], self.rx_m[rows[at]]
            found_dbu[at] = self.towards_dbu(*where, (time_pct,))[0][:, 0]
        return found_dbu

    def screen(self, statuses: Statuses) -> None:
        """Fail the stations that lack what their model needs, or lie outside its ranges."""
        stations, settings = self.stations, self.settings
        for model in self.models:
            if model.follows_terrain and settings.scenery is None:
                raise needs_terrain_for(model.name)
        needs_heights = self.where(lambda model: model.uses_heights) | settings.limit_to_horizon
        transmitter.screen_heights(stations, heights := Statuses(len(stations)))
        statuses.absorb_where(needs_heights & ~self.follows_terrain & ~statuses.failed, heights)
        if not settings.circle:
            aiming.screen(stations, statuses)
        transmitter.require_mast(stations, statuses, self.follows_terrain)
        self.screen_ranges(statuses, settings.time_pct)
        if not settings.models.choice and settings.models.surroundings is not Surroundings.RURAL:
            statuses.caution_where(
                ~self.where(lambda model: model.uses_surroundings),
                lambda row: tr(
                    "its service's model is {model}, which does not use the surroundings of the "
                    "receiver. Choose ITU-R P.1546 to use them.",
                    model=in_words(self.model_of(row).name),
                ),
            )

    def screen_ranges(self, statuses: Statuses, time_pct: float) -> None:
        """Those of the quantities that are the same on all of a station's paths."""
        for model, rows in self.by_model(np.arange(len(self.stations))):
            stations, found = self.stations[rows], Statuses(len(rows), statuses.failed[rows])
            heights_m = stations.above_ground_m, self.rx_m[rows]
            model.screen(Paths(np.nan, stations.freq_mhz, np.nan, *heights_m, time_pct), found)
            statuses.absorb(rows, found)

    def screen_paths(
        self, rows: Ints, azimuth_deg: Floats, distance_km: Floats, rx_m: Floats
    ) -> Statuses:
        """A status for each of some paths, on what differs between the paths of a station."""
        statuses = Statuses(len(rows))
        for model, at in self.by_model(rows):
            found, length_km = Statuses(len(at)), distance_km[at]
            paths = self.paths_to(rows[at], azimuth_deg[at], length_km, rx_m[at], 50)
            model.screen(replace(paths, freq_mhz=np.nan, mast_m=np.nan), found)
            nearest_km, farthest_km = model.range_km(paths)
            found.caution_where(
                (length_km < nearest_km) | (length_km > farthest_km),
                tr(
                    "a path is shorter or longer than the distance range of {model}, so the "
                    "nearest valid distance was used.",
                    model=in_words(model.name),
                ),
            )
            statuses.absorb(at, found)
        return statuses
