"""The field books that can be read, each with what its first lines look like."""

from __future__ import annotations

import re
from collections.abc import Callable

from ...tables.files.markup import Element
from ..draft import Draft, Part
from .instruments import gsi, gts7, jobxml, m5, nikon, rw5, sdr

LINE_BOOKS: tuple[tuple[re.Pattern[str], Callable[[Draft, list[str]], Part]], ...] = (
    (m5.SIGNATURE, m5.read_m5),
    (sdr.SIGNATURE, sdr.read_sdr),
    (nikon.SIGNATURE, nikon.read_nikon),
    (rw5.SIGNATURE, rw5.read_rw5),
    (gts7.SIGNATURE, gts7.read_gts7),
    (gsi.SIGNATURE, gsi.read_gsi),
)
XML_BOOKS: tuple[tuple[re.Pattern[str], Callable[[Draft, Element], Part]], ...] = (
    (jobxml.SIGNATURE, jobxml.read_jobxml),
)
