"""What own rules are told. Each attribute is fetched from the engine when it is first read."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import Any, Union

import jpype
import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _jvm
from ._errors import InvalidInput, translating

Powers = Union[ArrayLike, Mapping[str, Union[float, Mapping[str, float]]]]
"""In mW: an array (streams, sites), or (streams,) with one site, or by name as in `scheme.powers_mw`."""


class Context:
    """What a site knows apart from each block's estimates."""

    def __init__(self, site: Any) -> None:
        self._site = site

    @cached_property
    def site(self) -> str:
        return str(self._site.site())

    @cached_property
    def users(self) -> list[str]:
        """All users of the network, in the order of the estimates."""
        return _jvm.names(self._site.users())

    @cached_property
    def served(self) -> NDArray[np.bool_]:
        """(users,): whether this site serves the user. The other users' directions are ignored."""
        served = np.zeros(self._site.users().size(), dtype=bool)
        served[np.array(self._site.served())] = True
        return served

    @cached_property
    def budget_mw(self) -> float:
        return float(self._site.budgetMw())

    @cached_property
    def regularisation_mw(self) -> float:
        """The p of the built-in RZF, (Σ ĥĥᴴ + I/p)⁻¹·ĥ."""
        return float(self._site.regularisationMw())

    @cached_property
    def error_covariances(self) -> NDArray[np.complex128]:
        """(users, antennas, antennas): E{(h − ĥ)(h − ĥ)ᴴ} over the noise power. Read-only."""
        with translating():
            return _read_only(self._site.errorCovariances())


class ChannelContext:
    """What a channel function is to draw, and what the scenario says of those links."""

    def __init__(self, links: Any, batch_seed: int, shape: tuple[int, ...]) -> None:
        self._links = links
        self.shape = shape
        """(blocks, users, antennas)."""
        self.rng = np.random.default_rng(batch_seed % 2**64)
        """Draw from this alone, since a batch may be asked for more than once."""

    @cached_property
    def site(self) -> str:
        return str(self._links.site())

    @cached_property
    def users(self) -> list[str]:
        return _jvm.names(self._links.users())

    @cached_property
    def seed(self) -> int:
        """The drop's seed, for whatever must stay the same from batch to batch."""
        return int(self._links.seed())

    @cached_property
    def gains(self) -> NDArray[np.float64]:
        """(users,): the scenario's mean power gain of one antenna, linear."""
        return np.array(self._links.gains())

    @cached_property
    def covariances(self) -> NDArray[np.complex128]:
        """(users, antennas, antennas): the scenario's, with the path gain. Read-only."""
        with translating():
            return _read_only(self._links.covariances())


def _read_only(array: Any) -> NDArray[Any]:
    shared = _jvm.view(array)
    shared.flags.writeable = False
    return shared


class _Streams:
    _streams: Any

    @cached_property
    def streams(self) -> list[str]:
        """Their names. The private streams come first, in the order of their users."""
        return _jvm.names(self._streams.names())

    @cached_property
    def rate_splitting(self) -> bool:
        """If not, common streams must get no power. Every design asks once without, for the comparison."""
        return bool(self._streams.rateSplitting())

    @cached_property
    def decoding_order(self) -> list[list[int]]:
        """For each user, the streams that it decodes."""
        users = range(self._streams.users())
        return [[int(stream) for stream in self._streams.decodingOrder(user)] for user in users]

    @cached_property
    def owners(self) -> list[list[int]]:
        """For each stream, the users whose bits it carries."""
        return [[int(user) for user in self._streams.owners(stream)] for stream in range(len(self.streams))]


class JointContext(Context, _Streams):
    """A site's context, and the streams that it is to precode."""

    def __init__(self, site: Any, streams: Any) -> None:
        super().__init__(site)
        self._streams = streams


class PowerProblem(_Streams):
    """The bound as a function of the streams' mean powers. Use it only during the allocation's call."""

    def __init__(self, choice: Any) -> None:
        self._choice = choice
        self._streams = choice.streams()
        self.users = _jvm.names(choice.users())
        self.sites = _jvm.names(choice.sites())
        self.budgets_mw: NDArray[np.float64] = np.array(choice.budgetsMw())
        self.usable: NDArray[np.bool_] = np.array(choice.usable(), dtype=bool).reshape(len(self.streams), -1)
        """(streams, sites): which powers may be above 0. With central precoding, (streams, 1)."""

    def sum_se(self, powers_mw: Powers) -> float:
        return float(self._ask("sumSe", powers_mw))

    def user_ses(self, powers_mw: Powers) -> NDArray[np.float64]:
        """(users,): the private SE plus the user's portions of the common streams."""
        return np.array(self._ask("userSes", powers_mw))

    def sinrs(self, powers_mw: Powers) -> NDArray[np.float64]:
        """(users, streams): the hardening bound, or 0 where the user does not decode the stream."""
        return np.array(self._ask("sinrs", powers_mw)).reshape(len(self.users), -1)

    def loads_mw(self, powers_mw: Powers) -> NDArray[np.float64]:
        """(sites,): the mean power that each site would send."""
        return np.array(self._ask("loadsMw", powers_mw))

    def mean_gains(self, powers_mw: Powers) -> NDArray[np.complex128]:
        """(users, streams, sites): E{hᴴw} at unit power. Only max-min common precoders depend on the powers."""
        return _jvm.view(self._ask("meanGains", powers_mw))

    def gain_variances(self, powers_mw: Powers) -> NDArray[np.float64]:
        """(users, streams, sites): Var{hᴴw} at unit power."""
        return _jvm.view(self._ask("gainVariances", powers_mw))

    def _ask(self, method: str, powers_mw: Powers) -> Any:
        with translating():
            return getattr(self._choice, method)(self._flat(powers_mw))

    def _flat(self, powers_mw: Powers) -> Any:
        shape = self.usable.shape
        powers = self._by_name(powers_mw) if isinstance(powers_mw, Mapping) else powers_mw
        if shape[1] == 1 and np.shape(powers) == shape[:1]:
            powers = np.reshape(powers, shape)
        checked = numbers(powers, shape, "the allocation", "(streams, sites)", real=True)
        return jpype.JArray(jpype.JDouble)(checked.astype(np.float64).ravel())

    def _by_name(self, powers_mw: Mapping[str, float | Mapping[str, float]]) -> NDArray[np.float64]:
        powers = np.zeros(self.usable.shape)
        for name, power in powers_mw.items():
            stream = _index(name, self.streams, "stream")
            if isinstance(power, Mapping):
                if powers.shape[1] != len(self.sites):
                    raise InvalidInput(
                        f"the allocation gave {name} a power for each site, but central precoding has one"
                    )
                for site, part in power.items():
                    powers[stream, _index(site, self.sites, "site")] = part
            else:
                # The engine says why a stream that is usable nowhere can have no power.
                powers[stream, self.usable[stream] if self.usable[stream].any() else 0] = power
        return powers


def _index(name: str, known: list[str], kind: str) -> int:
    if name not in known:
        raise InvalidInput(f"the allocation names the {kind} {name!r}, but there are only {', '.join(known)}")
    return known.index(name)


def numbers(answer: Any, shape: tuple[int, ...], rule: str, axes: str, real: bool = False) -> NDArray[Any]:
    """Checks the form of a rule's answer. The engine checks its values."""
    try:
        array: NDArray[Any] = np.asarray(answer)
    except ValueError:
        array = np.asarray(None)
    if array.dtype.kind not in ("biuf" if real else "biufc"):
        what = (
            "complex numbers" if array.dtype.kind == "c" else "None" if answer is None else f"a {type(answer).__name__}"
        )
        raise InvalidInput(f"{rule} gave {what}, but must give {'real ' * real}numbers of shape {shape}: {axes}")
    if array.shape != shape:
        raise InvalidInput(f"{rule} gave the shape {array.shape}, but must give {shape}: {axes}")
    return array
