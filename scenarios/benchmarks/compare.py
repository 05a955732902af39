#!/usr/bin/env python3
"""Times splitlink and the NumPy baseline in turns, and prints the ratios.

    compare.py [--pairs N] [CASE ...]

Both sides leave out set-up and warm-up: the baseline by its own clock, and splitlink by
`run --timing`, which times the second half of a run. Each ratio is the median over pairs of
runs that follow each other, so a machine that changes pace affects both sides alike.
"""
import argparse
import json
import os
import random
import re
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
SPLITLINK = HERE.parent.parent / "splitlink"
BENCH = HERE / "bench.json"
CODED = ("--set", "link.symbols=coded")


def launch(work, command, scenario, *options, heap=None):
    """The wall-clock seconds, peak resident MiB and standard error of one command."""
    environment = {**os.environ, "JAVA_OPTS": f"{os.environ.get('JAVA_OPTS', '')} -Xmx{heap}"} if heap else None
    words = [SPLITLINK, command, scenario, "--out", work / "out", "--overwrite", *options]
    return timed(words, environment)


def timed(words, environment=None):
    start = time.perf_counter()
    with subprocess.Popen(
        map(str, words), stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True, env=environment
    ) as process:
        errors = process.stderr.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{words[0]} failed: {errors}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024, errors


def run(work, scenario, blocks, threads, *options, heap=None):
    return launch(work, "run", scenario, "--set", f"blocks={blocks}", "--threads", threads, *options, heap=heap)


def ours(work, scenario, blocks, threads, *options):
    errors = run(work, scenario, blocks, threads, "--no-report", "--timing", *options)[2]
    return float(re.search(r"timing: ([\d.]+)", errors)[1])


def baseline(scenario, blocks, threads):
    words = [sys.executable, HERE / "link_numpy.py", scenario, "--blocks", blocks, "--threads", threads]
    return json.loads(subprocess.check_output(map(str, words)))["microseconds_per_block"]


def resized(work, antennas, users):
    """bench.json at another size. More users are drawn like the ten that it has."""
    scenario, draw = json.loads(BENCH.read_text()), random.Random(1)
    scenario["array"]["antennas"] = antennas
    for k in range(len(scenario["users"]), users):
        centre = draw.uniform(-180, 180)
        angles = [centre + draw.uniform(-40, 40) for _ in range(6)]
        scenario["users"].append(
            {"name": f"ue{k + 1}", "gain_db": draw.uniform(-120, -98), "cluster_angles_deg": angles}
        )
        scenario["scheme"]["common_weights"].append(draw.random())
    scenario["scheme"]["private_shares"] = [0.5 / users] * users
    file = work / f"{antennas}x{users}.json"
    file.write_text(json.dumps(scenario))
    return file


def cases(work):
    """For each case: what its two figures are, and a function that measures one pair of them."""
    def against_baseline(scenario, its_blocks, our_blocks, threads, *options):
        return "baseline / splitlink, us a block", lambda: (
            baseline(scenario, its_blocks, threads), ours(work, scenario, our_blocks, threads, *options))

    def growth(figure):
        return lambda: [run(work, BENCH, blocks, 1, heap="256m")[figure] for blocks in (1_000_000, 100_000)]

    return {
        "gaussian": against_baseline(BENCH, 20_000, 600_000, 1),
        "two-threads": against_baseline(BENCH, 40_000, 1_200_000, 2),
        "coded": against_baseline(BENCH, 20_000, 200_000, 1, *CODED),
        "antennas-1000": against_baseline(resized(work, 1000, 10), 1_500, 20_000, 1),
        "users-100": against_baseline(resized(work, 100, 100), 1_500, 20_000, 1),
        "length": ("1,000,000 / 100,000 blocks in 256 MB, s", growth(0)),
        "memory": ("the same, peak resident MiB", growth(1)),
        "trace": ("with / without --trace, us a block", lambda: (
            ours(work, BENCH, 600_000, 1, "--trace"), ours(work, BENCH, 600_000, 1))),
        "trace-command": ("the same for the whole command, s", lambda: (
            launch(work, "run", BENCH, "--trace")[0], launch(work, "run", BENCH)[0])),
        "start-up": ("bounds / java -version, ms", lambda: (
            1e3 * launch(work, "bounds", BENCH)[0], 1e3 * timed(["java", "-version"])[0])),
    }


def main():
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        known = cases(work)
        parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
        parser.add_argument("cases", nargs="*", metavar="CASE", help=f"default: all of {', '.join(known)}")
        parser.add_argument("--pairs", type=int, default=5)
        args = parser.parse_args()
        if unknown := set(args.cases) - set(known):
            parser.error(f"no such case: {', '.join(sorted(unknown))}")
        # Builds splitlink and its class-data archive, if need be.
        run(work, BENCH, 100, 1)
        launch(work, "bounds", BENCH)
        for name in args.cases or known:
            meaning, measure = known[name]
            pairs = [measure() for _ in range(args.pairs)]
            first, second = (statistics.median(figures) for figures in zip(*pairs))
            ratios = sorted(a / b for a, b in pairs)
            print(f"{name:14} {meaning:42} {first:8.2f} / {second:7.2f}   ratio {statistics.median(ratios):5.2f}"
                  f" ({ratios[0]:.2f} to {ratios[-1]:.2f})", flush=True)


if __name__ == "__main__":
    main()
