#!/usr/bin/env python3
"""Times splitlink and a NumPy baseline, or an earlier release, in turns, and prints the ratios.

    compare.py [--pairs N] [--release LAUNCHER] [--python PYTHON] [CASE ...]

Times of a block leave out set-up and warm-up: the baseline's by its own clock, and splitlink's by `run --timing`, which
times the second half of a run. The other times are of whole commands. Each ratio is the median over pairs of runs that
follow each other, so a machine that changes pace affects both sides alike.
"""

from __future__ import annotations

import argparse
import json
import os
import random
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
BENCH = HERE / "bench.json"
LARGE = HERE / "large.json"
CELL_FREE = HERE / "cell-free.json"
CROWD = HERE / "crowd.json"
CODED = ("--set", "link.symbols=coded")
SECOND_RUN = """
import sys, time, splitlink
splitlink.run(sys.argv[1])
start = time.perf_counter()
splitlink.run(sys.argv[1])
print(time.perf_counter() - start)
"""


class Finished(NamedTuple):
    seconds: float
    resident_mib: float
    output: str
    errors: str


class Case(NamedTuple):
    """`measure` gives one pair of figures. `goal` bounds their ratio, and `needs` names an option."""

    meaning: str
    measure: Callable[[], Sequence[float]]
    goal: str = ""
    needs: str = ""


def timed(*words: object, **environment: str) -> Finished:
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as errors:
        start = time.perf_counter()
        command = [str(word) for word in words]
        with subprocess.Popen(command, stdout=output, stderr=errors, env={**os.environ, **environment}) as process:
            _, status, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        output.seek(0)
        errors.seek(0)
        if status:
            sys.exit(f"{words[0]} failed: {errors.read()}")
        return Finished(seconds, usage.ru_maxrss / 1024, output.read(), errors.read())


@dataclass
class Splitlink:
    launcher: Path
    out: Path
    least_se: float | None = None

    def __call__(self, command: str, scenario: Path, *options: object, **environment: str) -> Finished:
        return timed(self.launcher, command, scenario, "--out", self.out, "--overwrite", *options, **environment)

    def block(self, scenario: Path, blocks: int, threads: int, *options: str) -> float:
        """The microseconds of a block."""
        size = ("--set", f"blocks={blocks}", "--threads", threads)
        return float(
            self("run", scenario, *size, "--no-report", "--timing", *options).errors.split("timing:")[1].split()[0]
        )

    def max_min(self) -> float:
        """The seconds of the crowd's design. Keeps the least SE that it found."""
        seconds = self("bounds", CROWD, "--no-report", "--threads", 1).seconds
        self.least_se = min(user["bound_se"] for user in json.loads((self.out / "result.json").read_text())["users"])
        return seconds

    def max_min_result(self) -> float:
        if self.least_se is None:
            self.max_min()
        assert self.least_se is not None
        return self.least_se


def numpy(script: str, *arguments: object) -> Finished:
    return timed(sys.executable, HERE / script, *arguments)


def numpy_block(script: str, *arguments: object) -> float:
    return float(json.loads(numpy(script, *arguments).output)["microseconds_per_block"])


def resized(work: Path, antennas: int, users: int) -> Path:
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


def tenfold(work: Path) -> Path:
    """cell-free.json with ten of each site, which all serve that site's users."""

    def copies(site: str) -> list[str]:
        return [f"{site}-{number}" for number in range(10)]

    scenario = json.loads(CELL_FREE.read_text())
    scenario["sites"] = [{"name": name} for site in scenario["sites"] for name in copies(site["name"])]
    powers = scenario["scheme"]["powers_mw"]
    for user in scenario["users"]:
        user["served_by"] = [name for site in user["served_by"] for name in copies(site)]
        user["links"] = {name: link for site, link in user["links"].items() for name in copies(site)}
        powers[user["name"]] = {name: mw for site, mw in powers[user["name"]].items() for name in copies(site)}
    file = work / "tenfold.json"
    file.write_text(json.dumps(scenario))
    return file


def second_run(python: str, launcher: Path, work: Path) -> float:
    """The seconds of a second `splitlink.run`, with the checkout's package on the launcher's jars."""
    package = work / "python" / "splitlink"
    if not package.exists():
        installation = launcher.resolve().parent.parent
        if not (installation / "lib" / "splitlink.jar").is_file():
            installation = max((ROOT / "scenarios/target/launcher/installed").iterdir(), key=os.path.getmtime)
        shutil.copytree(ROOT / "scenarios/python/splitlink", package)
        (package / "installation").symlink_to(installation)
    return float(timed(python, "-c", SECOND_RUN, BENCH, PYTHONPATH=str(package.parent)).output)


def cases(work: Path, ours: Splitlink, release: Splitlink, python: str) -> dict[str, Case]:
    def link(scenario: Path, its_blocks: int, our_blocks: int, threads: int, *options: str, goal: str = "") -> Case:
        its = ("link_numpy.py", scenario, "--blocks", its_blocks, "--threads", threads)
        return Case(
            "NumPy / splitlink, us a block",
            lambda: (numpy_block(*its), ours.block(scenario, our_blocks, threads, *options)),
            goal,
        )

    def script() -> float:
        return numpy("link_numpy.py", BENCH, "--blocks", 10_000).seconds

    def short(*options: str, goal: str) -> Case:
        return Case(
            "splitlink / NumPy, 10,000 blocks, s", lambda: (ours("run", BENCH, *options).seconds, script()), goal
        )

    def design(threads: int, goal: str) -> Case:
        bounds = ("--no-report", "--threads", threads)
        return Case(
            "splitlink / NumPy, bounds, s",
            lambda: (ours("bounds", LARGE, *bounds).seconds, numpy("design_numpy.py", LARGE).seconds),
            goal,
        )

    def against_release(meaning: str, figure: Callable[[Splitlink], float], goal: str) -> Case:
        return Case(f"now / release, {meaning}", lambda: (figure(ours), figure(release)), goal, "release")

    def growth() -> list[Finished]:
        heap = os.environ.get("JAVA_OPTS", "") + " -Xmx256m"
        return [ours("run", BENCH, "--set", f"blocks={n}", "--threads", 1, JAVA_OPTS=heap) for n in (10**6, 10**5)]

    return {
        "short": short("--no-report", goal="<= 1"),
        "short-report": short(goal="<= 1.25"),
        "short-python": Case(
            "second run from Python / NumPy, s",
            lambda: (second_run(python, ours.launcher, work), script()),
            "<= 0.333",
            "python",
        ),
        "design": design(1, "<= 1"),
        "design-two": design(2, "<= 0.65"),
        "cell-free": Case(
            "NumPy / splitlink, us a block",
            lambda: (numpy_block("cell_free_numpy.py", CELL_FREE, 1_600), ours.block(CELL_FREE, 20_000, 1)),
            ">= 6",
        ),
        "sites": Case(
            "640 / 64 sites, us a block",
            lambda: (ours.block(tenfold(work), 3_000, 1), ours.block(CELL_FREE, 20_000, 1)),
            "<= 11",
        ),
        "gaussian": link(BENCH, 10_000, 200_000, 1, goal=">= 6.5"),
        "coded": link(BENCH, 10_000, 80_000, 1, *CODED, goal=">= 2.5"),
        "max-min": against_release("300 users, s", Splitlink.max_min, "<= 0.25"),
        "max-min-result": against_release("their least SE", Splitlink.max_min_result, ">= 0.999"),
        "gaussian-release": against_release("us a block", lambda side: side.block(BENCH, 200_000, 1), "<= 1"),
        "coded-release": against_release("us a block", lambda side: side.block(BENCH, 80_000, 1, *CODED), "<= 1"),
        "two-threads": link(BENCH, 40_000, 1_200_000, 2),
        "antennas-1000": link(resized(work, 1000, 10), 1_500, 20_000, 1),
        "users-100": link(resized(work, 100, 100), 1_500, 20_000, 1),
        "length": Case("1,000,000 / 100,000 blocks in 256 MB, s", lambda: [run.seconds for run in growth()]),
        "memory": Case("the same, peak resident MiB", lambda: [run.resident_mib for run in growth()]),
        "trace": Case(
            "with / without --trace, us a block",
            lambda: (ours.block(BENCH, 600_000, 1, "--trace"), ours.block(BENCH, 600_000, 1)),
        ),
        "trace-command": Case(
            "the same for the whole command, s",
            lambda: (ours("run", BENCH, "--trace").seconds, ours("run", BENCH).seconds),
        ),
        "start-up": Case(
            "bounds / java -version, ms",
            lambda: (1e3 * ours("bounds", BENCH).seconds, 1e3 * timed("java", "-version").seconds),
        ),
    }


def report(name: str, case: Case, pairs: int) -> str:
    figures = [case.measure() for _ in range(pairs)]
    first, second = (statistics.median(side) for side in zip(*figures))
    ratios = sorted(a / b for a, b in figures)
    ratio = statistics.median(ratios)
    line = f"{name:17}{case.meaning:41}{first:8.4g} / {second:<8.4g}"
    line += f" ratio {ratio:.4g} ({ratios[0]:.3g} to {ratios[-1]:.3g})"
    if case.goal:
        relation, limit = case.goal.split()
        met = ratio <= float(limit) if relation == "<=" else ratio >= float(limit)
        line += f"   goal {case.goal}: {'met' if met else 'MISSED'}"
    return line


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("cases", nargs="*", metavar="CASE", help="default: all; `goals` is all that have a goal")
    parser.add_argument("--pairs", type=int, default=5)
    parser.add_argument("--launcher", type=Path, default=ROOT / "splitlink", help="default: the checkout's")
    parser.add_argument("--release", type=Path, metavar="LAUNCHER", help="bin/splitlink of an earlier release")
    parser.add_argument("--python", help="a Python that has JPype and NumPy")
    args = parser.parse_args()
    if args.pairs < 1:
        parser.error("--pairs must be at least 1")
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        ours = Splitlink(args.launcher.absolute(), work / "out")
        release = Splitlink((args.release or args.launcher).absolute(), work / "release")
        known = cases(work, ours, release, args.python)
        goals = [name for name, case in known.items() if case.goal]
        names = [name for word in args.cases or known for name in (goals if word == "goals" else [word])]
        if unknown := set(names) - set(known):
            parser.error(f"no such case: {', '.join(sorted(unknown))}; there are {', '.join(known)}")
        # Builds splitlink and the class-data archives, if need be.
        for side in (ours, release):
            side("bounds", BENCH)
        for name in names:
            if known[name].needs and not getattr(args, known[name].needs):
                print(f"{name:17}skipped: needs --{known[name].needs}")
            else:
                print(report(name, known[name], args.pairs), flush=True)


if __name__ == "__main__":
    main()
