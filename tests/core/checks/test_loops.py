import numpy as np
import pytest

from nirengi.core.checks.loops import Links, find_loops, find_routes
from nirengi.core.messages import CancelledError
from nirengi.core.network.graph import islands


def links_of(pairs, stations=None, lengths=None):
    pairs = np.array(pairs)
    lengths = np.ones(len(pairs)) if lengths is None else np.array(lengths, dtype=float)
    return Links.of(stations or pairs.max() + 1, pairs[:, 0], pairs[:, 1], lengths)


def random_links(seed):
    rng = np.random.default_rng(seed)
    stations = int(rng.integers(4, 40))
    pairs = rng.integers(0, stations, (int(rng.integers(4, 3 * stations)), 2))
    pairs = pairs[pairs[:, 0] != pairs[:, 1]]
    return links_of(pairs, stations, rng.integers(1, 4, len(pairs)))


def incidence(links, walks):
    matrix = np.zeros((len(walks), len(links)))
    for row, walk in zip(matrix, walks):
        starts, ends = np.array(walk[:-1]), np.array(walk[1:])
        assert (links.find(starts, ends) >= 0).all()
        row[links.find(starts, ends)] = np.sign(ends - starts)
    return matrix


def parts(links, keep=slice(None)):
    return islands(links.stations, links.low[keep], links.high[keep]).max() + 1


@pytest.mark.parametrize("seed", range(40))
def test_loops_are_a_basis_and_hold_every_link_that_is_no_bridge(seed):
    links = random_links(seed)
    loops = find_loops(links)
    matrix = incidence(links, loops)
    assert len(loops) == len(links) - links.stations + parts(links)
    assert not loops or np.linalg.matrix_rank(matrix) == len(loops)
    assert all(loop[0] == loop[-1] and len(set(loop)) == len(loop) - 1 >= 3 for loop in loops)
    every = np.arange(len(links))
    on_a_loop = [parts(links, every != link) == parts(links) for link in every]
    assert matrix.any(axis=0).tolist() == on_a_loop


@pytest.mark.parametrize("seed", range(20))
def test_routes_join_all_known_stations_that_can_be_joined(seed):
    links = random_links(seed)
    known = np.arange(0, links.stations, 3)
    routes = find_routes(links, known)
    incidence(links, routes)
    ends = np.array([(route[0], route[-1]) for route in routes], dtype=int).reshape(-1, 2)
    assert np.isin(ends, known).all()
    by_routes = islands(links.stations, *ends.T)[known]
    by_links = islands(links.stations, links.low, links.high)[known]
    assert ((by_routes[:, None] == by_routes) == (by_links[:, None] == by_links)).all()
    direct = np.isin(links.low, known) & np.isin(links.high, known)
    assert sum(len(route) == 2 for route in routes) == direct.sum()


def test_a_route_takes_the_shorter_way():
    links = links_of([(0, 2), (2, 3), (3, 1), (0, 4), (4, 1)], lengths=[1, 1, 1, 2, 2])
    assert find_routes(links, np.array([0, 1])) in ([[0, 2, 3, 1]], [[1, 3, 2, 0]])


def test_a_grid_is_closed_by_its_squares():
    grid = np.arange(400).reshape(20, 20)
    down = np.column_stack([grid[1:].ravel(), grid[:-1].ravel()])
    across = np.column_stack([grid[:, 1:].ravel(), grid[:, :-1].ravel()])
    assert {len(loop) - 1 for loop in find_loops(links_of([*down, *across]))} == {4}


def test_rovers_of_two_bases_are_closed_in_fours_and_share_no_single_rover():
    loops = find_loops(links_of([(base, rover) for base in (0, 1) for rover in range(2, 500)]))
    assert {len(loop) - 1 for loop in loops} == {4}
    assert np.bincount(np.concatenate([loop[1:] for loop in loops]))[2:].max() <= 2


def test_the_search_can_be_cancelled():
    with pytest.raises(CancelledError):
        find_loops(links_of([(0, 1), (1, 2), (2, 0)]), lambda share: True)
