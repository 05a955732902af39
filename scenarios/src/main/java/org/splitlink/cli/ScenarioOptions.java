package org.splitlink.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.config.study.Study;
import org.splitlink.design.OwnRules;
import org.splitlink.formats.text.Document;
import org.splitlink.report.files.Provenance;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario argument, {@code --set} and {@code --threads}, for every command that reads a scenario. */
public final class ScenarioOptions {
    @Parameters(index = "0", paramLabel = "SCENARIO", description = "A YAML or JSON scenario, or a result.json.")
    private Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description =
                    "Changes a key, as in power.downlink_dbm=30 or users.0.pilot=1. The value is YAML. Repeatable.")
    private List<String> settings = new ArrayList<>();

    @Mixin
    private final ThreadsOption threads = new ThreadsOption();

    /** Each call reads the file, which may be a pipe. */
    public ScenarioSource read(PrintWriter warnings) {
        return scenario(document(), warnings);
    }

    /** For a command that takes a study too. */
    Document document() {
        return Document.readSettings(file);
    }

    Study study(Document written) {
        return Study.of(file, written, settings, OwnRules.NONE);
    }

    ScenarioSource scenario(Document written, PrintWriter warnings) {
        ScenarioSource source =
                ScenarioSource.of(file, written, result -> Provenance.of(result).warn(Notices.to(warnings)));
        for (String setting : settings) {
            source = source.withSetting(setting);
        }
        return source;
    }

    public LoadedScenario load(PrintWriter warnings) {
        threads();
        LoadedScenario loaded = read(warnings).load();
        for (String warning : loaded.warnings()) {
            warnings.println("warning: " + warning);
        }
        warnings.flush();
        return loaded;
    }

    public int threads() {
        return threads.count();
    }
}
