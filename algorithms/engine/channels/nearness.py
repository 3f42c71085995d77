"""How near stations are to being incompatible, which decides among channels that are all free."""

from __future__ import annotations

from typing import Protocol

import numpy as np

from ..arrays import Floats, Ints
from ..geometry.geodesy import earth_centred_km
from .constraints import NONE
from .graph import Graph
from .links import grouped


class Nearness(Protocol):
    def around(self, station: int, channel: int) -> tuple[Ints, Floats]:
        """Other stations, and for each a weight that grows as sharing the channel gets worse."""
        ...

    def spill(self, channel: int, channels: Ints) -> Floats:
        """The share of that weight which the user of one channel puts on each of these."""
        ...


class ByDistance:
    """For a table of constraints, which says nothing of the pairs that are compatible."""

    def __init__(self, lon_deg: Floats, lat_deg: Floats) -> None:
        self._places_km = earth_centred_km(np.column_stack([lon_deg, lat_deg]))

    def around(self, station: int, channel: int) -> tuple[Ints, Floats]:
        apart_km2 = ((self._places_km - self._places_km[station]) ** 2).sum(axis=1)
        others = np.flatnonzero(apart_km2 < 1e6)
        return others, (1e4 / (apart_km2[others] + 1)) ** 2

    def spill(self, channel: int, channels: Ints) -> Floats:
        return np.asarray(1.0 * (channels == channel) + 0.01 * (np.abs(channels - channel) == 1))


class Pressure:
    """For each variable and channel: the weight of its nearest user.

    If it `is_summed`, the sum over all its users and those of the channels that spill into it.
    """

    def __init__(self, graph: Graph, nearness: Nearness, *, is_summed: bool) -> None:
        self._graph, self._nearness, self._is_summed = graph, nearness, is_summed
        own = graph.requests
        self._weights = np.zeros((own.station.max() + 1, len(own.channels)))
        self._rows = {variable: graph.rows[at] for variable, at in grouped(graph.owner)}
        for row in np.flatnonzero(own.kept != NONE).tolist():
            self._add(row, int(own.channels.searchsorted(own.kept[row])), 1)

    def _add(self, row: int, at: int, sign: int) -> None:
        own = self._graph.requests
        others, weights = self._nearness.around(int(own.station[row]), int(own.channels[at]))
        is_other = (others < len(self._weights)) & (others != own.station[row])
        others, weights = others[is_other], weights[is_other]
        if self._is_summed:
            shares = self._nearness.spill(int(own.channels[at]), own.channels)
            reached = np.flatnonzero(shares)
            self._weights[others[:, None], reached] += sign * np.outer(weights, shares[reached])
        else:
            self._weights[others, at] = np.maximum(self._weights[others, at], weights)

    def add(self, variable: int, value: int, sign: int = 1) -> None:
        graph = self._graph
        for row in self._rows[variable].tolist():
            option = graph.options[graph.map[graph.slot[row]], value]
            self._add(row, option % len(graph.requests.channels), sign)

    def on(self, variables: int | Ints) -> Floats:
        """As its first station feels it."""
        return self._weights[self._graph.requests.station[self._graph.first_row[variables]]]
