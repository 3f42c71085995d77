"""The mobile, fixed and satellite services."""

from ..i18n import tr
from .record import Service, ZoneRule

LAND_MOBILE = Service(
    "land_mobile",
    lambda: tr("Land mobile"),
    ZoneRule.MOBILE,
    model="Hata",
    words=("pmr", "сухопутная подвижная"),
)
SHIP = Service("ship", lambda: tr("Ship"), ZoneRule.SHIP, words=("судовая",))
COAST = Service("coast", lambda: tr("Coast station"), ZoneRule.COAST, words=("береговая",))
AERO = Service(
    "aero", lambda: tr("Aeronautical"), ZoneRule.HORIZON, words=("aeronautical", "воздушная")
)
SEA_RADAR = Service("sea_radar", lambda: tr("Sea radar"), ZoneRule.HORIZON)
FIXED = Service(
    "fixed",
    lambda: tr("Fixed link"),
    ZoneRule.LINK,
    words=("fixed link", "link", "ррл", "фиксированная"),
)
HF = Service("hf", lambda: tr("HF"), ZoneRule.LINK, words=("кв", "вч"))
EARTH = Service(
    "earth", lambda: tr("Earth station"), ZoneRule.EARTH, words=("earth station", "земная станция")
)
VSAT = Service("vsat", lambda: "VSAT", ZoneRule.EARTH)
