package org.splitlink.report.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.TimeBin;
import org.splitlink.measure.results.UserResult;

/** A run's time series as parallel lists, ready to plot. A user who is absent from a bin has null there. */
final class SeriesJson {
    static final List<String> BIN_FIELDS = List.of("first_block", "blocks", "running_sum_se");
    static final List<String> USER_FIELDS =
            List.of("common_sinr", "private_sinr", "delivered_se", "decodes", "failed_decodes");

    private SeriesJson() {}

    static ObjectNode of(RunResult result) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        Map<String, ObjectNode> users = new LinkedHashMap<>();
        for (UserResult user : result.total().users()) {
            users.put(user.name(), json.objectNode().put("name", user.name()));
        }
        for (TimeBin bin : result.series()) {
            append(
                    json,
                    BIN_FIELDS,
                    List.of(
                            json.numberNode(bin.firstBlock()),
                            json.numberNode(bin.blocks()),
                            ResultJson.number(bin.runningSumSe())));
            Map<String, TimeBin.UserSample> present = new HashMap<>();
            for (TimeBin.UserSample sample : bin.users()) {
                present.put(sample.name(), sample);
            }
            for (Map.Entry<String, ObjectNode> user : users.entrySet()) {
                append(user.getValue(), USER_FIELDS, figures(present.get(user.getKey())));
            }
        }
        json.putArray("users").addAll(users.values());
        return json;
    }

    private static List<JsonNode> figures(TimeBin.@Nullable UserSample sample) {
        JsonNodeFactory nodes = JsonNodeFactory.instance;
        if (sample == null) {
            return Collections.nCopies(USER_FIELDS.size(), nodes.nullNode());
        }
        boolean coded = sample.deliveredSe() != null;
        return List.of(
                ResultJson.number(sample.commonSinr()),
                ResultJson.number(sample.privateSinr()),
                ResultJson.number(sample.deliveredSe()),
                coded ? nodes.numberNode(sample.decodes()) : nodes.nullNode(),
                coded ? nodes.numberNode(sample.failedDecodes()) : nodes.nullNode());
    }

    private static void append(ObjectNode lists, List<String> fields, List<JsonNode> values) {
        for (int index = 0; index < fields.size(); index++) {
            String field = fields.get(index);
            (lists.get(field) instanceof ArrayNode list ? list : lists.putArray(field)).add(values.get(index));
        }
    }
}
