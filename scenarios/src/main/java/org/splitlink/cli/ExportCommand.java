package org.splitlink.cli;

import java.io.PrintWriter;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.splitlink.config.scenario.Limits;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.design.Design;
import org.splitlink.design.Designer;
import org.splitlink.design.Rules;
import org.splitlink.formats.text.Digits;
import org.splitlink.formats.text.Terminal;
import org.splitlink.network.settings.Setup;
import org.splitlink.report.files.DropExport;
import org.splitlink.report.files.OutputFolder;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code splitlink export}: a drop's covariances and moments, for MATLAB and NumPy. */
@Command(name = "export", description = "Save a scenario's covariances and moments as .mat and .npy.")
public final class ExportCommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec command;

    @Mixin
    private ScenarioOptions scenario = new ScenarioOptions();

    @Mixin
    private FolderOptions output = new FolderOptions();

    @Override
    public Integer call() {
        CommandLine line = Objects.requireNonNull(command).commandLine();
        LoadedScenario loaded = scenario.load(line.getErr());
        Limits.requireFits(loaded.scenario(), scenario.threads(), false);
        Setup setup = loaded.scenario().setup();
        try (OutputFolder folder = output.openFor(DropExport.fileNames(), loaded.name(), loaded.inputs())) {
            Design design = Progress.during(
                    Progress.DESIGN,
                    () -> new Designer()
                            .design(
                                    setup,
                                    Rules.of(setup.scheme()),
                                    loaded.scenario().seed(),
                                    scenario.threads(),
                                    false));
            OutputOptions.warn(line.getErr(), new DropExport(loaded, design).write(folder.path()));
            PrintWriter out = line.getOut();
            boolean changes = !loaded.scenario().timeline().isEmpty() || setup.hasMovingUser();
            out.println("Exported " + Digits.count(setup.users().size(), "user") + " and "
                    + (setup.sites().size() > 1 ? setup.sites().size() + " sites of " : "")
                    + Digits.count(setup.array().antennas(), "antenna") + (changes ? ", as they are at block 0," : "")
                    + " to " + Terminal.plain(folder.path().toString()));
            out.println("  covariances.mat, covariances.npy   R, linear with path gain, as covariances_file takes it");
            out.println("  moments.mat, and a .npy for each   moments for unit noise, powers in mW, and the bounds");
            out.println("  export.json                        the scenario, and each array's shape and unit");
        }
        return 0;
    }
}
