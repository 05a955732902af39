package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.matrices.ImportedLinks;
import org.splitlink.formats.text.Document;
import org.splitlink.network.Fading;
import org.splitlink.network.Site;
import org.splitlink.network.User;

/**
 * The users of a {@code covariances_file} or a {@code channels_file}, with the keys that go with it.
 *
 * @param kind with which those keys begin
 */
record LinkImport(String kind, Document written, ObjectNode values, Imports.Links file) {
    private static final List<String> KINDS = List.of("covariances", "channels");

    /** Null if the users have another source. {@code sites} is 0 if the scenario states none. */
    static @Nullable LinkImport read(String source, Document written, ObjectNode values, Imports imports, int sites) {
        for (String kind : KINDS) {
            for (String key : List.of(kind + "_variable", kind + "_axes", kind + "_pilots")) {
                if (values.has(key) && !source.equals(kind + "_file")) {
                    throw written.get(key).error("needs " + kind + "_file, but the users come from " + source);
                }
            }
        }
        String kind = source.replace("_file", "");
        if (!KINDS.contains(kind)) {
            return null;
        }
        Document stated = written.at("array.antennas");
        int antennas = stated.isPresent() ? values.get("array").get("antennas").intValue() : 0;
        Imports.Links file = imports.links(kind, written, axes(kind, written, values), sites, antennas);
        ImportedLinks links = file.links();
        String orAxes = "; if its axes are in another order, name them in " + kind + "_axes";
        if (antennas > 0 && antennas != links.antennas()) {
            throw stated.mustBe(links.antennas() + " or left out, since " + source + " has " + links.antennas()
                    + " antennas" + orAxes);
        }
        if (sites > 0 && sites != links.sites()) {
            throw written.get(source)
                    .error("has links to " + links.sites() + " of the scenario's " + sites + " sites" + orAxes);
        }
        if (values.has(kind + "_pilots")
                && values.get(kind + "_pilots").size() != links.byUser().size()) {
            throw written.get(kind + "_pilots")
                    .mustBe("a list of " + links.byUser().size() + ", one for each user");
        }
        LayoutCheck.requireFewLinks(
                links.byUser().size(), links.sites(), written.get(source).place());
        values.withObjectProperty("array").put("antennas", links.antennas());
        values.put(source, file.storedName());
        return new LinkImport(kind, written, values, file);
    }

    private static List<String> axes(String kind, Document written, JsonNode values) {
        List<String> axes =
                values.path(kind + "_axes").valueStream().map(JsonNode::asText).toList();
        for (String axis : axes.isEmpty() ? axes : List.of("antenna", "block", "user", "cell", "site")) {
            int count = Collections.frequency(axes, axis);
            if ((kind.equals("covariances") && axis.equals("antenna")) ? count != 2 : count > 1) {
                throw written.get(kind + "_axes")
                        .mustBe("a list with "
                                + (kind.equals("covariances")
                                        ? "antenna twice, for rows and columns, and any other"
                                        : "each")
                                + " axis at most once");
            }
        }
        return axes;
    }

    /** For a scenario that states none. */
    List<Site> sites() {
        int count = file.links().sites();
        return count == 1
                ? List.of(Site.DEFAULT)
                : IntStream.range(0, count)
                        .mapToObj(site -> new Site(SiteReader.defaultName(site), null, null))
                        .toList();
    }

    /** In a file with cells, each cell reuses the pilots of the first. Otherwise all users share one. */
    List<User> users(Users users, List<Site> sites, BiFunction<Integer, Integer, ObjectNode> keysOf) {
        int perCell = file.links().usersPerCell();
        List<User> imported = new ArrayList<>();
        for (List<Fading> links : file.links().byUser()) {
            int k = imported.size();
            ObjectNode keys =
                    keysOf.apply(k, values.path(kind + "_pilots").path(k).asInt(perCell > 0 ? k % perCell : 0));
            if (perCell > 0 && SiteReader.servingSites(values) == 1) {
                keys.putArray("served_by").add(sites.get(k / perCell).name());
            }
            imported.add(
                    users.linked(keys, null, links, written.get(kind + "_file").place()));
        }
        return imported;
    }
}
