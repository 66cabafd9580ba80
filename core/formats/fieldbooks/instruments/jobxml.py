"""Trimble JobXML: sights and GNSS vectors, always in metres and decimal degrees."""

from __future__ import annotations

import re
from math import isnan, nan

import numpy as np

from ....arrays import Floats
from ....geodesy.ellipsoid import WGS84
from ....messages import Caution, Message
from ....tables.files.markup import Element
from ....tables.spelling.text import quoted
from ...draft import Draft, Part
from ..book import Book
from ..setups import NOWHERE, Place
from ..units import DEGREES

SIGNATURE = re.compile(r"<(\w+:)?JOBFile[\s>]")
SAME_POSITION = 0.02

_TO_THE_POINT = re.compile(r"DirectReading|Average\w*|\w*AngleOnly|\w*AngleOffset|")
"""The methods whose circle readings lead to the point itself."""
_NOT_FIXED = Caution("{file}: these vectors are not fixed, and have use = 0: lines {lines}.")
_PRECISION = Message(
    "{file}: these vectors have no covariance, so it was made from their horizontal and vertical "
    "precision: lines {lines}."
)
_POSITION = Caution(
    "{file}: the job's own position disagrees with the vector and its antenna heights at lines "
    "{lines}. Check the base and the antenna heights."
)


def read_jobxml(draft: Draft, root: Element) -> Part:
    job = _Job(Book(draft), root)
    job.read_points()
    for record in job.records:
        if record.tag == "StartRoundRecord":
            job.book.orient(record.line)
        elif record.tag == "PointRecord":
            job.read_measurement(record)
    if draft.baselines:
        positions = job.positions.items()
        draft.add_geographic([(line, {"id": name}, at) for name, (line, at) in positions])
    return job.book.finish("Trimble JobXML")


def _text(element: Element | None, tag: str) -> str:
    child = element.first(tag) if element else None
    return child.text.strip() if child else ""


class _Job:
    def __init__(self, book: Book, root: Element) -> None:
        self.book = book
        self.records = [one for part in root.all("FieldBook") for one in part.children]
        self.reduced = [one for part in root.all("Reductions") for one in part.all("Point")]
        self.by_id = {one.attributes.get("ID"): one for one in self.records}
        self.results = {_text(one, "ID"): one for one in self.reduced}
        self.positions: dict[str, tuple[int, list[float]]] = {}
        self.station = self.backsight = ""

    def numbers(self, element: Element | None, *tags: str) -> list[float]:
        line = element.line if element else 0
        return [self.book.units.number(line, _text(element, tag)) for tag in tags]

    def linked(self, record: Element, tag: str) -> Element | None:
        key = _text(record, tag)
        if key and key not in self.by_id:
            problem = Message("The record {id} that this one needs is missing.", id=quoted(key))
            raise self.book.draft.error(record.line, problem)
        return self.by_id[key] if key else None

    def grid(self, element: Element | None) -> Place:
        return Place(*self.numbers(element, "East", "North", "Elevation")) if element else NOWHERE

    def position(self, point: Element | None) -> list[float]:
        position = self.numbers(point and point.first("WGS84"), "Longitude", "Latitude", "Height")
        if point and (abs(position[0]) > 360 or abs(position[1]) > 90):
            problem = Message("The latitude or longitude is out of range.")
            raise self.book.draft.error(point.line, problem)
        return position

    def read_points(self) -> None:
        """The job's reductions come last, and replace what was keyed in."""
        for point in [one for one in self.records if one.tag == "PointRecord"] + self.reduced:
            if (name := _text(point, "Name")) and _text(point, "Deleted") != "true":
                self.book.point(point.line, name, self.grid(point.first("Grid")))
                if not isnan(sum(position := self.position(point))):
                    self.positions[name] = (point.line, position)

    def read_measurement(self, record: Element) -> None:
        method, circle = _text(record, "Method"), record.first("Circle")
        tilted = "Inertial" in _text(record.first("DeviceAxisOrientation"), "Type")
        if _text(record, "Deleted") == "true":
            self.book.skip("Deleted")
        elif circle and _TO_THE_POINT.fullmatch(method):
            self.sight(record, circle)
        elif record.first("ECEFDeltas") and not tilted:
            self.vector(record)
        elif method != "MeanTurnedAngle" and not (record.first("Grid") or record.first("WGS84")):
            self.book.skip("InertialTiltComp" if tilted else method or record.tag)

    def sight(self, record: Element, circle: Element) -> None:
        book, line = self.book, record.line
        station, target = self.linked(record, "StationID"), self.linked(record, "TargetID")
        if _text(record, "StationID") != self.station:
            self.station, self.backsight = _text(record, "StationID"), ""
            book.occupy(station.line if station else line, _text(station, "StationName"))
            (book.hi,) = self.numbers(station, "TheodoliteHeight")
        if _text(record, "BackBearingID") != self.backsight:
            self.backsight = _text(record, "BackBearingID")
            back = self.linked(record, "BackBearingID")
            (reading,) = self.numbers(back, "Face1HorizontalCircle")
            book.orient(back.line if back else line, _text(back, "BackSight"), reading * DEGREES)
        book.ht, prism = self.numbers(target, "TargetHeight", "PrismConstant")
        (ppm,) = self.numbers(station and self.linked(station, "AtmosphereID"), "PPM")
        prism, ppm = (0.0 if isnan(one) else one for one in (prism, ppm))
        reading, zenith, raw = self.numbers(
            circle, "HorizontalCircle", "VerticalCircle", "EDMDistance"
        )
        book.sight(
            line,
            _text(record, "Name"),
            reading * DEGREES,
            zenith=zenith * DEGREES,
            slope=(raw + prism) * (1 + ppm * 1e-6) if raw else nan,
            face={"Face1": 1, "Face2": 2}.get(_text(circle, "Face"), 0),
            computed=self.grid(record.first("ComputedGrid")),
        )

    def vector(self, record: Element) -> None:
        """The job's deltas join the antennas' phase centres. They are brought to the marks."""
        book, line, name = self.book, record.line, _text(record, "Name")
        reference = self.linked(record, "ReferenceRecordID")
        base = _text(record, "RTK_Base") or _text(reference, "PointName")
        vector = np.array(self.numbers(record.first("ECEFDeltas"), "DeltaX", "DeltaY", "DeltaZ"))
        if not np.isfinite(vector).all():
            raise book.draft.cut_short(line)
        antennas = [one and self.linked(one, "AntennaID") for one in (reference, record)]
        heights = np.nan_to_num([self.numbers(one, "ReducedHeight")[0] for one in antennas])
        covariance = self.numbers(
            record.first("QualityControl2"),
            *(f"VCV{axes}" for axes in ["xx", "xy", "xz", "yy", "yz", "zz"]),
        )
        across, up = self.numbers(record.first("Precision"), "Horizontal", "Vertical")
        estimated = isnan(sum(covariance)) and across > 0 and up > 0
        if heights.any() or estimated:
            start = self.base_position(line, base, name, vector)
            horizons = WGS84.horizons(np.array([start, start + vector]))
            vector += heights[0] * horizons[0, 2] - heights[1] * horizons[1, 2]
            result = self.position(self.results.get(record.attributes.get("ID", "?")))
            gap = np.linalg.norm(start + vector - _geocentric(result))
            if base in self.positions and gap > SAME_POSITION:
                book.remarks.add(_POSITION, line, f"{name}: {gap:.3f} m")
            if estimated:
                local = np.diag([across**2 / 2, across**2 / 2, up**2])
                covariance = (horizons[1].T @ local @ horizons[1])[np.triu_indices(3)].tolist()
                book.remarks.add(_PRECISION, line)
        fixed = not re.search("Float|Code|Auto|WAAS|SBAS", _text(record, "SurveyMethod"))
        if not fixed:
            book.remarks.add(_NOT_FIXED, line, name)
        given = () if isnan(sum(covariance)) else covariance
        book.draft.add_baseline(line, base, name, vector.tolist(), given, use=int(fixed))

    def base_position(self, line: int, base: str, rover: str, vector: Floats) -> Floats:
        if base in self.positions:
            return _geocentric(self.positions[base][1])
        if rover in self.positions:
            return _geocentric(self.positions[rover][1]) - vector
        if site := self.book.draft.options.site:
            return WGS84.geocentric(np.array([[*site, 0.0]]))[0]
        problem = Message(
            "The job does not say where this vector lies, which its antenna heights and precision "
            "need. Give the approximate position (SITE)."
        )
        raise self.book.draft.error(line, problem)


def _geocentric(position: list[float]) -> Floats:
    return WGS84.geocentric(np.array([[*np.radians(position[:2]), position[2]]]))[0]
