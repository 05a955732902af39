package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.JsonText;
import org.splitlink.formats.text.Place;
import org.splitlink.formats.text.Spelling;
import org.splitlink.formats.text.Terminal;
import org.splitlink.network.Network;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;

/** Turns a timeline into the checked setups that follow one another. All entries for one block make one change. */
final class TimelineReader {
    private record Entry(Document written, JsonNode values) {}

    private final Users users;
    private final Collection<String> warnings;
    private final ObjectNode complete;
    private final ObjectNode values;
    private Document written;
    private Setup setup;

    TimelineReader(Document written, ObjectNode complete, Setup first, Users users, Collection<String> warnings) {
        this.written = written;
        this.complete = complete;
        this.values = complete.objectNode().setAll(complete);
        this.setup = first;
        this.users = users;
        this.warnings = warnings;
    }

    Scenario read() {
        long blocks = values.get("blocks").longValue();
        Setup first = setup;
        List<Scenario.Change> changes = new ArrayList<>();
        boolean pastTheEnd = false;
        for (Map.Entry<Long, List<Entry>> group : byBlock().entrySet()) {
            long block = group.getKey();
            List<String> events = apply(block, group.getValue());
            if (block == 0) {
                first = setup;
            } else {
                changes.add(new Scenario.Change(block, events, setup));
            }
            if (block >= blocks && !pastTheEnd) {
                pastTheEnd = true;
                warnings.add(group.getValue()
                        .get(0)
                        .written()
                        .place()
                        .message("the timeline from block " + block + " on has no effect, since blocks is " + blocks));
            }
        }
        return new Scenario(values.get("seed").longValue(), blocks, first, changes);
    }

    private SortedMap<Long, List<Entry>> byBlock() {
        SortedMap<Long, List<Entry>> groups = new TreeMap<>();
        int index = 0;
        for (Document entry : Kinds.ListOf.itemsOf(written.get("timeline"))) {
            JsonNode checked = values.get("timeline").get(index++);
            if (checked.size() == 1) {
                throw entry.error("changes nothing: give it set, leave or join");
            }
            groups.computeIfAbsent(checked.get("block").longValue(), block -> new ArrayList<>())
                    .add(new Entry(entry, checked));
        }
        return groups;
    }

    private List<String> apply(long block, List<Entry> entries) {
        List<String> events = new ArrayList<>();
        List<User> present = new ArrayList<>(setup.users());
        Map<String, Document> settings = new LinkedHashMap<>();
        Place usersChange = null;
        for (Entry entry : entries) {
            if (entry.values().has("leave")) {
                events.add(leave(entry.written().get("leave"), block, present) + " leaves");
                usersChange = entry.written().place();
            }
            if (entry.values().has("join")) {
                events.add(join(entry, block, present) + " joins");
                usersChange = entry.written().place();
            }
            collectSettings(entry, block, settings, events);
        }
        set(settings);
        setup = Binding.setup(values, new Network(setup.sites(), present));
        Scheme scheme = setup.scheme();
        if (usersChange != null) {
            if (present.isEmpty() || present.size() > Limits.USERS) {
                throw usersChange.error("from block " + block + " there are " + present.size()
                        + " users, but there must be from 1 to " + Limits.USERS);
            }
            requireNew("scheme.private_shares", scheme.shares() != null, settings, usersChange, block);
            requireNew(
                    "scheme.common_weights",
                    scheme.commonWeights() instanceof Scheme.ListedWeights,
                    settings,
                    usersChange,
                    block);
        }

        try {
            SetupCheck.checkCell(written, setup, users, entries.get(0).written().place(), warnings);
        } catch (BadInputException refused) {
            throw new BadInputException(refused.getMessage() + " (in the timeline, from block " + block + ")", refused);
        }
        return List.copyOf(events);
    }

    private String leave(Document leave, long block, List<User> present) {
        String name = leave.asText();
        if (!names(setup.users()).contains(name)
                || !present.removeIf(user -> user.name().equals(name))) {
            throw leave.error("is " + Terminal.quoted(name) + ", but no such user is there to leave at block " + block
                    + Spelling.closest(name, names(present))
                            .filter(meant -> !meant.equals(name))
                            .map(meant -> "; did you mean " + meant + "?")
                            .orElse(""));
        }
        return name;
    }

    private String join(Entry entry, long block, List<User> present) {
        Document join = entry.written().get("join");
        String name = join.get("name").asText();
        if (names(setup.users()).contains(name) || names(present).contains(name)) {
            throw join.get("name")
                    .error("is " + Terminal.quoted(name) + ", but that user is already there at block " + block);
        }
        present.add(users.described(entry.values().get("join"), join.place()));
        return name;
    }

    private static void collectSettings(Entry entry, long block, Map<String, Document> settings, List<String> events) {
        Keys.CHANGES.flatten(entry.written().get("set")).forEach((key, value) -> {
            if (settings.put(key, value) != null) {
                throw value.place().error(key + " is set twice at block " + block);
            }
        });
        for (Map.Entry<String, JsonNode> setting : entry.values().path("set").properties()) {
            JsonNode value = setting.getValue();
            events.add(setting.getKey() + " = " + (value.isTextual() ? value.asText() : JsonText.of(value)));
        }
    }

    private void set(Map<String, Document> settings) {
        // The allocation goes first, so that it takes away the old shares and never new ones.
        Document allocation = settings.get(SchemeCheck.ALLOCATION);
        if (allocation != null) {
            written = SchemeCheck.set(written, SchemeCheck.ALLOCATION, allocation);
        }
        // Powers take the place of shares, and shares that of powers.
        if (settings.containsKey("scheme.powers_mw")) {
            written = written.without("scheme.common_share").without("scheme.private_shares");
        } else if (settings.containsKey("scheme.private_shares")) {
            written = written.without("scheme.powers_mw");
        }
        Document estimator = settings.get(SchemeCheck.ESTIMATOR);
        if (estimator != null) {
            written = SchemeCheck.set(written, SchemeCheck.ESTIMATOR, estimator);
        }
        settings.forEach((key, value) -> written = written.with(key, value));
        for (Key section : Keys.CHANGES.sections()) {
            values.set(section.name(), section.read(written.get(section.name())));
            Defaults.fill(section.kind(), values.get(section.name()), complete);
        }
        PowerUnits.refuseChange(complete, written);
        PowerUnits.settle(written, values);
    }

    private static void requireNew(
            String key, boolean listed, Map<String, Document> settings, Place change, long block) {
        if (listed && !settings.containsKey(key)) {
            throw change.error("the users change at block " + block + ", so the timeline must set a new " + key
                    + " at that block");
        }
    }

    private static List<String> names(List<User> users) {
        return users.stream().map(User::name).toList();
    }
}
