package org.splitlink.report.files;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.AbstractList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.formats.text.Version;
import org.splitlink.measure.results.BitAccount;
import org.splitlink.measure.results.Interval;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.UserResult;
import org.splitlink.measure.results.Verdict;
import org.splitlink.network.User;

/** The content of result.json. The CSV and .mat files are made from it, so their names and figures are the same. */
public final class ResultJson {
    /** The field that lists the keys whose rules came from a caller of the API. */
    public static final String OWN_CODE = "replaced_by_own_code";

    private static final int FORMAT = 1;

    private ResultJson() {}

    public static ObjectNode of(LoadedScenario loaded, RunResult result) {
        return of(loaded.complete(), loaded.scenario().seed(), result);
    }

    static ObjectNode of(ObjectNode scenario, long seed, RunResult result) {
        ObjectNode json = JsonNodeFactory.instance.objectNode();
        json.put("format", FORMAT).put("version", Version.current()).put("seed", seed);
        json.put(
                "blocks_done", result.fingerprint() == null ? 0 : result.total().blocks());
        json.set("scenario", scenario);
        span(json, result.total());
        json.put("fingerprint", result.fingerprint());
        accounts(json, result.accounts());
        if (!result.epochs().isEmpty()) {
            json.set("epochs", epochs(result));
        }
        json.set("series", result.series().isEmpty() ? json.nullNode() : SeriesJson.of(result));
        return json;
    }

    /** Makes each epoch's object as it is read, and keeps none: as one tree they take kilobytes for each user. */
    private static ArrayNode epochs(RunResult result) {
        List<JsonNode> onDemand = new AbstractList<>() {
            @Override
            public JsonNode get(int index) {
                SpanResult epoch = result.epochs().get(index);
                ObjectNode json = JsonNodeFactory.instance.objectNode();
                ArrayNode events = json.put("first_block", epoch.firstBlock())
                        .put("blocks", epoch.blocks())
                        .putArray("events");
                for (String event : epoch.events()) {
                    events.add(event);
                }
                span(json, epoch);
                return json;
            }

            @Override
            public int size() {
                return result.epochs().size();
            }
        };
        return new ArrayNode(JsonNodeFactory.instance, onDemand);
    }

    private static void span(ObjectNode json, SpanResult span) {
        ObjectNode design = json.putObject("design");
        design.set("common_share", number(span.design().commonShare()));
        design.set("private_shares", numbers(span.design().privateShares()));
        List<Double> weights = span.design().commonWeights();
        design.set("common_weights", weights == null ? design.nullNode() : numbers(weights));
        ArrayNode users = json.putArray("users");
        for (UserResult user : span.users()) {
            user(users.addObject(), user);
        }
        ObjectNode sum = json.putObject("sum");
        sum.set("bound_se", number(span.sum().boundSe()));
        sum.set("measured_se", number(span.sum().measuredSe()));
        sum.set("delivered_se", number(span.sum().deliveredSe()));
        sum.set("bound_se_without_splitting", number(span.sum().boundSeWithoutSplitting()));
        Verdict verdict = span.verdict();
        json.put("verdict", verdict == null ? null : verdict.label());
    }

    private static void user(ObjectNode json, UserResult user) {
        User.Location location = user.location();
        json.put("name", user.name()).put("pilot", user.pilot());
        json.set("snr_db", number(user.snrDb()));
        json.set("x_m", number(location == null ? null : location.xM()));
        json.set("y_m", number(location == null ? null : location.yM()));
        json.set("bound_se", number(user.boundSe()));
        json.set("delivered_se", number(user.deliveredSe()));
        json.set("common_portion_se", number(user.commonPortionSe()));
        stream(json.putObject("common"), user.commonStream());
        stream(json.putObject("private"), user.privateStream());
    }

    private static void stream(ObjectNode json, ReceptionResult stream) {
        ReceptionResult.Measured measured = stream.measured();
        json.set("bound_sinr", number(stream.boundSinr()));
        json.set("bound_se", number(stream.boundSe()));
        json.set("measured_sinr", number(measured == null ? null : measured.sinr()));
        json.set("measured_sinr_ci95", interval(measured == null ? null : measured.sinrCi95()));
        json.set("measured_se", number(measured == null ? null : measured.se()));
        json.set("measured_se_ci95", interval(measured == null ? null : measured.seCi95()));
        ReceptionResult.Decoding decoding = stream.decoding();
        json.set("bler", number(decoding == null ? null : decoding.bler()));
        json.put("too_weak", decoding == null ? null : decoding.tooWeak());
        json.put("modulation", decoding == null ? null : decoding.modulation());
        json.set("code_rate", number(decoding == null || decoding.transportBlocks() == 0 ? null : decoding.codeRate()));
        json.put("transport_blocks", decoding == null ? null : decoding.transportBlocks());
        json.put("block_errors", decoding == null ? null : decoding.blockErrors());
        json.put("retransmissions", decoding == null ? null : decoding.retransmissions());
    }

    /** Adds the bits and their delays to the users of the whole run, and the delays' histograms to the result. */
    private static void accounts(ObjectNode json, List<BitAccount> accounts) {
        Map<String, BitAccount> byUser = new HashMap<>();
        ArrayNode histograms = json.arrayNode();
        for (BitAccount account : accounts) {
            byUser.put(account.user(), account);
            ObjectNode histogram = histograms.addObject().put("name", account.user());
            ArrayNode blocks = histogram.putArray("blocks");
            ArrayNode bits = histogram.putArray("bits");
            for (Map.Entry<Long, Long> entry : account.bitsByDelay().entrySet()) {
                blocks.add(entry.getKey());
                bits.add(entry.getValue());
            }
        }
        json.set("delays", accounts.isEmpty() ? json.nullNode() : histograms);
        for (JsonNode node : json.path("users")) {
            ObjectNode user = (ObjectNode) node;
            BitAccount account = byUser.get(user.path("name").asText());
            user.putObject("bits")
                    .put("offered", account == null ? null : account.offered())
                    .put("delivered", account == null ? null : account.delivered())
                    .put("dropped", account == null ? null : account.dropped())
                    .put("in_flight", account == null ? null : account.inFlight());
            DeliveryDelay delay =
                    account == null ? null : DeliveryDelay.of(account).orElse(null);
            user.putObject("delay_blocks")
                    .put("mean", delay == null ? null : delay.mean())
                    .put("median", delay == null ? null : delay.median())
                    .put("p95", delay == null ? null : delay.percentile95())
                    .put("max", delay == null ? null : delay.longest());
        }
    }

    private static JsonNode interval(@Nullable Interval interval) {
        return interval == null || !Double.isFinite(interval.low() + interval.high())
                ? JsonNodeFactory.instance.nullNode()
                : numbers(List.of(interval.low(), interval.high()));
    }

    private static ArrayNode numbers(List<Double> values) {
        ArrayNode array = JsonNodeFactory.instance.arrayNode();
        for (Double value : values) {
            array.add(number(value));
        }
        return array;
    }

    static JsonNode number(@Nullable Double value) {
        return value == null || !Double.isFinite(value)
                ? JsonNodeFactory.instance.nullNode()
                : JsonNodeFactory.instance.numberNode(value.doubleValue());
    }
}
