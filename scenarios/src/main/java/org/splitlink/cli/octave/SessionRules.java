package org.splitlink.cli.octave;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitlink.api.Claims;
import org.splitlink.api.ExportedDrop;
import org.splitlink.api.NumberArray;
import org.splitlink.api.OwnCode;
import org.splitlink.api.SiteContext;
import org.splitlink.formats.matrices.MatWriter;
import org.splitlink.formats.matrices.NumericArray;

/** The session's functions as rules of the engine. It runs one at a time, so the engine's threads take turns. */
final class SessionRules {
    private final Exchange exchange;
    private @Nullable SiteContext lastContext;
    private int lastRule;

    SessionRules(Exchange exchange) {
        this.exchange = exchange;
    }

    OwnCode precoders(JsonNode listed) {
        OwnCode code = OwnCode.none();
        for (int index = 0; index < listed.size(); index++) {
            int rule = index + 1;
            boolean covariances = listed.get(index).path("covariances").asBoolean();
            code = code.withPrecoder(listed.get(index).path("name").asText(), (estimates, context, directions) -> {
                synchronized (exchange) {
                    describe(rule, context, covariances);
                    precode(rule, estimates, directions);
                }
            });
        }
        return code;
    }

    List<Claims.Sinr> formula(ExportedDrop drop) {
        synchronized (exchange) {
            drop.saveMat(exchange.file("drop.mat"));
            exchange.ask("formula");
            return exchange.read("claims.json")
                    .valueStream()
                    .map(row -> new Claims.Sinr(
                            row.get(0).asText(), row.get(1).asText(), row.get(2).asDouble()))
                    .toList();
        }
    }

    /** NumPy's (blocks, users, antennas) and MATLAB's antennas × users × blocks are the same bytes. */
    private void precode(int rule, NumberArray estimates, NumberArray directions) {
        int[] shape = estimates.shape();
        ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * estimates.values().capacity())
                .order(ByteOrder.nativeOrder());
        bytes.asDoubleBuffer().put(estimates.values());
        try {
            Files.write(exchange.file("estimates.bin"), bytes.array());
            exchange.ask("precoder " + rule + " " + shape[2] + " " + shape[1] + " " + shape[0]);
            byte[] answer = Files.readAllBytes(exchange.file("directions.bin"));
            directions
                    .values()
                    .put(ByteBuffer.wrap(answer).order(ByteOrder.nativeOrder()).asDoubleBuffer());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The session keeps the context that it was last given. */
    private void describe(int rule, SiteContext context, boolean covariances) {
        if (context.equals(lastContext) && rule == lastRule) {
            return;
        }
        ObjectNode fields = JsonNodeFactory.instance
                .objectNode()
                .put("site", context.site())
                .put("budget_mw", context.budgetMw())
                .put("regularisation_mw", context.regularisationMw());
        context.users().forEach(fields.putArray("users")::add);
        ArrayNode served = fields.putArray("served");
        context.users().forEach(user -> served.add(false));
        Arrays.stream(context.served()).forEach(user -> served.set(user, true));
        MatWriter.write(
                exchange.file("context.mat"),
                fields,
                covariances ? Map.of("error_covariances", pages(context.errorCovariances())) : Map.of());
        exchange.say("context");
        lastContext = context;
        lastRule = rule;
    }

    private static NumericArray pages(NumberArray matrices) {
        int[] shape = matrices.shape();
        return NumericArray.stack(IntStream.range(0, shape[0])
                .mapToObj(k -> NumericArray.matrix(
                        shape[1], shape[2], (m, n) -> matrices.real(k, m, n), (m, n) -> matrices.imaginary(k, m, n)))
                .toList());
    }
}
