"""The one callback through which long calls report progress and are cancelled."""

from __future__ import annotations

from collections.abc import Callable

from .messages import CancelledError

Progress = Callable[[float], object]
"""Called with the share done, 0 to 1. Returning True cancels the work."""


def silent(_share: float) -> None:
    """The default callback."""


def advance(progress: Progress, share: float) -> None:
    """Report progress, and stop if the callback asks for it."""
    if progress(share) is True:
        raise CancelledError("Cancelled.")


def part(progress: Progress, start: float, end: float) -> Progress:
    """A callback for the step that takes the work from `start` to `end`."""
    return lambda share: progress(start + (end - start) * share)
