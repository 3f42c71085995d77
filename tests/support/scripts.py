"""Input for the scripting interface, as a script would write it."""

import contextlib
import warnings

from shapely.geometry import box

FM = {"service": "fm", "freq_mhz": 100.0, "erp_kw": 0.05, "mast_m": 40.0}
ONE = {"lon": 15.0, "lat": 50.0, **FM}
THREE = [
    {**ONE, "id": 1, "name": "Kleť"},
    {**ONE, "id": 2, "name": "Javořice", "lon": 15.12, "lat": 50.05, "freq_mhz": 100.2},
    {**ONE, "id": 3, "name": "Ještěd", "lon": 14.9, "lat": 49.93, "freq_mhz": 100.3},
]
HALVES = [
    {"name": "West", "weight": 1.0, "geometry": box(13, 48, 15, 52)},
    {"name": "East", "weight": 3.0, "geometry": box(15, 48, 17, 52)},
]
LAND = box(14.8, 49.85, 15.2, 50.15)


@contextlib.contextmanager
def warned():
    """The texts of the warnings in the block, once it has ended."""
    texts = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        yield texts
    texts += [str(warning.message) for warning in caught]
