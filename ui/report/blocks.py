"""The parts of a report. Any text may be a `Message`; a plain string arrives translated."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from enum import Enum
from typing import Any

from ...core.messages import Caution
from ..translation import tr
from .markup import Html, join, tag

MOST_NOTES = 60


class Level(Enum):
    GOOD = "good"
    WARN = "warn"
    BAD = "bad"


# The verdict must be readable in black and white too.
_SIGNS = {Level.GOOD: "✓", Level.WARN: "!", Level.BAD: "✕"}


@dataclass(frozen=True)
class Figure:
    label: str
    value: object
    note: str = ""
    """Such as the critical value that the figure is tested against."""
    level: Level | None = None


def verdict(
    level: Level, headline: Any, findings: Sequence[Any] = (), next_steps: Sequence[Any] = ()
) -> Html:
    steps = tag("ol", [tag("li", step) for step in next_steps])
    return tag(
        "section",
        tag("h2", tag("span", _SIGNS[level], class_="sign"), tag("span", headline)),
        bullets(findings),
        join(tag("h3", tr("What to do next")), steps) if next_steps else None,
        class_=f"verdict {level.value}",
    )


def key_figures(figures: Iterable[Figure]) -> Html:
    cards = [
        tag(
            "div",
            tag("div", figure.label, class_="label"),
            tag("div", figure.value, class_="value"),
            tag("div", figure.note, class_="remark"),
            class_=figure.level.value if figure.level else None,
        )
        for figure in figures
    ]
    return tag("div", cards, class_="figures")


def section(title: Any, *content: Any) -> Html:
    """A numbered section, left out if it has no content."""
    body = join(content)
    return tag("section", tag("h2", title), body, class_="part") if body else Html()


def heading(title: Any) -> Html:
    return tag("h3", title)


def paragraph(*content: Any) -> Html:
    return tag("p", content)


def remark(*content: Any) -> Html:
    """Small print, such as how to read a table."""
    return tag("p", content, class_="remark")


def code(text: str) -> Html:
    """Text to be copied exactly, such as a PROJ pipeline."""
    return tag("pre", text)


def bullets(items: Sequence[Any]) -> Html:
    return tag("ul", [tag("li", item) for item in items]) if items else Html()


def badge(text: Any, level: Level) -> Html:
    """A coloured word, for a table's cell or a sentence."""
    return tag("span", text, class_=f"badge {level.value}")


def notes(messages: Iterable[Any]) -> Html:
    """Notes from a computation, with each `Caution` first and marked."""
    ordered = sorted(messages, key=lambda message: not isinstance(message, Caution))
    items = [
        tag("li", message, class_="caution" if isinstance(message, Caution) else None)
        for message in ordered[:MOST_NOTES]
    ]
    if len(ordered) > MOST_NOTES:
        rest = tr("Further notes in the log: {count}.", count=len(ordered) - MOST_NOTES)
        items.append(tag("li", rest))
    return tag("ul", items, class_="notes") if items else Html()


def key_values(pairs: Iterable[tuple[Any, Any]]) -> Html:
    """Names and values. A pair whose value is None is left out."""
    rows = [
        tag("tr", tag("th", key), tag("td", value)) for key, value in pairs if value is not None
    ]
    return tag("table", rows, class_="pairs")


def side_by_side(*content: Any) -> Html:
    return tag("div", [tag("div", item) for item in content if item], class_="beside")
