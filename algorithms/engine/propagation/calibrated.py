"""Any model, with the correction that measurements gave."""

from __future__ import annotations

from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from ..arrays import Bools, Floats, Numbers
from ..i18n import tr
from ..statuses import Statuses
from .correction import Calibration, Span
from .model import Model, Paths, in_words, outside
from .names import calibrated_name

if TYPE_CHECKING:
    from .terrain_paths import TerrainPaths

# By these factors a use may lie outside what was measured. The first spans the FM band.
_FREQ_FACTOR, _HEIGHT_FACTOR, _DISTANCE_FACTOR = 1.25, 1.5, 1.25
# What a model declares of itself, such as `terrain_use`.
_DECLARED = tuple(
    name
    for name, value in vars(Model).items()
    if not (name.startswith("_") or callable(value) or isinstance(value, property))
)


def height_caution(measured_m: Span) -> str:
    return tr(
        "the calibration was measured with a receiving antenna height of {heights} m, and may not "
        "be valid at this height.",
        heights=measured_m,
    )


def other_model(calibration: Calibration, model: str) -> str:
    return tr(
        "the calibration '{name}' was made for {made_for}, and the model here is {model}. Set "
        "'Propagation model' to {made_for}, or clear the calibration.",
        name=calibration.name,
        made_for=in_words(calibration.model),
        model=in_words(model),
    )


class Calibrated(Model):
    """`median` is the same model without its margins, if it has any.

    'By service' can give a station another model than the calibration's. Such a station fails.
    """

    def __init__(self, base: Model, calibration: Calibration, median: Model | None = None) -> None:
        vars(self).update({name: getattr(base, name) for name in _DECLARED})
        self._base, self._calibration, self._median = base, calibration, median
        made_for = calibration.model, calibration.follows_terrain
        self._fits = (base.name, base.follows_terrain) == made_for
        if self._fits:
            self.name = calibrated_name(base.name, calibration.name)
            self.uses_clutter = base.uses_clutter or calibration.needs_land_cover

    @property
    def earth_radius_km(self) -> float:
        return self._base.earth_radius_km

    def along_paths(self) -> Model:
        if (base := self._base.along_paths()) is self._base:
            return self
        return Calibrated(base, self._calibration, self._median and self._median.along_paths())

    def range_km(self, paths: Paths) -> tuple[Numbers, Numbers]:
        return self._base.range_km(paths)

    def require_tropospheric(self) -> None:
        self._base.require_tropospheric()

    def _needs_median(self, *shares_pct: float) -> bool:
        """Whether field strengths for these shares of time or locations need the median too."""
        has_margin = self._median is not None
        if not has_margin and set(shares_pct) == {50}:
            return False
        is_below_median = has_margin or max(shares_pct) > 50
        return self._calibration.correction.needs_median(is_below_median=is_below_median)

    def field_dbu(self, paths: Paths) -> Floats:
        correction = self._calibration.correction
        field_dbu = median_dbu = self._base.field_dbu(paths)
        if not self._fits:
            return field_dbu
        if self._needs_median(paths.time_pct, paths.location_pct):
            at_median = replace(paths, time_pct=50.0, location_pct=50.0)
            median_dbu = (self._median or self._base).field_dbu(at_median)
        return correction.corrected_dbu(field_dbu, median_dbu, paths.distance_km, None)

    def terrain_field_dbu(
        self, terrain: TerrainPaths, paths: Paths, times_pct: tuple[float, ...]
    ) -> list[Floats]:
        if not self._fits:
            return self._base.terrain_field_dbu(terrain, paths, times_pct)
        if not self._needs_median(*times_pct):
            fields_dbu = medians_dbu = self._base.terrain_field_dbu(terrain, paths, times_pct)
        elif self._median is None:
            # In one call, so that the terrain is analysed once.
            with_median = times_pct if 50 in times_pct else (*times_pct, 50.0)
            found_dbu = self._base.terrain_field_dbu(terrain, paths, with_median)
            fields_dbu = found_dbu[: len(times_pct)]
            medians_dbu = [found_dbu[with_median.index(50)]] * len(times_pct)
        else:
            fields_dbu = self._base.terrain_field_dbu(terrain, paths, times_pct)
            medians_dbu = self._median.terrain_field_dbu(terrain, paths, (50.0,)) * len(times_pct)
        correction = self._calibration.correction
        classes = terrain.rx_classes() if correction.by_class_db else None
        return [
            correction.corrected_dbu(field_dbu, median_dbu, terrain.distance_km, classes)
            for field_dbu, median_dbu in zip(fields_dbu, medians_dbu)
        ]

    def screen(self, paths: Paths, statuses: Statuses) -> None:
        calibration, count = self._calibration, len(statuses)
        if not self._fits:
            statuses.fail_where(np.ones(count, bool), other_model(calibration, self._base.name))
        self._base.screen(paths, statuses)
        if calibration.is_estimate:
            return

        def strays(values: Numbers, measured: tuple[float, float], factor: float) -> Bools:
            return ~np.isnan(outside(values, measured[0] / factor, measured[1] * factor, count))

        statuses.caution_where(
            strays(paths.freq_mhz, calibration.freq_mhz, _FREQ_FACTOR),
            tr(
                "the calibration was measured at {band} MHz, and may not be valid at this "
                "frequency.",
                band=calibration.freq_mhz,
            ),
        )
        statuses.caution_where(
            strays(paths.rx_height_m, calibration.rx_height_m, _HEIGHT_FACTOR),
            height_caution(calibration.rx_height_m),
        )
        nearest_km, farthest_km = calibration.correction.distance_km
        statuses.caution_where(
            strays(paths.distance_km, (nearest_km, np.inf), _DISTANCE_FACTOR),
            tr(
                "the calibration was measured from {distance:.3g} km outwards, and has not been "
                "validated closer to the station.",
                distance=nearest_km,
            ),
        )
        statuses.caution_where(
            strays(paths.distance_km, (0, farthest_km), _DISTANCE_FACTOR),
            tr(
                "the calibration was measured out to {distance:.3g} km, and has not been "
                "validated at longer distances.",
                distance=farthest_km,
            ),
        )
        if paths.time_pct != 50:
            statuses.caution_where(
                np.ones(count, bool),
                tr(
                    "the calibration is for 50% of the time, and has not been validated for other "
                    "time percentages."
                ),
            )
