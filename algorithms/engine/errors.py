"""The one family of exceptions that RadioZones raises on purpose."""

from collections.abc import Iterator
from contextlib import contextmanager


class RadioZonesError(Exception):
    """Its text names the thing, the cause and the remedy, and is shown to the user as it is."""


class CancelledError(RadioZonesError):
    """The user stopped the run."""


@contextmanager
def gathered(messages: list[str]) -> Iterator[None]:
    """Note an error and go on, so that the user hears of every fault at once."""
    try:
        yield
    except CancelledError:
        raise
    except RadioZonesError as error:
        messages.append(str(error))


def raise_together(messages: list[str], most: int = 5) -> None:
    if messages:
        rest = (message[0].upper() + message[1:] for message in messages[1:most])
        raise RadioZonesError(" ".join([messages[0], *rest]))


def raise_questions(questions: list[str]) -> None:
    """As many as a list can raise, so that one more run is enough."""
    raise_together(list(dict.fromkeys(questions)), 30)
