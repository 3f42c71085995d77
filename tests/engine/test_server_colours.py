import numpy as np
from scipy.spatial import cKDTree

from radiozones.algorithms.engine.coverage.server_colours import server_colours


def test_no_two_neighbours_of_three_hundred_look_alike():
    cells = np.indices((600, 400)).reshape(2, -1).T
    sites = np.random.default_rng(3).uniform(0, [600, 400], (300, 2))
    server = cKDTree(sites).query(cells)[1].reshape(600, 400)
    colours = server_colours(server, range(300))
    rgb = np.array([list(bytes.fromhex(colours[row][1:])) for row in range(300)])
    for one, other in ((server[1:], server[:-1]), (server[:, 1:], server[:, :-1])):
        meets = one != other
        assert np.linalg.norm(rgb[one[meets]] - rgb[other[meets]], axis=1).min() > 60


def test_a_few_stations_have_a_colour_each_even_if_they_serve_nothing():
    colours = server_colours(np.array([[0, -1, 2]]), range(12))
    assert len(set(colours.values())) == 12


def test_stations_that_meet_only_between_two_strips_differ():
    server = np.full((300, 40), -1)
    server[255, ::2], server[256, ::2] = np.arange(20), np.arange(20) + 20
    # In this order, a palette taken in turn would repeat within each pair.
    colours = server_colours(server, [*range(14), *range(20, 34), *range(14, 20), *range(34, 40)])
    assert [row for row in range(20) if colours[row] == colours[row + 20]] == []
