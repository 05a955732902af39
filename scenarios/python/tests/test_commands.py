import json
import os
import pickle
import re
import signal
import subprocess
import sys
import threading

import numpy as np
import pytest

import splitlink


def command_line(*arguments):
    return subprocess.run(
        [sys.executable, "-m", "splitlink", *map(str, arguments)],
        capture_output=True,
        text=True,
        env={**os.environ, "SPLITLINK_CACHE": "off"},
    )


def test_the_first_example_has_the_command_lines_result(tmp_path):
    example = splitlink.EXAMPLES / "fairness.yaml"
    printed = command_line("run", example, "--no-report", "--out", tmp_path).stdout

    result = splitlink.run(example)

    assert result == json.loads((tmp_path / "result.json").read_text())
    assert result["fingerprint"] in printed
    assert printed.startswith(repr(result))


def test_java_has_the_vector_api(cell):
    splitlink.bounds(cell)

    simd = splitlink._jvm.java("org.splitlink.math.signal.Simd")
    assert simd.ENABLED or not splitlink._jvm.java("org.splitlink.math.signal.Fma").IN_HARDWARE


def test_bad_input_has_the_command_lines_message(tmp_path):
    file = tmp_path / "bad.yaml"
    file.write_text("drop: {}\narray: {antenas: 4}\n")

    with pytest.raises(splitlink.InvalidInput, match=r"bad\.yaml:2") as refusal:
        splitlink.run(file)

    assert str(refusal.value) in command_line("run", file).stderr


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ({"settings": {"power.downlink_dbm": np.nan}}, "power.downlink_dbm is nan"),
        ({"settings": {"blocks": {1}}}, "blocks is a set"),
        ({"precoder": "own:absent"}, "only a calling program can supply"),
        ({"precoder": "rfz"}, "rzf"),
        ({"trace": True}, "trace needs out"),
        ({"threads": 0}, "threads is 0"),
    ],
)
def test_bad_arguments_are_named(cell, arguments, message):
    with pytest.raises(splitlink.InvalidInput, match=message):
        splitlink.run(cell, **arguments)


def test_numpy_values_are_plain_values(cell):
    settings = {"array.antennas": np.int64(8), "users.1.cluster_angles_deg": np.array([50.0, 60.0])}

    assert splitlink.bounds(cell, settings=settings) == splitlink.bounds(cell)
    assert splitlink.bounds(cell, settings={"power.downlink_dbm": 1e-05})["scenario"]["power"]["downlink_dbm"] == 1e-05


def test_paths_follow_the_working_directory(cell, tmp_path, monkeypatch):
    splitlink.bounds(cell)
    monkeypatch.chdir(tmp_path)
    (tmp_path / "cell.json").write_text(json.dumps(cell))

    assert splitlink.bounds("cell.json", out="saved") == json.loads((tmp_path / "saved/result.json").read_text())


def test_warnings_are_pythons(cell):
    with pytest.warns(splitlink.SplitlinkWarning, match="has no effect") as caught:
        splitlink.bounds(cell, settings={"link.feedback.harq": True})

    assert caught[0].filename == __file__


def test_results_give_arrays_frames_and_html(cell):
    cell["users"][0]["name"] = "<b>near"
    result = splitlink.run(cell)
    users = result["users"]

    assert users["private.bound_sinr"].tolist() == [user["private"]["bound_sinr"] for user in users]
    assert np.isnan(users["delivered_se"]).all()
    assert result.to_frame()["bound_se"].sum() == pytest.approx(result["sum"]["bound_se"])
    assert result.to_frame("receptions")["stream"].tolist() == ["<b>near", "mid", "far"] + ["cell:bs"] * 3
    for page in (result._repr_html_(), users._repr_html_()):
        assert "&lt;b&gt;near" in page and "<b>" not in page
    with pytest.raises(KeyError, match="bound_se"):
        users["bound"]
    copy = pickle.loads(pickle.dumps(result))
    assert copy == result == json.loads(json.dumps(result)) and repr(copy) == repr(result)


def test_progress_reaches_the_end(cell):
    seen = []

    splitlink.run(cell, progress=lambda done, total: seen.append((done, total)))

    assert seen[-1] == (320, 320) and seen == sorted(seen)


def test_ctrl_c_stops_a_run_that_then_resumes(cell, tmp_path):
    def press(done, total):
        os.kill(os.getpid(), signal.SIGINT)

    signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        splitlink.run({**cell, "blocks": 10**8}, out=tmp_path, progress=press)
    for thread in threading.enumerate():
        if thread.name == "splitlink":
            thread.join()
    with pytest.raises(splitlink.InvalidInput, match="are done") as refusal:
        splitlink.run({**cell, "blocks": 1}, out=tmp_path, resume=True)
    longer = {**cell, "blocks": int(re.search(r"(\d+) are done", str(refusal.value))[1]) + 100}

    assert splitlink.run(longer, out=tmp_path, resume=True, report=False) == splitlink.run(longer)


def mr_private_sinrs(drop):
    """From the definition, for MMSE estimates without splitting."""
    covariances, pilots = drop.covariances, np.array(drop.pilots)
    noise = np.eye(covariances.shape[1]) / (drop.pilot_samples * drop.pilot_mw)
    filters = np.array(
        [r @ np.linalg.inv(covariances[pilots == p].sum(0) + noise) for r, p in zip(covariances, pilots)]
    )
    spreads = filters @ covariances
    powers = drop.power_mw[: len(pilots)] / np.einsum("imm->i", spreads).real
    coherent = powers * abs(np.einsum("imn,knm->ki", filters, covariances)) ** 2 * (pilots[:, None] == pilots)
    total = (coherent + powers * np.einsum("kmn,inm->ki", covariances, spreads).real).sum(1) + 1
    return coherent.diagonal() / (total - coherent.diagonal())


@pytest.mark.parametrize(("factor", "verdict"), [(1, "agrees"), (1.3, "disagrees")])
def test_a_formula_is_judged(cell, factor, verdict):
    def formula(drop):
        sinrs = mr_private_sinrs(drop) * [1, factor, 1]
        return {(user, "private"): sinr for user, sinr in zip(drop.users, sinrs)}

    settings = {"blocks": None, "scheme.rate_splitting": False}
    result = splitlink.validate(cell, claims=formula, tolerance=0.1, settings=settings)

    assert result["verdict"] == verdict
    assert [each["user"] for each in result["validation"]["disagreeing"]] == ["mid"] * (factor != 1)


@pytest.mark.parametrize(
    ("claims", "message"),
    [
        ({("near", "private"): np.nan}, "near.*NaN"),
        ({("nera", "private"): 1}, "unknown user"),
        ({("near", "private"): 1j}, "one real number"),
        ({"near": 1}, "the key 'near'"),
        ([1], "gave a list"),
    ],
)
def test_bad_claims_are_named(cell, claims, message):
    with pytest.raises(splitlink.InvalidInput, match=message):
        splitlink.validate(cell, claims=lambda drop: claims)


def test_the_manuals_listings_run(tmp_path, monkeypatch):
    page = (splitlink.EXAMPLES.parent / "docs/python.md").read_text(encoding="utf-8")
    listings = re.findall(r"```python\n(.*?)```", page, re.DOTALL)
    monkeypatch.chdir(tmp_path)

    assert len(listings) > 4
    exec("\n".join(listings), {})
