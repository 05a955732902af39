package org.splitlink.config.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.splitlink.design.OwnRules;
import org.splitlink.formats.text.Document;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;

/** One load: checks each key, makes the users, checks the keys against one another, then follows the timeline. */
final class ScenarioReader {
    private ScenarioReader() {}

    static LoadedScenario load(Document written, Imports imports, String name, List<Path> scenarioFiles, OwnRules own) {
        requireScenario(written);
        Document channel = written.get(OwnRules.CHANNEL);
        String ownChannel = channel.json().asText();
        if (OwnRules.isOwn(ownChannel)) {
            // It is not in the table of keys, because no file can use it alone.
            OwnRules using = own.usingChannel(ownChannel, (key, cause) -> {
                throw channel.place().error(cause);
            });
            return load(written.without(OwnRules.CHANNEL), imports, name, scenarioFiles, using)
                    .with(OwnRules.CHANNEL, ownChannel);
        }
        return DefaultAllocation.load(
                WmmseKeys.withDefaults(written), each -> read(each, imports, name, scenarioFiles, own));
    }

    private static LoadedScenario read(
            Document written, Imports imports, String name, List<Path> scenarioFiles, OwnRules own) {
        ObjectNode values = Keys.SCENARIO.read(written);
        Defaults.fill(Keys.SCENARIO, values, values);
        PowerUnits.settle(written, values);
        Set<String> warnings = new LinkedHashSet<>(written.warnings());
        NetworkReader network = new NetworkReader(written, values, imports, warnings);
        Setup setup = Binding.setup(values, network.read());
        Users users = network.users();
        SetupCheck.checkLink(written, setup, warnings);
        SetupCheck.checkScattering(written, setup, warnings);
        SetupCheck.checkCell(written, setup, users, written.get("scheme").place(), warnings);
        Scenario scenario = new TimelineReader(written, values, setup, users, warnings).read();
        SetupCheck.checkEpochs(written, scenario);
        HandoverCheck.check(written, scenario, users, warnings);
        requireOwnRules(setup, own, written::at);
        for (Scenario.Change change : scenario.timeline()) {
            requireOwnRules(change.setup(), own, key -> written.get("timeline"));
        }
        McsKind.checkNames(written.at("link.mcs"), scenario);
        SmallAngleCheck.check(written, scenario, warnings);
        List<Path> inputs = new ArrayList<>(scenarioFiles);
        inputs.addAll(imports.paths(written));
        return new LoadedScenario(
                scenario, Keys.SCENARIO.ordered(values), network.files(), List.copyOf(warnings), name, inputs, own);
    }

    private static void requireOwnRules(Setup setup, OwnRules own, Function<String, Document> placeOfKey) {
        own.findMissing(setup.scheme(), (key, cause) -> {
            throw placeOfKey.apply(key).place().error(cause);
        });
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
}
