"""Hands the caller's functions to the engine, under the names that the scenario then uses."""

from __future__ import annotations

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _jvm
from ._contexts import ChannelContext, Context, JointContext, PowerProblem, Powers, numbers
from ._errors import InvalidInput
from ._job import Job


@dataclass(frozen=True)
class Joint:
    func: Callable[[NDArray[np.complex128], JointContext], ArrayLike]

    def __call__(self, estimates: NDArray[np.complex128], context: JointContext) -> ArrayLike:
        return self.func(estimates, context)


def joint(function: Callable[[NDArray[np.complex128], JointContext], ArrayLike]) -> Joint:
    """Marks a precoder that chooses all streams' precoders and powers in each block, at one site.

    It returns (blocks, streams, antennas), where ‖w‖² is the stream's power in mW.
    """
    return Joint(function)


Precoder = Union[Callable[[NDArray[np.complex128], Context], ArrayLike], Joint, str]
Allocation = Union[Callable[[PowerProblem], Powers], str]
Channel = Callable[[ChannelContext], ArrayLike]


class Rules:
    """The functions of one job."""

    def __init__(self, named: Mapping[str, Callable[..., Any]] | None) -> None:
        self._functions = dict(named or {})
        for name, function in self._functions.items():
            if not callable(function):
                raise InvalidInput(f"rules[{name!r}] is a {type(function).__name__}, but must be a function")

    def name(self, function: Callable[..., Any]) -> str:
        """What stands for the function in a scenario."""
        inner = function
        while not hasattr(inner, "__name__") and hasattr(inner, "func"):
            inner = inner.func
        stem = re.sub(r"\W", "", getattr(inner, "__name__", type(inner).__name__))[:80]
        name, count = stem, 1
        while self._functions.setdefault(name, function) != function:
            count += 1
            name = f"{stem}-{count}"
        return "own:" + name

    def bind(self, job: Job) -> Any:
        """The key that names a function decides what it is called as."""
        code = _jvm.api("OwnCode").none()
        for name, function in self._functions.items():
            if isinstance(function, Joint):
                code = code.withJointRule(name, job.guarded(_as_joint(name, function)))
            else:
                code = code.withPrecoder(name, job.guarded(_as_precoder(name, function)))
                code = code.withAllocation(name, job.guarded(_as_allocation(function)))
                code = code.withChannel(name, job.guarded(_as_channel(name, function)))
        return code


# The engine reuses its buffers, so a function gets a copy, which it may change or keep.
def _as_precoder(name: str, function: Callable[..., Any]) -> Callable[..., None]:
    def call(estimates: Any, site: Any, directions: Any) -> None:
        answer = function(_jvm.view(estimates).copy(), Context(site))
        _fill(directions, answer, f"the precoder {name}", "(blocks, users, antennas)")

    return call


def _as_joint(name: str, function: Joint) -> Callable[..., None]:
    def call(estimates: Any, site: Any, streams: Any, precoders: Any) -> None:
        answer = function(_jvm.view(estimates).copy(), JointContext(site, streams))
        _fill(precoders, answer, f"the precoder {name}", "(blocks, streams, antennas)")

    return call


def _as_allocation(function: Callable[..., Any]) -> Callable[..., Any]:
    def call(choice: Any) -> Any:
        problem = PowerProblem(choice)
        return problem._flat(function(problem))

    return call


def _as_channel(name: str, function: Callable[..., Any]) -> Callable[..., None]:
    def call(links: Any, batch_seed: Any, channels: Any) -> None:
        answer = function(ChannelContext(links, int(batch_seed), tuple(map(int, channels.shape()))))
        _fill(channels, answer, f"the channel {name}", "(blocks, users, antennas)")

    return call


def _fill(array: Any, answer: Any, rule: str, axes: str) -> None:
    target = _jvm.view(array)
    target[...] = numbers(answer, target.shape, rule, axes)
