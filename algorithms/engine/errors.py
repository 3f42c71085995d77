"""The one family of exceptions that RadioZones raises on purpose."""


class RadioZonesError(Exception):
    """Its text names the thing, the cause and the remedy, and is shown to the user as it is."""


class CancelledError(RadioZonesError):
    """The user stopped the run."""
