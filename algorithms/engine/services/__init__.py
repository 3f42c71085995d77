"""The radio services and their planning values. Dialogs import this, so it needs no numpy."""

from __future__ import annotations

from . import broadcasting, others
from .record import Service, ZoneRule

# Saved models hold a place in this list, so only ever append.
RECORDS = (
    broadcasting.TV,
    broadcasting.DVBT,
    broadcasting.DVBT2,
    broadcasting.FM,
    broadcasting.DAB,
    others.LAND_MOBILE,
    others.SHIP,
    others.COAST,
    others.AERO,
    others.SEA_RADAR,
    others.FIXED,
    others.HF,
    others.EARTH,
    others.VSAT,
)

_BY_CODE = {service.code: service for service in RECORDS}
_UNSTATED = Service("", str)


def service_of(code: str) -> Service:
    """A station with no service, or an unknown one, is taken as a broadcasting station."""
    return _BY_CODE.get(code, _UNSTATED)


def with_rule(*rules: ZoneRule) -> tuple[str, ...]:
    return tuple(service.code for service in RECORDS if service.rule in rules)


SERVICES = tuple(_BY_CODE)
BROADCAST = with_rule(ZoneRule.BROADCAST)
MOBILE = with_rule(ZoneRule.MOBILE)
TELEVISION = tuple(service.code for service in RECORDS if service.is_television)
MARITIME = with_rule(ZoneRule.SHIP, ZoneRule.COAST)
TO_THE_HORIZON = with_rule(ZoneRule.HORIZON)
# The zones of these are contours of a field strength.
CONTOURED = ("", *BROADCAST, *MOBILE)
# With a directional antenna, the others occupy a sector.
SECTORED = tuple(code for code in SERVICES if code not in CONTOURED)

# The usual height of a receiving antenna on a roof, and of a handset.
FIXED_RX_M, MOBILE_RX_M = 10.0, 1.5
