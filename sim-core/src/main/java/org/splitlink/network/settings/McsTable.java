package org.splitlink.network.settings;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.network.Stream;
import org.splitlink.network.StreamLayout;

/** The prescribed formats, by a stream's name or for all {@code common} or {@code private} streams. */
public record McsTable(Map<String, FixedMcs> entries) {
    public static final String COMMON = "common";
    public static final String PRIVATE = "private";

    /** Null if the stream's format is left to be chosen. Its own entry goes before that of its kind. */
    public @Nullable FixedMcs of(StreamLayout layout, int stream) {
        List<String> names = layout.streams().stream().map(Stream::name).toList();
        FixedMcs ofKind = null;
        for (Map.Entry<String, FixedMcs> entry : entries.entrySet()) {
            List<String> meant = meanings(entry.getKey(), names);
            if (meant.equals(List.of(names.get(stream)))) {
                return entry.getValue();
            }
            if (meant.equals(List.of(layout.isPrivate(stream) ? PRIVATE : COMMON))) {
                ofKind = entry.getValue();
            }
        }
        return ofKind;
    }

    /** What a key may stand for. Like all keys it matches in any letter case, unless it is a name as it stands. */
    public static List<String> meanings(String key, Collection<String> streams) {
        if (streams.contains(key)) {
            return List.of(key);
        }
        List<String> names = new ArrayList<>(List.of(COMMON, PRIVATE));
        names.addAll(streams);
        return names.stream().filter(key::equalsIgnoreCase).toList();
    }
}
