package org.splitlink.sweep;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.splitlink.config.study.Outline;
import org.splitlink.formats.failure.BadInputException;

/** The head of a journal: which study it belongs to, which part of it was asked for, and which versions worked on it. */
public record Manifest(Outline study, Shard shard, List<String> versions) {
    private static final ObjectMapper JSON = new ObjectMapper();

    public String version() {
        return String.join(" and ", versions);
    }

    Manifest withVersionsOf(Manifest other) {
        return new Manifest(
                study,
                shard,
                Stream.concat(versions.stream(), other.versions.stream())
                        .distinct()
                        .sorted()
                        .toList());
    }

    byte[] pack() {
        ObjectNode root = JSON.createObjectNode().put("shard", shard.toString());
        versions.forEach(root.putArray("versions")::add);
        root.set("study", study.definition());
        root.set("scenario", study.scenario());
        study.digests().forEach(root.putArray("digests")::add);
        return root.toString().getBytes(StandardCharsets.UTF_8);
    }

    /** Empty if the bytes are not a packed manifest. */
    static Optional<Manifest> unpack(byte[] bytes) {
        try {
            JsonNode root = JSON.readTree(bytes);
            List<String> digests = texts(root.required("digests"));
            List<String> versions = texts(root.required("versions"));
            Outline study = new Outline(root.required("study"), root.required("scenario"), digests);
            Shard shard = Shard.parse(root.required("shard").asText());
            return study.grid().points() == digests.size() && study.drops() > 0 && !versions.isEmpty()
                    ? Optional.of(new Manifest(study, shard, versions))
                    : Optional.empty();
        } catch (IOException | IllegalArgumentException | ArithmeticException | BadInputException damaged) {
            return Optional.empty();
        }
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }
}
