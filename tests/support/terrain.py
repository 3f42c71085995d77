"""Made-up elevation rasters, and the plain calculation of effective height."""

from dataclasses import dataclass

import numpy as np
import rasterio
from pyproj import Geod
from rasterio import Affine
from rasterio.warp import transform
from scipy.ndimage import map_coordinates

GEOD = Geod(ellps="WGS84")
ITU_KM = np.linspace(3, 15, 121)


def projected(crs, lon, lat):
    x, y = transform("EPSG:4326", crs, np.ravel(lon).tolist(), np.ravel(lat).tolist())
    return np.reshape(x, np.shape(lon)), np.reshape(y, np.shape(lon))


@dataclass
class Dem:
    heights: np.ndarray
    affine: Affine
    crs: str = "EPSG:4326"

    @classmethod
    def rough(cls, lon, lat, crs="EPSG:4326", cell=(1 / 1200, 1 / 1200), size=(700, 700), turn=0):
        """Hills with 40 m of noise from cell to cell, so that any misplaced sample shows."""
        x, y = (lon, lat) if crs == "EPSG:4326" else map(float, projected(crs, lon, lat))
        cols, rows = size
        row, col = np.mgrid[:rows, :cols]
        noise = np.random.default_rng(1).uniform(-40, 40, row.shape)
        heights = np.round(900 + 400 * np.sin(col / 23) + 300 * np.cos(row / 17) + noise)
        centred = Affine.scale(cell[0], -cell[1]) * Affine.translation(-cols / 2, -rows / 2)
        return cls(heights, Affine.translation(x, y) * Affine.rotation(turn) * centred, crs)

    @classmethod
    def flat(cls, lon, lat, height=100.0, **layout):
        dem = cls.rough(lon, lat, **layout)
        dem.heights[:] = height
        return dem

    def part(self, rows, cols, shift_x=0):
        corner = Affine.translation(cols.start or 0, rows.start or 0)
        affine = Affine.translation(shift_x, 0) * self.affine * corner
        return Dem(self.heights[rows, cols].copy(), affine, self.crs)

    def from_point(self, lon, lat):
        """The azimuth and the distance in km of every cell of a raster in degrees."""
        row, col = np.indices(self.heights.shape)
        x, y = self.affine * (col + 0.5, row + 0.5)
        azimuth, _, metres = GEOD.inv(np.full(x.shape, lon), np.full(x.shape, lat), x, y)
        return azimuth % 360, metres / 1000

    def write(self, path, dtype="float32", nodata=None, unit=None, scale=1, offset=0):
        rows, cols = self.heights.shape
        with rasterio.open(
            path, "w", "GTiff", cols, rows, 1, self.crs, self.affine, dtype, nodata
        ) as file:
            file.write(self.heights.astype(dtype), 1)
            file.scales, file.offsets = [scale], [offset]
            if unit:
                file.units = [unit]
        return str(path)

    def at(self, lon, lat):
        if self.crs == "EPSG:4326":
            centre = (self.affine * (self.heights.shape[1] / 2, 0))[0]
            x, y = centre + (lon - centre + 180) % 360 - 180, lat
        else:
            x, y = projected(self.crs, lon, lat)
        col, row = ~self.affine * (np.atleast_1d(x), np.atleast_1d(y))
        return map_coordinates(self.heights, [row - 0.5, col - 0.5], order=1, cval=np.nan)

    def plain_heff(self, lon, lat, mast_m, radials=36, distances_km=ITU_KM):
        """Every sample solved on its own geodesic."""
        azimuth, km = np.meshgrid(np.arange(radials) * 360 / radials, distances_km, indexing="ij")
        x, y, _ = GEOD.fwd(np.full(km.shape, lon), np.full(km.shape, lat), azimuth, km * 1000)
        return self.at(lon, lat)[0] + mast_m - self.at(x, y).mean(axis=1)
