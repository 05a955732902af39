package org.splitlink.cli;

import com.fasterxml.jackson.databind.JsonNode;
import org.splitlink.config.scenario.ScenarioSchema;
import org.splitlink.config.study.StudySchema;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.JsonText;
import org.splitlink.formats.text.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "schema", description = "Prints the JSON Schema of scenarios or of studies, for editors.")
final class SchemaCommand implements Runnable {
    @Spec
    @SuppressWarnings("NullAway.Init")
    private CommandSpec spec;

    @Parameters(arity = "0..1", paramLabel = "KIND", description = "scenario (the default) or study.")
    private String kind = "scenario";

    @Override
    public void run() {
        JsonNode schema = switch (kind) {
            case "scenario" -> ScenarioSchema.json();
            case "study" -> StudySchema.json();
            default ->
                throw new BadInputException("KIND is " + Terminal.quoted(kind) + ", but must be scenario or study");
        };
        spec.commandLine().getOut().print(JsonText.indented(schema));
    }
}
