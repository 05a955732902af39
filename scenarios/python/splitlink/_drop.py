"""A design's covariances and moments, and the formulas that are evaluated on them."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable, Mapping
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _jvm
from ._errors import InvalidInput, translating


class Drop:
    """All that `splitlink export` saves, by the same names, as attributes or keys.

    `drop.users`, `drop.streams`, `drop.scenario`, `drop.pilot_mw`, `drop.power_mw` and `drop.mean_gain` are among them,
    and `drop.units` describes the arrays.
    """

    def __init__(self, exported: Any) -> None:
        self._exported = exported
        self._arrays = _jvm.names(exported.arrayNames())
        self._fields: dict[str, Any] = json.loads(str(exported.toJson()))

    @cached_property
    def covariances(self) -> NDArray[np.complex128]:
        """(users, antennas, antennas) over the noise power. With several sites, those are a first axis."""
        covariances: NDArray[np.complex128] = self["R"] / self["noise_mw"]
        return covariances

    def keys(self) -> list[str]:
        return sorted({"covariances", *self._fields, *self._arrays})

    def __getitem__(self, name: str) -> Any:
        if name == "covariances":
            return self.covariances
        if name in self._arrays and name not in self._fields:
            with translating():
                self._fields[name] = _jvm.view(self._exported.array(name))
        return self._fields[name]

    def __getattr__(self, name: str) -> Any:
        if name.startswith("_"):
            raise AttributeError(name)
        if name not in self.keys():
            raise AttributeError(f"a drop has no {name!r}, but has {', '.join(self.keys())}")
        return self[name]

    def __dir__(self) -> Iterable[str]:
        return self.keys()

    def __repr__(self) -> str:
        return f"<Drop of {len(self['users'])} users, with {', '.join(self.keys())}>"


Formula = Callable[[Drop], Mapping[tuple[str, str], float]]


def as_formula(formula: Formula) -> Callable[[Any], Any]:
    """For the Java API's Claims.Formula."""

    def call(exported: Any) -> Any:
        claims: object = formula(Drop(exported))
        if not isinstance(claims, Mapping):
            raise InvalidInput(f"the formula gave a {type(claims).__name__}, but must give {{(user, stream): SINR}}")
        sinrs = _jvm.java("java.util.ArrayList")()
        for key, sinr in claims.items():
            if not (isinstance(key, tuple) and len(key) == 2 and all(isinstance(name, str) for name in key)):
                raise InvalidInput(f"the formula gave the key {key!r}, but must give names, as in ('ue1', 'private')")
            if np.ndim(sinr) != 0 or np.asarray(sinr).dtype.kind not in "iuf":
                raise InvalidInput(f"the claim for {key!r} is {sinr!r}, but must be one real number")
            sinrs.add(_jvm.api("Claims").Sinr(str(key[0]), str(key[1]), float(sinr)))
        return sinrs

    return call
