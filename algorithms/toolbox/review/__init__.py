"""What the review dock computes."""

from .card import Antenna, AntennaKind, Card, Edit, HeightKind
from .existing import GivenStations, without_picks
from .fees import Fee, charged_fees
from .network import MAX_STATIONS, Answer, Review, without_typed_values
from .proposal import Proposal
from .sources import Charging, Search, Sources
from .trying import Change, Draft

__all__ = [
    "MAX_STATIONS",
    "Answer",
    "Antenna",
    "AntennaKind",
    "Card",
    "Change",
    "Charging",
    "Draft",
    "Edit",
    "Fee",
    "GivenStations",
    "HeightKind",
    "Proposal",
    "Review",
    "Search",
    "Sources",
    "charged_fees",
    "without_picks",
    "without_typed_values",
]
