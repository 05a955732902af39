package org.splitlink.launch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.cli.Invocation;

/** The zip, unpacked in a folder whose name has a space, and called through two symbolic links from elsewhere. */
@DisabledOnOs(OS.WINDOWS)
class ZipIT {
    private static final String SMALL =
            "bin/sl run 'my tools/examples/hotspot.yaml' --set blocks=100 --set array.antennas=16 --no-report";

    private static Shell shell;

    @BeforeAll
    static void unpack(@TempDir Path folder) throws Exception {
        shell = new Shell(folder);
        shell.unzipInto("my tools");
        shell.output("""
                mkdir bin elsewhere
                ln -s "$HOME/my tools/bin/splitlink" absolute
                ln -s ../absolute bin/sl
                bin/sl --version
                """);
    }

    @Test
    void runsTheFirstExampleInSilenceAndWritesNothingToItself() throws Exception {
        String listing = "ls -lR 'my tools'";
        String before = shell.output(listing);

        Invocation run = shell.run(
                "cd elsewhere; JAVA_OPTS='-Xmx256m -Xss2m' ../bin/sl run '../my tools/examples/hotspot.yaml' --out first");

        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
        assertThat(shell.read("elsewhere/first/result.json")).contains("\"verdict\": \"agrees\"");
        assertThat(shell.output(listing)).isEqualTo(before);
    }

    @Test
    void namesOutsideAsciiWorkInTheCLocaleAndInOneThatIsNotInstalled() throws Exception {
        assertThat(shell.output("""
                mkdir "Größe 蜂窝"
                trap 'rm -r "$HOME/Größe 蜂窝"' EXIT
                cd "Größe 蜂窝"
                echo 'users: [{name: Zoë, x_m: 50, y_m: 9}]' > été.yaml
                ../bin/sl bounds été.yaml --no-report --out résultat
                LANG=xx_XX.UTF-8 ../bin/sl bounds été.yaml --no-report --out résultat/二
                test -s résultat/二/result.json
                """)).contains("Zoë", "résultat");
    }

    @Test
    void theArchiveIsUsedAndBoundsLoadsNothingHeavy() throws Exception {
        // From a path with a space, Java 17 archives only its own classes.
        shell.output("""
                cp -R 'my tools' plain
                JAVA_OPTS=-Xlog:class+load:file=loaded plain/bin/splitlink bounds "$ROOT/scenarios/benchmarks/bench.json"
                """);

        List<String> loaded = shell.read("loaded").lines().toList();

        assertThat(loaded)
                .filteredOn(line -> line.contains("cli.BoundsCommand "))
                .singleElement()
                .asString()
                .endsWith("source: shared objects file");
        assertThat(loaded)
                .noneMatch(Pattern.compile(
                                "\\] (akka\\.actor\\.ActorSystem|java\\.awt\\.Toolkit|jdk\\.incubator|\\S+\\.ObjectMapper |\\S+\\.RunCommand)")
                        .asPredicate());
    }

    @Test
    void withoutTheVectorModuleOrACacheTheResultIsTheSame() throws Exception {
        // --limit-modules would not do: splitlink loads the module from any runtime that holds it.
        assumeTrue(Files.isDirectory(Path.of(System.getProperty("java.home"), "jmods")), "needs jlink's modules");
        shell.output("\"$JAVA_HOME/bin/jlink\" --add-modules java.desktop,java.sql,jdk.unsupported --output small");
        String limited = "export JAVA_HOME=$HOME/small SPLITLINK_CACHE=/dev/null/cache JAVA_OPTS=-XX:+UseSerialGC; ";

        assertThat(shell.output("bin/sl --version; " + SMALL + " --out vector")).contains("vector kernels");
        assertThat(shell.output(limited + "bin/sl --version; " + SMALL + " --out scalar"))
                .contains("scalar kernels");

        ObjectMapper json = new ObjectMapper();
        assertThat(json.readTree(shell.read("scalar/result.json")).required("fingerprint"))
                .isEqualTo(json.readTree(shell.read("vector/result.json")).required("fingerprint"));
    }

    @Test
    void everyVectorWidthGivesTheSameResult() throws Exception {
        for (int bytes : new int[] {16, 32, 64}) {
            shell.output("JAVA_OPTS=-XX:MaxVectorSize=" + bytes + " " + SMALL + " --out width" + bytes + " 2>&1");
        }

        assertThat(shell.read("width16/result.json"))
                .isEqualTo(shell.read("width32/result.json"))
                .isEqualTo(shell.read("width64/result.json"));
    }

    @Test
    void aMissingOrOldJavaAndLostOutputGetOneLine() throws Exception {
        assertFails("JAVA_HOME=$HOME/elsewhere bin/sl --version", "which has no bin/java");
        assertFails("""
                mkdir -p old/bin
                printf '#!/bin/sh\\necho java version \\\\"1.8.0_402\\\\" >&2' > old/bin/java
                chmod +x old/bin/java
                JAVA_HOME=$HOME/old bin/sl --version
                """, "is Java 8");
        assertFails("""
                mkdir -p stub/bin
                printf '#!/bin/sh\\necho Unable to locate a Java Runtime. >&2; exit 1' > stub/bin/java
                chmod +x stub/bin/java
                JAVA_HOME=$HOME/stub SPLITLINK_CACHE=stub/cache bin/sl --version
                """, "does not start: Unable to locate");
        assertThat(shell.folder().resolve("stub/cache")).doesNotExist();
        assumeTrue(Files.exists(Path.of("/dev/full")));
        assertFails("bin/sl schema > /dev/full", "standard output: cannot be written");
    }

    @Test
    void withoutFmaTheResultIsTheSame() throws Exception {
        String hidden = "export JAVA_OPTS=-XX:-UseFMA; ";
        assertThat(shell.output(SMALL + " --out fused; " + hidden + "bin/sl --version; " + SMALL + " --out unfused"))
                .contains("scalar kernels");

        ObjectMapper json = new ObjectMapper();
        assertThat(json.readTree(shell.read("unfused/result.json")).required("fingerprint"))
                .isEqualTo(json.readTree(shell.read("fused/result.json")).required("fingerprint"));
    }

    @Test
    void itHoldsWhatTheDocsAndExamplesReferTo() throws Exception {
        assertThat(shell.output("cd 'my tools'; find . -type f").lines())
                .contains(
                        "./scenario.schema.json",
                        "./study.schema.json",
                        "./scenarios/benchmarks/bench.json",
                        "./traces/scripts/read_trace.py")
                .noneMatch(file -> file.contains("commons-rng-sampling") || file.contains("scala-library-2.13.8"));
    }

    @Test
    void bashCompletesCommandsAndOptions() throws Exception {
        assumeTrue(shell.run("command -v bash").status() == 0, "needs bash");

        assertThat(shell.output("""
                bin/sl completion > completion
                bash -c '. ./completion
                    try() { COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1)); COMP_LINE="$*"; _complete_splitlink; echo "${COMPREPLY[*]}"; }
                    try splitlink cert; try splitlink trace summ; try splitlink sweep --lis'
                """).lines()).containsExactly("certificates", "summary", "--listen");
    }

    @Test
    void everyBundledJarHasItsLicenceListed() throws Exception {
        List<Pattern> listed = Pattern.compile("`([a-z0-9*-]+)`")
                .matcher(shell.read("my tools/licenses/THIRD-PARTY.md"))
                .results()
                .map(name -> Pattern.compile(name.group(1).replace("*", ".*") + "[-_]\\d.*\\.jar"))
                .toList();

        assertThat(shell.output("cd 'my tools/lib'; ls *.jar | grep -v ^splitlink")
                        .lines())
                .hasSizeGreaterThan(20)
                .allMatch(jar ->
                        listed.stream().anyMatch(name -> name.matcher(jar).matches()));
        assertThat(shell.read("my tools/bin/splitlink.cmd")).startsWith("@echo off\r\n");
        assertThat(shell.read("my tools/LICENSE")).contains("Apache License");
        assertThat(shell.read("my tools/docs/install.md")).isNotEmpty();
    }

    private static void assertFails(String script, String reason) throws Exception {
        Invocation failed = shell.run(script);
        assertThat(failed.err()).contains(reason).hasLineCount(1);
        assertThat(failed.status()).isEqualTo(4);
    }
}
