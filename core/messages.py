"""Errors and notes, kept as a template and its values so that the QGIS side can translate them."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable

MOST_NAMES_LISTED = 12


def translatable(text: str) -> str:
    """Mark a literal for the translation catalogue; it is translated where it is shown."""
    return text


class Message:
    """A `str.format` template, written as one literal, and its values. A value may be a Message."""

    def __init__(self, template: str, /, **values: object) -> None:
        self.template = template
        self.values = values

    def render(self, translate: Callable[[str], str] = translatable) -> str:
        values = {
            name: value.render(translate) if isinstance(value, Message) else value
            for name, value in self.values.items()
        }
        for name, value in self.values.items():
            # After a colon, the lone point 9 would read as a count.
            if isinstance(value, _LoneName) and f": {{{name}}}" in self.template:
                values[name] = re.sub(r"^\d+(?= \(|$)", r"“\g<0>”", value)
        return translate(self.template).format(**values)

    def __str__(self) -> str:
        return self.render()

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.render()!r})"


class Caution(Message):
    """A note that the user must read before relying on the result."""


class NirengiError(Exception):
    """The root of every error that `core` raises on purpose."""

    def __init__(self, template: str, /, **values: object) -> None:
        self.message = Message(template, **values)
        super().__init__(str(self.message))


class InputError(NirengiError):
    """A file, table or setting cannot be used as it is."""


class NetworkError(NirengiError):
    """The observations and the control do not determine a solution."""


class LimitError(NirengiError):
    """The work is larger than a stated limit."""


class CancelledError(NirengiError):
    """The progress callback asked to stop."""


class _LoneName(str):
    """A list of one name."""


def name_list(names: Iterable[object]) -> str:
    """Join names for a message, cutting a long list short."""
    texts = [str(name) for name in names]
    if len(texts) == 1:
        return _LoneName(texts[0])
    rest = len(texts) - MOST_NAMES_LISTED
    return ", ".join(texts[:MOST_NAMES_LISTED]) + (f" … (+{rest})" if rest > 0 else "")
