"""GNU Gama's gama-local XML."""

from __future__ import annotations

import math
import re
from typing import Any, NamedTuple

import numpy as np

from ....messages import Caution, Message
from ....tables.coordinates import EARTH_RADII
from ....tables.files.markup import Element
from ....tables.spelling.numbers import parse_sexagesimal
from ....tables.spelling.text import cell_text, quoted
from ...draft import Draft, Part
from .common import MILLIMETRE, band_elements, check_children, check_size, note_unused, unsupported
from .points import AXES, Coordinate, GamaPoint, add_covariances, add_points, to_east_north_up

SIGNATURE = re.compile(r"<(\w+:)?(gama-local|gama-xml)[\s>]|<!DOCTYPE\s+gama")
CC = 1e-4
SECOND = 400 / 360 / 3600

# The type, the attribute with the default sigma, and the coordinates that the ends need.
_KINDS = {
    "direction": ("direction", "direction-stdev", "x"),
    "angle": ("angle", "angle-stdev", "x"),
    "azimuth": ("azimuth", "azimuth-stdev", "x"),
    "z-angle": ("zenith", "zenith-angle-stdev", "xz"),
    "distance": ("distance", "distance-stdev", "x"),
    "s-distance": ("slope_distance", "distance-stdev", "xz"),
    "dh": ("height_difference", "", "z"),
}
_NEEDS = {kind: needs for kind, _, needs in _KINDS.values()}
_LINE = "from to val stdev from_dh to_dh extern"
_ATTRIBUTES = {
    **dict.fromkeys(_KINDS, _LINE),
    "angle": "from bs fs to rs val stdev from_dh bs_dh fs_dh extern",
    "dh": "from to val stdev dist extern",
    "vec": "from to dx dy dz from_dh to_dh extern",
    "point": "id x y z fix adj",
    "obs": "from orientation from_dh",
    "cov-mat": "dim band",
    "network": "axes-xy angles epoch",
    "parameters": "sigma-apr sigma-act conf-pr tol-abs algorithm cov-band angles angular language "
    "encoding latitude ellipsoid update-constrained-coordinates",
    "points-observations": " ".join(default for _, default, _ in _KINDS.values()),
}


def read_gama_local(draft: Draft, root: Element) -> Part:
    check_children(draft, root, ["network"])
    if len(root.children) != 1:
        raise draft.error(root.line, Message("Exactly one network element is needed."))
    _Network(draft, root.children[0]).read()
    return draft.finish("GNU Gama gama-local XML")


class _Vectors(NamedTuple):
    line: int
    name: int | None
    rows: list[tuple[int, str, str, list[float]]]
    covariance: dict[tuple[int, int], float]


class _Network:
    def __init__(self, draft: Draft, network: Element) -> None:
        self.draft, self.network = draft, network
        self.points: dict[str, GamaPoint] = {}
        self.rows: list[tuple[int, dict[str, Any]]] = []
        self.clustered_vectors: list[_Vectors] = []
        self.defaults: dict[str, str] = {}
        self.correlated: dict[tuple[Coordinate, Coordinate], float] = {}
        self.unit_sigma = 10.0
        self.clusters = 0
        settings = self.attributes(network)
        self.axes = settings.get("axes-xy", "ne")
        hand = settings.get("angles", "left-handed")
        if self.axes not in AXES or hand not in ("left-handed", "right-handed"):
            raise draft.error(network.line, Message("The value of axes-xy or angles is not known."))
        self.clockwise = hand == "left-handed"

    def attributes(self, element: Element, *required: str) -> dict[str, str]:
        """Those that are not blank. One that is unknown is refused, lest it be dropped."""
        given = {key: text for key, raw in element.attributes.items() if (text := cell_text(raw))}
        for key in given.keys() - _ATTRIBUTES[element.tag].split():
            problem = Message("The attribute {name} is not known here.", name=quoted(key))
            raise self.draft.error(element.line, problem)
        for key in required:
            if key not in given:
                problem = Message("The attribute {name} is missing.", name=key)
                raise self.draft.error(element.line, problem)
        if element.tag in ("point", "vec", "cov-mat", *_KINDS):
            check_children(self.draft, element, ())
        return given

    def read(self) -> None:
        check_children(
            self.draft, self.network, ["description", "parameters", "points-observations"]
        )
        for parameters in self.network.all("parameters"):
            self.parameters(parameters)
        readers = {
            "point": self.point,
            "obs": self.cluster,
            "height-differences": self.cluster,
            "coordinates": self.coordinates,
            "vectors": self.vectors,
        }
        for section in self.network.all("points-observations"):
            self.defaults = self.attributes(section)
            check_children(self.draft, section, readers)
            for element in section.children:
                readers[element.tag](element)
        geocentric = self.is_geocentric()
        self.add_vectors(geocentric)
        add_points(self.draft, self.points, self.axes, geocentric)
        add_covariances(self.draft, self.points, self.axes, self.correlated)
        self.add_measurements()
        draft = self.draft
        if draft.correlations or draft.point_covariances or (draft.baselines and not geocentric):
            draft.notes.append(
                Caution(
                    "{file} has correlations or local vectors. Only 'Adjust a network' uses all "
                    "of it.",
                    file=draft.name,
                )
            )

    def parameters(self, element: Element) -> None:
        given, draft = self.attributes(element), self.draft
        self.unit_sigma = draft.number(element.line, given.get("sigma-apr", "10"))
        if given.get("sigma-act") == "apriori":
            draft.notes.append(
                Caution(
                    "{file} asks for precisions scaled by the a priori sigma. Choose that in the "
                    "adjustment to get Gama's sigmas; the coordinates are the same either way.",
                    file=draft.name,
                )
            )
        confidence = draft.number(element.line, given.get("conf-pr", "0.95"))
        if confidence != 0.95:
            draft.notes.append(
                Message(
                    "{file} asks for a significance level (ALPHA) of {alpha:.3g}.",
                    file=draft.name,
                    alpha=1 - confidence,
                )
            )
        if "latitude" in given or "ellipsoid" in given:
            draft.notes.append(
                Caution(
                    "{file} names a latitude or an ellipsoid, for Gama to correct for the Earth's "
                    "curvature. The values are imported as measured: choose the reductions in the "
                    "adjustment.",
                    file=draft.name,
                )
            )

    def point(self, element: Element) -> tuple[GamaPoint, dict[str, float]]:
        given = self.attributes(element, "id")
        point = self.points.setdefault(given["id"], GamaPoint(element.line))
        return point, point.update(self.draft, element.line, given)

    def covariance(self, cluster: Element, size: int) -> dict[tuple[int, int], float]:
        elements: dict[tuple[int, int], float] = {}
        for matrix in cluster.all("cov-mat"):
            if elements:
                raise unsupported(self.draft, matrix, cluster)
            given = self.attributes(matrix, "dim", "band")
            elements = band_elements(
                self.draft, matrix.line, given["dim"], given["band"], matrix.text.split()
            )
        check_size(self.draft, cluster.line, elements, size)
        return elements

    def sigmas_and_correlations(
        self, cluster: Element, size: int
    ) -> tuple[list[float], dict[tuple[int, int], float]]:
        elements = self.covariance(cluster, size)
        if any(elements[index, index] <= 0 for index in range(size)):
            problem = Message(
                "The cov-mat of {element} must have a positive diagonal.",
                element=quoted(cluster.tag),
            )
            raise self.draft.error(cluster.line, problem)
        sigmas = [math.sqrt(elements[index, index]) for index in range(size)]
        return sigmas, {
            (row, column): value / (sigmas[row] * sigmas[column])
            for (row, column), value in elements.items()
            if value and row != column
        }

    def coordinates(self, cluster: Element) -> None:
        check_children(self.draft, cluster, ["point", "cov-mat"])
        observed = []
        for element in cluster.all("point"):
            point, given = self.point(element)
            if given.keys() & point.observed.keys():
                problem = Message("Coordinates that are observed twice cannot be represented.")
                raise self.draft.error(element.line, problem)
            point.observed.update(given)
            observed += [(cell_text(element.attributes["id"]), axis) for axis in given]
        sigmas, correlations = self.sigmas_and_correlations(cluster, len(observed))
        for (name, axis), sigma in zip(observed, sigmas):
            self.points[name].sigmas[axis] = sigma * MILLIMETRE
        for (row, column), value in correlations.items():
            self.correlated[observed[row], observed[column]] = value

    def cluster(self, cluster: Element) -> None:
        shared = self.attributes(cluster) if cluster.tag == "obs" else {}
        check_children(
            self.draft, cluster, [*(_KINDS if cluster.tag == "obs" else ["dh"]), "cov-mat"]
        )
        elements = [child for child in cluster.children if child.tag != "cov-mat"]
        sigmas: list[float] = []
        if cluster.first("cov-mat"):
            sigmas, correlations = self.sigmas_and_correlations(cluster, len(elements))
            self.correlate(cluster, elements, correlations)
        self.clusters += 1
        for index, element in enumerate(elements):
            given = {**shared, **self.attributes(element, "val")}
            if sigmas:
                given["stdev"] = repr(sigmas[index])
            self.rows.append((element.line, self.observation(element, given)))

    def correlate(
        self, cluster: Element, elements: list[Element], correlations: dict[tuple[int, int], float]
    ) -> None:
        first = len(self.rows) + 1
        for (row, column), value in correlations.items():
            if elements[row].tag != elements[column].tag:
                problem = Message("Only two different observations of one type can be correlated.")
                raise self.draft.error(cluster.line, problem)
            cells = {"first": first + row, "second": first + column, "correlation": value}
            self.draft.correlations.add(cluster.line, cells)

    def observation(self, element: Element, given: dict[str, str]) -> dict[str, Any]:
        kind, default, _ = _KINDS[element.tag]
        number = {
            key: self.draft.number(element.line, given[key])
            for key in given.keys() & {"stdev", "dist", "from_dh", "to_dh"}
        }
        row: dict[str, Any] = {"from": given.get("from"), "to": given.get("to"), "type": kind}
        sigma = number.get("stdev")
        if kind in ("distance", "slope_distance", "height_difference"):
            value, unit = self.draft.number(element.line, given["val"]), MILLIMETRE
            if kind == "height_difference":
                row["length_km"] = length = number.get("dist") or None
                if sigma is None and length is not None:
                    sigma = self.unit_sigma * math.sqrt(abs(length))
            elif sigma is None:
                sigma = self.distance_sigma(element.line, abs(value))
        else:
            value, unit = self.angle(element.line, given["val"])
            value = (value if self.clockwise or kind == "zenith" else -value) % 400
            if sigma is None:
                sigma = self.draft.number(element.line, self.defaults.get(default, "0")) or None
        row.update(value=value, sigma=None if sigma is None else sigma * unit)
        if kind == "angle":
            row.update(back=given.get("bs", given.get("to")), to=given.get("fs", given.get("rs")))
        if kind == "direction":
            row["set"] = self.clusters
        if kind in ("slope_distance", "zenith"):
            row.update(hi=number.get("from_dh", 0.0), ht=number.get("to_dh", 0.0))
        return row

    def angle(self, line: int, text: str) -> tuple[float, float]:
        """Gon, and the gon in one unit of its sigma."""
        if not re.fullmatch(r"[+-]?\d+-\d+-[\d.]+", text):
            return self.draft.number(line, text), CC
        degrees = parse_sexagesimal(text)
        if degrees is None:
            problem = Message("{value} is no angle in degrees-minutes-seconds.", value=quoted(text))
            raise self.draft.error(line, problem)
        return degrees * 400 / 360, SECOND

    def distance_sigma(self, line: int, distance: float) -> float | None:
        """a + b·Dᶜ millimetres, with D in kilometres."""
        terms = self.defaults.get("distance-stdev", "0").split()
        a, b, c = self.draft.numbers(line, terms + ["0", "0", "1"][len(terms) :], 3)
        if not 0 <= c <= 4:
            raise self.draft.error(line, Message("The exponent in distance-stdev is out of range."))
        return a + b * (distance / 1000) ** c or None

    def vectors(self, cluster: Element) -> None:
        check_children(self.draft, cluster, ["vec", "cov-mat"])
        rows, elements = [], cluster.all("vec")
        self.clusters += 1
        for element in elements:
            given = self.attributes(element, "from", "to", "dx", "dy", "dz")
            texts = [given.get(key, "0") for key in ("dx", "dy", "dz", "from_dh", "to_dh")]
            *vector, start_height, end_height = self.draft.numbers(element.line, texts, 5)
            if start_height or end_height:
                problem = Message("Antenna heights on a vector cannot be represented.")
                raise self.draft.error(element.line, problem)
            rows.append((element.line, given["from"], given["to"], vector))
        session = self.clusters if len(elements) > 1 else None
        covariance = self.covariance(cluster, 3 * len(elements))
        self.clustered_vectors.append(_Vectors(cluster.line, session, rows, covariance))

    def is_geocentric(self) -> bool:
        """Gama's space is always flat. Vectors alone, at the Earth's radius, are GNSS baselines."""
        radii = [math.hypot(*one.values.values()) for one in self.points.values() if one.values]
        on_earth = bool(radii) and EARTH_RADII[0] < min(radii) and max(radii) < EARTH_RADII[1]
        return on_earth and bool(self.clustered_vectors) and not self.rows

    def add_vectors(self, geocentric: bool) -> None:
        draft, turn = self.draft, np.eye(3) if geocentric else to_east_north_up(self.axes)
        if self.clustered_vectors and not geocentric and draft.crs:
            problem = Message(
                "These vectors are in a local frame, and with a CRS they would pass for geocentric "
                "ones. Import the file without a CRS."
            )
            raise draft.error(self.clustered_vectors[0].line, problem)
        places, signs = np.abs(turn).argmax(axis=0).tolist(), turn.sum(axis=0).tolist()
        for cluster in self.clustered_vectors:
            first, turned = len(draft.baselines), {}
            for line, start, end, vector in cluster.rows:
                draft.add_baseline(line, start, end, (turn @ vector).tolist(), session=cluster.name)
            for pair, value in cluster.covariance.items():
                row, column = sorted(one - one % 3 + places[one % 3] for one in pair)
                sign = signs[pair[0] % 3] * signs[pair[1] % 3]
                turned[row, column] = sign * value * MILLIMETRE**2
            draft.set_covariance(cluster.line, first, turned)

    def add_measurements(self) -> None:
        draft = self.draft
        idle = {
            name: None
            for name, point in self.points.items()
            if point.observed.keys() - point.roles.keys()
        }
        for row in (*draft.baselines.rows, *(row for _, row in self.rows)):
            needs = set(_NEEDS.get(row.get("type", ""), "xz"))
            ends = [row[key] for key in ("from", "to", "back") if row.get(key)]
            missing = [
                e for e in ends if e not in self.points or needs - self.points[e].roles.keys()
            ]
            idle.update(dict.fromkeys(missing))
            row["use"] = int(not missing)
        note_unused(draft, idle)
        levelling = all(row["type"] == "height_difference" for _, row in self.rows)
        for line, row in self.rows:
            if levelling and not draft.correlations:
                draft.levelling.add(line, {**row, "dh": row["value"]})
            else:
                draft.observations.add(line, row)
        if unweighted := sum(row["sigma"] is None for _, row in self.rows):
            draft.notes.append(
                Caution(
                    "{file}: {count} observations have no sigma. The adjustment's defaults apply.",
                    file=draft.name,
                    count=unweighted,
                )
            )
