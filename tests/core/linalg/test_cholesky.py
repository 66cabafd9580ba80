"""The sparse factor, its solves and its selected inverse against dense linear algebra."""

import numpy as np
import pytest
from networks import delaunay_edges

from nirengi.core.linalg import memory, ordering
from nirengi.core.linalg.cholesky import factorise
from nirengi.core.linalg.dense import product
from nirengi.core.linalg.pattern import BlockPattern
from nirengi.core.linalg.small import invert_symmetric
from nirengi.core.linalg.symbolic import analyse
from nirengi.core.messages import CancelledError, LimitError

SIZE = 300


def graph(shape, rng):
    nodes = np.arange(SIZE)
    return {
        "mesh": lambda: delaunay_edges(rng.random((SIZE, 2))),
        "chain": lambda: np.column_stack([nodes[:-1], nodes[1:]]),
        "star": lambda: np.column_stack([np.zeros(SIZE - 1, int), nodes[1:]]),
        "islands": lambda: nodes[: SIZE - 20].reshape(-1, 2),
        "tangle": lambda: rng.integers(SIZE, size=(5 * SIZE, 2)),
    }[shape]()


def random_matrix(shape, width, rng):
    edges = graph(shape, rng)
    dense = 0.1 * np.eye(SIZE * width)
    for pair in edges[edges[:, 0] != edges[:, 1]]:
        unknowns = (pair[:, None] * width + np.arange(width)).ravel()
        rows = rng.standard_normal((width, 2 * width))
        dense[np.ix_(unknowns, unknowns)] += rows.T @ rows
    return BlockPattern(SIZE, *edges.T), dense


def on_pattern(dense, pattern):
    width = len(dense) // SIZE
    return dense.reshape(SIZE, width, SIZE, width)[pattern.rows, :, pattern.columns]


@pytest.mark.parametrize("width", [1, 2, 3])
@pytest.mark.parametrize("shape", ["mesh", "chain", "star", "islands", "tangle"])
def test_solve_inverse_and_determinant_match_dense(shape, width):
    rng = np.random.default_rng(width)
    pattern, dense = random_matrix(shape, width, rng)
    free = rng.random((SIZE, width)) > 0.15
    kept = np.ix_(free.ravel(), free.ravel())
    inverse = np.zeros(dense.shape)
    inverse[kept] = np.linalg.inv(dense[kept])

    factor = factorise(analyse(pattern, free.any(axis=1), width), on_pattern(dense, pattern), free)

    right = rng.standard_normal((len(dense), 4))
    assert np.abs(factor.solve(right) - inverse @ right).max() < 1e-10
    assert np.abs(factor.solve(right[:, 0]) - inverse @ right[:, 0]).max() < 1e-10
    assert np.abs(factor.selected_inverse() - on_pattern(inverse, pattern)).max() < 1e-10
    assert factor.log_determinant() == pytest.approx(np.linalg.slogdet(dense[kept])[1])


@pytest.mark.parametrize("spoiled", [-1.0, np.nan])
def test_a_matrix_that_is_not_positive_is_refused(spoiled):
    pattern, dense = random_matrix("mesh", 2, np.random.default_rng(0))
    dense[41, 41] = spoiled
    free = np.ones((SIZE, 2), dtype=bool)
    with pytest.raises(np.linalg.LinAlgError):
        factorise(analyse(pattern, free[:, 0], 2), on_pattern(dense, pattern), free)


def test_a_factor_that_would_not_fit_is_refused_before_it_is_made(monkeypatch):
    monkeypatch.setattr(memory, "ALWAYS_AVAILABLE", 0)
    monkeypatch.setattr(memory, "available_memory", lambda: 1e5)
    pattern, _ = random_matrix("tangle", 3, np.random.default_rng(0))
    with pytest.raises(LimitError, match="GB"):
        analyse(pattern, np.ones(SIZE, dtype=bool), 3)


def test_every_phase_can_be_cancelled():
    pattern, dense = random_matrix("mesh", 2, np.random.default_rng(0))
    free, blocks = np.ones((SIZE, 2), dtype=bool), on_pattern(dense, pattern)
    symbolic = analyse(pattern, free[:, 0], 2)
    factor = factorise(symbolic, blocks, free)
    for phase in (
        lambda stop: analyse(pattern, free[:, 0], 2, stop),
        lambda stop: factorise(symbolic, blocks, free, stop),
        lambda stop: factor.solve(np.ones(2 * SIZE), stop),
        factor.selected_inverse,
    ):
        with pytest.raises(CancelledError):
            phase(lambda _share: True)


@pytest.mark.parametrize("size", [1, 2, 3, 6])
def test_small_inverses_and_pivots_match_lapack(size):
    roots = np.random.default_rng(size).standard_normal((50, size, size + 2))
    matrices = roots @ roots.transpose(0, 2, 1)
    inverses, pivots = invert_symmetric(matrices)
    assert np.abs(inverses @ matrices - np.eye(size)).max() < 1e-10
    assert pivots.prod(axis=1) == pytest.approx(np.linalg.det(matrices))
    matrices[7, -1, -1] = -1
    assert not (invert_symmetric(matrices)[1][7] > 0).all()


@pytest.mark.parametrize("inner", [0, 1, 4])
@pytest.mark.parametrize("left_order", "CF")
@pytest.mark.parametrize("right_order", "CF")
def test_products_do_not_depend_on_the_layout(inner, left_order, right_order):
    rng = np.random.default_rng(0)
    left = np.asarray(rng.normal(size=(6, inner)), order=left_order)
    right = np.asarray(rng.normal(size=(inner, 3)), order=right_order)
    for one, other in ((left, right), (left[::2], right[:, 1:]), (left, right[:, 0])):
        np.testing.assert_allclose(product(one, other), one @ other, atol=1e-14)


@pytest.mark.parametrize("shape", ["mesh", "chain", "star", "islands", "tangle"])
def test_tree_and_counts_are_those_of_a_dense_factor(shape):
    pattern, _ = random_matrix(shape, 1, np.random.default_rng(0))
    links = pattern.graph(np.ones(len(pattern), dtype=bool))
    filled = links.toarray()
    for node in range(SIZE):
        filled[node:, node:] |= np.outer(filled[node:, node], filled[node:, node])
    below = np.tril(filled, -1)

    parents = ordering._elimination_tree(links)

    assert (parents == np.where(below.any(axis=0), below.argmax(axis=0), SIZE)).all()
    assert (ordering._column_counts(links, parents) == below.sum(axis=0)).all()
