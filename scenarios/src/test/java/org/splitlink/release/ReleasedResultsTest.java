package org.splitlink.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.report.files.Python;

/** A script that reads the result files and trace lines of version 1.0.0 can read today's. */
class ReleasedResultsTest {
    private static final String COMPARE_MAT_FILES = """
            import os, re

            def held(path, old, new):
                fixed = not re.search(free, path)
                if isinstance(old, str) and old.startswith('{"'):
                    old, new = json.loads(old), json.loads(new)
                if isinstance(old, dict):
                    for name in old:
                        if not name.startswith('__'):
                            assert name in new, path + '/' + name + ' is missing'
                            held(path + '/' + name, old[name], new[name])
                elif isinstance(old, list) or getattr(old, 'dtype', None) == object:
                    assert len(old) == len(new) or not fixed, path
                    for i, pair in enumerate(zip(old, new)):
                        held(f'{path}/{i}', *pair)
                elif fixed and np.asarray(old).dtype.kind == 'f':
                    assert np.shape(old) == np.shape(new), path
                    assert np.allclose(old, new, rtol=1e-9, atol=1e-9, equal_nan=True), (path, old, new)
                elif fixed:
                    assert np.array_equal(old, new), (path, old, new)

            for sample, (folder, free) in json.load(open('samples.json')).items():
                name = 'results.mat' if sample == 'sweep' else 'result.mat'
                print(sample)
                held(name, *(scipy.io.loadmat(os.path.join(f, name), simplify_cells=True) for f in (folder, sample)))
            """;

    @TempDir
    Path out;

    @ParameterizedTest
    @ValueSource(strings = {"gaussian", "timeline", "tracking", "harq", "validate", "bounds", "sweep"})
    void theJsonAndCsvFilesKeepTheirFields(String name) throws IOException {
        Released.repeat(name, out);

        Released.assertResults(name, out);
    }

    @Test
    void theMatFilesKeepTheirFields() throws IOException, InterruptedException {
        var samples = Fields.JSON.createObjectNode();
        for (String name : List.of("gaussian", "timeline", "tracking", "validate", "bounds", "sweep")) {
            Released.repeat(name, out.resolve(name));
            samples.putArray(name)
                    .add(Released.whole(name).toString())
                    .add(Fields.of(name).free());
        }
        Files.writeString(out.resolve("samples.json"), samples.toString());

        Python.check(out, COMPARE_MAT_FILES);
    }

    @Test
    void aStoredResultRunsAsItsScenarioAndStoredResultsAsTheirStudy() throws IOException {
        Path run = out.resolve("run");
        Path sweep = out.resolve("sweep");
        Released.succeeds("run", Released.whole("gaussian").resolve("result.json"), "--no-report", "--out", run);
        Released.succeeds("sweep", Released.whole("sweep").resolve("results.json"), "--no-report", "--out", sweep);

        Released.assertResults("gaussian", run);
        Released.assertResults("sweep", sweep);
    }

    @Test
    void aGaussianTraceKeepsItsLinesAndTheirValues() throws IOException {
        Released.repeat("timeline", out, "--trace=full", "--trace-blocks=13:14");

        for (Path trace : List.of(Released.whole("timeline"), out)) {
            Fields.WITH_VALUES.assertHeld(
                    "lines", Fields.JSON.valueToTree(storedLines("timeline")), Fields.JSON.valueToTree(lines(trace)));
        }
    }

    @Test
    void aCodedTraceKeepsEveryTypeOfLine() throws IOException {
        Released.repeat("harq", out, "--trace=full", "--trace-blocks=203:260");
        List<JsonNode> stored = lines(Released.whole("harq"));
        List<JsonNode> fresh = lines(out);

        assertThat(storedLines("harq")).hasSize(10).allSatisfy(line -> {
            String type = line.get("type").asText();
            Fields.WITH_VALUES.assertHeld(type, line, first(type, stored));
            Fields.WITHOUT_VALUES.assertHeld(type, line, first(type, fresh));
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "{\"a\": [1.5]}", "{\"a\": [1.5, 2.001]}", "{\"a\": [1.5, \"2\"]}", "{\"a\": null}"})
    void theComparisonNoticesAChange(String changed) throws IOException {
        JsonNode released = Fields.JSON.readTree("{\"a\": [1.5, 2]}");
        JsonNode now = Fields.JSON.readTree(changed);

        assertThatThrownBy(() -> Fields.WITH_VALUES.assertHeld("", released, now))
                .isInstanceOf(AssertionError.class);
    }

    private static JsonNode first(String type, List<JsonNode> lines) {
        return lines.stream()
                .filter(line -> line.get("type").asText().equals(type))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no line of type " + type));
    }

    private static List<JsonNode> storedLines(String name) throws IOException {
        return parse(Files.readString(Released.whole(name).resolve("lines.jsonl")));
    }

    private static List<JsonNode> lines(Path trace) throws IOException {
        return parse(Released.succeeds("trace", "show", trace, "--json").out());
    }

    private static List<JsonNode> parse(String text) throws IOException {
        List<JsonNode> lines = new ArrayList<>();
        for (String line : text.lines().toList()) {
            lines.add(Fields.JSON.readTree(line));
        }
        return lines;
    }
}
