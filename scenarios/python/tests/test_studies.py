import json
import runpy

import pytest

import splitlink

paper = runpy.run_path(str(splitlink.EXAMPLES / "claims" / "paper.py"))


def test_a_formula_without_the_common_variance_gains_and_is_refuted(tmp_path):
    found = paper["check"](False, [40, 60], 1, tmp_path)

    plain_40, split_40, plain_60, split_60 = found["summary"]["claimed_sum_se"]
    assert plain_60 < plain_40 + 0.5
    assert split_40 > plain_40 + 2
    assert split_60 > split_40 + 2
    assert found["summary"]["measured_sum_se"][3] < plain_60
    assert found["verdict"] == "disagrees"
    assert set(found["disagreeing"]["variant"]) == {"splitting"}
    named = {(row["stream"], row["diagnosis"]) for row in found["disagreeing"]}
    assert ("common", "Your formula seems to omit the variance of the stream's own gain.") in named
    assert ("private", "Your formula seems to omit the residual interference after SIC.") in named
    assert json.loads((tmp_path / "validation.json").read_text(encoding="utf-8"))["verdict"] == "disagrees"


def test_with_the_variance_it_agrees_and_saturates():
    found = paper["check"](True, [40, 60], 1)

    _, split_40, _, split_60 = found["summary"]["claimed_sum_se"]
    assert found["verdict"] == "agrees"
    assert abs(split_60 - split_40) < 0.1


def test_an_exception_in_a_formula_ends_a_study(cell):
    def formula(drop):
        raise ZeroDivisionError(drop.scenario["array"]["antennas"])

    with pytest.raises(ZeroDivisionError, match="12"):
        splitlink.validate({"scenario": cell, "vary": {"array.antennas": [12, 16]}}, formula)
