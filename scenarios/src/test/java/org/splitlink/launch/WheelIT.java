package org.splitlink.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.cli.Invocation;
import org.splitlink.formats.text.Version;

/** The Python package, installed outside the checkout in a new virtual environment, and the linters of all Python. */
@DisabledOnOs(OS.WINDOWS)
class WheelIT {
    private static final String PYTEST =
            "venv/bin/python -B -m pytest -q -p no:cacheprovider \"$ROOT\"/scenarios/python/tests";

    private Shell shell;

    @BeforeEach
    void enter(@TempDir Path folder) {
        shell = new Shell(folder);
    }

    @Test
    void theWheelPassesItsTests() throws Exception {
        install("\"$ROOT\"/scenarios/target/splitlink-" + Version.current() + "-py3-none-any.whl");

        assertSucceeds(PYTEST);
    }

    /** It builds the last commit, with the user's own Maven settings and repository. */
    @Test
    @EnabledIfSystemProperty(named = "splitlink.long", matches = "true")
    void pipBuildsItFromAGitUrl() throws Exception {
        assumeTrue(shell.run("git -C \"$ROOT\" rev-parse HEAD").status() == 0, "needs a git repository");
        install("\"git+file://$ROOT\"");

        assertSucceeds(PYTEST + " -k first_example");
    }

    @Test
    void ruffFindsNothingInAnyPython() throws Exception {
        assumeTrue(shell.run("command -v ruff").status() == 0, "needs ruff");

        assertSucceeds("cd \"$ROOT\"; ruff check --no-cache .; ruff format --no-cache --diff scenarios/python");
    }

    @Test
    void mypyFindsNothingInTheSource() throws Exception {
        assertSucceeds("cd \"$ROOT\"; " + pythonWith("mypy, numpy") + " -m mypy --cache-dir=\"$HOME/cache\"");
    }

    private void install(String what) throws Exception {
        assertSucceeds(pythonWith("venv, pip, numpy, jpype, pandas, pytest")
                + " -m venv --without-pip --system-site-packages venv\n"
                + "venv/bin/python -m pip install -q --no-index --no-deps --ignore-installed " + what);
    }

    /** The system's Python may have packages that the first one on the PATH lacks. */
    private String pythonWith(String modules) throws Exception {
        for (String python : List.of("python3", "/usr/bin/python3")) {
            if (shell.run(python + " -c 'import " + modules + "'").status() == 0) {
                return python;
            }
        }
        return abort("needs a python3 with " + modules);
    }

    private void assertSucceeds(String script) throws Exception {
        Invocation done = shell.run(script);
        assertThat(done.status()).as(done.out() + done.err()).isZero();
    }
}
