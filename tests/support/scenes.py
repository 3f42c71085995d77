"""A made-up coast with hills and woods, and seeded stations on it with every kind of antenna."""

import math

import numpy as np

from .geometry import wkt
from .layers import layer
from .planning import around
from .terrain import Dem

CENTRE = 15, 50
# By the number of MODEL, and of P1546_TERRAIN where that matters.
MODELS = {
    "P.1546": {"MODEL": 1, "P1546_TERRAIN": 1},
    "P.1546 corrected": {"MODEL": 1, "P1546_TERRAIN": 2},
    "P.1812": {"MODEL": 2},
    "Hata": {"MODEL": 3},
    "P.370": {"MODEL": 4},
    "free space": {"MODEL": 5},
    "Longley-Rice": {"MODEL": 6},
}
ON_TERRAIN = ("P.1546 corrected", "P.1812", "Longley-Rice")


def write_msi(path, beam_down_deg=0.0, beam_deg=8.0, back_db=0.0, horizon_db=0.0):
    """Vertically 12 (θ / beam)² dB up to 20, around a beam that points down by so much."""
    degrees = np.arange(360)
    off_deg = (degrees - beam_down_deg + 180) % 360 - 180
    cuts = {
        "HORIZONTAL": horizon_db + back_db * (1 - np.cos(np.radians(degrees))) / 2,
        "VERTICAL": np.minimum(12 * (off_deg / beam_deg) ** 2, 20),
    }
    lines = ["NAME Test", "GAIN 0 dBd"]
    for name, cut_db in cuts.items():
        lines += [f"{name} 360", *(f"{angle} {db:.4f}" for angle, db in zip(degrees, cut_db))]
    path.write_text("\n".join(lines) + "\n")
    return str(path)


def _shore_km(north_km):
    return 9 + 3 * np.sin(north_km / 4)


class Coast:
    """Hills of up to 300 m for 80 km around, which fall to a wavy shore 9 km to the east."""

    def __init__(self, folder):
        cell = 1 / 600
        dem = Dem.flat(*CENTRE, cell=(cell / math.cos(math.radians(50)), cell), size=(900, 900))
        azimuth_deg, km = dem.from_point(*CENTRE)
        east, north = km * np.sin(np.radians(azimuth_deg)), km * np.cos(np.radians(azimuth_deg))
        hills_m = 150 + 90 * np.sin(east / 2.3 + 1) + 60 * np.cos(north / 1.7 + east / 5)
        dem.heights = hills_m * np.clip((_shore_km(north) - east) / 4, 0, 1)
        self.folder, self.dem = folder, dem.write(folder / "hills.tif")
        # Trees and grass, by the classes of ESA WorldCover.
        dem.heights = np.where(dem.heights > 190, 10, 30)
        self.clutter = {"CLUTTER": dem.write(folder / "woods.tif", "uint8"), "CLUTTER_CLASSES": 1}
        north_km = np.linspace(-150, 150, 601)
        ring = [*zip(_shore_km(north_km), north_km), (150, 150), (150, -150)]
        self.sea = layer([{"at": wkt(around([*ring, ring[0]], CENTRE))}], "Polygon")

    def station(self, rng, antenna, at_km=None):
        """`antenna` is "omni", "attenuations", "beam" or "tilted"."""
        at_km = rng.uniform(-3, 3, 2) if at_km is None else at_km
        row = {"at": around(at_km, CENTRE), "service": "fm", "freq_mhz": 100.0, "erp_kw": 0.3}
        row |= {"mast_m": rng.uniform(40, 120), "azimuth": rng.uniform(0, 360)}
        if antenna == "attenuations":
            row |= {f"att_{at:03d}": rng.uniform(0, 9) * (at > 0) for at in range(0, 360, 10)}
        if antenna == "beam":
            row["beam_deg"] = 150.0
        if antenna == "tilted":
            path = write_msi(self.folder / "panel.msi", beam_down_deg=1, back_db=8)
            row |= {"pattern": path, "tilt": rng.uniform(1, 3)}
        return row
