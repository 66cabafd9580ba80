"""The report as one file, with nothing to fetch and no script."""

from __future__ import annotations

from datetime import datetime
from pathlib import Path
from typing import Any

from ... import __version__
from ..icons import icon_path
from ..translation import current_language, tr
from .markup import Html, tag

_HEAD = Html(
    '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'
    '<meta http-equiv="Content-Security-Policy" '
    "content=\"default-src 'none'; style-src 'unsafe-inline'\">"
)


def page(title: str, subtitle: Any, *content: Any) -> str:
    """The content is `blocks.verdict` first, then `blocks.key_figures`, then the sections."""
    styles = Html(Path(__file__).with_name("report.css").read_text(encoding="utf-8"))
    logo = Html(Path(icon_path()).read_text(encoding="utf-8"))
    made = datetime.now().strftime("%Y-%m-%d %H:%M")
    header = tag(
        "header",
        tag("div", tag("h1", title), tag("p", subtitle)),
        tag("div", logo, tag("div", tag("b", "Nirengi ", __version__), made), class_="maker"),
    )
    head = tag("head", _HEAD, tag("title", title), tag("style", styles))
    body = tag("body", tag("main", header, content, _signatures()))
    return f"<!DOCTYPE html>\n{tag('html', head, body, lang=current_language())}\n"


def _signatures() -> Html:
    blanks = [tag("div", text) for text in (tr("Name and title"), tr("Date"), tr("Signature"))]
    roles = (tr("Computed by"), tr("Checked by"), tr("Approved by"))
    return tag("footer", [tag("div", tag("b", role), blanks) for role in roles])
