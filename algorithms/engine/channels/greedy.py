"""The paper's methods: each request gets a channel once, and keeps it."""

from __future__ import annotations

from collections.abc import Iterator
from enum import IntEnum

import numpy as np

from ..arrays import Bools, Floats, Ints
from ..progress import Progress
from .graph import Graph
from .nearness import Nearness, Pressure


class Method(IntEnum):
    BEST = 0
    ARRIVAL = 1
    FEWEST_OPTIONS = 2
    OPTIONS_THEN_DEGREE = 3
    LARGEST_DEGREE = 4
    BY_CHANNEL = 5


class _Board:
    """With a `nearness`, channels are picked by coordination rings; else the lowest."""

    def __init__(self, graph: Graph, nearness: Nearness | None) -> None:
        self.graph, self.free, self.values = (
            graph,
            graph.open.copy(),
            np.full(graph.size, graph.values),
        )
        self.options = self.free.sum(axis=1)
        self.top = graph.takes.max(axis=1)
        self.pressure = None if nearness is None else Pressure(graph, nearness, is_summed=False)

    def put(self, variable: int, among: Bools) -> None:
        graph, values = self.graph, np.flatnonzero(among)
        top = self.top[graph.shape[variable], values]
        nearest = 0 * top if self.pressure is None else self.pressure.on(variable)[top]
        self.values[variable] = value = values[np.lexsort((top, -nearest))[0]]
        closed = graph.closed_by(variable, value)
        self.options -= np.bincount(closed[0][self.free[closed]], minlength=graph.size)
        self.free[closed] = self.free[variable] = False
        self.options[variable] = 0
        if self.pressure is not None:
            self.pressure.add(variable, value)

    def rank(self, method: Method, variables: Ints) -> Floats:
        """The least goes first; of equals, the first to arrive."""
        by_degree = -self.graph.degree[variables] / (self.graph.size + 1)
        if method is Method.ARRIVAL:
            return np.zeros(len(variables))
        if method is Method.LARGEST_DEGREE:
            return by_degree
        return self.options[variables] + by_degree * (method is not Method.FEWEST_OPTIONS)

    def by_vertex(self, method: Method, waiting: Ints) -> Iterator[None]:
        while len(waiting := waiting[self.options[waiting] > 0]):
            variable = int(waiting[self.rank(method, waiting).argmin()])
            self.put(variable, self.free[variable])
            yield

    def by_channel(self, layer: Ints) -> Iterator[None]:
        shape = self.graph.shape
        for channel in range(len(self.graph.requests.channels)):
            on_it = self.top == channel
            values, waiting = np.flatnonzero(on_it.any(axis=0)), layer[self.options[layer] > 0]
            while len(waiting):
                fits = self.free[waiting[:, None], values] & on_it[shape[waiting, None], values]
                if not len(waiting := waiting[fits.any(axis=1)]):
                    break
                rank = self.rank(Method.OPTIONS_THEN_DEGREE, waiting)
                if self.pressure is not None:
                    nearest = self.pressure.on(waiting)[:, channel]
                    rank[nearest < nearest.max()] = np.inf
                variable = int(waiting[rank.argmin()])
                self.put(variable, self.free[variable] & on_it[shape[variable]])
                yield


def greedy(
    graph: Graph, method: Method, is_layered: bool, nearness: Nearness | None, progress: Progress
) -> Ints:
    board, arrival = _Board(graph, nearness), np.argsort(graph.first_row)
    layer_of = graph.programme[arrival] * is_layered

    def steps() -> Iterator[None]:
        for layer in np.unique(layer_of):
            own = arrival[layer_of == layer]
            yield from (
                board.by_channel(own)
                if method is Method.BY_CHANNEL
                else board.by_vertex(method, own)
            )

    for _ in progress.each(steps(), graph.size):
        pass
    return board.values


def spaced(graph: Graph, values: Ints, nearness: Nearness, progress: Progress) -> Ints:
    """The same requests met, each moved to the free channel that its neighbours load least."""
    values, pressure = values.copy(), Pressure(graph, nearness, is_summed=True)
    blocks, top = (~graph.open).astype(np.int32), graph.takes.max(axis=1)
    met = np.flatnonzero(values < graph.values).tolist()

    def count(variable: int, sign: int) -> None:
        blocks[graph.closed_by(variable, values[variable])] += sign
        pressure.add(variable, values[variable], sign)

    for variable in progress.checked(met):
        count(variable, 1)
    for variable in progress.checked(met * 3):
        load = np.where(blocks[variable], np.inf, pressure.on(variable)[top[graph.shape[variable]]])
        if load.min() < 0.9 * load[values[variable]] - 1e-9:
            count(variable, -1)
            values[variable] = load.argmin()
            count(variable, 1)
    return values
