"""Files to text, and text in the forms in which it is compared."""

from __future__ import annotations

import codecs
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from ...messages import InputError, LimitError, Message

MOST_BYTES = 500 * 2**20
LONGEST_QUOTE = 60
LEGACY_ENCODING = "cp1254"

_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_LETTERS = str.maketrans({"ı": "i", "Δ": "d", "∆": "d", "δ": "d", "σ": "sigma", "Σ": "sigma"})
_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f"))
_SPREADSHEET_GUARD = re.compile(r"""^'(?=['\s]*[=+\-@])|^="([^"]*)"$""")


@dataclass(frozen=True)
class TextFile:
    name: str
    text: str
    """Every line ends in a line feed alone."""
    notes: Sequence[Message] = ()


def read_bytes(path: str | Path, count: int | None = None) -> bytes:
    """The whole file, or its first `count` bytes."""
    path = Path(path)
    try:
        if not path.is_file():
            raise InputError("There is no file {file}. Check the path.", file=str(path))
        if count is None and path.stat().st_size > MOST_BYTES:
            raise LimitError(
                "{file} is larger than the limit of {limit} MB. Split it.",
                file=path.name,
                limit=MOST_BYTES // 2**20,
            )
        with path.open("rb") as file:
            return file.read(count)
    except OSError as error:
        raise InputError(
            "{file} cannot be read: {reason}.", file=str(path), reason=error.strerror
        ) from error


def decode(name: str, content: bytes, encoding: str | None = None) -> TextFile:
    """What the file marks comes first, then the user's encoding, UTF-8 and Windows-1254."""
    notes = []
    stated = _marked_encoding(content) or encoding
    try:
        try:
            text = content.decode(stated or "utf-8")
        except UnicodeDecodeError:
            if stated or _mostly_utf8(content):
                raise
            text = content.decode(LEGACY_ENCODING)
            notes.append(
                Message(
                    "{file} is not UTF-8 and was read as Windows-1254. If letters look wrong, "
                    "set the text encoding (ENCODING).",
                    file=name,
                )
            )
    except LookupError as error:
        raise InputError(
            "The text encoding {encoding} is not known. Give one such as UTF-8 or Windows-1254.",
            encoding=quoted(stated),
        ) from error
    except UnicodeError as error:
        raise InputError(
            "{file}, line {line}: this is not {encoding} text. Set the text encoding (ENCODING), "
            "or save the file as UTF-8.",
            file=name,
            line=content.count(b"\n", 0, getattr(error, "start", 0)) + 1,
            encoding=stated or "UTF-8 / Windows-1254",
        ) from error
    text = text.rstrip("\x1a\x00").replace("\ufeff", "")
    if "\x00" in text:
        raise InputError("{file} is not a text file. Export it as text or CSV.", file=name)
    if "\r" in text:
        text = text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
    return TextFile(name, text, notes)


def decode_head(content: bytes, encoding: str | None = None) -> str:
    """The start of a file, well enough to recognise its format. Lines are cut short."""
    try:
        decoder = codecs.getincrementaldecoder(_marked_encoding(content) or encoding or "utf-8")()
        text = str(decoder.decode(content))
    except (LookupError, TypeError, ValueError, AssertionError):
        text = content.decode(LEGACY_ENCODING, errors="replace")
    return "\n".join(
        line[:5000] for line in text.replace("\ufeff", "").splitlines() if line.strip()
    )


def _mostly_utf8(content: bytes) -> bool:
    """One stray byte must not garble all the other letters."""
    text = content.decode("utf-8", "replace")
    return len(text) - len(text.encode("ascii", "ignore")) > 2 * text.count("\ufffd")


def _marked_encoding(content: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if content.startswith(mark):
            return encoding
    head = content[:400]
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) / 4 and min(even, odd) == 0:
        return "utf-16-be" if even else "utf-16-le"
    return None


def fold(text: str) -> str:
    """Letters and digits without case or accents: `BİTİŞ`, `Bitiş` and `bitis` are one word."""
    plain = unicodedata.normalize("NFKD", text.translate(_LETTERS)).lower()
    return "".join(filter(str.isalnum, plain))


def cell_text(cell: Any) -> str:
    """A cell as the user means it: 12.0 is `12`, and a guard against formulas is taken off."""
    if cell is None:
        return ""
    if isinstance(cell, float):
        return "" if cell != cell else str(int(cell)) if cell.is_integer() else str(cell)
    text = str(cell)
    if not text.isascii():
        text = unicodedata.normalize("NFC", text.translate(_INVISIBLE)).replace("\xa0", " ")
    text = text.strip()
    if text.startswith(("'", "=")):
        text = _SPREADSHEET_GUARD.sub(lambda match: match[1] or "", text).strip()
    return text


def cell_texts(cells: Sequence[Any]) -> list[str]:
    texts = {cell: cell_text(cell) for cell in set(cells)}
    return list(map(texts.__getitem__, cells))


def quoted(cell: Any) -> str:
    """A cell for a message: on one line, and cut short."""
    text = "" if cell is None else " ".join(str(cell)[: 4 * LONGEST_QUOTE].split())
    return "“" + text[:LONGEST_QUOTE] + ("…”" if len(text) > LONGEST_QUOTE else "”")
