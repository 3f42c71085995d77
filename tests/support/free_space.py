"""Stations to work by hand: in free space a field strength falls as 1 / distance."""

from .layers import FM
from .terrain import GEOD

# Its receivers have no discrimination, and its co-block ratio is 15 dB. The zone is 10 km.
DAB = {**FM, "service": "dab", "freq_mhz": 220.0, "emin_dbu": 86.9}
RATIO = 10 ** (15 / 20)
# With the bare protection ratios.
FREE_SPACE = {"MODEL": 5, "PROTECTED_PCT": 50}


def east(km, azimuth=90):
    return GEOD.fwd(15, 50, azimuth, 1000 * km)[:2]
