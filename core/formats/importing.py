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
from ..tables.files.delimited import check_lines, looks_like_table, parse_delimited
from ..tables.files.markup import declared_encoding, parse_xml
from ..tables.files.workbook import is_workbook, parse_workbook
from ..tables.spelling.text import decode, decode_head, read_bytes
from .draft import Draft, ImportOptions, NothingToImportError, Part
from .merging.survey import Survey, assemble
from .plain_tables import PlainTable, classify, read_plain
from .vendors import leica, ngs, rtklib, starnet, trimble
from .vendors.gama.g3 import read_gama_g3
from .vendors.gama.local import read_gama_local

__all__ = ["ImportOptions", "Survey", "import_files"]

MOST_FILES = 10_000
HEAD_BYTES = 2**17
_GAMA = re.compile(r"<(\w+:)?(gama-local|gama-xml|g3-model)[\s>]|<!DOCTYPE\s+(gama|gnu-gama)")
_LINE_FORMATS = (
    (trimble.SIGNATURE, trimble.read_trimble),
    (ngs.G_SIGNATURE, ngs.read_g_file),
    (ngs.B_SIGNATURE, ngs.read_b_file),
    (starnet.SIGNATURE, starnet.read_starnet),
    (leica.SIGNATURE, leica.read_leica),
)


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
    parts = reader.parts + read_plain(reader.tables, reader.options)
    if not parts:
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


class _Reader:
    def __init__(self, options: ImportOptions) -> None:
        self.options = options
        self.parts: list[Part] = []
        self.tables: list[PlainTable] = []
        self.notes: list[Message] = []
        self.rtklib_stations: dict[str, Floats] = {}

    def pass_over(self, error: NothingToImportError) -> None:
        self.notes.append(Caution("Passed over: {reason}", reason=error.message))

    def read(self, path: Path, named: bool) -> None:
        start = read_bytes(path, HEAD_BYTES)
        head = decode_head(start, self.options.encoding)
        if is_workbook(start) and (named or path.suffix.lower() in (".xlsx", ".xlsm")):
            self.read_workbook(path)
        elif head.lstrip().startswith("<") and _GAMA.search(head):
            self.read_gama(path)
        elif not self.read_lines(path, head):
            text = "\x00" not in head.rstrip("\x00") and not head.lstrip().startswith("<?xml")
            if not (text and (named or looks_like_table(head))):
                raise NothingToImportError(
                    "{file} is in no format that can be imported.", file=path.name
                )
            file = decode(path.name, read_bytes(path), self.options.encoding)
            self.add_table(path, parse_delimited(file))

    def read_lines(self, path: Path, head: str) -> bool:
        readers = [read for signature, read in _LINE_FORMATS if signature.search(head)]
        solution = rtklib.SIGNATURE.search(head)
        if not (readers or solution) or "\x00" in head.rstrip("\x00"):
            return False
        file = decode(path.name, read_bytes(path), self.options.encoding)
        draft, lines = Draft(file.name, self.options, file.notes), check_lines(file)
        if solution:
            self.parts.append(rtklib.read_rtklib(draft, lines, self.rtklib_stations))
        else:
            self.parts.append(readers[0](draft, lines))
        return True

    def read_gama(self, path: Path) -> None:
        content = read_bytes(path)
        declared = declared_encoding(content)
        # A file that was saved again in a code page often keeps its declaration of UTF-8.
        if declared and declared.lower().startswith("utf"):
            declared = None
        file = decode(path.name, content, self.options.encoding or declared)
        body = file.text.lstrip()
        blank_lines = file.text.count("\n", 0, len(file.text) - len(body))
        root = parse_xml(file.name, body.replace("?>", "?>" + "\n" * blank_lines, 1))
        read = read_gama_g3 if root.tag == "gnu-gama-data" else read_gama_local
        self.parts.append(read(Draft(file.name, self.options, file.notes), root))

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

    def add_table(self, path: Path, table: Table) -> None:
        table = replace(table, decimal_mark=self.options.decimal_mark)
        self.tables.append(classify(path, table, self.options))
