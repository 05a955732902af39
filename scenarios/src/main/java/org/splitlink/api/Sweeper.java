package org.splitlink.api;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.splitlink.config.study.StudyLimits;
import org.splitlink.report.files.OutputFolder;
import org.splitlink.sweep.Executor;
import org.splitlink.sweep.LocalExecutor;
import org.splitlink.sweep.Shard;
import org.splitlink.sweep.Sweep;
import org.splitlink.sweep.findings.Caveats;
import org.splitlink.sweep.findings.Findings;
import org.splitlink.validate.StudyValidation;
import org.splitlink.validate.StudyValidationFiles;
import org.splitlink.validate.StudyValidator;

/** Sweeps a study on this machine. Each setter changes this object and returns it. One thread may use it at a time. */
public final class Sweeper {
    private final org.splitlink.config.study.Study study;
    private final Controls controls = new Controls();

    private Sweeper(org.splitlink.config.study.Study study) {
        this.study = study;
    }

    /**
     * Checks every point of the study.
     *
     * @throws InvalidInputException if the command line would refuse it
     */
    public static Sweeper of(Study study) {
        return of(study, OwnCode.none());
    }

    /** The same for a study that names your own rules. */
    public static Sweeper of(Study study, OwnCode code) {
        return new Sweeper(study.check(code));
    }

    /** What the command line would warn about in the study, one line each. */
    public List<String> warnings() {
        return List.copyOf(study.warnings());
    }

    /** One for each core by default. No result depends on it. */
    public Sweeper threads(int count) {
        controls.threads(count);
        return this;
    }

    /** Writes the command line's files. A stopped sweep leaves only its journal. */
    public Sweeper output(Output files) {
        controls.output = files;
        return this;
    }

    /** Hears of the rows done. */
    public Sweeper onProgress(ProgressListener progress) {
        controls.listener = progress;
        return this;
    }

    /** Hears the warnings that come up during the work, one line each. */
    public Sweeper onWarning(Consumer<String> warnings) {
        controls.warnings = warnings;
        return this;
    }

    /** Is asked often, on the engine's threads. A stopped sweep returns the rows that are done. */
    public Sweeper stopWhen(BooleanSupplier requested) {
        controls.stop = requested;
        return this;
    }

    /**
     * Tests figures at every point and drop, for one verdict. A formula is called once for each, on the calling thread.
     * Progress counts these cases, and a stopped validation returns those that are done.
     */
    public StudyVerdict validate(Claims claims) {
        return InvalidInputException.translating(() -> {
            StudyValidator validator = new StudyValidator(study, claims.request(), controls.threads, note -> {
                if (!note.startsWith("note: ")) {
                    controls.warnings.accept(Controls.bare(note));
                }
            });
            Output output = controls.output;
            if (output != null && output.resumes()) {
                throw new InvalidInputException("the validation of a study cannot be resumed");
            }
            try (OutputFolder folder = output == null ? null : output.openUntraced(study.name(), study.inputs())) {
                StudyValidation validation =
                        validator.run(done -> controls.listener.progressed(done, validator.cases()), controls.stop);
                if (folder != null) {
                    new StudyValidationFiles(validation)
                            .write(folder.path(), controls.report())
                            .forEach(controls.warnings);
                }
                return new StudyVerdict(study.name(), study.inputs(), validation);
            }
        });
    }

    /** A point that fails, as by an exception from your code, costs the others nothing: see {@link SweepResult#failures}. */
    public SweepResult run() {
        return InvalidInputException.translating(() -> {
            StudyLimits.requireRoomForResults(study, Runtime.getRuntime().maxMemory());
            Executor executor = LocalExecutor.fitting(study, controls.threads, controls.warnings);
            Output output = controls.output;
            try (OutputFolder folder = output == null ? null : output.openUntraced(study.name(), study.inputs())) {
                Sweep sweep = folder == null
                        ? Sweep.inMemory(study)
                        : Sweep.open(folder.path(), study, Shard.WHOLE, controls.warnings);
                sweep.run(executor, done -> controls.listener.progressed(done, sweep.rows()), controls.stop);
                Findings findings = new Findings(sweep.manifest(), sweep.outcomes());
                SweepResult result = new SweepResult(study.name(), study.inputs(), findings);
                if (sweep.rowsDone() == sweep.rows()) {
                    Caveats.idleKeys(findings).forEach(controls.warnings);
                    if (folder != null) {
                        result.write(folder.path(), controls.report()).forEach(controls.warnings);
                    }
                }
                return result;
            }
        });
    }
}
