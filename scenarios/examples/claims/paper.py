"""The paper's setting, with a formula that drops the variance of the common stream's gain.

By that formula rate splitting gains clearly, and never saturates. `validate` refutes it, and names the term.
"""

from __future__ import annotations

import argparse
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

import splitlink


def sinrs(mean_gain: Any, gain_variance: Any, powers_mw: Any, mended: bool) -> tuple[Any, Any]:
    """The common and private SINRs. Row k is a user and column i a stream, with the common stream last."""
    coherent = powers_mw * abs(mean_gain) ** 2
    scattered = powers_mw * gain_variance
    disturbance = (coherent + scattered)[:, :-1].sum(axis=1) + 1
    if mended:
        disturbance += scattered[:, -1]
    signal = coherent.diagonal()
    return coherent[:, -1] / disturbance, signal / (disturbance - signal)


def allocation(mended: bool) -> Callable[[splitlink.PowerProblem], Any]:
    """Equal private powers, and the common stream's share that the formula takes to be best."""

    def choose(problem: splitlink.PowerProblem) -> Any:
        users, budget = len(problem.users), problem.budgets_mw[0]
        splits = [np.append(np.full(users, part / users), 1 - part) * budget for part in np.logspace(0, -6, 61)]
        if not problem.rate_splitting:
            return splits[0]
        mean, variance = problem.mean_gains(splits[3])[..., 0], problem.gain_variances(splits[3])[..., 0]

        def sum_rate(powers_mw: Any) -> float:
            common, private = sinrs(mean, variance, powers_mw, mended)
            return float(np.log2(1 + common.min()) + np.log2(1 + private).sum())

        return max(splits, key=sum_rate)

    return choose


def check(mended: bool, powers_dbm: Sequence[int], drops: int, out: str | None = None) -> Any:
    def formula(drop: splitlink.Drop) -> dict[tuple[str, str], float]:
        common, private = sinrs(drop.mean_gain, drop.gain_variance, drop.power_mw, mended)
        claims = {(user, "private"): sinr for user, sinr in zip(drop.users, private)}
        if drop.power_mw[-1] > 0:
            claims.update({(user, "common"): sinr for user, sinr in zip(drop.users, common)})
        return claims

    study = {
        "title": "The paper's setting with four users",
        "scenario": splitlink.EXAMPLES / "paper.yaml",
        "drops": drops,
        "vary": {"power.downlink_dbm": powers_dbm},
        "variants": {"no splitting": {"scheme.rate_splitting": False}, "splitting": {}},
    }
    settings = {"drop.users": 4, "link.symbols": "gaussian"}
    return splitlink.validate(study, formula, tolerance=0.1, allocation=allocation(mended), settings=settings, out=out)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--mended", action="store_true", help="keep the variance")
    parser.add_argument("--drops", type=int, default=1)
    parser.add_argument("--out", help="a folder for the tables and the figure")
    arguments = parser.parse_args()
    print(check(arguments.mended, [0, 20, 40, 60], arguments.drops, arguments.out))


if __name__ == "__main__":
    main()
