package org.splitlink.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.splitlink.fixtures.Edits;
import org.splitlink.fixtures.RandomNetworks;
import org.splitlink.fixtures.Setups;
import org.splitlink.formats.text.Document;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.Fading;
import org.splitlink.network.Network;
import org.splitlink.network.Site;
import org.splitlink.network.User;
import org.splitlink.network.placement.LargeScaleFading;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;

/** The readers and checks on networks that are built in code. */
class SeveralSitesTest {
    private static final Document WRITTEN = Document.parse("cell.yaml", "drop: {}");
    private static final Site EAST =
            Edits.with(Site.DEFAULT, "name", "east", "position", new Site.Position(400, 0, 30, 180));

    private final List<Site> sites = List.of(Site.DEFAULT, EAST);
    private final Users users = new Users(
            sites,
            1,
            new FadingReader(new LargeScaleFading(
                    1,
                    Edits.with(Setups.DEFAULTS.pathLoss(), "shadowingStdDb", 0.0),
                    Edits.with(Setups.DEFAULTS.scattering(), "clusterRangeDeg", 0.0),
                    Setups.DEFAULTS.lineOfSight())));
    private final List<String> warnings = new ArrayList<>();

    @Test
    void aPositionGivesALinkToEachSiteAndTheStrongestServes() {
        User user = user("{name: a, x_m: 360, y_m: 0}");

        assertThat(user.servingSites()).isEqualTo(Ids.of(1));
        assertThat(user.links().get(0).gainDb()).isCloseTo(-34.53 - 38 * Math.log10(360), within(1e-9));
        assertThat(user.links().get(1).gainDb()).isCloseTo(-34.53 - 38 * Math.log10(50), within(1e-9));
        assertThat(((Fading.Clustered) user.links().get(1)).anglesDeg()).containsOnly(0.0);
        assertThatThrownBy(() -> user("{name: east, x_m: 9, y_m: 0}")).hasMessageContaining("cannot be named east");
    }

    @Test
    void anInterferingSiteMayBeFaintButNotLoud() {
        GainCheck.check(withSecondLink(-290, 0), users, warnings);
        assertThat(warnings).isEmpty();
        GainCheck.check(withSecondLink(-10, 0), users, warnings);
        assertThat(warnings).singleElement().asString().contains("-10.0 dB at site east");
        assertThatThrownBy(() -> GainCheck.check(withSecondLink(110, 0), users, warnings))
                .hasMessageContainingAll("at site east", "not a loss");
    }

    @Test
    void theSmallAngleFormulaIsCheckedAtEverySite() {
        SmallAngleCheck.check(
                Document.parse("cell.yaml", "seed: 1"),
                new Scenario(1, 10, withSecondLink(-110, 89), List.of()),
                warnings);

        assertThat(warnings).singleElement().asString().contains("at 89 degrees at site east");
    }

    @Test
    void theHeapGrowsWithTheSitesThatHearAUser() {
        Setup both = withSecondLink(-110, 0);
        User user = both.users().get(0);
        Setup one = both.withUsers(List.of(Edits.with(user, "links", List.of(user.fading(), new Fading.None()))));

        // The two factors of its pilot's covariance, and its root in single precision.
        assertThat(matrixBytes(both) - matrixBytes(one)).isEqualTo(100 * 100 * (2 * 8 + 4));
    }

    @Test
    void randomNetworksPassTheChecks() {
        for (int seed = 0; seed < 30; seed++) {
            Setup setup = RandomNetworks.of(seed);
            setup.users().forEach(user -> user("{name: " + user.name() + ", x_m: 9, y_m: 0}"));
            SetupCheck.checkCell(WRITTEN, setup, users, WRITTEN.place(), warnings);
            assertThat(matrixBytes(setup)).isPositive();
        }
        assertThat(warnings).allMatch(warning -> warning.contains("scheme.noma joins users on different pilots"));
    }

    private static long matrixBytes(Setup setup) {
        return HeapEstimate.of(new Scenario(1, 10, setup, List.of()), 1, true).matrixBytes();
    }

    private Setup withSecondLink(double gainDb, double angleDeg) {
        User user = user("{name: a, links: {bs: {gain_db: -100, cluster_angles_deg: [0]}}}");
        user = Edits.with(user, "links", List.of(user.fading(), Setups.clustered(gainDb, List.of(angleDeg))));
        return Setups.DEFAULTS.with(new Network(sites, List.of(user)), Setups.scheme());
    }

    private User user(String keys) {
        Document written = Document.parse("cell.yaml", keys);
        return users.described(NetworkKeys.USER.read(written), written.place());
    }
}
