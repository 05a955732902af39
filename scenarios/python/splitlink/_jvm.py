"""Starts Java once, as the command line's launcher does, and shares arrays and paths with it."""

from __future__ import annotations

import os
import re
import shutil
import threading
import warnings
from functools import cache
from pathlib import Path
from typing import Any

import jpype
import numpy as np
from numpy.typing import NDArray

from ._errors import SplitlinkWarning

INSTALLATION = Path(__file__).absolute().parent / "installation"

EXAMPLES = INSTALLATION / "examples"
"""The folder of the example scenarios and studies."""

_JAR = INSTALLATION / "lib" / "splitlink.jar"
_LIBRARIES = ("lib/server/libjvm.so", "lib/server/libjvm.dylib", "bin/server/jvm.dll")
_NEEDS_JAVA = "splitlink needs Java 17 or later: put java on the PATH, or set JAVA_HOME"

_lock = threading.Lock()
_owner: int | None = None


def api(name: str) -> Any:
    """A class of org.splitlink.api."""
    return java("org.splitlink.api." + name)


def java(name: str) -> Any:
    global _owner
    if _owner is None:
        with _lock:
            if _owner is None:
                _start()
                _owner = os.getpid()
    if _owner != os.getpid():
        raise RuntimeError("Java does not survive a fork: use multiprocessing's 'spawn', or splitlink.sweep")
    return _class(name)


@cache
def _class(name: str) -> Any:
    return jpype.JClass(name)


def _start() -> None:
    if not _JAR.is_file():
        raise RuntimeError(f"there is no {_JAR}; install the wheel that `mvn package` leaves in scenarios/target")
    if jpype.isJVMStarted():
        warnings.warn(
            "Java was started without splitlink's options, so runs are slower", SplitlinkWarning, stacklevel=2
        )
        jpype.addClassPath(_JAR)
        return
    # With `interrupt` JPype leaves Ctrl-C to Java, and with -Xrs Java leaves it to Python.
    jpype.startJVM(_library(), *_options(), classpath=_class_path(), convertStrings=False, interrupt=True)


def _class_path() -> list[str]:
    """Debian's JPype keeps its own jar in a place where it does not look."""
    beside = Path(jpype.__file__).parent.parent / "org.jpype.jar"
    debian = Path("/usr/share/java/org.jpype.jar")
    return [str(_JAR)] + ([str(debian)] if jpype.__file__.startswith("/usr/lib/") and not beside.exists() else [])


def _library() -> str:
    home = os.environ.get("JAVA_HOME")
    program = shutil.which("java")
    if not home and program:
        home = str(Path(program).resolve().parent.parent)
    found = [path for name in _LIBRARIES if home and (path := Path(home, name)).is_file()]
    if not found and os.environ.get("JAVA_HOME"):
        raise RuntimeError(f"{_NEEDS_JAVA}; it is {home}, which has no such Java")
    try:
        library = found[0] if found else Path(jpype.getDefaultJVMPath())
    except (jpype.JVMNotFoundException, jpype.JVMNotSupportedException):
        raise RuntimeError(_NEEDS_JAVA) from None
    release = library.parents[2] / "release"
    version = re.search(r'JAVA_VERSION="(?:1\.)?(\d+)', release.read_text()) if release.is_file() else None
    if version and int(version[1]) < 17:
        raise RuntimeError(f"{_NEEDS_JAVA}; {release.parent} is Java {version[1]}")
    return str(library)


def _options() -> list[str]:
    lines = (_JAR.parent / "jvm.options").read_text(encoding="utf-8").splitlines()
    options = [line for line in lines if line.startswith("-")]
    # What the jar's manifest grants the command line: loading the Vector API, and the traces' compressor.
    options += ["--add-exports=java.base/jdk.internal.module=ALL-UNNAMED", "--enable-native-access=ALL-UNNAMED", "-Xrs"]
    # NumPy runs on stacks that Java sizes, and OpenBLAS's threaded LU overflows the usual 1 MB and kills the process.
    options.append("-Xss16m")
    given = " ".join(os.environ.get(name, "") for name in ("JAVA_OPTS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"))
    if not re.search(r"-XX:\+Use\w*GC", given):
        options.append("-XX:+UseParallelGC")
    return options + os.environ.get("JAVA_OPTS", "").split()


def path(name: str | os.PathLike[str]) -> Any:
    """Java keeps the working directory that it started in, so a path stays relative only while that is Python's."""
    moved = str(java("java.lang.System").getProperty("user.dir")) != os.getcwd()
    return java("java.io.File")(os.path.abspath(name) if moved else os.fspath(name)).toPath()


def view(array: Any) -> NDArray[Any]:
    """A NumberArray's own memory."""
    flat = np.asarray(memoryview(array.values()))
    return (flat.view(np.complex128) if array.isComplex() else flat).reshape(tuple(map(int, array.shape())))


def names(strings: Any) -> list[str]:
    return [str(each) for each in strings]
