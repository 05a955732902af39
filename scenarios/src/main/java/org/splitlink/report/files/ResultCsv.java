package org.splitlink.report.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The content of result.json as flat tables, with one observation a row. */
final class ResultCsv {
    private static final String INTERVAL = "_ci95";

    private ResultCsv() {}

    static void write(Path folder, JsonNode result) {
        ResultTable.write(folder.resolve("result.csv"), result, ResultCsv::users);
        if (result.has("epochs")) {
            ResultTable.write(folder.resolve("epochs.csv"), result, ResultCsv::epochs);
        }
        if (result.path("series").isObject()) {
            ResultTable.write(folder.resolve("series.csv"), result, ResultCsv::series);
        }
        boolean anyDelivered = false;
        for (JsonNode histogram : result.path("delays")) {
            anyDelivered |= !histogram.path("bits").isEmpty();
        }
        if (anyDelivered) {
            ResultTable.write(folder.resolve("delays.csv"), result, ResultCsv::delays);
        }
    }

    private static void users(ResultTable table, JsonNode result) {
        for (int user = 0; user < result.path("users").size(); user++) {
            Map<String, JsonNode> row = new LinkedHashMap<>();
            userOfSpan(result, user, row);
            row.put("fingerprint", result.path("fingerprint"));
            row.put("blocks_done", result.path("blocks_done"));
            table.add(row);
        }
    }

    private static void epochs(ResultTable table, JsonNode result) {
        for (JsonNode epoch : result.path("epochs")) {
            List<String> events = new ArrayList<>();
            for (JsonNode event : epoch.path("events")) {
                events.add(event.asText());
            }
            for (int user = 0; user < epoch.path("users").size(); user++) {
                Map<String, JsonNode> row = new LinkedHashMap<>();
                row.put("first_block", epoch.path("first_block"));
                row.put("blocks", epoch.path("blocks"));
                row.put("events", TextNode.valueOf(String.join("; ", events)));
                userOfSpan(epoch, user, row);
                table.add(row);
            }
        }
    }

    private static void series(ResultTable table, JsonNode result) {
        JsonNode series = result.path("series");
        for (int bin = 0; bin < series.path("blocks").size(); bin++) {
            for (JsonNode user : series.path("users")) {
                if (user.path("private_sinr").path(bin).isNumber()) {
                    Map<String, JsonNode> row = new LinkedHashMap<>();
                    for (String field : SeriesJson.BIN_FIELDS) {
                        row.put(field, series.path(field).path(bin));
                    }
                    row.put("user", user.path("name"));
                    for (String field : SeriesJson.USER_FIELDS) {
                        row.put(field, user.path(field).path(bin));
                    }
                    table.add(row);
                }
            }
        }
    }

    private static void delays(ResultTable table, JsonNode result) {
        for (JsonNode histogram : result.path("delays")) {
            for (int index = 0; index < histogram.path("bits").size(); index++) {
                Map<String, JsonNode> row = new LinkedHashMap<>();
                row.put("user", histogram.path("name"));
                row.put("delay_blocks", histogram.path("blocks").path(index));
                row.put("bits", histogram.path("bits").path(index));
                table.add(row);
            }
        }
    }

    private static void userOfSpan(JsonNode span, int user, Map<String, JsonNode> row) {
        JsonNode figures = span.path("users").path(user);
        row.put("user", figures.path("name"));
        flatten("", figures, row);
        row.remove("name");
        // A run of several epochs has no one design, and its users need not be those of the first.
        JsonNode design = span.path("epochs").size() > 1 ? MissingNode.getInstance() : span.path("design");
        row.put("private_share", design.path("private_shares").path(user));
        row.put("common_share", design.path("common_share"));
        row.put("common_weight", design.path("common_weights").path(user));
        flatten("sum_", span.path("sum"), row);
        row.put("verdict", span.path("verdict"));
    }

    private static void flatten(String prefix, JsonNode object, Map<String, JsonNode> row) {
        for (Map.Entry<String, JsonNode> field : object.properties()) {
            String column = prefix + field.getKey();
            if (field.getValue().isObject()) {
                flatten(column + "_", field.getValue(), row);
            } else if (column.endsWith(INTERVAL)) {
                row.put(column + "_low", field.getValue().path(0));
                row.put(column + "_high", field.getValue().path(1));
            } else {
                row.put(column, field.getValue());
            }
        }
    }
}
