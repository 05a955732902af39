package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.text.Document;
import org.splitlink.formats.text.JsonText;
import org.splitlink.network.Network;
import org.splitlink.network.Site;
import org.splitlink.network.User;
import org.splitlink.network.placement.LargeScaleFading;

/** Makes the first network: its sites, and its users from whichever source the scenario has. Each source is a method. */
final class NetworkReader {
    private final Document written;
    private final ObjectNode values;
    private final Imports imports;
    private final Collection<String> warnings;
    private final @Nullable LinkImport file;
    private final Deployment deployment;
    private final List<Site> sites;
    private final LargeScaleFading draws;
    private final Users users;
    private final Map<String, byte[]> files = new TreeMap<>();

    /** Reading completes {@code values} with what the files say. */
    NetworkReader(Document written, ObjectNode values, Imports imports, Collection<String> warnings) {
        this.written = written;
        this.values = values;
        this.imports = imports;
        this.warnings = warnings;
        Deployment stated = SiteReader.read(written, values);
        boolean hasSites = values.has("sites") || values.has("site_drop");
        file = LinkImport.read(
                source(written),
                written,
                values,
                imports,
                hasSites ? stated.sites().size() : 0);
        deployment = file == null || hasSites ? stated : new Deployment(file.sites(), null);
        sites = deployment.sites();
        draws = Binding.bind(LargeScaleFading.class, Keys.SCENARIO, values, Map.of());
        users = new Users(sites, SiteReader.servingSites(values), new FadingReader(draws));
    }

    Users users() {
        return users;
    }

    /** The imports that the complete scenario names. */
    Map<String, byte[]> files() {
        return files;
    }

    Network read() {
        if (file != null) {
            files.put(file.file().storedName(), file.file().bytes());
            warnings.addAll(file.file().links().warnings());
            return new Network(sites, file.users(users, sites, this::unlisted));
        }
        String source = source(written);
        Document given = written.get(source);
        return new Network(
                sites,
                switch (source) {
                    case "users" -> listed(Kinds.ListOf.itemsOf(given));
                    case "users_file" -> tabled(given);
                    default ->
                        values.get(source).has("gain_db")
                                ? scattered(given, values.get(source))
                                : dropped(given, values.get(source));
                });
    }

    /** The one key of the scenario that gives its users. */
    private static String source(Document scenario) {
        String source = null;
        for (String key : NetworkKeys.USER_SOURCES) {
            if (scenario.get(key).isNull()) {
                continue;
            }
            if (source != null) {
                throw scenario.get(key)
                        .error("and " + source + " are both given, but a scenario has exactly one of "
                                + String.join(", ", NetworkKeys.USER_SOURCES) + " (--set KEY=null removes one)");
            }
            source = key;
        }
        if (source == null) {
            throw scenario.place()
                    .error("there are no users: give one of " + String.join(", ", NetworkKeys.USER_SOURCES));
        }
        return source;
    }

    private List<User> listed(List<Document> entries) {
        LayoutCheck.requireFewLinks(
                entries.size(), sites.size(), entries.get(entries.size() - 1).place());
        ArrayNode complete = values.putArray("users");
        List<User> listed = new ArrayList<>();
        for (Document entry : entries) {
            ObjectNode user = NetworkKeys.USER.read(entry);
            Defaults.fill(NetworkKeys.USER, user, values);
            String name = user.path("name").asText(Users.defaultName(listed.size()));
            users.requireNew(name, entry.place());
            complete.add(NetworkKeys.USER.ordered(user.put("name", name)));
            listed.add(users.described(user, entry.place()));
        }
        return listed;
    }

    private List<User> tabled(Document file) {
        UsersFile table =
                imports.users(file, values.path("users_file_further_columns").asBoolean());
        warnings.addAll(table.warnings());
        values.remove(List.of("users_file", "users_file_further_columns"));
        return listed(table.users());
    }

    private List<User> dropped(Document given, JsonNode keys) {
        return new DropReader(given, (ObjectNode) keys, deployment, draws, users).read(this::unlisted);
    }

    private List<User> scattered(Document given, JsonNode keys) {
        JsonNode defaults = Defaults.filledIn(values.objectNode().set("drop", values.objectNode()))
                .get("drop");
        for (String key : List.of("side_m", "min_distance_m", "users_per_cell", "pilot_assignment", "pilot_reuse")) {
            if (keys.has(key)
                    && !(defaults.has(key) && JsonText.of(keys.get(key)).equals(JsonText.of(defaults.get(key))))) {
                throw given.get(key)
                        .error("and drop.gain_db are both given, but users with that gain have no positions");
            }
        }
        List<User> scattered = new ArrayList<>();
        for (int k = 0; k < keys.get("users").intValue(); k++) {
            scattered.add(users.scattered(
                    unlisted(k, k % keys.get("pilots").intValue()),
                    keys.get("gain_db").doubleValue(),
                    given.place()));
        }
        return scattered;
    }

    /** The keys of a user whom the scenario does not list. */
    private ObjectNode unlisted(int index, int pilot) {
        ObjectNode user =
                values.objectNode().put("name", Users.defaultName(index)).put("pilot", pilot);
        Defaults.fill(NetworkKeys.USER, user, values);
        return user;
    }
}
