package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.splitlink.formats.text.Document;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;

/** One load: checks each key, makes the users, checks the keys against one another, then follows the timeline. */
final class ScenarioReader {
    private final Document written;
    private final Imports imports;
    private final ObjectNode values;
    private final Users users;
    private final Set<String> warnings;
    private final Map<String, byte[]> files = new TreeMap<>();

    ScenarioReader(Document written, Imports imports) {
        requireScenario(written);
        this.written = written;
        this.imports = imports;
        values = Keys.SCENARIO.read(written);
        users = new Users(Values.surroundings(values));
        warnings = new LinkedHashSet<>(written.warnings());
    }

    LoadedScenario load(String name, List<Path> scenarioFiles) {
        List<User> first = firstUsers();
        Setup setup = Values.setup(values, first, Values.scheme(values.get("scheme")));
        SetupCheck.checkLink(written, setup, warnings);
        SetupCheck.checkCell(written, setup, users, written.get("scheme").place(), warnings);
        Scenario scenario = new TimelineReader(written, values, setup, users, warnings).read();
        SetupCheck.checkEpochs(written, scenario);
        SmallAngleCheck.check(written, scenario, warnings);
        List<Path> inputs = new ArrayList<>(scenarioFiles);
        inputs.addAll(imports.paths(written));
        return new LoadedScenario(scenario, Keys.SCENARIO.ordered(values), files, List.copyOf(warnings), name, inputs);
    }

    /** What would otherwise be reported as a misspelt key. */
    private static void requireScenario(Document written) {
        if (written.isNull()) {
            throw written.place().error("is empty; `splitlink init` writes a scenario to start from");
        }
        Document format = written.get("format");
        if (format.json().doubleValue() > 1) {
            throw format.mustBe("1: this version of splitlink reads no later format");
        }
        if (written.get("scenario").isPresent()) {
            throw written.place().error("is a study, not a scenario: give it to `splitlink sweep`");
        }
    }

    private List<User> firstUsers() {
        String source = Users.source(written);
        if (source.equals("covariances_file")) {
            return importedUsers();
        }
        for (String key : List.of("covariances_variable", "covariances_pilots")) {
            if (values.has(key)) {
                throw written.get(key).error("needs covariances_file, but the users come from " + source);
            }
        }
        if (source.equals("drop")) {
            return users.dropped(written.get("drop"), values.get("drop"));
        }
        if (source.equals("users")) {
            return users.listed(Kinds.ListOf.itemsOf(written.get("users")), values.putArray("users"));
        }
        UsersFile table = imports.users(written.get("users_file"));
        warnings.addAll(table.warnings());
        values.remove("users_file");
        return users.listed(table.users(), values.putArray("users"));
    }

    private List<User> importedUsers() {
        Imports.Covariances file =
                imports.covariances(written.get("covariances_file"), written.get("covariances_variable"));
        int antennas = file.matrices().get(0).antennas();
        Document stated = written.at("array.antennas");
        if (stated.isPresent() && values.get("array").get("antennas").intValue() != antennas) {
            throw stated.mustBe(
                    antennas + " or left out, since covariances_file holds " + antennas + "x" + antennas + " matrices");
        }
        values.withObjectProperty("array").put("antennas", antennas);
        values.put("covariances_file", file.storedName());
        files.put(file.storedName(), file.bytes());
        return users.imported(written, file.matrices(), values.path("covariances_pilots"));
    }
}
