"""The geoid model as JSON. It stands alone: the part of a base raster that it needs is in it."""

from __future__ import annotations

from dataclasses import asdict
from pathlib import Path
from typing import Any

import numpy as np

from ..arrays import Floats
from ..geodesy.systems import parse_crs
from ..messages import InputError
from ..records.stored import read_stored, stored_text
from .grid import GeoidGrid
from .layout import collinear, hull_corners
from .methods import POLYNOMIALS, POWERS, Method
from .model import GeoidModel
from .surfaces.base import MOST_DENSE_POINTS, Surface
from .surfaces.collocation import Collocation
from .surfaces.covariance import Covariance
from .surfaces.interpolation import InverseDistance, Multiquadric
from .surfaces.polynomials import Polynomial, Terms

FORMAT = "nirengi-geoid"
VERSION = 1

Document = dict[str, Any]


def model_to_json(model: GeoidModel) -> str:
    content = {
        "method": model.method,
        "crs": model.crs,
        "reference_points": model.reference_points,
        "rms": model.rms,
        "hull": model.hull,
        "surface": _write_surface(model.surface),
        "base": None if model.base is None else _write_grid(model.base),
    }
    return stored_text(FORMAT, VERSION, content)


def read_model(path: str | Path) -> GeoidModel:
    document = read_stored(path, FORMAT, VERSION)
    try:
        return _read_model(document)
    except (LookupError, TypeError, ValueError, AttributeError, OverflowError) as error:
        raise InputError("The geoid model {name} is damaged. Fit it again.", name=path) from error


def _read_model(document: Document) -> GeoidModel:
    method = Method[document["method"].upper()]
    hull = _array(document["hull"], -1, 2)
    crs = document["crs"]
    if collinear(hull, thinnest=1e-9) or not (crs is None or parse_crs(crs).is_projected):
        raise ValueError("hull or crs")
    return GeoidModel(
        method=method,
        surface=_read_surface(method, document["surface"]),
        crs=crs,
        hull=hull[hull_corners(hull)],
        base=None if document["base"] is None else _read_grid(document["base"]),
        reference_points=int(document["reference_points"]),
        rms=_number(document["rms"]),
    )


def _write_surface(surface: Surface) -> Document:
    if isinstance(surface, Polynomial):
        return {
            "centre": surface.terms.centre,
            "scale": surface.terms.scale,
            "powers": surface.terms.powers,
            "coefficients": surface.coefficients,
            "root": surface.root,
            "sigma": surface.sigma,
        }
    if isinstance(surface, Multiquadric):
        return {
            "trend": _write_surface(surface.trend),
            "points": surface.points,
            "weights": surface.weights,
            "smoothing": surface.smoothing,
            "sigma": surface.sigma,
        }
    if isinstance(surface, InverseDistance):
        details: Document = {"power": surface.power, "sigma": surface.sigma}
    elif isinstance(surface, Collocation):
        details = {"covariance": asdict(surface.covariance)}
    else:
        raise TypeError(type(surface))
    return {"points": surface.points, "heights": surface.heights, **details}


def _read_surface(method: Method, stored: Document) -> Surface:
    if method in POLYNOMIALS:
        return _read_polynomial(stored)
    points = _array(stored["points"], -1, 2)
    if not 3 < len(points) <= MOST_DENSE_POINTS:
        raise ValueError("points")
    if method == Method.MULTIQUADRIC:
        return Multiquadric(
            _read_polynomial(stored["trend"]),
            points,
            _array(stored["weights"], len(points)),
            _number(stored["smoothing"]),
            _number(stored["sigma"]),
        )
    heights = _array(stored["heights"], len(points))
    if method == Method.INVERSE_DISTANCE:
        power = POWERS[POWERS.index(stored["power"])]
        return InverseDistance(points, heights, power, _number(stored["sigma"]))
    covariance = Covariance(**{key: _number(value) for key, value in stored["covariance"].items()})
    if covariance.length == 0:
        raise ValueError("length")
    return Collocation.of(points, heights, covariance)


def _read_polynomial(stored: Document) -> Polynomial:
    powers, scale = _array(stored["powers"], -1, 2), _array(stored["scale"], 2)
    if not np.isin(powers, range(4)).all() or not scale.all():
        raise ValueError("terms")
    return Polynomial(
        Terms(_array(stored["centre"], 2), scale, powers.astype(int)),
        _array(stored["coefficients"], len(powers)),
        _array(stored["root"], len(powers), len(powers)),
        _number(stored["sigma"]),
    )


def _write_grid(grid: GeoidGrid) -> Document:
    return {
        "name": grid.name,
        "crs": grid.crs,
        "origin": grid.origin,
        "step": grid.step,
        "values": grid.all_values(),
    }


def _read_grid(stored: Document) -> GeoidGrid:
    values = np.array(stored["values"], dtype=float)
    origin, step = (tuple(_array(stored[key], 2).tolist()) for key in ("origin", "step"))
    if values.ndim != 2 or not values.size or not all(step):
        raise ValueError("base")
    if stored["crs"] is not None:
        parse_crs(str(stored["crs"]))
    return GeoidGrid.of(str(stored["name"]), stored["crs"], origin, step, values, fitted=True)


def _array(stored: object, *shape: int) -> Floats:
    """Finite numbers of a given shape, in which -1 is any length."""
    values = np.array(stored, dtype=float)
    fits = all(wanted in (-1, found) for wanted, found in zip(shape, values.shape))
    if values.ndim != len(shape) or not fits or not np.isfinite(values).all():
        raise ValueError("array")
    return values


def _number(stored: object) -> float:
    value = float(_array(stored))
    if value < 0:
        raise ValueError("negative")
    return value
