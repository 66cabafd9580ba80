"""STAR*NET GPS vector files (.gps)."""

from __future__ import annotations

import re
from collections import Counter

import numpy as np

from ...arrays import Floats
from ...geodesy.site import site_from_grid
from ...geodesy.systems import parse_crs
from ...messages import Caution, Message, name_list
from ...tables.spelling.numbers import parse_number
from ...tables.spelling.text import quoted
from ..draft import Draft, Part

SIGNATURE = re.compile(r"^[ \t]*(G1[ \t].*\n\s*G2[ \t]|\.GPS[ \t])", re.MULTILINE | re.IGNORECASE)


def read_starnet(draft: Draft, lines: list[str]) -> Part:
    reader = _Reader(draft)
    for number, line in enumerate(lines, 1):
        if words := re.split(r"#|(?<!\S)'", line, maxsplit=1)[0].split():
            reader.record(number, words)
    return reader.finish()


class _Reader:
    def __init__(self, draft: Draft) -> None:
        self.draft = draft
        self.correlations, self.reading, self.north_first, self.metres = False, True, True, True
        self.separator = "-"
        self.factor = (1.0, 1.0)
        self.factors: list[tuple[float, float]] = []
        self.pairs: list[tuple[str, str]] = []
        """Each vector's FROM-TO as written, and the separator then in force."""
        self.ignored: set[str] = set()
        self.stations: set[str] = set()
        self.grid: dict[str, Floats] = {}
        self.pending: list[list[float]] = []
        self.pending_line = 0
        self.skipped: Counter[str] = Counter()

    def record(self, line: int, words: list[str]) -> None:
        code = words[0].upper()
        if code.startswith("."):
            self.option(line, words)
        elif not self.reading or code in ("G0", "G4"):
            return
        elif code in ("G1", "G2", "G3"):
            self.vector(line, int(code[1]), words[1:])
        elif code == "C" and len(words) > 1:
            self.coordinates(line, words[1], words[2:])
        elif code.startswith("G"):
            raise self.draft.cut_short(line)
        else:
            self.skipped[code[:20]] += 1

    def option(self, line: int, words: list[str]) -> None:
        """STAR*NET lets its keywords be cut short."""
        code, first, *rest = (word.upper() for word in (*words, ""))
        rest = rest[:-1]
        if (
            code == ".GPS"
            and first.startswith("WEI")
            and rest
            and rest[0].startswith(("COV", "STD"))
        ):
            self.correlations = rest[0].startswith("STD")
        elif code == ".GPS" and first.startswith("FAC"):
            values = [word for word in rest if not word.startswith("V")]
            values = ["1"] if rest == ["OFF"] else values
            horizontal, vertical = self.draft.numbers(
                line, values * (2 if len(rest) == 1 else 1), 2
            )
            if not (1e-3 <= horizontal <= 1e3 and 1e-3 <= vertical <= 1e3):
                raise self.draft.error(line, Message("The factor is out of range."))
            self.factor = (horizontal, vertical)
        elif code == ".GPS" and first.startswith("IGN"):
            self.ignored.update(words[2:])
        elif code == ".GPS" and not first.startswith(("CEN", "PPM", "DEF", "NET", "SID")):
            problem = Message("The option {option} is not known.", option=quoted(" ".join(words)))
            raise self.draft.error(line, problem)
        elif code.startswith(".SEP") and len(first) == 1:
            self.separator = words[1]
        elif code == ".DATA":
            self.reading = first != "OFF"
        elif code.startswith(".ORD"):
            self.north_first = "EN" not in (first, *rest)
        elif code.startswith(".UNI"):
            self.metres = not {first[:2], *(word[:2] for word in rest)} & {"FE", "US", "IN"}
        else:
            self.skipped[" ".join(words)[:40]] += 1

    def vector(self, line: int, step: int, words: list[str]) -> None:
        if step != len(self.pending) + 1:
            problem = Message("A vector needs the records G1, G2 and G3, in that order.")
            raise self.draft.error(line, problem)
        if step == 1:
            self.pairs.append((words[0] if words else "", self.separator))
            self.factors.append(self.factor)
            self.pending_line, words = line, words[1:]
        self.pending.append(self.draft.numbers(line, words, 3))
        if step == 3:
            vector, (xx, yy, zz), (xy, xz, yz) = self.pending
            if self.correlations:
                xy, xz, yz = xy * xx * yy, xz * xx * zz, yz * yy * zz
                xx, yy, zz = xx * abs(xx), yy * abs(yy), zz * abs(zz)
            self.draft.add_baseline(self.pending_line, "", "", vector, (xx, xy, xz, yy, yz, zz))
            self.pending = []

    def coordinates(self, line: int, name: str, words: list[str]) -> None:
        """Grid coordinates serve only where the user has named their projection."""
        self.stations.add(name)
        numbers = [parse_number(word, ".") for word in words[:3]]
        if len(numbers) == 3 and None not in numbers:
            self.grid[name] = np.array(numbers)
        crs = self.draft.crs
        if not (crs and self.metres and parse_crs(crs).is_projected):
            self.skipped["C"] += 1
            return
        marks = "".join(word for word in words if set(word) <= set("!*"))
        texts = [word for word in words if not set(word) <= set("!*")]
        values = self.draft.numbers(line, texts, max(len(texts), 2))
        size = 3 if len(values) + len(marks) in (3, 6) else 2
        if len(values) < size or len(values) + len(marks) not in (size, 2 * size):
            raise self.draft.cut_short(line)
        axes = ("neh" if self.north_first else "enh")[:size]
        fields = {"e": "east", "n": "north", "h": "h_ortho"}
        cells: dict[str, object] = {fields[axis]: value for axis, value in zip(axes, values)}
        sigmas, fixed = iter(values[size:]), ""
        for axis, word in zip(axes, re.findall(r"[!*]|[^\s!*]+", " ".join(words[size:]))):
            fixed += axis * (word != "*")
            if word not in "!*":
                cells[f"sigma_{axis}"] = next(sigmas)
        role = {"role": "fixed", "components": fixed} if fixed else {}
        self.draft.points.add(line, {"id": name, **cells, **role})

    def finish(self) -> Part:
        draft = self.draft
        if self.pending:
            raise draft.cut_short(self.pending_line)
        for pair, separator in self.pairs:
            if pair.count(separator) == 1:
                self.stations.update(pair.split(separator))
        for (pair, separator), row, line in zip(
            self.pairs, draft.baselines.rows, draft.baselines.lines
        ):
            row["from"], row["to"] = self.ends(line, pair, separator)
            row["use"] = int(not self.ignored & {pair, row["to"] + separator + row["from"]})
        if self.skipped.pop("C", 0):
            draft.notes.append(
                Caution(
                    "{file}: the grid coordinates of its C records are not imported. To have them, "
                    "in metres, give their projected CRS (POINTS_CRS).",
                    file=draft.name,
                )
            )
        if self.skipped:
            draft.notes.append(
                Caution(
                    "{file}: these records are not imported: {records}.",
                    file=draft.name,
                    records=name_list(f"{key} ({count})" for key, count in self.skipped.items()),
                )
            )
        factors = np.array(self.factors).reshape(-1, 2)
        return draft.finish("STAR*NET", sigma_factors=factors, site=self.site())

    def site(self) -> Floats | None:
        """The C records show where the vertical is, even if their projection is not known."""
        rows = [
            r for r in self.draft.baselines.rows if r["from"] in self.grid and r["to"] in self.grid
        ]
        vectors = [[row["dx"], row["dy"], row["dz"]] for row in rows]
        differences = [self.grid[row["to"]] - self.grid[row["from"]] for row in rows]
        return site_from_grid(np.array(vectors), np.array(differences)) if rows else None

    def ends(self, line: int, pair: str, separator: str) -> tuple[str, str]:
        """Where a name holds the separator, the stations named elsewhere tell where to cut."""
        cuts = [
            (pair[:at], pair[at + 1 :]) for at, sign in enumerate(pair[:200]) if sign == separator
        ]
        known = [(start in self.stations) + (end in self.stations) for start, end in cuts]
        if not cuts or known.count(max(known)) > 1:
            problem = Message(
                "It is unclear which two stations {pair} names. Use names without a hyphen, or "
                "choose another separator with .SEPARATOR.",
                pair=quoted(pair),
            )
            raise self.draft.error(line, problem)
        return cuts[known.index(max(known))]
