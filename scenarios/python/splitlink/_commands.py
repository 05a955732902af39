"""The command line's commands as functions."""

from __future__ import annotations

import os
from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import Any

from . import _inputs, _jvm
from ._drop import Drop, Formula, as_formula
from ._errors import translating
from ._inputs import FilePath, Source
from ._job import Job, Progress
from ._results import Result, StudyVerdict, SweepResult
from ._rules import Allocation, Channel, Precoder, Rules

Settings = Mapping[str, Any]
Named = Mapping[str, Callable[..., Any]]


def run(
    scenario: Source,
    precoder: Precoder | None = None,
    allocation: Allocation | None = None,
    out: FilePath | None = None,
    trace: bool | str = False,
    *,
    channel: Channel | None = None,
    settings: Settings | None = None,
    rules: Named | None = None,
    overwrite: bool = False,
    resume: bool = False,
    report: bool = True,
    trace_blocks: tuple[int, int] | None = None,
    trace_actors: Sequence[str] = (),
    threads: int | None = None,
    progress: Progress = None,
) -> Result:
    """Simulates a scenario, which is a path or a dict.

    Args:
        precoder: `f(estimates, context)`, which turns (blocks, users, antennas) into directions of that shape.
        allocation: `f(problem)`, which returns the streams' powers in mW.
        out: a folder for the command line's files. Without it nothing is written.
        trace: True or "full", to record the messages in `out`.
        channel: `f(context)`, which draws a batch of channels (blocks, users, antennas) at one site.
        settings: changes by dotted key, as with `--set`.
        rules: functions by name, for a file that refers to them as `own:NAME`.
        progress: a function of (done, total), or whether to show a bar. By default a terminal or notebook has one.

    Raises:
        InvalidInput: with the command line's message. An exception from your own function is raised as it is.
    """
    job = Job(progress, "blocks")
    keys = _keys(settings, precoder, allocation, channel)
    with translating():
        files = _inputs.output(out, overwrite, resume, report, trace, trace_blocks, trace_actors)
        simulator = _engine(job, "Scenario", scenario, keys, rules, files, threads)
        return Result(job.do(simulator.run))


def bounds(
    scenario: Source,
    precoder: Precoder | None = None,
    allocation: Allocation | None = None,
    out: FilePath | None = None,
    *,
    channel: Channel | None = None,
    settings: Settings | None = None,
    rules: Named | None = None,
    overwrite: bool = False,
) -> Result:
    """Computes a scenario's design and its bounds, with no simulation. The arguments are those of `run`."""
    job = Job(False, "blocks")
    keys = _keys(settings, precoder, allocation, channel)
    with translating():
        files = _inputs.output(out, overwrite)
        simulator = _engine(job, "Scenario", scenario, keys, rules, files, 1)
        return Result(job.do(simulator.bounds))


def export(
    scenario: Source,
    precoder: Precoder | None = None,
    allocation: Allocation | None = None,
    *,
    channel: Channel | None = None,
    settings: Settings | None = None,
    rules: Named | None = None,
) -> Drop:
    """The covariances and moments that `validate` would give a formula. The arguments are those of `run`."""
    job = Job(False, "blocks")
    keys = _keys(settings, precoder, allocation, channel)
    with translating():
        simulator = _engine(job, "Scenario", scenario, keys, rules, None, 1)
        return Drop(job.do(simulator.export))


def validate(
    scenario: Source,
    claims: Formula | FilePath | None = None,
    *,
    lower_bound: bool = False,
    tolerance: float | None = None,
    tolerance_se: float | None = None,
    max_blocks: int | None = None,
    precoder: Precoder | None = None,
    allocation: Allocation | None = None,
    channel: Channel | None = None,
    settings: Settings | None = None,
    rules: Named | None = None,
    out: FilePath | None = None,
    overwrite: bool = False,
    resume: bool = False,
    report: bool = True,
    trace: bool | str = False,
    threads: int | None = None,
    progress: Progress = None,
) -> Result | StudyVerdict:
    """Tests SINRs against a simulation, for a scenario or at every point and drop of a study.

    The result has `verdict`. A scenario's details are under `validation`, and a study's under `disagreeing`, `summary`,
    `results` and `streams`. A formula finds its point in `drop.scenario`.

    Args:
        claims: `f(drop)`, which returns {(user, stream): SINR}, or a claims file. By default the built-in bounds.
        lower_bound: whether a claim passes unless it exceeds the true SINR by more than the tolerance.
        tolerance: the error to allow, as a fraction of the SINR. By default 0.02.
        tolerance_se: the error to allow in bit/s/Hz, where that is more. By default 0.002.
        max_blocks: where to give up, if the scenario has no `blocks` of its own.

    The other arguments are those of `run`.
    """
    keys = _keys(settings, precoder, allocation, channel)
    with translating():
        study = bool(_inputs.read("Study", scenario, {}, Rules(rules)).isStudy())
        job = Job(progress, "cases" if study else "blocks at most")
        asked = _claims(job, claims)
        asked = asked.asLowerBounds() if lower_bound else asked
        asked = asked if tolerance is None else asked.withTolerance(float(tolerance))
        asked = asked if tolerance_se is None else asked.withToleranceSe(float(tolerance_se))
        asked = asked if max_blocks is None else asked.withMaxBlocks(int(max_blocks))
        files = _inputs.output(out, overwrite, resume, report, trace)
        engine = _engine(job, "Study" if study else "Scenario", scenario, keys, rules, files, threads)
        found = job.do(partial(engine.validate, asked))
        return StudyVerdict(found) if study else Result(found)


def sweep(
    study: Source,
    precoder: Precoder | None = None,
    allocation: Allocation | None = None,
    out: FilePath | None = None,
    *,
    channel: Channel | None = None,
    settings: Settings | None = None,
    rules: Named | None = None,
    overwrite: bool = False,
    resume: bool = False,
    report: bool = True,
    threads: int | None = None,
    progress: Progress = None,
) -> SweepResult:
    """Sweeps a study on this machine. The arguments are those of `run`.

    In a dict, a function may stand wherever a rule's name does: `"vary": {"scheme.precoder": ["rzf", mine]}`. A point
    that is refused costs the others nothing, and gives a warning.
    """
    job = Job(progress, "rows")
    keys = _keys(settings, precoder, allocation, channel)
    with translating():
        files = _inputs.output(out, overwrite, resume, report)
        sweeper = _engine(job, "Study", study, keys, rules, files, threads)

        def work() -> Any:
            result = sweeper.run()
            job.warnings += _jvm.names(result.failures())
            return result

        return SweepResult(job.do(work))


def _keys(
    settings: Settings | None, precoder: Precoder | None, allocation: Allocation | None, channel: Channel | None
) -> Settings:
    replaced = {"scheme.precoder": precoder, "scheme.allocation": allocation, "channel": channel}
    return {**(settings or {}), **{key: rule for key, rule in replaced.items() if rule is not None}}


def _engine(
    job: Job, kind: str, source: Source, settings: Settings, named: Named | None, files: Any, threads: int | None
) -> Any:
    rules = Rules(named)
    written = _inputs.read(kind, source, settings, rules)
    engine = _jvm.api("Sweeper" if kind == "Study" else "Simulator").of(written, rules.bind(job))
    return job.attach(engine if files is None else engine.output(files), threads)


def _claims(job: Job, claims: Formula | FilePath | None) -> Any:
    if claims is None:
        return _jvm.api("Claims").builtIn()
    if isinstance(claims, (str, os.PathLike)):
        return _jvm.api("Claims").read(_jvm.path(claims))
    if not callable(claims):
        raise TypeError(f"claims is a function or a path, not a {type(claims).__name__}")
    return _jvm.api("Claims").of(job.guarded(as_formula(claims)))
