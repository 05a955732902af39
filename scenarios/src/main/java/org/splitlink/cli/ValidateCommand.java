package org.splitlink.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.splitlink.config.scenario.Limits;
import org.splitlink.config.study.Study;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.Terminal;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.Verdict;
import org.splitlink.report.figures.VerdictNotes;
import org.splitlink.report.files.OutputFolder;
import org.splitlink.validate.Request;
import org.splitlink.validate.StudyValidation;
import org.splitlink.validate.StudyValidationFiles;
import org.splitlink.validate.StudyValidator;
import org.splitlink.validate.Validation;
import org.splitlink.validate.ValidationFiles;
import org.splitlink.validate.ValidationPlan;
import org.splitlink.validate.ValidationText;
import org.splitlink.validate.Validator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "validate",
        description = {
            "Tests the built-in bounds, or your own figures, against a simulation. SCENARIO may be a study.",
            "Exits with 0 for agrees, 1 for disagrees and 3 for inconclusive."
        })
final class ValidateCommand implements Callable<Integer> {
    @Mixin
    private final ScenarioOptions scenario = new ScenarioOptions();

    @Mixin
    private final HypothesisOptions hypothesis = new HypothesisOptions();

    @Mixin
    private final OutputOptions output = new OutputOptions();

    @Mixin
    private final ExecutionOptions options = new ExecutionOptions();

    @Option(names = "--terms", description = "Print the terms of every user.")
    private boolean allTerms;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        PrintWriter err = spec.commandLine().getErr();
        int threads = scenario.threads();
        Request request = hypothesis.request();
        Document written = scenario.document();
        if (Study.isStudy(written)) {
            return validate(scenario.study(written), request, out, err);
        }
        ValidationPlan plan = new ValidationPlan(scenario.scenario(written, err), request);
        plan.notes().forEach(err::println);
        Limits.requireFits(plan.loaded().scenario(), threads, true);
        options.trace(plan.loaded());
        try (OutputFolder folder = output.open(
                plan.loaded().name(), options.resume(), plan.loaded().inputs())) {
            Progress.during(Progress.DESIGN, plan::refineMoments).ifPresent(err::println);
            err.flush();
            Validator validator = plan.newValidator();
            try (Execution execution = Execution.of(plan.loaded(), folder.path(), options, threads)) {
                RunResult run = execution
                        .job(plan.hypothesis().description())
                        .observer(validator)
                        .configure(simulation -> simulation.detail(true).designer(plan.designer()))
                        .run();
                Validation validation = validator.result();
                ValidationText.print(out, validation, allTerms, execution.interrupted());
                VerdictNotes.explain(validation.applyTo(run)).forEach(out::println);
                if (execution.interrupted()) {
                    return execution.reportInterruption(out, run);
                }
                ValidationFiles files = new ValidationFiles(folder.path(), plan.reproducing(run), run, validation);
                files.writeResults();
                if (output.report()) {
                    OutputOptions.warn(err, files.writeReport());
                }
                out.println("Results are in " + Terminal.plain(folder.path().toString()));
                return status(validation.verdict());
            }
        }
    }

    private int validate(Study study, Request request, PrintWriter out, PrintWriter err) {
        if (options.resume() || options.traces() || allTerms) {
            throw new BadInputException("--resume, --trace and --terms are for one scenario, but this is a study");
        }
        OutputOptions.warn(err, study.warnings());
        StudyValidator validator = new StudyValidator(study, request, scenario.threads(), err::println);
        err.flush();
        try (OutputFolder folder = output.open(study.name(), false, study.inputs());
                Interruption ctrlC = Interruption.watch()) {
            StudyValidation validation;
            try (Progress progress = Progress.start("cases", validator.cases())) {
                validation = validator.run(progress, ctrlC::requested);
            }
            validation.print(out);
            OutputOptions.warn(err, new StudyValidationFiles(validation).write(folder.path(), output.report()));
            out.println("Results are in " + Terminal.plain(folder.path().toString()));
            out.flush();
            err.flush();
            return validation.complete() ? status(validation.verdict()) : Main.FAILURE;
        }
    }

    private static int status(Verdict verdict) {
        return switch (verdict) {
            case AGREES -> 0;
            case DISAGREES -> 1;
            case INCONCLUSIVE -> 3;
        };
    }
}
