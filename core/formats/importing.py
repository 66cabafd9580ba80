"""Survey files to one network. Each file's format is recognised from its content."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path

from ..arrays import Floats
from ..messages import Caution, InputError, LimitError, Message
from ..progress import Progress, advance, silent
from ..records.table import Table
from ..tables.files.delimited import looks_like_table, parse_delimited
from ..tables.files.workbook import is_workbook, parse_workbook
from ..tables.spelling.text import decode, decode_head, read_bytes
from .catalogue import FORMATS
from .draft import Draft, ImportOptions, NothingToImportError, Part
from .foreign import has_header, is_regular, unknown_kind
from .merging.survey import Survey, assemble
from .plain_tables import PlainTable, classify, read_plain

__all__ = ["ImportOptions", "Survey", "import_files"]

MOST_FILES = 10_000
HEAD_BYTES = 2**17
_PADDING = re.compile(rb"(?<![^\r\n])\x00+|(?<!\x00)\x00+(?=[\r\n])")


def import_files(
    paths: Iterable[str | Path], options: ImportOptions | None = None, progress: Progress = silent
) -> Survey:
    """Merge files, and the files directly in folders. Other files in a folder are passed over."""
    reader = _Reader(options or ImportOptions())
    files = list_files(paths)
    for index, (path, named) in enumerate(files.items()):
        advance(progress, 0.7 * index / len(files))
        try:
            reader.read(path, named)
        except NothingToImportError as error:
            if named:
                raise
            reader.pass_over(error)
    parts = reader.parts + read_plain(reader.tables, reader.options, reader.pass_over)
    if not any(
        part.points or part.baselines or part.observations or part.levelling for part in parts
    ):
        reasons = [*reader.notes, *(note for part in parts for note in part.notes)]
        if len(reasons) == 1:
            raise InputError("There is nothing to import. {reason}", reason=reasons[0])
        raise InputError("There is no survey file or table to import. Choose other files.")
    advance(progress, 0.8)
    return assemble(parts, reader.options, reader.notes)


def list_files(paths: Iterable[str | Path]) -> dict[Path, bool]:
    """Each file once, and whether it was named itself rather than found in a folder."""
    files: dict[Path, bool] = {}
    for path in map(Path, paths):
        for file in sorted(_visible_files(path)) if path.is_dir() else [path]:
            key = file.resolve()
            files[key] = files.get(key, False) or file is path
        if len(files) > MOST_FILES:
            raise LimitError(
                "There are more than {limit} files, which is the limit. Choose fewer.",
                limit=MOST_FILES,
            )
    return files


def _visible_files(folder: Path) -> Iterator[Path]:
    return (p for p in folder.iterdir() if p.is_file() and not p.name.startswith((".", "~$")))


def _unpadded(content: bytes) -> bytes:
    """A download over a serial cable may have NULs around its lines. UTF-16 has far more."""
    return _PADDING.sub(b"", content) if 0 < content.count(0) < len(content) / 5 else content


class _Reader:
    def __init__(self, options: ImportOptions) -> None:
        self.options = options
        self.parts: list[Part] = []
        self.tables: list[PlainTable] = []
        self.notes: list[Message] = []
        self.places: dict[str, Floats] = {}

    def pass_over(self, error: NothingToImportError) -> None:
        self.notes.append(Caution("Passed over: {reason}", reason=error.message))

    def read(self, path: Path, named: bool) -> None:
        start = read_bytes(path, HEAD_BYTES)
        if not start.strip():
            raise NothingToImportError("{table} is empty.", table=path.name)
        head = decode_head(_unpadded(start), self.options.encoding)
        text = "\x00" not in head.rstrip("\x00")
        if is_workbook(start) and (named or path.suffix.lower() in (".xlsx", ".xlsm")):
            self.read_workbook(path)
        elif text and (found := next((one for one in FORMATS if one.recognises(head)), None)):
            draft = Draft(path, self.options, self.places)
            self.parts.append(found.read(draft, _unpadded(read_bytes(path))))
        elif text and not head.lstrip().startswith("<?xml") and (named or looks_like_table(head)):
            self.read_text_table(path, head, named)
        else:
            raise unknown_kind(path.name)

    def read_text_table(self, path: Path, head: str, named: bool) -> None:
        """A fault stops the import only in what is clearly meant to be a table."""
        meant = has_header(head) or (named and bool(self.options.fields))
        try:
            table = parse_delimited(decode(path.name, read_bytes(path), self.options.encoding))
            self.add_table(path, table, doubtful=not (meant or named))
        except NothingToImportError:
            raise
        except (InputError, LimitError) as error:
            if meant or (named and is_regular(head)):
                raise
            raise unknown_kind(path.name) from error

    def read_workbook(self, path: Path) -> None:
        sheets = parse_workbook(path.name, read_bytes(path))
        if not sheets:
            raise NothingToImportError("{table} is empty.", table=path.name)
        for sheet in sheets.values():
            try:
                self.add_table(path, sheet)
            except NothingToImportError as error:
                if len(sheets) == 1:
                    raise
                self.pass_over(error)

    def add_table(self, path: Path, table: Table, doubtful: bool = False) -> None:
        table = replace(table, decimal_mark=self.options.decimal_mark)
        self.tables.append(classify(path, table, self.options, doubtful))
