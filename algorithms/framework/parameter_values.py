"""The values of a run's parameters, as plain Python, read safely from the worker thread."""

from __future__ import annotations

import math
import re
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProperty,
)

from ...core.messages import InputError
from .worker import Worker

T = TypeVar("T")
_OWN_SHIFT = re.compile(r"\s*(PROJ4?:)?\s*\+.*(towgs84|nadgrids)=", re.IGNORECASE)


def crs_text(crs: QgsCoordinateReferenceSystem) -> str | None:
    """What `pyproj.CRS` accepts; None for an invalid CRS."""
    if not crs.isValid():
        return None
    if crs.authid().startswith(("EPSG:", "ESRI:")):
        return crs.authid()
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED)


def is_null(value: Any) -> bool:
    """None, or Qt 5's NULL and its null dates."""
    return value is None or (hasattr(value, "isNull") and bool(value.isNull()))


def is_unset(value: Any) -> bool:
    return not value.strip() if isinstance(value, str) else is_null(value)


class Values:
    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> None:
        self.algorithm = algorithm
        self.parameters = parameters
        self.context = context
        self._worker = Worker()

    def on_qgis_thread(self, function: Callable[[], T]) -> T:
        """Call what touches the context, a layer or a feature source. It must not use pyproj."""
        return self._worker.call_home(function)

    def declares(self, name: str) -> bool:
        return self.algorithm.parameterDefinition(name) is not None

    def label(self, name: str) -> str:
        return str(self._definition(name).description())

    def number(self, name: str) -> float:
        value = self.optional_number(name)
        if value is None:
            raise InputError("Give a value for “{label}”.", label=self.label(name))
        return value

    def optional_number(self, name: str) -> float | None:
        """Checked here, because QGIS puts the default in place of a bad value inside a model."""
        value, definition = self._raw(name), self._definition(name)
        if value is None:
            return None
        number = _as_number(value)
        if not math.isfinite(number) or not definition.minimum() <= number <= definition.maximum():
            raise self._unacceptable(name, value)
        return number

    def integer(self, name: str) -> int:
        return self._whole(name, self.number(name))

    def optional_integer(self, name: str) -> int | None:
        value = self.optional_number(name)
        return None if value is None else self._whole(name, value)

    def flag(self, name: str) -> bool:
        value = self._raw(name)
        word = str(value).strip().lower()
        if word in ("true", "yes", "on", "1", "1.0"):
            return True
        if word in ("false", "no", "off", "0", "0.0", "none"):
            return False
        raise self._unacceptable(name, value)

    def choice(self, name: str) -> int:
        value = self._raw(name)
        if _as_number(value) not in range(len(self._definition(name).options())):
            raise self._unacceptable(name, value)
        return int(_as_number(value))

    def text(self, name: str) -> str:
        value = self._raw(name)
        if isinstance(value, (list, tuple)):
            return ",".join(map(str, value))
        return "" if value is None else str(value).strip()

    def ids(self, name: str) -> list[str]:
        """A list with commas, semicolons or line breaks between its items, which may be quoted."""
        found = re.findall(r'\s*"((?:[^"]|"")*)"\s*(?:[,;\n]|$)|([^,;\n]+)', self.text(name))
        items = [quoted.replace('""', '"').strip() or plain.strip() for quoted, plain in found]
        return [item for item in items if item]

    def path(self, name: str) -> Path | None:
        text = self.text(name)
        return Path(text) if text else None

    def crs(self, name: str) -> str | None:
        value = self._raw(name)
        if value is None:
            return None
        if isinstance(value, str) and _OWN_SHIFT.match(value):
            # QGIS takes such a string for the EPSG code that it resembles, and drops the shift.
            return _as_wkt(value)
        known = self.on_qgis_thread(
            lambda: crs_text(self.algorithm.parameterAsCrs(self.parameters, name, self.context))
        )
        # PROJ knows systems that QGIS does not, and refuses by name what neither knows.
        return known or (value if isinstance(value, str) else None)

    def _raw(self, name: str) -> Any:
        """The value given, or else the default, or else None."""
        default, value = self._definition(name).defaultValue(), self.parameters.get(name)
        if isinstance(value, QgsProperty):
            expression = value
            value = self.on_qgis_thread(
                lambda: expression.value(self.context.expressionContext())[0]
            )
        return next((one for one in (value, default) if not is_unset(one)), None)

    def _definition(self, name: str) -> Any:
        definition = self.algorithm.parameterDefinition(name)
        if definition is None:
            raise KeyError(f"{name} is not a parameter of {self.algorithm.name()}")
        return definition

    def _whole(self, name: str, value: float) -> int:
        if not value.is_integer():
            raise self._unacceptable(name, value)
        return int(value)

    def _unacceptable(self, name: str, value: object) -> InputError:
        return InputError(
            "“{value}” is not an allowed value of “{label}” ({name}). See the parameter's help.",
            value=value,
            label=self.label(name),
            name=name,
        )


def _as_wkt(proj_string: str) -> str:
    from ...core.geodesy.systems import bound_like, parse_crs

    definition = re.sub(r"^PROJ4?:", "", proj_string.strip(), flags=re.IGNORECASE)
    return bound_like(parse_crs(definition), definition).to_wkt()


def _as_number(value: Any) -> float:
    try:
        return float(value)
    except (TypeError, ValueError):
        return math.nan
