import json
import traceback

import numpy as np
import pytest

import splitlink


def rzf(estimates, context):
    rows = estimates * context.served[:, None]
    gram = rows @ rows.conj().swapaxes(1, 2)
    return np.linalg.solve(gram + np.eye(len(context.users)) / context.regularisation_mw, rows)


def mmse(estimates, context):
    rest = context.error_covariances.sum(0) + np.eye(estimates.shape[2]) / context.regularisation_mw
    columns = estimates.swapaxes(1, 2)
    return np.linalg.solve(columns @ estimates.conj() + rest, columns).swapaxes(1, 2)


def bounds(result):
    return np.concatenate([stream["receptions"]["bound_se"] for stream in result["streams"]])


def test_rzf_gives_the_built_in_bound_and_delivered_rate(cell):
    cell["link"] = {"symbols": "coded"}

    own, built_in = splitlink.run(cell, precoder=rzf), splitlink.run(cell, precoder="rzf")

    assert bounds(own) == pytest.approx(bounds(built_in), rel=1e-4)
    assert own["sum"]["delivered_se"] == pytest.approx(built_in["sum"]["delivered_se"], rel=0.01)
    assert own["replaced_by_own_code"] == ["scheme.precoder"] and "replaced_by_own_code" not in built_in


@pytest.mark.parametrize("rule", [rzf, mmse])
@pytest.mark.parametrize("settings", [{}, {"scheme.regularisation_dbm": 5, "scheme.estimator": "ls"}])
def test_each_site_has_its_own_context(network, rule, settings):
    own, built_in = (splitlink.bounds(network, each, settings=settings) for each in (rule, rule.__name__))

    assert bounds(own) == pytest.approx(bounds(built_in), rel=1e-4)


def test_the_context_names_the_site(network):
    seen = {}

    def look(estimates, context):
        seen[context.site] = (context.users, context.served.tolist(), round(context.budget_mw))
        return estimates

    splitlink.bounds(network, look)

    users = ["a", "b", "c", "d"]
    assert seen == {"west": (users, [True, True, False, False], 100), "east": (users, [False, True, True, True], 1000)}


def test_estimates_are_in_the_antennas_basis(cell):
    batches = []

    def keep(estimates, context):
        batches.append(estimates[:, 0])
        return estimates

    covariance = splitlink.export(cell, keep, settings={"scheme.estimator": "perfect"}).covariances[0]

    channels = np.concatenate(batches)
    sample = channels.T @ channels.conj() / len(channels)
    assert np.linalg.norm(sample - covariance) < 0.2 * np.linalg.norm(covariance)


def test_neither_scale_nor_threads_change_a_bit(cell):
    fingerprints = {
        splitlink.run(cell, lambda h, c, scale=scale: scale * rzf(h, c), threads=threads)["fingerprint"]
        for scale, threads in [(1, 1), (2.0**-200, 2), (2.0**200, 3)]
    }

    assert len(fingerprints) == 1


@pytest.mark.parametrize("fails_after", [0, 10])
def test_an_exception_keeps_its_traceback(cell, fails_after):
    calls = iter(range(1000))

    def faulty(estimates, context):
        if next(calls) >= fails_after:
            raise ZeroDivisionError("mine")
        return estimates

    with pytest.raises(ZeroDivisionError, match="mine") as raised:
        splitlink.run(cell, faulty)

    assert traceback.extract_tb(raised.tb)[-1].name == "faulty"


def with_entry(value):
    def rule(estimates, context):
        estimates[-1, 1, 5] = value
        return estimates

    return rule


@pytest.mark.parametrize(
    ("rule", "message"),
    [
        (lambda h, c: h.swapaxes(1, 2), r"shape \(\d+, 8, 3\), but must give \(\d+, 3, 8\): \(blocks, users, antennas"),
        (lambda h, c: None, "gave None"),
        (with_entry(np.nan), "direction for mid at bs has a NaN at antenna 5"),
        (with_entry(np.inf), "direction for mid at bs has an infinite entry at antenna 5"),
        (splitlink.joint(lambda h, c: h), r"\(blocks, streams, antennas\)"),
        (splitlink.joint(lambda h, c: np.ones((len(h), 4, 8))), "cell:bs power without rate splitting"),
    ],
)
def test_a_bad_precoder_is_named(cell, rule, message):
    with pytest.raises(splitlink.InvalidInput, match=message):
        splitlink.run(cell, rule)


def test_a_joint_rule_gives_what_the_same_built_in_parts_give(cell):
    @splitlink.joint
    def matched(estimates, context):
        directions = np.concatenate([estimates, estimates.sum(1, keepdims=True)], axis=1)
        shares = np.array([0.1, 0.2, 0.3, 0.4 * context.rate_splitting])
        assert context.decoding_order[1] == [3, 1] and context.owners[3] == [0, 1, 2]
        return directions * np.sqrt(context.budget_mw * shares / (abs(directions) ** 2).sum(2))[..., None]

    parts = {"normalisation": "per-block", "common_weights": "equal", "moment_blocks": 1000, "allocation": "fixed"}
    parts.update(common_share=0.4, private_shares=[0.1, 0.2, 0.3])

    # The ergodic bounds of both come from the same blocks.
    own = splitlink.run(cell, matched, settings={"scheme.bound": "ergodic"})
    built_in = splitlink.run({**cell, "scheme": {**parts, "bound": "ergodic"}})

    assert bounds(own) == pytest.approx(bounds(built_in), rel=1e-4)
    assert own["sum"]["measured_se"] == pytest.approx(built_in["sum"]["measured_se"], rel=1e-4)


def test_an_allocation_sees_what_the_result_reports(network):
    seen = {}

    def spread(problem):
        powers = problem.usable * problem.budgets_mw / problem.usable.sum(0)
        seen[problem.rate_splitting] = problem.sum_se(powers), problem.user_ses(powers)
        assert problem.loads_mw(powers) == pytest.approx([100, 1000])
        signals = abs((problem.mean_gains(powers) * np.sqrt(powers)).sum(2)[0]) ** 2
        total = signals.sum() + (problem.gain_variances(powers)[0] * powers).sum() + 1
        first = problem.decoding_order[0][0]
        assert problem.sinrs(powers)[0, first] == pytest.approx(signals[first] / (total - signals[first]))
        return powers

    result = splitlink.bounds(network, allocation=spread)

    assert seen[True][0] == result["sum"]["bound_se"]
    assert seen[True][1] == pytest.approx(result["users"]["bound_se"])
    assert seen[False][0] == result["sum"]["bound_se_without_splitting"]


def test_powers_by_name_are_those_of_a_fixed_allocation(network):
    powers = {"a": 30, "b": {"west": 10, "east": 200}, "c": 100}
    fixed = {"scheme.allocation": "fixed", "scheme.powers_mw": {**powers, "all": 40}}

    own = splitlink.bounds(network, allocation=lambda problem: {**powers, "all": 40 * problem.rate_splitting})

    assert bounds(own) == pytest.approx(bounds(splitlink.bounds(network, settings=fixed)))


@pytest.mark.parametrize(
    ("powers", "message"),
    [
        ([1, 2], r"shape \(2,\)"),
        ({"a": np.nan}, "NaN mW to a at west"),
        ({"a": 101}, "101 mW to west, whose budget is 100 mW"),
        ({"a": {"east": 1}}, "a at east, but it has no power of its own there"),
        ({"all": 1}, "rate splitting is off"),
        ({"z": 1}, "the stream 'z'"),
    ],
)
def test_bad_powers_are_named(network, powers, message):
    with pytest.raises(splitlink.InvalidInput, match=message):
        splitlink.bounds(network, allocation=lambda problem: powers)


def rician(context):
    """The scenario's scattering, and as much power again in a mean."""
    values, vectors = np.linalg.eigh(context.covariances)
    white = context.rng.normal(size=(*context.shape, 2)) @ [1, 1j] / np.sqrt(2)
    scattered = np.einsum("kmn,bkn->bkm", vectors * np.sqrt(values.clip(0))[:, None], white)
    wave = np.exp(1j * np.pi * np.sin(np.radians(25)) * np.arange(context.shape[2]))
    return (scattered + np.sqrt(context.gains)[:, None] * wave) / np.sqrt(2)


def test_an_own_channel_with_a_built_in_law_gives_its_bound(cell):
    cell["scheme"] = {"allocation": "fixed", "common_share": 0.4, "private_shares": [0.2] * 3, "moment_blocks": 10_000}
    direct = [{**user, "rician_factor_db": 0, "los_angle_deg": 25} for user in cell["users"]]

    own, built_in = splitlink.bounds(cell, channel=rician), splitlink.bounds({**cell, "users": direct})

    # Sample moments of 10,000 blocks put about 2% of error into an SINR.
    for stream in ("private", "common"):
        assert own["users"][f"{stream}.bound_sinr"] == pytest.approx(
            built_in["users"][f"{stream}.bound_sinr"], rel=0.09
        )
    assert own["replaced_by_own_code"] == ["channel"]


def test_a_channel_of_constant_modulus_hardens_at_once(cell):
    def phases(context):
        return np.sqrt(context.gains)[:, None] * np.exp(2j * np.pi * context.rng.random(context.shape))

    cell.update(users=cell["users"][:1], scheme={"estimator": "perfect", "rate_splitting": False, "moment_blocks": 100})

    reception = splitlink.run(cell, channel=phases)["users"][0]["private"]

    snr = 8 * 10 ** ((30 - 102 + 94) / 10)
    assert (reception["bound_sinr"], reception["measured_sinr"]) == pytest.approx((snr, snr), rel=0.02)


def test_an_own_channel_is_the_same_on_any_threads_and_in_a_sweep(network):
    network.update(blocks=100, link={"frame_blocks": 20}, aging={"correlation": 0.9})

    run = splitlink.run(network, rzf, channel=rician, threads=3)
    rows = splitlink.sweep({"scenario": network, "variants": {"mine": {"channel": rician}, "built in": {}}}, rzf)[
        "results"
    ]

    assert rows[0]["fingerprint"] == run["fingerprint"] != rows[1]["fingerprint"]
    with pytest.raises(splitlink.InvalidInput, match="channel is own:rician, which is code"):
        splitlink.bounds(run["scenario"], "mr")
    with pytest.raises(splitlink.InvalidInput, match="the channel of a at west has a NaN"):
        splitlink.bounds(network, channel=lambda context: np.full(context.shape, np.nan))


def test_a_central_allocation_has_one_power_for_each_stream(network):
    settings = {"scheme.cooperation": "central", "scheme.precoder": "rzf"}

    def filling(problem):
        return problem.usable / max(problem.loads_mw(problem.usable) / problem.budgets_mw)

    result = splitlink.bounds(network, allocation=filling, settings=settings)

    assert np.nansum(result["streams"]["power_mw.west"]) == pytest.approx(100)


def test_own_rules_get_a_report_a_trace_and_a_validation(cell, tmp_path):
    settings = {"blocks": 20_000, "scheme.moment_blocks": 20_000}

    result = splitlink.validate(cell, precoder=rzf, tolerance=0.2, settings=settings)
    splitlink.run(cell, rzf, out=tmp_path, trace="full", trace_blocks=(0, 4))

    assert result["verdict"] == "agrees" and result["replaced_by_own_code"] == ["scheme.precoder"]
    assert "own code took the place of scheme.precoder" in (tmp_path / "report.html").read_text(encoding="utf-8")
    assert any(file.name.startswith("trace") and file.stat().st_size > 1000 for file in tmp_path.iterdir())


def test_a_sweep_has_own_rules_beside_the_built_in_ones(cell, tmp_path):
    variants = {"built in": {"scheme.precoder": "rzf"}, "mine": {"scheme.precoder": rzf}}
    study = {"scenario": cell, "simulate": False, "vary": {"power.downlink_dbm": [10, 30]}, "variants": variants}

    result = splitlink.sweep(study, out=tmp_path, report=False)

    table = result.to_frame().pivot(index="power.downlink_dbm", columns="variant", values="sum_bound_se")
    assert table["mine"].tolist() == pytest.approx(table["built in"].tolist(), rel=1e-4)
    assert table["mine"][30] > table["mine"][10]
    assert result == json.loads((tmp_path / "results.json").read_text())
    assert len(result.to_frame("users")) == 12
    with pytest.raises(splitlink.InvalidInput, match="own:rzf"):
        splitlink.sweep(tmp_path / "results.json")
    assert splitlink.sweep(tmp_path / "results.json", rules={"rzf": rzf})["results"] == result["results"]


def test_a_sweep_raises_an_exception_and_warns_of_a_refused_point(cell):
    study = {"scenario": cell, "simulate": False}

    with pytest.raises(ZeroDivisionError):
        splitlink.sweep(study, lambda h, c: 1 / 0)
    with pytest.warns(splitlink.SplitlinkWarning, match="NaN"):
        result = splitlink.sweep({**study, "vary": {"scheme.precoder": ["mr", with_entry(np.nan)]}})

    assert np.isnan(result["results"]["sum_bound_se"]).tolist() == [False, True]


def test_a_precoder_may_invert_matrices_on_the_engines_threads():
    """OpenBLAS's threaded LU needs megabytes of stack."""

    def through_an_inverse(estimates, context):
        return estimates @ np.linalg.inv(2 * np.eye(128, dtype=complex))

    cell = {"blocks": 64, "array": {"antennas": 128}, "drop": {"users": 2}, "scheme": {"moment_blocks": 100}}
    own = splitlink.run(cell, precoder=through_an_inverse)
    unchanged = splitlink.run(cell, precoder=lambda estimates, context: estimates)

    assert own["sum"]["measured_se"] == pytest.approx(unchanged["sum"]["measured_se"], rel=1e-4)
