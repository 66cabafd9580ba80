"""The stochastic model of each kind of network, as lines of the report's settings."""

from __future__ import annotations

import numpy as np

from ....core.adjustment.result import Adjustment
from ....core.network.frames import geoid_of
from ....core.network.options.baseline_model import BaselineModel
from ....core.network.options.mixed_model import MixedModel
from ....core.network.options.terrestrial_model import TerrestrialModel
from ....core.records.checked import BaselineRecords, LevellingRecords
from ....core.records.mixed import measurements_of
from ...translation import tr
from ...words.adjustment import correlation_names

Lines = list[tuple[str, object]]


def baseline_settings(model: BaselineModel, baselines: BaselineRecords) -> Lines:
    scales = f"{model.horizontal_scale:g} / {model.vertical_scale:g}"
    set_up = f"{1e3 * model.centring:g} / {1e3 * model.antenna_height:g} mm"
    correlations = correlation_names()[model.correlations] if baselines.cross else None
    return [
        (tr("Sigma factors, horizontal / vertical"), scales),
        (tr("Centring / antenna height error"), set_up),
        (tr("Correlations between baselines"), correlations),
    ]


def terrestrial_settings(model: TerrestrialModel) -> Lines:
    local = model.grid_height is not None
    curved = model.reduce or model.curvature or local
    return [
        (tr("Centring error"), f"{1e3 * model.centring:g} mm"),
        (tr("Reduced to the map plane"), tr("yes") if model.reduce or local else tr("no")),
        (tr("Height of the local grid (m)"), f"{model.grid_height:g}" if local else None),
        (tr("Curvature and refraction"), f"k = {model.refraction:g}" if curved else tr("no")),
    ]


def levelling_settings(
    adjustment: Adjustment, levelling: LevellingRecords, per_kilometre: float
) -> Lines:
    """The sigma of one kilometre, where the lengths alone gave the weights."""
    by_length = np.isnan(levelling.sigmas) & np.isfinite(levelling.lengths)
    if not by_length[adjustment.network.observations[0].active[:, 0]].all():
        return []
    lines: Lines = [(tr("Sigma of 1 km, a priori"), f"{1e3 * per_kilometre:.2f} mm")]
    if adjustment.dof and not adjustment.variance_components:
        found = 1e3 * per_kilometre * adjustment.sigma0
        lines.append((tr("Sigma of 1 km, a posteriori"), f"{found:.2f} mm"))
    return lines


def mixed_settings(adjustment: Adjustment, model: MixedModel) -> Lines:
    tables, geoid = measurements_of(adjustment.network.records), geoid_of(adjustment.network.frame)
    flat = adjustment.solution.state.horizons is None
    lines: Lines = [(tr("Space"), tr("Flat and local") if flat else tr("On the ellipsoid"))]
    if geoid is not None:
        observed = adjustment.network.observed
        heights = geoid.heights[observed]
        largest = 648_000 / np.pi * np.hypot(*geoid.deflections[observed].T).max()
        lines.append((tr("Geoid heights"), f"{heights.min():.3f} … {heights.max():.3f} m"))
        lines.append((tr("Largest deflection of the vertical"), f"{largest:.1f}″"))
    if tables.observations is not None and flat:
        lines += terrestrial_settings(model.terrestrial)
    elif tables.observations is not None:
        lines.append((tr("Centring error"), f"{1e3 * model.terrestrial.centring:g} mm"))
        lines.append((tr("Curvature and refraction"), f"k = {model.terrestrial.refraction:g}"))
    if tables.levelling is not None and np.isnan(tables.levelling.sigmas).any():
        lines.append((tr("Sigma of 1 km, a priori"), f"{1e3 * model.sigma_per_kilometre:.2f} mm"))
    if tables.baselines is not None:
        lines += baseline_settings(model.baselines, tables.baselines)
    return lines
