"""What a NumPy precoder adds to a block of bench.json, and what a second `bounds` call costs. Needs the wheel.

Times are processor times, with one engine thread. In this process they leave out Java's compiler threads, where Linux
tells those apart, since the caller does not wait for them. The three times of a block are taken in turns, and the ratio
is the median over those rounds.
"""

import contextlib
import resource
import statistics
import subprocess
import sys
import tempfile
import time
import warnings
from collections.abc import Callable
from pathlib import Path

import numpy as np

import splitlink

BENCH = Path(__file__).with_name("bench.json")
BLOCKS = 16_000
BATCH = 32
ROUNDS = 9


def rzf(estimates: np.ndarray, context: object) -> np.ndarray:
    gram = estimates @ estimates.conj().swapaxes(1, 2)
    return np.linalg.inv(gram + np.eye(estimates.shape[1]) / 10) @ estimates


def compiler_seconds() -> dict[str, float]:
    spent = {}
    for task in Path("/proc/self/task").glob("*"):
        with contextlib.suppress(OSError):
            if "Compiler" in (task / "comm").read_text():
                spent[task.name] = int((task / "schedstat").read_text().split()[0]) / 1e9
    return spent


def seconds(work: Callable[[], object]) -> float:
    before, began = compiler_seconds(), time.process_time()
    work()
    spent = time.process_time() - began
    return spent - sum(now - before.get(task, 0) for task, now in compiler_seconds().items())


def microseconds_a_block(precoder: object) -> float:
    """The difference of two lengths leaves out the design."""

    def run(blocks: int) -> float:
        settings = {"blocks": blocks, "scheme.moment_blocks": 100}
        return seconds(lambda: splitlink.run(BENCH, precoder, settings=settings, threads=1))

    # A change of precoder costs a design, which only the first run would have.
    run(BATCH)
    return 1e6 * (run(BLOCKS + BATCH) - run(BATCH)) / BLOCKS


def microseconds_alone() -> float:
    estimates = np.random.default_rng(1).normal(size=(BATCH, 10, 100, 2)) @ [1, 1j]
    return 1e6 * seconds(lambda: [rzf(estimates, None).shape for _ in range(BLOCKS // BATCH)]) / BLOCKS


def command_line_seconds() -> float:
    with tempfile.TemporaryDirectory() as folder:
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        subprocess.run(
            [sys.executable, "-m", "splitlink", "bounds", BENCH, "--out", folder], check=True, stdout=subprocess.DEVNULL
        )
        return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def main() -> None:
    warnings.simplefilter("ignore", splitlink.SplitlinkWarning)
    calls = [seconds(lambda: splitlink.bounds(BENCH)) for _ in range(4)]
    print("bounds, call by call:", ", ".join(f"{each:.3f} s" for each in calls))
    print(f"bounds, command line: {min(command_line_seconds() for _ in range(3)):.3f} s")

    warm_up_and_rounds = [
        (microseconds_a_block("mr"), microseconds_alone(), microseconds_a_block(rzf)) for _ in range(1 + ROUNDS)
    ]
    rounds = warm_up_and_rounds[1:]
    ratios = sorted(own / (built_in + alone) for built_in, alone, own in rounds)
    built_in, alone, own = map(statistics.median, zip(*rounds))
    print(f"a block: built-in MR {built_in:.1f} µs, RZF in NumPy alone {alone:.1f} µs, a run with it {own:.1f} µs")
    print(f"ratio: {statistics.median(ratios):.2f} ({ratios[0]:.2f} to {ratios[-1]:.2f})")


if __name__ == "__main__":
    main()
