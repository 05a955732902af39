package org.splitlink.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What each package, with those below it, may use of the product. Anything that is not listed is refused. */
class LayersTest {
    private static final String CORE = "math network channel design phy mac measure";
    private static final Map<String, String> MAY_USE = Map.ofEntries(
            Map.entry("math", ""),
            Map.entry("network", "math"),
            Map.entry("channel", "math network"),
            Map.entry("phy", "math network.settings"),
            Map.entry("design", "math network channel phy.sic phy.receiver"),
            Map.entry("mac", "math network channel design phy"),
            Map.entry("measure", "math network channel design phy mac"),
            Map.entry("traces", ""),
            Map.entry("actors.radio", "math network channel design phy mac"),
            Map.entry("actors.engine", CORE + " actors.radio traces.format"),
            Map.entry("formats", "math network"),
            Map.entry("config", CORE + " formats"),
            Map.entry("report", CORE + " formats config"),
            Map.entry("validate", CORE + " actors.engine formats config report"),
            Map.entry("store", CORE + " actors.engine traces.format formats validate"),
            Map.entry("run", CORE + " actors.engine traces.format formats config report store"),
            Map.entry("sweep", CORE + " actors.engine formats config report store"),
            Map.entry("api", CORE + " actors.engine traces.format formats config report run validate sweep"),
            Map.entry("cli", CORE + " actors.engine traces formats config report run validate sweep api"));

    @Test
    void everyPackageHasAList() {
        assertThat(ArchitectureTest.PRODUCT)
                .allMatch(type -> MAY_USE.keySet().stream().anyMatch(layer -> isIn(type, layer)));
    }

    @Test
    void eachPackageUsesOnlyWhatItsListAllows() {
        MAY_USE.forEach((layer, allowed) -> assertUsesOnly(type -> isIn(type, layer), layer + " " + allowed));
    }

    /** No channel, design, random stream, scheduler or meter is on the list. */
    @Test
    void aReceiverNeverSeesWhatWasSent() {
        assertUsesOnly(
                type -> isIn(type, "phy.receiver") || isIn(type, "phy.sic"),
                "math.algebra math.signal phy network.settings.Link");
        assertUsesOnly(
                type -> isIn(type, "actors.radio.UserEquipment") || isIn(type, "mac.MessageCombiner"),
                "math.algebra math.signal phy network.Pilot mac.Acknowledgement mac.Control mac.Delivery mac.Part mac.TransportBlockId "
                        + "actors.radio.Address actors.radio.Handlers actors.radio.Outbox actors.radio.Reading actors.radio.Channel.UplinkPilot actors.radio.Channel.Message "
                        + "actors.radio.BaseStation.Acknowledgements actors.radio.BaseStation.Message");
    }

    private static void assertUsesOnly(Predicate<JavaClass> users, String allowed) {
        classes()
                .that(DescribedPredicate.describe("are in the layer", users))
                .should()
                .onlyDependOnClassesThat(DescribedPredicate.describe(
                        "are in " + allowed,
                        type -> !type.getBaseComponentType().getName().startsWith("org.splitlink.")
                                || users.test(type)
                                || Stream.of(allowed.split(" ", -1)).anyMatch(layer -> isIn(type, layer))))
                .check(ArchitectureTest.PRODUCT);
    }

    private static boolean isIn(JavaClass type, String layer) {
        return (type.getBaseComponentType().getName().replace('$', '.') + ".")
                .startsWith("org.splitlink." + layer + ".");
    }
}
