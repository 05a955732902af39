"""Prints the private SINRs of MR with MMSE estimates and one shared pilot, as claims for `splitlink validate`.

The formula has a mistake: it assumes that SIC removes the common stream completely. --mended adds the residual.
"""

import argparse
import csv
import json
import sys
from pathlib import Path

import numpy as np


def private_sinrs(covariances: np.ndarray, pilot_mw: float, powers_mw: np.ndarray, weights: np.ndarray,
                  mended: bool) -> np.ndarray:
    """The covariances are over the noise power, and the last of the powers is the common stream's."""
    observation = covariances.sum(axis=0) + np.eye(covariances.shape[1]) / pilot_mw

    # A precoder B·y has unit power when tr(B Q Bᴴ) = 1. MR takes B from the estimator R Q⁻¹.
    estimators = covariances @ np.linalg.inv(observation)
    beams = np.concatenate([estimators, [np.tensordot(weights, estimators, 1)]])
    spreads = beams @ observation @ beams.conj().transpose(0, 2, 1)
    norms = np.einsum("imm->i", spreads).real

    # Row k is a user and column i a stream.
    coherent = powers_mw * abs(np.einsum("imn,knm->ki", beams, covariances)) ** 2 / norms
    scattered = powers_mw * np.einsum("kmn,inm->ki", covariances, spreads).real / norms

    signal = coherent.diagonal()
    disturbance = (coherent + scattered)[:, :-1].sum(axis=1) - signal + 1
    if mended:
        disturbance += scattered[:, -1]
    return signal / disturbance


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="what `splitlink export` wrote")
    parser.add_argument("--mended", action="store_true", help="add the residual of mean-gain SIC")
    arguments = parser.parse_args()

    drop = json.loads((arguments.folder / "export.json").read_text(encoding="utf-8"))
    sinrs = private_sinrs(
        np.load(arguments.folder / "covariances.npy") / drop["noise_mw"],
        drop["pilot_samples"] * drop["pilot_mw"],
        np.load(arguments.folder / "power_mw.npy"),
        np.array(drop["common_weights"]),
        arguments.mended,
    )
    table = csv.writer(sys.stdout, lineterminator="\n")
    table.writerow(["user", "stream", "sinr"])
    table.writerows([user, "private", f"{sinr:.6g}"] for user, sinr in zip(drop["users"], sinrs))


if __name__ == "__main__":
    main()
