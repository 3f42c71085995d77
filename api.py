"""RadioZones for scripts: from stations and terrain to zones, maps, interference, fees and plans.

It needs no QGIS, checks its input, and gives the numbers of the Processing algorithms.
`docs/api.md` is its manual. The names in `__all__` are kept from release to release.
"""

from .algorithms.scripting.channel_rules import ChannelRules
from .algorithms.scripting.channels import ChannelPlan, PlanCheck, assign_channels, check_plan
from .algorithms.scripting.coordination import CoordinationResult, coordination_zones
from .algorithms.scripting.errors import InputError, RadioZonesWarning
from .algorithms.scripting.fees import FeeResult, spectrum_fees
from .algorithms.scripting.field_strength import field_at_points, field_strength_map
from .algorithms.scripting.interference import InterferenceResult, interference
from .algorithms.scripting.maps import Map
from .algorithms.scripting.placement import NetworkPlan, place_stations, select_sites
from .algorithms.scripting.records import Record, Table
from .algorithms.scripting.register import read_stations
from .algorithms.scripting.settings import Settings
from .algorithms.scripting.stations import Stations
from .algorithms.scripting.terrain import Terrain
from .algorithms.scripting.zones import effective_heights, service_zones

__all__ = [
    "ChannelPlan",
    "ChannelRules",
    "CoordinationResult",
    "FeeResult",
    "InputError",
    "InterferenceResult",
    "Map",
    "NetworkPlan",
    "PlanCheck",
    "RadioZonesWarning",
    "Record",
    "Settings",
    "Stations",
    "Table",
    "Terrain",
    "assign_channels",
    "check_plan",
    "coordination_zones",
    "effective_heights",
    "field_at_points",
    "field_strength_map",
    "interference",
    "place_stations",
    "read_stations",
    "select_sites",
    "service_zones",
    "spectrum_fees",
]
