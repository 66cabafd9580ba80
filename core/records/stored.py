"""The JSON files that Nirengi saves. Each names its format and the version of that format."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping
from enum import Enum
from pathlib import Path
from typing import Any

import numpy as np

from ..messages import InputError, LimitError, Message

LARGEST_FILE_MB = 256


def stored_text(format_name: str, version: int, content: Mapping[str, Any]) -> str:
    """Arrays become lists, and NaN and infinity null. Each top-level key gets one line."""
    document = {"format": format_name, "version": version, **content}
    entries = (
        f"  {json.dumps(key)}: {json.dumps(_plain(value), ensure_ascii=False, allow_nan=False)}"
        for key, value in document.items()
    )
    return "{\n" + ",\n".join(entries) + "\n}\n"


def read_stored(path: str | Path, format_name: str, version: int) -> dict[str, Any]:
    """The content of a file of that format, in that version or an older one."""
    path = Path(path)
    if not path.is_file():
        raise InputError("The file {path} does not exist. Check its name.", path=path)
    if path.stat().st_size > LARGEST_FILE_MB * 2**20:
        raise LimitError(
            "{path} is larger than {limit} MB, the limit for a saved file.",
            path=path,
            limit=LARGEST_FILE_MB,
        )
    return parse_stored(path.read_bytes(), format_name, version, str(path))


def parse_stored(text: str | bytes, format_name: str, version: int, source: str) -> dict[str, Any]:
    try:
        document = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(
            "{source} is not a JSON file, or is cut short. Choose a file that Nirengi saved.",
            source=source,
        ) from error
    if not isinstance(document, dict) or document.get("format") != format_name:
        raise InputError(
            "{source} is not a “{expected}” file. Choose a file that was saved as one.",
            source=source,
            expected=format_name,
        )
    found = document.get("version")
    if type(found) is not int or found < 1:
        raise damaged(source, "version")
    if found > version:
        raise InputError(
            "{source} has version {found} of its format, and this Nirengi reads up to version "
            "{version}. Update Nirengi.",
            source=source,
            found=found,
            version=version,
        )
    return document


def stored_array(
    document: Mapping[str, Any], key: str, shape: tuple[int | None, ...], source: str
) -> np.ndarray:
    """An entry that must be finite numbers of this shape. None stands for any length."""
    try:
        array = np.array(document[key], dtype=float)
    except (KeyError, TypeError, ValueError, OverflowError) as error:
        raise damaged(source, key) from error
    fits = array.ndim == len(shape) and all(
        wanted in (None, size) for wanted, size in zip(shape, array.shape)
    )
    if not fits or not np.isfinite(array).all():
        raise damaged(source, key)
    return array


def damaged(source: str, key: str) -> InputError:
    return InputError(
        "{source} is damaged: its entry “{key}” is missing or wrong. Save the file again.",
        source=source,
        key=key,
    )


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray) and value.dtype != object:
        if value.dtype.kind == "f" and not np.isfinite(value).all():
            return np.where(np.isfinite(value), value, np.array(None)).tolist()
        return value.tolist()
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    if isinstance(value, (list, tuple, np.ndarray)):
        return [_plain(item) for item in value]
    if isinstance(value, Enum):
        return value.name.lower()
    if isinstance(value, (Message, Path)):
        return str(value)
    if isinstance(value, np.generic):
        value = value.item()
    return None if isinstance(value, float) and not math.isfinite(value) else value
