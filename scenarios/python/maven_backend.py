"""A build backend (PEP 517) that has Maven make the wheel, so that pip can install from a checkout or a git URL."""

from __future__ import annotations

import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree


class UnsupportedOperation(Exception):
    """Tells the front end to build the wheel directly."""


def build_wheel(wheel_directory: str, config_settings: object = None, metadata_directory: object = None) -> str:
    maven = shutil.which("mvn")
    if maven is None:
        raise SystemExit("building splitlink needs Maven and a JDK (17 or later), and mvn is not on the PATH")
    subprocess.run([maven, "-q", "-B", "-Dquick", "-Dmaven.test.skip=true", "package"], check=True)
    version = ElementTree.parse("pom.xml").findtext("{*}version")
    name = f"splitlink-{version}-py3-none-any.whl"
    shutil.copy(Path("scenarios", "target", name), wheel_directory)
    return name


def build_sdist(sdist_directory: str, config_settings: object = None) -> str:
    raise UnsupportedOperation("the repository is splitlink's source distribution")
