"""A notice's heights. None is estimated, and none is that of an earlier site or mast."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from ..arrays import Floats, first_known
from ..formats import notice_columns as columns
from ..formats.notice_columns import Block, by_azimuth, figure, number_in
from ..formats.notice_reader import AZIMUTHS_DEG
from ..i18n import tr
from ..stations import Stations
from .notice_fields import KeptItems

HIGHEST_MAST_M = 800
_SAME_PLACE_DEG = 1 / 3600


class Heights(NamedTuple):
    items: dict[str, str]
    sections: list[Block]
    is_as_imported: bool


class NoticeHeights:
    def __init__(self, stations: Stations) -> None:
        self._stations = stations
        self._mast_m = stations.above_ground_m
        self._site_m = first_known(stations.site_m, stations.ant_amsl_m - stations.mast_m)
        given, azimuths_deg = stations.heff_by_azimuth_m, np.array(AZIMUTHS_DEG, dtype=float)
        is_known = ~np.isnan(given.values[:, np.isin(given.azimuths_deg, azimuths_deg)])
        is_whole = is_known.sum(axis=1) == len(azimuths_deg)
        self._heff_m: Floats = np.where(is_whole[:, None], given.at(azimuths_deg), np.nan)

    def _is_moved(self, row: int, kept: KeptItems) -> bool:
        east_deg = (self._stations.lon_deg[row] - kept.was("lon") + 180) % 360 - 180
        north_deg = self._stations.lat_deg[row] - kept.was("lat")
        return bool(math.hypot(east_deg, north_deg) > _SAME_PLACE_DEG)

    def of(self, row: int, kept: KeptItems, caution: Callable[[str], None]) -> Heights:
        mast_m, site_m, heff_m = self._mast_m[row], self._site_m[row], self._heff_m[row]
        is_moved = self._is_moved(row, kept)
        raised_m = float(np.nansum([mast_m - kept.was("mast_m"), site_m - kept.was("site_m")]))
        highest_m = float(heff_m.max())
        earlier = columns.heights_checksum((heff_m - raised_m).tolist())
        if not is_moved and earlier == kept.imported.get("heff"):
            # The greatest height may lie between two of the 36 azimuths.
            stated_m = number_in(kept.cells.get("t_eff_hgtmax", "")) + raised_m
            highest_m = float(np.fmax(highest_m, stated_m))
        if is_moved and site_m == kept.was("site_m") and np.isnan(heff_m[0]):
            caution(
                tr(
                    "it was moved after the import, so the altitude of its old site (site_m) was "
                    "left out. Correct site_m or, if it is still valid, clear t_imported."
                )
            )
            site_m = math.nan
        sections = []
        if np.isnan(heff_m[0]):
            caution(
                tr(
                    "it lacks some of its 36 effective heights, so its notice has none. Give "
                    "terrain that covers its surroundings."
                )
            )
        else:
            texts = [figure(height_m, 0) for height_m in heff_m.tolist()]
            sections.append(by_azimuth("ANT_HGT", "t_eff_hgt", texts))
        if mast_m < -0.5 or mast_m > HIGHEST_MAST_M + 0.5:
            caution(
                tr(
                    "its antenna is {height:.0f} m above ground, but t_hgt_agl allows only 0 to "
                    "800 m, so the height was left out. Correct mast_m or ant_amsl_m.",
                    height=mast_m,
                )
            )
            mast_m = math.nan
        items = {
            "t_hgt_agl": figure(mast_m, 0),
            "t_site_alt": figure(site_m, 0),
            "t_eff_hgtmax": figure(highest_m, 0),
        }
        return Heights(items, sections, not is_moved and abs(raised_m) < 0.5)
