"""Turns paths, dicts and keyword arguments into the Java API's scenarios, studies and outputs."""

from __future__ import annotations

import json
import math
import os
from collections.abc import Mapping, Sequence
from typing import Any, Union

import numpy as np

from . import _jvm
from ._errors import InvalidInput
from ._rules import Rules

FilePath = Union[str, "os.PathLike[str]"]
Source = Union[FilePath, Mapping[str, Any]]

_LAST_BLOCK = 2**63 - 1


def read(kind: str, source: Source, settings: Mapping[str, Any], rules: Rules) -> Any:
    """A Scenario or a Study of the Java API."""
    if isinstance(source, Mapping):
        written = _jvm.api(kind).fromJson(json.dumps(_plain(source, "", rules)), _jvm.path(""))
    elif isinstance(source, (str, os.PathLike)):
        written = _jvm.api(kind).read(_jvm.path(source))
    else:
        raise TypeError(f"a {kind.lower()} is a path or a dict, not a {type(source).__name__}")
    for key, value in settings.items():
        written = written.withSetting(f"{key}={json.dumps(_plain(value, key, rules), ensure_ascii=False)}")
    return written


def _plain(value: Any, key: str, rules: Rules) -> Any:
    if isinstance(value, (np.ndarray, np.generic)):
        value = value.tolist()
    if isinstance(value, float) and not math.isfinite(value):
        raise InvalidInput(f"{key} is {value}, which is not a finite number")
    if value is None or isinstance(value, (str, int, float)):
        return value
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    if isinstance(value, Mapping):
        return {str(name): _plain(item, f"{key}.{name}".lstrip("."), rules) for name, item in value.items()}
    if isinstance(value, Sequence):
        return [_plain(item, f"{key}[{index}]", rules) for index, item in enumerate(value)]
    if callable(value):
        return rules.name(value)
    raise InvalidInput(f"{key} is a {type(value).__name__}, but must be a number, string, path, list, array or dict")


def output(
    out: FilePath | None,
    overwrite: bool,
    resume: bool = False,
    report: bool = True,
    trace: bool | str = False,
    trace_blocks: tuple[int, int] | None = None,
    trace_actors: Sequence[str] = (),
) -> Any:
    """An Output of the Java API, or None."""
    if trace not in (False, True, "full"):
        raise InvalidInput(f"trace is {trace!r}, but must be False, True or 'full'")
    traced = bool(trace or trace_blocks or trace_actors)
    if out is None:
        if traced or resume:
            raise InvalidInput(f"{'trace' if traced else 'resume'} needs out, the folder of the run")
        return None
    files = _jvm.api("Output").to(_jvm.path(out))
    if overwrite:
        files.overwrite()
    if resume:
        files.resume()
    if not report:
        files.withoutReport()
    if traced:
        first, end = trace_blocks or (0, _LAST_BLOCK)
        actors = [trace_actors] if isinstance(trace_actors, str) else list(trace_actors)
        files.trace(trace == "full", int(first), int(end), _jvm.java("java.util.ArrayList")(actors))
    return files
