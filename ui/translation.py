"""Translates text into QGIS's language, or into one chosen for a report."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..core.messages import Message
from .parameter_names import with_ids, with_labels

CONTEXT = "Nirengi"
CATALOGUES = Path(__file__).resolve().parents[1] / "i18n"

_chosen: ContextVar[str | None] = ContextVar("language", default=None)


def tr(template: str, /, **values: object) -> str:
    """Translate a template, written as one literal, and fill in its `{named}` fields."""
    return say(Message(template, **values))


def say(message: Message) -> str:
    return with_ids(message.render(lambda template: with_labels(_translate(template))))


@contextmanager
def language(code: str | None) -> Iterator[None]:
    """Translate into "en" or "tr" inside the block, in this thread only. None follows QGIS."""
    token = _chosen.set(code)
    try:
        yield
    finally:
        _chosen.reset(token)


def current_language() -> str:
    """The language in force: English, unless there is a catalogue for the one wanted."""
    code = _chosen.get() or _qgis_language()
    return "en" if _translator(code) is None else code


@cache
def _qgis_language() -> str:
    """QGIS changes its language only when it restarts."""
    return str(QgsApplication.locale())[:2].lower()


@cache
def _translator(code: str) -> QTranslator | None:
    translator = QTranslator()
    return translator if translator.load(str(CATALOGUES / f"nirengi_{code}.qm")) else None


def _translate(template: str) -> str:
    translator = _translator(_chosen.get() or _qgis_language())
    if translator is None:
        return template
    # As bytes, because PyQt accepts only ASCII in a source text given as str.
    return translator.translate(CONTEXT, template.encode()) or template
