package org.splitlink.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.splitlink.fixtures.Setups;
import org.splitlink.network.Network;
import org.splitlink.network.settings.Setup;

class BindingTest {
    /** Keys that the readers use themselves, and components that no key stands for. */
    private static final List<String> UNBOUND =
            List.of("key format", "key seed", "key blocks", "key timeline", "component network");

    @Test
    void everyKeyHasAComponentAndEveryComponentAKey() {
        List<String> expected = new ArrayList<>(UNBOUND);
        NetworkKeys.NETWORK.keys().forEach(key -> expected.add("key " + key.name()));

        assertThat(unbound(Setup.class, Keys.SCENARIO, "")).containsExactlyInAnyOrderElementsOf(expected);
    }

    @Test
    void theFixturesHaveTheScenariosDefaults() {
        assertThat(Scenarios.setup("drop: {}").withUsers(List.of())).isEqualTo(Setups.DEFAULTS);
    }

    @Test
    void everyChoiceReachesItsSetting() {
        List<String> tried = new ArrayList<>();
        ObjectNode defaults = Scenarios.source("drop: {}").load().complete();
        Network network = Setups.DEFAULTS.network();
        Keys.SCENARIO.leaves("").forEach((name, key) -> {
            JsonPointer pointer = JsonPointer.compile("/" + name.replace('.', '/'));
            if (key.kind() instanceof Kinds.Choice choice
                    && !UNBOUND.contains("key " + name)
                    && !NetworkKeys.NETWORK.leaves("").containsKey(name)) {
                ObjectNode values = defaults.deepCopy();
                assertThat(choice.choices())
                        .as(name)
                        .map(each -> {
                            values.withObject(pointer.head()).put(key.name(), each);
                            return Binding.setup(values, network);
                        })
                        .doesNotHaveDuplicates();
                tried.add(name);
            }
        });
        assertThat(tried).contains("scheme.normalisation", "link.receiver");
    }

    private static List<String> unbound(Class<?> type, Section section, String prefix) {
        List<String> unbound = new ArrayList<>();
        List<Key> left = new ArrayList<>(section.keys());
        for (RecordComponent component : type.getRecordComponents()) {
            Key key = section.keyOf(component.getName());
            if (!left.remove(key)) {
                unbound.add("component " + prefix + component.getName());
            } else if (key.kind() instanceof Section inner && key.converter() == null) {
                unbound.addAll(unbound(component.getType(), inner, prefix + key.name() + "."));
            }
        }
        left.forEach(key -> unbound.add("key " + prefix + key.name()));
        return unbound;
    }
}
