"""Trimble JobXML: sights and GNSS vectors, always in metres and decimal degrees."""

from __future__ import annotations

import re
from math import isnan, nan

import numpy as np

from ....messages import Message
from ....tables.files.markup import Element
from ....tables.spelling.text import quoted
from ...draft import Draft, Part
from ..book import Book
from ..setups import NOWHERE, Place
from ..units import DEGREES

SIGNATURE = re.compile(r"<(\w+:)?JOBFile[\s>]")

_TO_THE_POINT = re.compile(r"DirectReading|Average\w*|\w*AngleOnly|\w*AngleOffset|")
"""The methods whose circle readings lead to the point itself."""


def read_jobxml(draft: Draft, root: Element) -> Part:
    job = _Job(Book(draft), root)
    job.read_points()
    for record in job.records:
        if stamp := record.attributes.get("TimeStamp"):
            job.book.stamps.add(record.line, stamp[:10])
        if record.tag == "StartRoundRecord":
            job.book.orient(record.line)
        elif record.tag == "PointRecord":
            job.read_measurement(record)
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
        return self.numbers(point and point.first("WGS84"), "Longitude", "Latitude", "Height")

    def read_points(self) -> None:
        """The job's reductions come last, and replace what was keyed in."""
        for point in [one for one in self.records if one.tag == "PointRecord"] + self.reduced:
            if (name := _text(point, "Name")) and _text(point, "Deleted") != "true":
                self.book.point(point.line, name, self.grid(point.first("Grid")))
                self.book.vectors.locate(point.line, name, self.position(point))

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
        reference = self.linked(record, "ReferenceRecordID")
        antennas = [one and self.linked(one, "AntennaID") for one in (reference, record)]
        elements = (f"VCV{axes}" for axes in ["xx", "xy", "xz", "yy", "yz", "zz"])
        self.book.vectors.add(
            record.line,
            _text(record, "RTK_Base") or _text(reference, "PointName"),
            _text(record, "Name"),
            self.numbers(record.first("ECEFDeltas"), "DeltaX", "DeltaY", "DeltaZ"),
            np.nan_to_num([self.numbers(one, "ReducedHeight")[0] for one in antennas]).tolist(),
            self.numbers(record.first("QualityControl2"), *elements),
            self.numbers(record.first("Precision"), "Horizontal", "Vertical"),
            self.position(self.results.get(record.attributes.get("ID", "?"))),
        )
        if re.search("Float|Code|Auto|WAAS|SBAS", _text(record, "SurveyMethod")):
            self.book.vectors.set_aside()
