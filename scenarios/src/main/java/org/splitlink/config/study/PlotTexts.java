package org.splitlink.config.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.splitlink.formats.text.Document;

/** A study's own words for its plots: by the name of a plot, or for {@code all}. */
public record PlotTexts(JsonNode written) {
    static final List<String> TEXTS = List.of("title", "x_label", "y_label");
    public static final List<String> PLOTS = List.of(
            "all",
            "sum_bound_se",
            "sum_measured_se",
            "sum_delivered_se",
            "min_user_bound_se",
            "min_user_delivered_se",
            "common_share",
            "bler",
            "bler_by_reception",
            "user_se",
            "rate_region",
            "validation_sum_se");

    static JsonNode read(Document plots) {
        ObjectNode texts = JsonNodeFactory.instance.objectNode();
        plots.allowOnly(PLOTS);
        for (String name : plots.keys()) {
            Document plot = plots.get(name);
            plot.allowOnly(name.equals("all") ? List.of("x_label") : TEXTS);
            for (String key : plot.keys()) {
                if (plot.get(key).asText().length() > StudyLimits.TITLE_LENGTH) {
                    throw plot.get(key).mustBe("at most " + StudyLimits.TITLE_LENGTH + " characters long");
                }
                texts.withObjectProperty(name).put(key, plot.get(key).asText());
            }
        }
        return texts;
    }

    /** Empty if the study gives none. */
    public String text(String plot, String key) {
        return written.path(plot).path(key).asText("");
    }

    /** The label of the varied key, in every plot that has it on its x axis. */
    public String variedKey(String usual) {
        return written.path("all").path("x_label").asText(usual);
    }
}
