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
