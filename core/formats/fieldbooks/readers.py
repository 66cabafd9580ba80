"""The field books that can be read, each with what its first lines look like."""

from __future__ import annotations

import re
from collections.abc import Callable

from ...tables.files.markup import Element
from ..draft import Draft, Part
from .instruments import gsi

LINE_BOOKS: tuple[tuple[re.Pattern[str], Callable[[Draft, list[str]], Part]], ...] = (
    (gsi.SIGNATURE, gsi.read_gsi),
)
XML_BOOKS: tuple[tuple[re.Pattern[str], Callable[[Draft, Element], Part]], ...] = ()
