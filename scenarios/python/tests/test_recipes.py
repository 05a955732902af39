"""Follows each recipe of the manual as a reader would, in a folder that looks like a checkout."""

import os
import re
import shlex
import subprocess
import sys
from pathlib import Path

import pytest

import splitlink

PAGE = (splitlink.EXAMPLES.parent / "docs/recipes.md").read_text(encoding="utf-8")
RECIPES = {part.splitlines()[0]: part for part in PAGE.split("\n## ")[1:] if "```" in part}

# Settings that only make a recipe's one command shorter.
SHRUNK = {
    "Plot RSMA against SDMA and NOMA": "--set scheme.moment_blocks=100",
    "Use my ray tracer's channels": "--set blocks=500 --set scheme.moment_blocks=1000",
}


def shell(script, settings):
    launcher = Path("splitlink")
    launcher.write_text(f'#!/bin/sh\nexec {shlex.quote(sys.executable)} -m splitlink "$@" {settings}\n')
    launcher.chmod(0o755)
    done = subprocess.run(
        ["sh", "-ec", script], capture_output=True, encoding="utf-8", env={**os.environ, "SPLITLINK_CACHE": "off"}
    )
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_every_listing_is_in_a_recipe():
    assert sum(recipe.count("```") for recipe in RECIPES.values()) == PAGE.count("```") > 0
    assert SHRUNK.keys() <= RECIPES.keys()


@pytest.mark.filterwarnings("error::splitlink.SplitlinkWarning")
@pytest.mark.parametrize("title", RECIPES)
def test_a_recipe_does_what_it_says(title, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    Path("scenarios").mkdir()
    Path("scenarios/examples").symlink_to(splitlink.EXAMPLES)
    printed = ""
    quoted = []

    for prose, language, listing in re.findall(r"(.*?)```(\w+)\n(.*?)```", RECIPES[title], re.DOTALL):
        if language == "yaml":
            Path(re.findall(r"`(\S+\.yaml)`", prose)[-1]).write_text(listing, encoding="utf-8")
        elif language == "sh":
            printed += shell(listing, SHRUNK.get(title, ""))
        elif language == "python":
            exec(listing, {})
            printed += capsys.readouterr().out
        else:
            assert language == "text"
            quoted += listing.splitlines()

    promised = re.findall(r"`(results/\S+)`", RECIPES[title])
    assert quoted or promised
    assert [line for line in quoted if line not in printed] == [], printed
    assert [file for file in promised if not Path(file).is_file()] == []
