package org.splitlink.cli.octave;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.splitlink.api.Claims;
import org.splitlink.api.Output;
import org.splitlink.api.Result;
import org.splitlink.api.Scenario;
import org.splitlink.api.Simulator;
import org.splitlink.api.Study;
import org.splitlink.api.StudyVerdict;
import org.splitlink.api.SweepResult;
import org.splitlink.api.Sweeper;
import org.splitlink.formats.matrices.MatWriter;

/** Does what request.json asks. The session has checked the options' types, and the API checks their values. */
final class OctaveJob {
    private static final List<String> TABLES =
            List.of("results", "summary", "differences", "disagreeing", "users", "streams");

    private final Exchange exchange;
    private final JsonNode request;
    private final SessionRules rules;
    private final Path workingFolder;

    OctaveJob(Exchange exchange) {
        this.exchange = exchange;
        request = exchange.read("request.json");
        rules = new SessionRules(exchange);
        workingFolder = Path.of(request.path("folder").asText());
    }

    /** Returns the message that tells the session where the result is. */
    String perform() {
        switch (request.path("command").asText()) {
            case "run" -> save(simulator().run());
            case "bounds" -> save(simulator().bounds());
            case "export" -> {
                simulator().export().saveMat(exchange.file("drop.mat"));
                return "exported";
            }
            case "sweep" -> {
                SweepResult result = sweeper().run();
                result.failures().forEach(exchange::warn);
                save(inColumns(tree(result.toJson()).setAll(tree(result.detailsToJson()))), result.toString());
            }
            default -> {
                if (study().isStudy()) {
                    StudyVerdict found = sweeper().validate(claims());
                    save(inColumns(tree(found.toJson())), found.toString());
                } else {
                    save(simulator().validate(claims()));
                }
            }
        }
        return "done";
    }

    private Simulator simulator() {
        Scenario scenario = request.has("file")
                ? Scenario.read(path("file"))
                : Scenario.fromJson(request.path("content").asText(), workingFolder);
        for (JsonNode setting : request.path("settings")) {
            scenario = scenario.withSetting(setting.asText());
        }
        Simulator simulator = Simulator.of(scenario, rules.precoders(request.path("precoders")));
        simulator.warnings().forEach(exchange::warn);
        option("threads").ifPresent(threads -> simulator.threads(threads.asInt()));
        output().ifPresent(simulator::output);
        return simulator
                .onProgress(exchange::progressed)
                .onWarning(exchange::warn)
                .stopWhen(exchange::cancelled);
    }

    private Study study() {
        return request.has("file")
                ? Study.read(path("file"))
                : Study.fromJson(request.path("content").asText(), workingFolder);
    }

    private Sweeper sweeper() {
        Study study = study();
        for (JsonNode setting : request.path("settings")) {
            study = study.withSetting(setting.asText());
        }
        Sweeper sweeper = Sweeper.of(study, rules.precoders(request.path("precoders")));
        sweeper.warnings().forEach(exchange::warn);
        option("threads").ifPresent(threads -> sweeper.threads(threads.asInt()));
        output().ifPresent(sweeper::output);
        return sweeper.onProgress(exchange::progressed)
                .onWarning(exchange::warn)
                .stopWhen(exchange::cancelled);
    }

    private Claims claims() {
        Claims claims = option("claims")
                .map(given -> given.isTextual() ? Claims.read(path("claims")) : Claims.of(rules::formula))
                .orElse(Claims.builtIn());
        claims = request.path("lower_bound").asBoolean() ? claims.asLowerBounds() : claims;
        claims = request.has("tolerance")
                ? claims.withTolerance(request.get("tolerance").asDouble())
                : claims;
        claims = request.has("tolerance_se")
                ? claims.withToleranceSe(request.get("tolerance_se").asDouble())
                : claims;
        return request.has("max_blocks")
                ? claims.withMaxBlocks(request.get("max_blocks").asLong())
                : claims;
    }

    private Optional<Output> output() {
        if (!request.has("out")) {
            return Optional.empty();
        }
        Output output = Output.to(path("out"));
        if (request.path("overwrite").asBoolean()) {
            output.overwrite();
        }
        if (request.path("resume").asBoolean()) {
            output.resume();
        }
        if (!request.path("report").asBoolean(true)) {
            output.withoutReport();
        }
        JsonNode trace = request.path("trace");
        return Optional.of(trace.isTextual() || trace.asBoolean() ? output.trace(trace.isTextual()) : output);
    }

    private Optional<JsonNode> option(String name) {
        return Optional.ofNullable(request.get(name));
    }

    /** The session may have changed its folder since this process started. Octave reads ~ as the home folder. */
    private Path path(String option) {
        String name = request.path(option).asText();
        return name.startsWith("~/")
                ? Path.of(System.getProperty("user.home"), name.substring(2))
                : workingFolder.resolve(name);
    }

    private void save(Result result) {
        save(tree(result.toJson()), result.toString());
    }

    private void save(ObjectNode result, String summary) {
        ObjectNode variables = JsonNodeFactory.instance.objectNode().put("summary", summary);
        variables.set("result", result);
        MatWriter.write(exchange.file("result.mat"), variables);
    }

    private static ObjectNode tree(String json) {
        try {
            return (ObjectNode) new ObjectMapper().readTree(json);
        } catch (JsonProcessingException ours) {
            throw new IllegalStateException(ours);
        }
    }

    /** A study's tables as structs of columns, which is how its .mat files have them. */
    private static ObjectNode inColumns(ObjectNode result) {
        for (String name : TABLES) {
            JsonNode rows = result.get(name);
            if (rows != null) {
                ObjectNode columns = result.putObject(name);
                // An empty table of failures has the columns of the full one, so that a script can index it.
                JsonNode sample =
                        name.equals("disagreeing") ? result.path("streams").path(0) : rows.path(0);
                sample.fieldNames().forEachRemaining(column -> {
                    boolean text =
                            rows.valueStream().anyMatch(row -> row.path(column).isTextual());
                    ArrayNode cells = columns.putArray(column);
                    rows.forEach(row ->
                            cells.add(text ? TextNode.valueOf(row.path(column).asText("")) : row.get(column)));
                });
            }
        }
        return result;
    }
}
