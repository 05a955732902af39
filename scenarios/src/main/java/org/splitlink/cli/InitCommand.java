package org.splitlink.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import org.splitlink.config.scenario.ScenarioSchema;
import org.splitlink.config.scenario.Template;
import org.splitlink.formats.failure.FileFailures;
import org.splitlink.formats.text.JsonText;
import org.splitlink.formats.text.Place;
import org.splitlink.formats.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "init", description = "Writes a commented scenario to start from, and its JSON Schema for editors.")
final class InitCommand implements Runnable {
    private static final String SCHEMA_FILE = "scenario.schema.json";

    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "Default: scenario.yaml. Give - for standard output.")
    private Path file = Path.of("scenario.yaml");

    @Option(names = "--overwrite", description = "Replaces FILE if it exists.")
    private boolean overwrite;

    @Override
    public void run() {
        PrintWriter out = spec.commandLine().getOut();
        if (file.toString().equals("-")) {
            out.print(Template.text(null));
            return;
        }
        Place place = new Place(file.toString(), 0);
        if (Files.isDirectory(file) || file.toString().toLowerCase(Locale.ROOT).endsWith(".json")) {
            throw place.error("must name a YAML file, such as scenario.yaml");
        }
        try {
            Files.writeString(
                    file,
                    Template.text(SCHEMA_FILE),
                    StandardOpenOption.TRUNCATE_EXISTING,
                    overwrite ? StandardOpenOption.CREATE : StandardOpenOption.CREATE_NEW);
            Path schema = file.resolveSibling(SCHEMA_FILE);
            if (Files.notExists(schema)) {
                Files.writeString(schema, JsonText.indented(ScenarioSchema.json()), StandardOpenOption.CREATE_NEW);
            }
        } catch (FileAlreadyExistsException existing) {
            throw new Place(existing.getFile(), 0)
                    .error("already exists; give another name, or --overwrite to replace it");
        } catch (NoSuchFileException noFolder) {
            throw place.error("cannot be written: its folder does not exist");
        } catch (IOException failure) {
            String name = failure instanceof FileSystemException system && system.getFile() != null
                    ? system.getFile()
                    : file.toString();
            throw new UncheckedIOException(
                    new Place(name, 0)
                            .message("cannot be written: " + FileFailures.reason(failure)
                                    + "; name a file in a folder that you can write to, or - for standard output"),
                    failure);
        }
        out.println("Wrote " + Terminal.plain(file.toString()) + ". Edit it, then give it to `splitlink run`.");
    }
}
