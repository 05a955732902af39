package org.splitlink.config.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.splitlink.config.scenario.ScenarioSchema;
import org.splitlink.config.scenario.ScenarioSource;

/** The JSON Schema of study files. It offers editors every key of a scenario under {@code vary} and in variants. */
public final class StudySchema {
    private static final String SCENARIO = "#/definitions/scenario";

    private StudySchema() {}

    public static ObjectNode json() {
        ObjectNode scenario = ScenarioSchema.json();
        ObjectNode schema = JsonNodeFactory.instance.objectNode();
        schema.set("$schema", scenario.remove("$schema"));
        schema.put("title", "splitlink study").put("type", "object").put("additionalProperties", false);
        schema.putArray("required").add("scenario");
        ObjectNode keys = schema.putObject("properties");
        key(keys, "format", "Version of the study format.").put("const", 1);
        key(keys, "title", "Heads the summary and the report.")
                .put("type", "string")
                .put("maxLength", StudyLimits.TITLE_LENGTH);
        ArrayNode sources = key(keys, "scenario", "A file, relative to the study, or the scenario itself.")
                .putArray("anyOf");
        sources.addObject().put("type", "string");
        sources.addObject().put("$ref", SCENARIO);
        key(keys, "drops", "Random drops. Every point sees the same ones.")
                .put("type", "integer")
                .put("minimum", 1)
                .put("maximum", StudyLimits.DROPS)
                .put("default", 1);
        key(keys, "simulate", "False computes the bounds alone.")
                .put("type", "boolean")
                .put("default", true);
        key(
                        keys,
                        "stop_after_errors",
                        "Ends a point's simulation in a drop once so many first transmissions have failed.")
                .put("type", "integer")
                .put("minimum", 1);
        ObjectNode plots = key(keys, "plots", "Titles and axis labels, by the name of a plot.")
                .put("type", "object");
        PlotTexts.PLOTS.forEach(plots.putObject("propertyNames").putArray("enum")::add);
        ObjectNode texts = plots.putObject("additionalProperties").put("type", "object");
        PlotTexts.TEXTS.forEach(texts.putObject("propertyNames").putArray("enum")::add);
        ObjectNode varied = key(keys, "vary", "Keys of the scenario, each with a list or a range of values.")
                .put("type", "object")
                .putObject("properties");
        ObjectNode variant = key(keys, "variants", "Named sets of settings. The others are compared with the first.")
                .put("type", "object")
                .putObject("additionalProperties");
        variant.putArray("type").add("object").add("null");
        ObjectNode settings = variant.putObject("properties");
        for (String key : ScenarioSource.scenarioKeys()) {
            ArrayNode value = settings.putObject(key).putArray("anyOf");
            value.addObject().put("$ref", SCENARIO + "/properties/" + key.replace(".", "/properties/"));
            value.addObject().put("type", "null");
            ArrayNode values = varied.putObject(key).putArray("anyOf");
            values.addObject().put("type", "array").put("minItems", 1).set("items", settings.get(key));
            values.addObject().put("$ref", "#/definitions/range");
        }
        // The users may come from `vary` or a variant, so the scenario need not have any.
        scenario.remove("oneOf");
        schema.putObject("definitions").<ObjectNode>set("scenario", scenario).set("range", range());
        return schema;
    }

    private static ObjectNode range() {
        ObjectNode range =
                JsonNodeFactory.instance.objectNode().put("type", "object").put("additionalProperties", false);
        range.putArray("required").add("from").add("to");
        ObjectNode keys = range.putObject("properties");
        key(keys, "from", "The first value.").put("type", "number");
        key(keys, "to", "The last value, if a step meets it.").put("type", "number");
        key(keys, "step", "From one value to the next.").put("type", "number").put("default", 1);
        return range;
    }

    private static ObjectNode key(ObjectNode keys, String name, String description) {
        return keys.putObject(name).put("description", description);
    }
}
