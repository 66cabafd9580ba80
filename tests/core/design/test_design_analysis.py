"""Every criterion of `analyse` against a dense textbook computation."""

from dataclasses import replace

import networks
import numpy as np
import pytest
from dense_survey import dense_survey
from plans import KINDS, make_plan
from scipy import integrate, linalg, special, stats
from surveys import FIELDS, SPATIAL, mesh

from nirengi.core.adjustment.procedure import adjust
from nirengi.core.design import grading
from nirengi.core.design.analysis import Questions, analyse
from nirengi.core.design.criterion import Criterion, Structure, taylor_karman
from nirengi.core.design.grading import Grade, Limits, Thresholds
from nirengi.core.design.plan import network_of
from nirengi.core.engine.datum import DatumKind
from nirengi.core.messages import InputError, LimitError, NetworkError
from nirengi.core.quality.settings import OutlierTest, Settings

ALBERDA = Criterion(Structure.ALBERDA, d=0.05, c=0.004 / 1000**0.5)
every_kind = pytest.mark.parametrize("kind", KINDS)
fixed_and_free = pytest.mark.parametrize("free", [False, True], ids=["fixed", "free"])


def analysed(plan, datum=DatumKind.ROLES, **questions):
    network = network_of(plan.points(), plan.records())
    return analyse(network, Settings(datum=DatumKind(datum)), Questions(**questions))


@every_kind
@fixed_and_free
@pytest.mark.parametrize("count", [12, 160], ids=["dense", "lanczos"])
def test_global_criteria(kind, free, count):
    plan = make_plan(kind, count if kind == "levelling" else min(count, 80))
    dense, result = plan.dense(free=free), analysed(plan, free)
    values, figures = dense.eigenvalues, result.criteria()
    reach = stats.chi2.ppf(0.95, len(values))
    expected = {
        "trace": values.sum(),
        "mean_error": np.sqrt(values.sum() / dense.unknown.sum()),
        "log_det": np.log(values).sum(),
        "lambda_max": values[0],
        "lambda_min": values[-1],
        "lambda_ratio": values[0] / values[-1],
        "hyper_a": np.sqrt(values[0] * reach),
        "hyper_b": np.sqrt(values[-1] * reach),
    }
    assert {name: figures[name] for name in expected} == pytest.approx(expected, rel=1e-6)
    assert result.spectrum.rank == len(values)
    assert result.realised is None

    axes = result.prediction.network.frame.axes
    for component, value in zip(result.spectrum.components[:3], values):
        vector = component.shifts[:, axes].ravel()
        assert component.share == pytest.approx(value / values.sum(), rel=1e-6)
        assert vector @ vector == pytest.approx(value, rel=1e-6)
        assert dense.qxx @ vector / value == pytest.approx(vector, abs=1e-5 * value**0.5)


@pytest.mark.parametrize("kinds", [SPATIAL, ("angle", "distance"), ("direction",)])
@fixed_and_free
def test_plans_in_space_of_angles_and_without_a_scale(kinds, free):
    survey = mesh(9, kinds)
    points = [
        {"id": name, "role": survey.roles.get(name, "new"), **dict(zip(FIELDS, at.tolist()))}
        for name, at in survey.truth.items()
    ]
    rows = networks.observations(survey.rows)
    plan = network_of(networks.points(points), replace(rows, values=rows.values * np.nan))
    result = analyse(plan, Settings(datum=DatumKind(free)))

    dense = dense_survey(survey, set() if free else None)
    count = (9 if free else 5) * (3 if kinds == SPATIAL else 2)
    values = np.linalg.eigvalsh(dense.qxx[:count, :count])[dense.defect :]
    spectrum = result.spectrum
    assert spectrum.rank == len(values)
    assert [spectrum.trace, spectrum.log_determinant, spectrum.smallest, spectrum.largest] == (
        pytest.approx([values.sum(), np.log(values).sum(), values[0], values[-1]], rel=5e-4)
    )
    assert result.grading.redundancy == pytest.approx(dense.redundancy, abs=2e-4)


def test_a_gnss_network_gets_components_of_its_positions_alone():
    plan = make_plan("gnss")
    level = np.arange(plan.size) % 3 < 2
    values = np.linalg.eigvalsh(plan.dense().qxx[np.ix_(level, level)])[::-1]
    components = analysed(plan).spectrum.components
    assert components[0].vertical
    own = [one for one in components if one.of_positions]
    assert [one.share for one in own] == pytest.approx(values[:3] / values.sum(), rel=1e-6)


@every_kind
@pytest.mark.parametrize("datum", [DatumKind.PARTIAL_TRACE, DatumKind.MINIMAL])
def test_global_criteria_follow_the_datum_and_mu_does_not(kind, datum):
    plan = make_plan(kind)
    dense, result = plan.dense(free=True), analysed(plan, datum, criterion=ALBERDA)
    defining = result.prediction.solution.datum.defining[:12].ravel()
    assert datum == DatumKind.MINIMAL or (defining == ~plan.free).all()
    motions = plan.defect()
    moved = np.eye(plan.size) - motions @ np.linalg.pinv(motions * defining[:, None])
    values = np.linalg.eigvalsh(moved @ dense.qxx @ moved.T)[motions.shape[1] :]
    spectrum = result.spectrum
    assert [spectrum.trace, spectrum.log_determinant, spectrum.smallest, spectrum.largest] == (
        pytest.approx([values.sum(), np.log(values).sum(), values[0], values[-1]], rel=1e-6)
    )
    expected = dense.mu(plan.alberda(ALBERDA.d, ALBERDA.c))
    assert result.comparison.largest == pytest.approx(expected, rel=1e-6)


@every_kind
@fixed_and_free
def test_ellipses_of_points_and_of_pairs_that_are_not_observed(kind, free):
    plan = make_plan(kind)
    pairs = [(a, b) for a in range(3, 12) for b in range(a)]
    result = analysed(plan, free, pairs=[(f"P{a}", f"P{b}") for a, b in pairs])
    dense, width = plan.dense(free=free), plan.width

    def majors(precision):
        return precision.sigmas[:, 2] if width == 1 else precision.ellipses.major

    assert majors(result.prediction.precision) == pytest.approx(dense.majors, abs=1e-9)
    expected, units = [], np.eye(plan.size).reshape(12, width, -1)
    for a, b in pairs:
        turn = plan.horizons[a] @ plan.horizons[b].T if width == 3 else np.eye(width)
        difference = (turn @ units[b] - units[a])[:2]
        expected.append(np.linalg.eigvalsh(difference @ dense.qxx @ difference.T)[-1] ** 0.5)
    assert majors(result.prediction.relative) == pytest.approx(expected, rel=1e-6)
    if width == 2:
        lengths = [np.linalg.norm((plan.places[a] - plan.places[b])[:2]) for a, b in pairs]
        ppm = 1e6 * np.max(np.divide(expected, lengths))
        assert result.criteria()["max_ppm"] == pytest.approx(ppm, rel=1e-6)


@every_kind
@fixed_and_free
def test_reliability_and_the_shift_by_an_undetected_blunder(kind, free, monkeypatch):
    plan = make_plan(kind)
    dense, found, rows = plan.dense(free=free), analysed(plan, free).grading, len(plan.lines)
    redundancy = dense.redundancy.reshape(rows, -1).min(axis=1)
    ratio = (dense.mdb / np.sqrt(dense.covariance.diagonal())).reshape(rows, -1).max(axis=1)
    external = dense.external.reshape(rows, -1).max(axis=1)
    assert found.redundancy == pytest.approx(redundancy, abs=1e-7)
    assert found.bias_ratio == pytest.approx(ratio, rel=1e-5)
    assert found.external == pytest.approx(external, rel=1e-5, abs=1e-5)
    good = (redundancy > 0.5) & (ratio < 6) & (external < 6)
    adequate = (redundancy > 0.3) & (ratio < 8) & (external < 10)
    assert (found.grades == 2 - good.astype(int) - adequate).all()

    shifts = np.linalg.norm((dense.gain * dense.mdb).reshape(12, plan.width, rows, -1), axis=1)
    shifts = shifts.max(axis=2)
    assert found.shifts == pytest.approx(shifts.max(axis=0), rel=1e-5, abs=1e-10)
    assert shifts[found.shifted, np.arange(rows)] == pytest.approx(found.shifts, 1e-5, 1e-10)

    monkeypatch.setattr(grading, "LARGEST_SEARCH", 0)
    monkeypatch.setattr(grading, "LARGEST_LINEAR_SEARCH", 0)
    near = analysed(plan, free).grading
    at_ends = [shifts[[a, b], row].max() for row, (a, b, _) in enumerate(plan.lines)]
    assert not near.searched_everywhere
    assert near.shifts == pytest.approx(at_ends, rel=1e-5, abs=1e-10)


def test_thresholds_can_be_changed_and_a_spur_is_unchecked():
    plan = make_plan("levelling", 4, fixed=[0])
    plan = replace(plan, lines=[(0, 1, "dh"), (1, 0, "dh"), (1, 2, "dh"), *[(1, 3, "dh")] * 3])
    assert analysed(plan).grading.grades.tolist() == [0, 0, Grade.UNCHECKED, 0, 0, 0]
    strict = Thresholds(Limits(0.6, 6, 6), Limits(0.5, 5.5, 10))
    assert analysed(plan, thresholds=strict).grading.grades.tolist() == [2, 2, 3, 0, 0, 0]


@every_kind
@pytest.mark.parametrize("fixed", [(0,), (0, 1, 2)])
def test_alberda_in_the_datum_of_the_fixed_points(kind, fixed):
    plan = make_plan(kind, fixed=fixed)
    wanted, found = plan.alberda(ALBERDA.d, ALBERDA.c), analysed(plan, criterion=ALBERDA).comparison
    if len(fixed) == 1:
        # One point is no more than a datum.
        expected = plan.dense(free=True).mu(wanted)
    else:
        expected = plan.dense().mu(plan.onto_fixed() @ wanted @ plan.onto_fixed().T)
        as_it_stands = analysed(plan, criterion=replace(ALBERDA, onto_control=False)).comparison
        assert as_it_stands.largest == pytest.approx(plan.dense().mu(wanted), rel=1e-6)
    assert found.largest == pytest.approx(expected, rel=1e-6)
    for factor in (0.99, 1.01):
        scaled = replace(ALBERDA, c=ALBERDA.c * factor * expected**0.5)
        assert analysed(plan, criterion=scaled).comparison.met == (factor > 1)


def correlations_by_integration(x):
    """Of the gradient-like field whose mean correlation is Whittle's x K₁(x)."""
    across = 2 * integrate.quad(lambda t: t * t * x * special.k1(t * x), 0, 1, epsabs=1e-14)[0]
    return 2 * x * special.k1(x) - across, across


def test_taylor_karman_correlations_down_to_no_distance():
    distances = np.array([1e-6, 1e-3, 0.0199, 0.0201, 0.5, 3, 30])
    expected = np.array([correlations_by_integration(x) for x in distances]).T
    assert np.array(taylor_karman(distances)) == pytest.approx(expected, abs=1e-10)
    assert np.ravel(taylor_karman(np.zeros(1))) == pytest.approx(1)


@fixed_and_free
def test_taylor_karman_matrix(free):
    plan, wanted = make_plan("terrestrial"), np.eye(24)
    for a in range(12):
        for b in set(range(12)) - {a}:
            line = (plan.places[b] - plan.places[a])[:2]
            axes = np.array([line, (-line[1], line[0])]) / np.linalg.norm(line)
            correlations = correlations_by_integration(np.linalg.norm(line) / 700)
            wanted[2 * a : 2 * a + 2, 2 * b : 2 * b + 2] = axes.T @ np.diag(correlations) @ axes
    moved = np.eye(24) if free else plan.onto_fixed()
    expected = plan.dense(free=free).mu(0.008**2 * moved @ wanted @ moved.T)
    criterion = Criterion(Structure.TAYLOR_KARMAN, d=0.008, length=700)
    assert analysed(plan, free, criterion=criterion).comparison.largest == pytest.approx(expected)


def test_impossible_questions_are_refused():
    plan = make_plan("gnss")
    with pytest.raises(InputError, match="Raise d"):
        analysed(plan, criterion=replace(ALBERDA, d=0.002, onto_control=False))
    with pytest.raises(InputError, match="nowhere"):
        analysed(plan, pairs=[("P1", "nowhere")])
    with pytest.raises(NetworkError, match="Every observed point is fixed"):
        analysed(replace(plan, fixed=tuple(range(12))))
    large = networks.gnss(1001)
    with pytest.raises(LimitError, match="3000 coordinates"):
        analyse(network_of(large.points(), large.baselines()), None, Questions(criterion=ALBERDA))


def test_measured_values_give_the_realised_criteria():
    survey = networks.gnss()
    survey.vectors = survey.vectors + 0.01 * np.random.default_rng(1).normal(size=(1, 3))
    reduced = (survey.vectors - np.diff(survey.truth[survey.edges], axis=1)[:, 0]).ravel()
    covariance, free = linalg.block_diag(*survey.covariances), np.arange(36) >= 3
    dense = networks.dense_adjustment(survey.design(), covariance, reduced, free)
    result = analyse(network_of(survey.points(), survey.baselines()))
    values, factor = np.linalg.eigvalsh(dense.qxx[3:, 3:]), dense.vtpv / dense.dof
    realised = result.criteria(result.realised)
    assert factor > 1.5
    assert result.criteria()["trace"] == pytest.approx(values.sum(), rel=1e-6)
    assert realised["trace"] == pytest.approx(factor * values.sum(), rel=1e-5)
    assert realised["log_det"] == pytest.approx(np.log(factor * values).sum(), rel=1e-6)
    reach = 33 * stats.f.ppf(0.95, 33, dense.dof)
    assert realised["hyper_a"] == pytest.approx(np.sqrt(factor * values[-1] * reach), rel=1e-5)


def test_a_row_without_a_value_makes_a_plan_of_stations_that_the_others_place():
    survey = networks.gnss()
    whole, baselines = survey.baselines(), survey.baselines()
    baselines.vectors[0] = np.nan
    partly = analyse(network_of(survey.points(), baselines))
    assert partly.realised is None
    assert "1 rows have no measured value" in str(partly.prediction.notes)
    expected = analyse(network_of(survey.points(), whole)).spectrum.trace
    assert partly.spectrum.trace == pytest.approx(expected, rel=1e-6)


def simulated(network, errors):
    """The planned network with these errors, (rows, components), in its values."""
    kinds = [replace(kind, values=kind.values + errors[kind.rows]) for kind in network.observations]
    return replace(network, observations=tuple(kinds))


def noise(plan, rng):
    roots = np.linalg.cholesky(np.array(plan.covariances))
    return (roots @ rng.standard_normal((*roots.shape[:2], 1)))[..., 0]


@pytest.mark.parametrize("kind", ["gnss", "terrestrial"])
def test_predicted_ellipses_hold_the_truth_95_times_in_100(kind):
    plan, rng, inside = make_plan(kind, 16), np.random.default_rng(0), []
    prediction = analysed(plan).prediction
    ellipses, factor = prediction.precision.ellipses, prediction.confidence.factor(2)
    major, minor, azimuth = (one[3:] for one in vars(ellipses).values())
    for _ in range(200):
        network = simulated(prediction.network, noise(plan, rng))
        errors = adjust(network, Settings(test_control=False)).positions - network.approximate
        if kind == "gnss":
            errors = np.einsum("nij,nj->ni", plan.horizons, errors)
        east, north = errors[3:, :2].T
        along = east * np.sin(azimuth) + north * np.cos(azimuth)
        across = east * np.cos(azimuth) - north * np.sin(azimuth)
        inside.append(np.mean(np.hypot(along / major, across / minor) <= factor))
    spread = np.std(inside) / len(inside) ** 0.5
    assert spread < 0.008
    assert np.mean(inside) == pytest.approx(0.95, abs=3 * spread)


@every_kind
def test_a_blunder_of_one_mdb_is_found_80_times_in_100(kind):
    plan, rng, found, trials = make_plan(kind, 8), np.random.default_rng(0), 0, 250
    result = analysed(plan)
    settings = Settings(outlier_test=OutlierTest.BAARDA, alpha0=0.001, test_control=False)
    for _ in range(trials):
        which = rng.integers(len(result.prediction.observations))
        predicted = result.prediction.observations[which]
        item, errors = rng.integers(len(predicted.kind)), noise(plan, rng)
        component = predicted.reliability.detectable_bias(1.0)[item].argmax()
        errors[predicted.kind.rows[item], component] += result.grading.bias[
            predicted.kind.rows[item]
        ]
        network = simulated(result.prediction.network, errors)
        tested = adjust(network, settings).observations[which]
        found += tested.statistics[item, component] > tested.criterion.critical
    assert found / trials == pytest.approx(0.8, abs=3 * (0.8 * 0.2 / trials) ** 0.5)
