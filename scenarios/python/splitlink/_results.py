"""Results as the dicts and lists of their JSON files, with columns as arrays and tables as frames."""

from __future__ import annotations

import html
import json
import warnings
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from . import _inputs
from ._errors import SplitlinkWarning, translating

if TYPE_CHECKING:
    import pandas

_MOST_SHOWN_ROWS = 30


class Rows(list[dict[str, Any]]):
    """A list of dicts that is also a table: `rows["private.bound_sinr"]` is an array, with NaN for null."""

    def __getitem__(self, index: Any) -> Any:
        if isinstance(index, str):
            return self._column(index)
        found = super().__getitem__(index)
        return Rows(found) if isinstance(index, slice) else found

    @property
    def columns(self) -> list[str]:
        """The fields of the rows, with dots for those inside others."""
        names = list(dict.fromkeys(name for row in self for name, _ in _flattened(row)))
        parents = {name[:at] for name in names for at, letter in enumerate(name) if letter == "."}
        return [name for name in names if name not in parents or any(_is_value(row, name) for row in self)]

    def to_frame(self) -> pandas.DataFrame:
        import pandas

        columns = {name: self._column(name) for name in self.columns}
        return pandas.DataFrame({name: cells if cells.ndim == 1 else list(cells) for name, cells in columns.items()})

    def _column(self, name: str) -> NDArray[Any]:
        cells = [_cell(row, name) for row in self]
        if all(cell is None for cell in cells) and name not in self.columns:
            raise KeyError(f"{name!r} is not among the columns: {', '.join(self.columns)}")
        given = [cell for cell in cells if cell is not None]
        if len(given) == len(cells) and all(isinstance(cell, (int, float, str)) for cell in given):
            if len({isinstance(cell, str) for cell in given}) == 1:
                return np.array(cells)
        elif all(_is_number(cell) for cell in given):
            return np.array(cells, dtype=float)
        elif all(
            isinstance(cell, list) and len(cell) == len(given[0]) and all(map(_is_number, cell)) for cell in given
        ):
            return np.array([[None] * len(given[0]) if cell is None else cell for cell in cells], dtype=float)
        mixed = np.empty(len(cells), dtype=object)
        for index, cell in enumerate(cells):
            mixed[index] = cell
        return mixed

    def _repr_html_(self) -> str:
        shown = self[:_MOST_SHOWN_ROWS]
        columns = [name for name in shown.columns if not any(isinstance(_cell(row, name), Rows) for row in shown)]
        lines = ["".join(f"<th>{html.escape(name)}</th>" for name in columns)]
        lines += ["".join(f"<td>{html.escape(_text(_cell(row, name)))}</td>" for name in columns) for row in shown]
        more = f"<p>The first {len(shown)} of {len(self)} rows.</p>" if len(shown) < len(self) else ""
        return "<table>" + "".join(f"<tr>{line}</tr>" for line in lines) + "</table>" + more


def _is_number(cell: object) -> bool:
    return cell is None or (isinstance(cell, (int, float)) and not isinstance(cell, bool))


def _is_value(row: Mapping[str, Any], name: str) -> bool:
    return not isinstance(_cell(row, name), (dict, type(None)))


def _flattened(row: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, cell in row.items():
        if isinstance(cell, dict):
            yield from _flattened(cell, f"{prefix}{name}.")
        else:
            yield prefix + name, cell


def _cell(row: Mapping[str, Any], name: str) -> Any:
    """A dot may be part of a name, as in a sweep's `power.downlink_dbm`."""
    if name in row:
        return row[name]
    for head, inner in row.items():
        if isinstance(inner, dict) and name.startswith(head + "."):
            return _cell(inner, name[len(head) + 1 :])
    return None


def _text(cell: object) -> str:
    if isinstance(cell, list):
        return "[" + ", ".join(map(_text, cell)) + "]"
    return "" if cell is None else f"{cell:.4g}" if isinstance(cell, float) else str(cell)


def _parse(text: Any) -> dict[str, Any]:
    def with_rows(fields: dict[str, Any]) -> dict[str, Any]:
        for name, field in fields.items():
            if isinstance(field, list) and field and all(isinstance(item, dict) for item in field):
                fields[name] = Rows(field)
        return fields

    parsed: dict[str, Any] = json.loads(str(text), object_hook=with_rows)
    return parsed


class _Saved(dict[str, Any]):
    """A pickled copy keeps the figures and the summary, but cannot be saved, which is the engine's work."""

    def __init__(self, result: Any) -> None:
        super().__init__(_parse(result.toJson()))
        self._result = result

    @cached_property
    def summary(self) -> str:
        """What the command line prints."""
        return str(self._result.toString())

    def save(self, out: _inputs.FilePath, *, overwrite: bool = False, report: bool = True) -> None:
        """Writes the command line's JSON, CSV and .mat files, and its report."""
        if self._result is None:
            raise RuntimeError("a copy of a result cannot be saved; save the result itself")
        with translating():
            for warning in self._result.save(_inputs.output(out, overwrite, report=report)):
                warnings.warn(str(warning), SplitlinkWarning, stacklevel=2)

    def __getstate__(self) -> dict[str, Any]:
        return {**vars(self), "summary": self.summary, "_result": None}

    def __repr__(self) -> str:
        return self.summary

    def _repr_html_(self) -> str:
        return f"<pre>{html.escape(self.summary)}</pre>"


class Result(_Saved):
    """The content of result.json."""

    def to_frame(self, table: str = "users") -> pandas.DataFrame:
        """One of `users`, `streams`, `receptions` and `epochs`, or a validation's `claims` and `terms`."""
        tables = {"users": self["users"], "streams": self["streams"], "epochs": self.get("epochs", [])}
        tables["receptions"] = [{"stream": each["name"], **at} for each in self["streams"] for at in each["receptions"]]
        if "validation" in self:
            tables.update(claims=self["validation"]["streams"], terms=self["validation"]["terms"])
        return _frame(tables, table)


class SweepResult(_Saved):
    """The content of a sweep's results.json."""

    @cached_property
    def details(self) -> dict[str, Rows]:
        """The rows of user-results.csv and streams.csv, under `users` and `streams`."""
        return {name: Rows(rows) for name, rows in _parse(self._result.detailsToJson()).items()}

    def to_frame(self, table: str = "results") -> pandas.DataFrame:
        """One of `results`, `summary`, `differences`, `users` and `streams`."""
        tables = {name: self[name] for name in ("results", "summary", "differences")}
        return _frame(tables if table in tables else {**tables, **self.details}, table)

    def __getstate__(self) -> dict[str, Any]:
        return {**super().__getstate__(), "details": self.details}


class StudyVerdict(_Saved):
    """The content of a study's validation.json."""

    def to_frame(self, table: str = "streams") -> pandas.DataFrame:
        """One of `streams`, `disagreeing`, `results` and `summary`."""
        return _frame({name: self[name] for name in ("streams", "disagreeing", "results", "summary")}, table)


def _frame(tables: Mapping[str, list[dict[str, Any]]], name: str) -> pandas.DataFrame:
    if name not in tables:
        raise KeyError(f"{name!r} is not among the tables: {', '.join(tables)}")
    return Rows(tables[name]).to_frame()
