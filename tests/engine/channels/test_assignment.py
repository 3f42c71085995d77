"""Small random problems with every kind of constraint, against trying every plan."""

import ast
from itertools import combinations, combinations_with_replacement, product
from pathlib import Path

import numpy as np
import pytest

from radiozones.algorithms.engine.channels import check
from radiozones.algorithms.engine.channels.assignment import AssignmentSettings, assign_channels
from radiozones.algorithms.engine.channels.blockers import Blockers
from radiozones.algorithms.engine.channels.constraints import NONE, Constraints, Rule
from radiozones.algorithms.engine.channels.goal import Objective
from radiozones.algorithms.engine.channels.greedy import Method
from radiozones.algorithms.engine.channels.nearness import ByDistance
from radiozones.algorithms.engine.channels.requests import Plan, Requests
from radiozones.algorithms.engine.errors import RadioZonesError

CHANNELS = [3, 4, 5, 6, 7, 9, 10, 12]


def problem(seed):
    """Six requests of five stations. Ties and SFNs come in turn, so that both stay simple."""
    rng, station = np.random.default_rng(seed), np.array([0, 1, 2, 3, 4, 4])
    own = [frozenset(rng.choice(CHANNELS, rng.integers(3, 8), False).tolist()) for _ in range(5)]
    rows = {}
    for a, b in combinations_with_replacement(range(5), 2):
        pairs = tuple((*rng.choice(CHANNELS, 2).tolist(), 2) for _ in range(rng.integers(3)))
        pairs += tuple((y, x, n) for x, y, n in pairs) * (a == b)
        if rng.random() < 0.8:
            rows[a, b] = Rule(int(rng.integers(2 + seed % 4)), pairs=pairs)
    kept, network = np.full((2, 6), NONE)
    kept[0] = min(own[0]) if seed % 2 else NONE
    if seed % 3 == 1:
        rows[1, 2] = rows[3, 2] = Rule(exact_sep=2)
        rows.pop((2, 3), None)
    elif seed % 3 == 2:
        network[:3] = 7
    lists, programme = [own[at] for at in station], np.array([1, 1, 1, 1, 1, 2])
    requests = Requests.of(station, programme, lists, kept=kept, network=network)
    return requests, rows, lists


def every_plan(requests, rows, lists):
    """The legal ones. Tied requests, and the open ones of an SFN, are all met or none."""
    each = [[k] if k != NONE else [NONE, *own] for k, own in zip(requests.kept, lists)]
    plans = np.array(list(product(*each)))
    met, fine = plans != NONE, np.ones(len(plans), dtype=bool)
    for i, j in product(range(6), repeat=2):
        x, y, both = plans[:, i], plans[:, j], met[:, i] & met[:, j] & (i != j)
        if requests.network[i] == requests.network[j] != NONE:
            fine &= ~both | (x == y)
            fine &= (met[:, i] == met[:, j]) | (max(requests.kept[[i, j]]) != NONE)
            continue
        rule = rows.get((requests.station[i], requests.station[j]), Rule())
        bad = abs(x - y) < max(rule.min_sep, requests.station[i] == requests.station[j])
        for a, b, count in rule.pairs:
            for step in range(count):
                bad |= (x == a + step) & (y == b + step)
        if rule.exact_sep != NONE:
            bad |= abs(x - y) != rule.exact_sep
            fine &= met[:, i] == met[:, j]
        fine &= ~(both & bad)
    return plans[fine], plans


def as_constraints(rows):
    return Constraints.of((a, b, rule) for (a, b), rule in rows.items())


@pytest.mark.parametrize("seed", range(36))
def test_against_every_plan(seed):
    requests, rows, lists = problem(seed)
    legal, constraints = every_plan(requests, rows, lists)[0], as_constraints(rows)
    most, near = (legal != NONE).sum(axis=1).max(), ByDistance(np.arange(5.0), np.zeros(5))
    for objective, method in product(Objective, Method):
        settings = AssignmentSettings(objective, method, by_rings=seed % 5 == 0, time_limit_s=600)
        found = assign_channels(requests, constraints, settings, near)
        plan = found.plan
        assert (legal == plan.channel).all(axis=1).any()
        assert method is not Method.BEST or plan.assigned == most
        if objective is Objective.MOST_REQUESTS:
            assert found.bound >= most
            continue
        alike = legal[((legal == NONE) == (plan.channel == NONE)).all(axis=1)]
        name = "span" if objective is Objective.LEAST_SPAN else "order"
        least = min(getattr(Plan(own, own), name) for own in alike)
        assert found.bound is None or found.bound <= least
        assert method is not Method.BEST or getattr(plan, name) == least


@pytest.mark.parametrize("seed", range(12))
def test_the_check_and_the_blockers_agree_with_the_definition(seed):
    requests, rows, lists = problem(seed)
    (legal, plans), constraints = every_plan(requests, rows, lists), as_constraints(rows)
    whole, rng = {tuple(own) for own in legal.tolist()}, np.random.default_rng(seed)

    def faults(own):
        return list(check.violations(requests, constraints, Plan(own, 0 * own)))

    for own in rng.permutation(np.vstack([plans[::40], legal[::5]]))[:400]:
        assert NONE in own or (tuple(own) in whole) == (not faults(own))
    for own in rng.permutation(legal[legal[:, 4] == NONE])[:30]:
        for channel, blockers in Blockers(requests, constraints, Plan(own, 0 * own)).of(4).items():
            tried = np.where(np.arange(6) == 4, channel, own)
            assert blockers == {fault.a + fault.b - 4 for fault in faults(tried)}


def test_the_check_imports_no_search():
    nodes = ast.walk(ast.parse(Path(check.__file__).read_text(encoding="utf-8")))
    local = {own.module for own in nodes if isinstance(own, ast.ImportFrom) and own.level}
    assert local == {"progress", "constraints", "requests"}


def solved(edges, lists, programme=None, **settings):
    count = len(lists)
    programme = np.array(programme or [1] * count)
    requests = Requests.of(np.arange(count), programme, list(map(frozenset, lists)))
    constraints = Constraints.of((a, b, Rule(1)) for a, b in edges)
    return assign_channels(requests, constraints, AssignmentSettings(**settings))


@pytest.mark.parametrize(
    ("method", "channels"),
    [
        (Method.ARRIVAL, [1, 2, NONE, 1]),
        (Method.FEWEST_OPTIONS, [2, 3, 1, 2]),
        (Method.OPTIONS_THEN_DEGREE, [2, 3, 1, 2]),
        (Method.LARGEST_DEGREE, [2, 3, 1, 2]),
        (Method.BY_CHANNEL, [2, 3, 1, 2]),
    ],
)
def test_the_papers_orders_by_hand(method, channels):
    """A triangle with a tail on its third corner, which has two channels only."""
    lists = [(1, 2, 3), (1, 2, 3), (1, 2), (1, 2, 3)]
    found = solved([(0, 1), (0, 2), (1, 2), (2, 3)], lists, method=method)
    assert found.plan.channel.tolist() == channels


def test_rings_take_the_channel_of_the_nearest_compatible_user():
    requests = Requests.of(
        np.arange(4), np.ones(4, int), [frozenset((1, 2, 3, 4))] * 4, kept=np.array([4, 3, 2, NONE])
    )
    near, constraints = (
        ByDistance(np.array([1.0, 2, 3, 0]), np.zeros(4)),
        Constraints.of([(0, 3, Rule(1))]),
    )
    for by_rings, channel in ((True, 3), (False, 1)):
        settings = AssignmentSettings(method=Method.ARRIVAL, by_rings=by_rings)
        assert assign_channels(requests, constraints, settings, near).plan.channel[3] == channel


def test_layer_by_layer_a_first_programme_outweighs_two_second_ones():
    given = [(0, 1), (0, 2)], [(1,)] * 3, [1, 2, 2]
    assert solved(*given).plan.channel.tolist() == [NONE, 1, 1]
    assert solved(*given, is_layered=True).plan.channel.tolist() == [1, NONE, NONE]


def test_a_planted_plan_is_found_and_a_seed_repeats():
    """The greedy orders miss the hidden five colours of this graph."""
    rng = np.random.default_rng(4)
    edges = [(a, b) for a, b in combinations(range(100), 2) if (a - b) % 5 and rng.random() < 0.19]
    lists = [range(5)] * 100
    assert max(solved(edges, lists, method=own).plan.assigned for own in list(Method)[1:]) < 100
    first, second = (solved(edges, lists, time_limit_s=600) for _ in range(2))
    assert first.plan.assigned == 100 and (first.plan.channel == second.plan.channel).all()


def test_a_chain_of_ties_too_long_to_list_is_refused():
    requests = Requests.of(np.arange(20), np.ones(20, int), [frozenset(range(100))] * 20)
    with pytest.raises(RadioZonesError, match="20 channel requests are linked by exact"):
        assign_channels(requests, Constraints.of((a, a + 1, Rule(exact_sep=3)) for a in range(19)))


def test_layer_by_layer_a_tied_second_programme_counts_as_a_second():
    lists = list(map(frozenset, [(1, 2), (1, 2), (1,), (3,)]))
    requests = Requests.of(np.array([0, 0, 1, 2]), np.array([1, 2, 1, 1]), lists)
    rules = [(0, 0, Rule(exact_sep=1)), (1, 2, Rule(exact_sep=2)), (0, 1, Rule(5))]
    found = assign_channels(requests, Constraints.of(rules), AssignmentSettings(is_layered=True))
    assert found.plan.channel.tolist() == [NONE, NONE, 1, 3]


@pytest.mark.parametrize(("count", "span"), [(3, 6), (4, 9)])
def test_the_least_span_of_a_chain_of_ties_is_its_length(count, span):
    requests = Requests.of(np.zeros(count, int), np.arange(count), [frozenset(range(20))] * count)
    settings = AssignmentSettings(Objective.LEAST_SPAN)
    found = assign_channels(requests, Constraints.of([(0, 0, Rule(exact_sep=3))]), settings)
    assert (found.plan.assigned, found.plan.span) == (count, span)


def test_nobody_joins_an_sfn_whose_kept_channels_disagree():
    more = {"network": np.zeros(3, int), "kept": np.array([21, 22, NONE])}
    requests = Requests.of(np.arange(3), np.ones(3, int), [frozenset(range(21, 30))] * 3, **more)
    plan = assign_channels(requests, constraints := Constraints.of([(1, 2, Rule(2))])).plan
    assert plan.channel.tolist() == [21, 22, NONE]
    assert set().union(*Blockers(requests, constraints, plan).of(2).values()) == {0, 1}
