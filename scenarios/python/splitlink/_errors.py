"""What a caller sees of the engine's refusals and failures."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import jpype


class InvalidInput(ValueError):
    """A scenario, a study, a rule's answer or a folder was refused. The message is the command line's."""


class SplitlinkWarning(UserWarning):
    """What the command line would print as a warning."""


_REFUSALS = {"InvalidInputException", "UnsupportedSetupException", "InvalidPathException", "TraceException"}


@contextmanager
def translating() -> Iterator[None]:
    """Turns Java's exceptions into Python's."""
    try:
        yield
    except jpype.JException as thrown:
        raise _translated(thrown) from None


def _translated(thrown: Any) -> Exception:
    kind = str(thrown.getClass().getSimpleName())
    message = str(thrown.getMessage())
    if kind in _REFUSALS:
        return InvalidInput(message)
    if kind == "UncheckedIOException":
        return OSError(message)
    if kind == "OutOfMemoryError":
        return MemoryError(f"{message}; use fewer threads, or start Python with a larger heap, as in JAVA_OPTS=-Xmx8g")
    return RuntimeError(f"splitlink failed: {thrown.stacktrace()}")
