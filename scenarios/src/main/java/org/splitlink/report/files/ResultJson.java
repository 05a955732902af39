package org.splitlink.report.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.formats.table.Column;
import org.splitlink.formats.table.TableJson;
import org.splitlink.formats.text.Version;
import org.splitlink.math.algebra.Interval;
import org.splitlink.measure.results.BitAccount;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.measure.results.TimeBin;
import org.splitlink.measure.results.UserResult;
import org.splitlink.report.figures.AccountColumns;
import org.splitlink.report.figures.FlatColumns;
import org.splitlink.report.figures.ReceptionColumns;
import org.splitlink.report.figures.SeriesColumns;
import org.splitlink.report.figures.SpanColumns;
import org.splitlink.report.figures.UserColumns;

/** The content of result.json, and so of result.mat. */
public final class ResultJson {
    /** The field that lists the keys whose rules came from a caller of the API. */
    public static final String OWN_CODE = "replaced_by_own_code";

    private static final int FORMAT = 1;
    private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
    private static final List<Column<UserResult>> USER = UserColumns.withReceptions();

    private ResultJson() {}

    public static ObjectNode of(LoadedScenario loaded, RunResult result) {
        ObjectNode json = JSON.objectNode();
        json.put("format", FORMAT)
                .put("version", Version.current())
                .put("seed", loaded.scenario().seed());
        json.put("blocks_done", blocksDone(result));
        json.set("scenario", loaded.complete());
        List<Column<UserResult>> user = new ArrayList<>(USER);
        user.addAll(AccountColumns.ofUsers(result));
        span(json, result.total(), user);
        json.put("fingerprint", result.fingerprint());
        json.set(
                "delays",
                result.accounts().isEmpty() ? JSON.nullNode() : onDemand(result.accounts(), ResultJson::delays));
        if (!result.epochs().isEmpty()) {
            json.set("epochs", onDemand(result.epochs(), ResultJson::epoch));
        }
        json.set("series", result.series().isEmpty() ? JSON.nullNode() : series(result));
        for (String key : loaded.ownKeys()) {
            json.withArrayProperty(OWN_CODE).add(key);
        }
        return json;
    }

    static long blocksDone(RunResult result) {
        return result.fingerprint() == null ? 0 : result.total().blocks();
    }

    private static JsonNode epoch(SpanResult epoch) {
        ObjectNode json = fields(JSON.objectNode(), List.of(SpanColumns.FIRST_BLOCK, SpanColumns.BLOCKS), epoch);
        json.set("events", value(epoch.events()));
        return span(json, epoch, USER);
    }

    private static ObjectNode span(ObjectNode json, SpanResult span, List<Column<UserResult>> columns) {
        ObjectNode design = fields(json.putObject("design"), List.of(SpanColumns.COMMON_SHARE), span);
        design.set("private_shares", value(span.design().privateShares()));
        design.set("common_weights", value(span.design().commonWeights()));
        ArrayNode users = json.putArray("users");
        for (UserResult user : span.users()) {
            fields(users.addObject().put("name", user.name()), columns, user);
        }
        json.set("streams", onDemand(span.streams(), ResultJson::stream));
        return fields(json, SpanColumns.FIGURES, span);
    }

    private static JsonNode stream(StreamResult stream) {
        ObjectNode json = JSON.objectNode().put("name", stream.name());
        json.set("power_mw", value(stream.powerMw()));
        json.set("bound_se", value(stream.boundSe()));
        json.set("portions_se", value(stream.portionsSe()));
        ArrayNode receptions = json.putArray("receptions");
        for (ReceptionResult reception : stream.receptions()) {
            fields(receptions.addObject().put("user", reception.user()), ReceptionColumns.FIGURES, reception);
        }
        return json;
    }

    private static JsonNode delays(BitAccount account) {
        ObjectNode json = JSON.objectNode().put("name", account.user());
        json.set("blocks", value(account.bitsByDelay().keySet()));
        return json.set("bits", value(account.bitsByDelay().values()));
    }

    /** Parallel lists, ready to plot. A user who is absent from a bin has null there. */
    private static JsonNode series(RunResult result) {
        List<TimeBin> bins = result.series();
        Map<String, TimeBin.UserSample[]> samples = new LinkedHashMap<>();
        for (UserResult user : result.total().users()) {
            samples.put(user.name(), new TimeBin.UserSample[bins.size()]);
        }
        for (int bin = 0; bin < bins.size(); bin++) {
            for (TimeBin.UserSample sample : bins.get(bin).users()) {
                Objects.requireNonNull(samples.get(sample.name()))[bin] = sample;
            }
        }
        ObjectNode json = lists(JSON.objectNode(), SeriesColumns.OF_BIN, bins);
        ArrayNode users = json.putArray("users");
        samples.forEach(
                (name, own) -> lists(users.addObject().put("name", name), SeriesColumns.OF_USER, Arrays.asList(own)));
        return json;
    }

    private static <R> ObjectNode lists(ObjectNode json, List<Column<R>> columns, List<R> rows) {
        for (Column<R> column : columns) {
            ArrayNode list = json.putArray(column.name());
            for (R row : rows) {
                list.add(value(row == null ? null : column.cell().of(row)));
            }
        }
        return json;
    }

    private static <R> ObjectNode fields(ObjectNode json, List<Column<R>> columns, R row) {
        for (Column<R> column : columns) {
            int dot = column.name().indexOf('.');
            ObjectNode parent =
                    dot < 0 ? json : json.withObjectProperty(column.name().substring(0, dot));
            parent.set(column.name().substring(dot + 1), value(column.cell().of(row)));
        }
        return json;
    }

    private static JsonNode value(@Nullable Object cell) {
        if (cell instanceof Interval) {
            Interval interval = FlatColumns.finite(cell);
            return value(interval == null ? null : List.of(interval.low(), interval.high()));
        }
        if (cell instanceof Collection<?> items) {
            ArrayNode list = JSON.arrayNode();
            for (Object item : items) {
                list.add(value(item));
            }
            return list;
        }
        if (cell instanceof Map<?, ?> entries) {
            ObjectNode object = JSON.objectNode();
            entries.forEach((name, entry) -> object.set(name.toString(), value(entry)));
            return object;
        }
        return TableJson.value(cell);
    }

    /** Makes each item as it is read, and keeps none: as one tree, epochs take kilobytes for each user. */
    private static <T> ArrayNode onDemand(List<T> items, Function<T, JsonNode> json) {
        return new ArrayNode(JSON, new AbstractList<>() {
            @Override
            public JsonNode get(int index) {
                return json.apply(items.get(index));
            }

            @Override
            public int size() {
                return items.size();
            }
        });
    }
}
