"""Files are written in a hidden folder beside their destination, and then moved into place."""

from __future__ import annotations

import os
import shutil
import uuid
from contextlib import suppress
from pathlib import Path

# Left by an earlier file of the same name, these would describe the new one wrongly.
_SIDECARS = {
    ".shp": (".shp", ".shx", ".prj", ".qpj", ".qix", ".sbn", ".sbx", ".cpg"),
    ".csv": (".csvt",),
    ".gml": (".gfs",),
    ".tab": (".ind",),
    ".tif": (".tif.aux.xml", ".tif.ovr"),
    ".gpkg": (".gpkg-wal", ".gpkg-shm"),
}


class Staging:
    def __init__(self) -> None:
        self._folders: dict[Path, Path] = {}
        self._made: list[Path] = []
        self._moves: list[tuple[Path, Path]] = []

    def path_for(self, destination: Path) -> Path:
        """A path of the same name. Whatever is written beside it moves with it."""
        return self._folder(destination) / "new" / destination.name

    def scratch(self, destination: Path) -> Path:
        """A folder on the destination's disk whose contents are thrown away."""
        return self._folder(destination)

    def move_into_place(self) -> None:
        """Earlier files are only set aside, so that `undo` can bring them back."""
        try:
            self._move_all()
        except OSError:
            self.undo()
            raise

    def _move_all(self) -> None:
        for destination, folder in self._folders.items():
            staged = sorted((folder / "new").iterdir())
            if not staged:
                continue
            real = Path(os.path.realpath(destination))
            places = [
                real if one.name == destination.name else destination.with_name(one.name)
                for one in staged
            ]
            stale = [
                destination.with_name(destination.stem + suffix)
                for suffix in _SIDECARS.get(destination.suffix.lower(), ())
            ]
            for earlier in (*places, *stale):
                if earlier.is_file() or (earlier == real and earlier.is_dir()):
                    self._move(earlier, folder / "old" / earlier.name)
            for one, place in zip(staged, places):
                self._move(one, place)

    def undo(self) -> None:
        while self._moves:
            origin, place = self._moves[-1]
            os.replace(place, origin)
            self._moves.pop()

    def clean_up(self) -> None:
        for folder in self._folders.values():
            shutil.rmtree(folder, ignore_errors=True)
        for folder in reversed(self._made):
            with suppress(OSError):  # it holds the results
                folder.rmdir()

    def _move(self, origin: Path, place: Path) -> None:
        os.replace(origin, place)
        self._moves.append((origin, place))

    def _folder(self, destination: Path) -> Path:
        if destination not in self._folders:
            parent = Path(os.path.realpath(destination)).parent
            self._made += reversed([one for one in (parent, *parent.parents) if not one.exists()])
            # Not mkdtemp: on Windows, files made in its folder stay private after they move.
            folder = parent / f".nirengi-{uuid.uuid4().hex[:12]}"
            folder.mkdir(parents=True)
            self._folders[destination] = folder
            (folder / "new").mkdir()
            (folder / "old").mkdir()
        return self._folders[destination]
