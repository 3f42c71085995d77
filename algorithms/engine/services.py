"""The radio services. Saved models hold a place in SERVICES, so only ever append."""

BROADCAST = ("tv", "dvbt", "dvbt2", "fm", "dab")
SERVICES = (
    *BROADCAST,
    "land_mobile",
    "ship",
    "coast",
    "aero",
    "sea_radar",
    "fixed",
    "hf",
    "earth",
    "vsat",
)
MARITIME = ("ship", "coast")
TO_THE_HORIZON = ("aero", "sea_radar")
# With a directional antenna, these occupy a sector and not a contour.
SECTORED = (*MARITIME, *TO_THE_HORIZON, "fixed", "hf", "earth", "vsat")
# The usual height of a receiving antenna on a roof, and of a handset.
FIXED_RX_M, MOBILE_RX_M = 10.0, 1.5
