package org.splitlink.config.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.splitlink.config.scenario.LoadedScenario;

/**
 * What results and journals record of a study: enough to label its figures and to tell it from any other.
 *
 * @param definition the study with its scenario inside, its ranges written out and its defaults filled in
 * @param scenario the complete scenario of the first point that can run, in drop 0
 * @param digests for each point, a hash of its complete scenario and of the files that it imports
 */
public record Outline(JsonNode definition, JsonNode scenario, List<String> digests) {
    public Outline {
        digests = List.copyOf(digests);
    }

    public String title() {
        return definition.path("title").asText();
    }

    public int drops() {
        return definition.path("drops").asInt();
    }

    public boolean simulate() {
        return definition.path("simulate").asBoolean();
    }

    public Effort effort() {
        return new Effort(simulate(), definition.path("stop_after_errors").asLong(Effort.NO_LIMIT));
    }

    public PlotTexts plots() {
        return new PlotTexts(definition.path("plots"));
    }

    public long seed() {
        return scenario.path("seed").asLong();
    }

    public Grid grid() {
        return Grid.of(definition);
    }

    /** Why an earlier study's figures can't stand for this one's. Its texts and number of drops don't count. */
    public List<String> differencesFrom(Outline earlier) {
        List<String> differences = new ArrayList<>();
        if (simulate() != earlier.simulate()) {
            differences.add("simulate was " + earlier.simulate() + " and is " + simulate());
        }
        if (effort().stopAfterErrors() != earlier.effort().stopAfterErrors()) {
            differences.add("stop_after_errors has changed");
        }
        differences.addAll(gridDifferences(earlier.grid(), grid()));
        if (differences.isEmpty() && !digests.equals(earlier.digests)) {
            differences.addAll(LoadedScenario.differences(earlier.variants(), variants()));
            differences.addAll(LoadedScenario.differences(earlier.scenario, scenario));
            if (differences.isEmpty()) {
                int point = Arrays.mismatch(digests.toArray(), earlier.digests.toArray());
                differences.add("the scenario or an imported file has changed for " + grid().describe(point));
            }
        }
        return differences;
    }

    private JsonNode variants() {
        return definition.<ObjectNode>deepCopy().retain("variants");
    }

    private static List<String> gridDifferences(Grid earlier, Grid now) {
        if (!names(earlier).equals(names(now))) {
            return List.of("the study varied " + names(earlier) + " and varies " + names(now));
        }
        List<String> differences = new ArrayList<>();
        for (int d = 0; d < now.dimensions().size(); d++) {
            List<String> before = earlier.dimensions().get(d).labels();
            List<String> after = now.dimensions().get(d).labels();
            if (!before.equals(after)) {
                differences.add(names(now).get(d) + " took " + before + " and takes " + after);
            }
        }
        return differences;
    }

    private static List<String> names(Grid grid) {
        return grid.dimensions().stream().map(Dimension::name).toList();
    }
}
