"""Messages name a parameter by its label in a dialog, and by its id on the command line."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from typing import Any

from qgis.core import QgsApplication

_labels: ContextVar[Mapping[str, str] | None] = ContextVar("labels", default=None)
_ID = re.compile(r"( \()?\b([A-Z]{3,}(?:_[A-Z0-9]+)*)\b(?(1)\))")


@contextmanager
def parameters_of(algorithm: Any) -> Iterator[None]:
    """Inside the block, in this thread only, messages are about this algorithm's parameters."""
    token = _labels.set({one.name(): one.description() for one in algorithm.parameterDefinitions()})
    try:
        yield
    finally:
        _labels.reset(token)


def with_labels(template: str) -> str:
    """For a template, so that a station called SITE stays what it is."""
    labels = _labels.get()
    if not labels or QgsApplication.platform() != "desktop":
        return template

    def label_of(found: re.Match[str]) -> str:
        bracket, name = found.groups()
        if name not in labels or not (bracket or "_" in name):
            return found[0]
        label = labels[name].replace("{", "{{").replace("}", "}}")
        if not bracket:
            return f"“{label}”"
        said = template[: found.start()].casefold()
        return "" if label.casefold() in said[-len(label) - 12 :] else f" (“{label}”)"

    return _ID.sub(label_of, template).replace("“{label}” ({name})", "“{label}”")


def with_ids(text: str) -> str:
    labels = _labels.get()
    if labels and QgsApplication.platform() == "qgis_process":
        for name, label in labels.items():
            text = text.replace(f"“{label}” ({name})", name)
        for name, label in labels.items():
            # An output may share its label with an input.
            alike = [other for other in labels if labels[other] == label]
            text = text.replace(f"“{label}”", name if len(alike) == 1 else " / ".join(alike))
    return text
