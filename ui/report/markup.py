"""HTML that is escaped by construction: only what `tag` made goes in as markup."""

from __future__ import annotations

import html
import math
from collections.abc import Iterable
from typing import Any

from ...core.messages import Message
from ..translation import say

ABSENT = "–"


class Html(str):
    """Markup. Adding text to it or formatting it gives a plain `str`, which is escaped again."""


def join(*content: Any) -> Html:
    """Escape and join text, numbers, messages, markup, and lists of these. None is left out."""
    parts: list[str] = []
    for item in content:
        if isinstance(item, Html):
            parts.append(item)
        elif isinstance(item, Message):
            parts.append(html.escape(say(item)))
        elif isinstance(item, Iterable) and not isinstance(item, str):
            parts.append(join(*item))
        elif item is not None:
            parts.append(html.escape(str(item)))
    return Html("".join(parts))


def tag(name: str, /, *content: Any, **attributes: object) -> Html:
    """An element. `class_` and `stroke_width` give class and stroke-width; None is left out."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{_attribute(value)}"'
        for key, value in attributes.items()
        if value is not None
    )
    return Html(f"<{name}{written}>{join(*content)}</{name}>")


def number(value: float | None, decimals: int = 3, signed: bool = False) -> str:
    """Fixed decimals, with a dash for what is unknown, and no sign on a zero."""
    if value is None or math.isnan(value):
        return ABSENT
    if math.isinf(value):
        return "∞" if value > 0 else "-∞"
    rounded = round(float(value), decimals) + 0.0
    return f"{rounded:{'+' if signed and rounded else ''}.{decimals}f}"


def _attribute(value: object) -> str:
    return f"{value:.1f}" if isinstance(value, float) else html.escape(str(value))
