"""Does the engine's work on a thread of its own, so that the caller's stays free for progress and Ctrl-C."""

from __future__ import annotations

import sys
import threading
import time
import warnings
from collections.abc import Callable
from typing import Any, TypeVar, Union

from . import _jvm
from ._errors import SplitlinkWarning, translating

T = TypeVar("T")

Progress = Union[bool, Callable[[int, int], object], None]

_POLL_SECONDS = 0.1
_SECONDS_BEFORE_BAR = 1.0

# A run stops within a frame. A design cannot be stopped, and is left to end by itself.
_PATIENCE_SECONDS = 3.0


class Job:
    def __init__(self, progress: Progress, unit: str) -> None:
        self.watch = _jvm.api("Watch")()
        self.warnings: list[str] = []
        self._failures: list[BaseException] = []
        self._bar = _Bar(unit)
        if progress is None:
            progress = "ipykernel" in sys.modules or (sys.stderr is not None and sys.stderr.isatty())
        self._progress = progress if callable(progress) else self._bar.show if progress else None

    def attach(self, engine: Any, threads: int | None) -> Any:
        """Connects a Simulator or a Sweeper."""
        self.warnings += _jvm.names(engine.warnings())
        if threads is not None:
            engine.threads(int(threads))
        return (
            engine.onProgress(self.watch).stopWhen(self.watch).onWarning(lambda line: self.warnings.append(str(line)))
        )

    def guarded(self, function: Callable[..., T]) -> Callable[..., T]:
        """For the engine to call. An exception ends the job, and is kept whole for the caller."""

        def call(*arguments: Any) -> T:
            if not self.watch.getAsBoolean():
                try:
                    return function(*arguments)
                except BaseException as failure:
                    self._failures.append(failure)
                    self.watch.cancel()
            raise _jvm.java("java.util.concurrent.CancellationException")()

        return call

    def do(self, work: Callable[[], T]) -> T:
        results: list[T] = []
        ended = threading.Event()

        def perform() -> None:
            thread = _jvm.java("java.lang.Thread")
            thread.attachAsDaemon()
            try:
                with translating():
                    results.append(work())
            except BaseException as failure:
                self._failures.append(failure)
            finally:
                thread.detach()
                ended.set()

        try:
            threading.Thread(target=perform, name="splitlink", daemon=True).start()
            while not ended.wait(_POLL_SECONDS):
                self._report()
            self._report()
        except BaseException:
            self.watch.cancel()
            ended.wait(_PATIENCE_SECONDS)
            raise
        finally:
            self._bar.clear()
        if self._failures:
            raise self._failures[0]
        return results[0]

    def _report(self) -> None:
        while self.warnings:
            warnings.warn(self.warnings.pop(0), SplitlinkWarning, stacklevel=_depth_of_caller())
        if self._progress is not None and self.watch.total() > 0:
            self._progress(int(self.watch.done()), int(self.watch.total()))


def _depth_of_caller() -> int:
    depth, frame = 1, sys._getframe(1)
    while frame.f_back is not None and frame.f_globals.get("__package__") == __package__:
        depth, frame = depth + 1, frame.f_back
    return depth


class _Bar:
    def __init__(self, unit: str) -> None:
        self._unit = unit
        self._began = time.monotonic()
        self._shown = ""

    def show(self, done: int, total: int) -> None:
        line = f"[{'#' * (30 * done // total):<30}] {done:,} of {total:,} {self._unit}"
        if line != self._shown and time.monotonic() - self._began > _SECONDS_BEFORE_BAR:
            self._shown = line
            print("\r" + line, end="", file=sys.stderr, flush=True)

    def clear(self) -> None:
        if self._shown:
            print("\r" + " " * len(self._shown) + "\r", end="", file=sys.stderr, flush=True)
