from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from ...engine.i18n import tr
from ...layers.run import Run
from ..base import Algorithm
from ..dialog import parameters, terrain_parameters
from ..dialog.parameters import Parameter

if TYPE_CHECKING:
    from ...layers.writing.outputs import Outputs


class EffectiveHeightMap(Algorithm):
    ID = "effectiveheightmap"
    GROUP = "height"
    INPUTS = ("DEM", "MAST_M", "EXTENT", "CELL_M", "MISSING")
    NEEDS = ("scipy",)

    def displayName(self) -> str:
        return tr("Effective height map")

    def tags(self) -> list[str]:
        return tr("HAAT,site search,hilltop,raster,terrain").split(",")

    def paragraphs(self) -> list[str]:
        return [
            tr(
                "Maps the mean effective height that an antenna would have in each cell. Use it "
                "to find good sites."
            ),
            tr(
                "It uses the ITU definition: the antenna height above the average terrain between "
                "3 and 15 km from the site. The map has the CRS and the cells of the first "
                "terrain raster."
            ),
            tr(
                "A cell has no data if too much terrain is missing around it, for example near "
                "the edge of the terrain."
            ),
        ]

    def numbers(self) -> dict[str, str]:
        return {"HIGHEST_M": tr("Maximum effective antenna height, m")}

    def declare(self) -> Iterator[Parameter]:
        yield terrain_parameters.dem(optional=False)
        yield parameters.number(
            "MAST_M",
            tr("Antenna height above ground, m"),
            tr("The same height is used in every cell."),
            50,
            (0, 15_000),
            decimals=1,
        )
        yield parameters.extent(
            tr("Extent"),
            tr(
                "By default, the whole terrain. Terrain outside the extent is still used for the "
                "average."
            ),
        )
        yield parameters.number(
            "CELL_M",
            tr("Cell size, m"),
            tr(
                "With a size larger than that of the terrain, only every n-th cell is computed, "
                "so a narrow summit can be missed."
            ),
            None,
            (1, 100_000),
            decimals=0,
        )
        yield terrain_parameters.missing()
        share = parameters.number(
            "MIN_SAMPLES_PCT",
            tr("Minimum share of valid terrain around a cell, %"),
            tr(
                "A cell with less terrain around it has no value. Otherwise the average is taken "
                "over the available terrain."
            ),
            90,
            (1, 100),
            decimals=1,
        )
        yield from [share, *terrain_parameters.reading()]
        yield parameters.raster_output("OUTPUT", tr("Effective height"), tr("A GeoTIFF in metres."))

    def compute(self, run: Run, outputs: Outputs) -> dict[str, Any]:
        import numpy as np

        from ...engine.errors import RadioZonesError
        from ...engine.terrain.diagnosis import padding_caution
        from ...engine.terrain.height_map import height_map
        from ...layers.projection import extent_outline_deg
        from ...layers.reading.dem import open_terrain
        from ...layers.writing.rasters import write_heights

        with open_terrain(run, None, run.progress(0, 0.02)) as terrain:
            found = height_map(
                terrain,
                run.number("MAST_M"),
                outline_deg=extent_outline_deg(run, terrain.grids[0].frame.crs_wkt),
                cell_km=run.number("CELL_M") / 1000,
                missing_is_sea=run.choice("MISSING") == 1,
                min_samples_pct=run.number("MIN_SAMPLES_PCT"),
                progress=run.progress(0.02, 0.8),
            )
        remedy = tr(
            "Add tiles that reach 15 km further, or set 'Missing terrain' to 'Treat it as sea "
            "level'."
        )
        if np.isnan(highest_m := np.fmax.reduce(found.heff_m, axis=None)):
            raise RadioZonesError(tr("No cell has enough terrain around it.") + " " + remedy)
        if found.is_padded:
            run.warn(tr("Caution: {text}", text=padding_caution()))
        if found.lost and run.choice("MISSING") == 1:
            text = tr(
                "Cells around which missing terrain was taken as sea: {count}. If it is really "
                "land, their values are too high.",
                count=found.lost,
            )
            run.warn(text)
        elif found.lost:
            run.warn(
                tr("Cells with too little terrain around them: {count}.", count=found.lost)
                + " "
                + remedy
            )
        write_heights(outputs, found.canvas, found.heff_m, run.progress(0.8, 1))
        return {"HIGHEST_M": float(highest_m)}
