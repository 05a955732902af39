package org.splitlink.config.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.splitlink.config.scenario.Scenarios.setup;
import static org.splitlink.config.scenario.Scenarios.source;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.network.Fading;
import org.splitlink.network.Lattice;
import org.splitlink.network.Site;
import org.splitlink.network.User;
import org.splitlink.network.settings.Setup;

class SiteDropTest {
    private static final String CELLS = """
            coherence: {pilot_samples: 40}
            site_drop: {sites: 16, wrap_around: true, height_m: 10}
            drop: {users_per_cell: 3}
            """;

    @Test
    void aGridHasItsSitesInTheMiddlesOfItsSquares() {
        List<Site> sites = setup(CELLS).sites();
        assertThat(sites.get(0).position()).extracting("xM", "yM", "heightM").containsExactly(-375.0, -375.0, 10.0);
        assertThat(sites.get(7).position()).extracting("xM", "yM").containsExactly(375.0, -125.0);
        User.Location acrossTheEdge = new User.Location(495, -375, 0, 0);
        assertThat(sites.get(0).position().distanceM(acrossTheEdge)).isCloseTo(Math.hypot(130, 10), within(1e-9));
        assertThat(Math.abs(sites.get(0).position().bearingDeg(acrossTheEdge))).isEqualTo(180);
    }

    @ParameterizedTest
    @ValueSource(ints = {7, 9, 12, 13, 19, 37, 49, 91})
    void everyWrappedHexagonHasSixNeighbours(int count) {
        List<Site> sites = setup(
                        "site_drop: {layout: hexagonal, spacing_m: 200, wrap_around: true}\ndrop: {users: 1}",
                        "site_drop.sites=" + count)
                .sites();
        assertThat(sites).hasSize(count);
        for (Site site : sites) {
            assertThat(sites.stream()
                            .filter(other -> !other.equals(site))
                            .map(other -> apart(site, other))
                            .filter(metres -> metres < 300))
                    .hasSize(6)
                    .allSatisfy(metres -> assertThat(metres).isCloseTo(200, within(1e-6)));
        }
    }

    @Test
    void theNearestCopyIsThatOfAFullSearch() {
        Random random = new Random(1);
        for (String layout : List.of("grid", "hexagonal")) {
            Site.Position site = setup(CELLS, "site_drop.sites=12", "site_drop.layout=" + layout)
                    .sites()
                    .get(5)
                    .position();
            for (int i = 0; i < 200; i++) {
                double x = random.nextDouble(-3000, 3000);
                double y = random.nextDouble(-3000, 3000);
                double nearest = Double.POSITIVE_INFINITY;
                for (int copy = 0; copy < 17 * 17; copy++) {
                    Lattice.Point shift = site.copies().at(copy % 17 - 8, copy / 17 - 8);
                    nearest = Math.min(nearest, Math.hypot(x - site.xM() - shift.x(), y - site.yM() - shift.y()));
                }
                assertThat(site.wayTo(x, y).length()).isCloseTo(nearest, within(1e-9));
            }
        }
    }

    @Test
    void usersFillHexagonsUniformly() {
        Setup setup = setup(
                "site_drop: {sites: 7, layout: hexagonal, spacing_m: 100}\ndrop: {users: 1000, min_distance_m: 1}\npath_loss: {shadowing_std_db: 0}");
        double[] metres = setup.users().stream()
                .mapToDouble(user -> setup.sites().get(user.cell()).position().distanceM(user.location()))
                .toArray();
        assertThat(Arrays.stream(metres).max().orElseThrow()).isBetween(54.0, 100 / Math.sqrt(3));
        // A hexagon's mean squared distance from its centre is 5/36 of the spacing's square. 4 standard errors are 100.
        assertThat(Arrays.stream(metres).map(m -> m * m).average().orElseThrow())
                .isCloseTo(1e4 * 5 / 36, within(100.0));
        for (int site = 0; site < 7; site++) {
            assertThat(setup.network().servedBy(site).size()).isBetween(143 - 45, 143 + 45);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"grid", "hexagonal", "random"})
    void eachCellHasItsUsersAndIsTheirStrongestSite(String layout) {
        Setup setup = setup(CELLS, "site_drop.layout=" + layout, "serving_sites=2");
        assertThat(setup.users()).hasSize(48);
        for (int k = 0; k < 48; k++) {
            User user = setup.users().get(k);
            assertThat(user.cell()).isEqualTo(k / 3);
            assertThat(user.pilot()).isEqualTo(k % 3);
            assertThat(user.servingSites().stream()
                            .mapToObj(site -> user.links().get(site).gainDb()))
                    .isEqualTo(user.links().stream()
                            .map(Fading::gainDb)
                            .sorted(Comparator.reverseOrder())
                            .limit(2)
                            .toList());
            assertThat(setup.sites()).allMatch(site -> site.position().groundDistanceM(user.location()) >= 35);
        }
    }

    @ParameterizedTest
    @CsvSource({"grid,16,2,2", "grid,16,4,4", "grid,16,8,8", "hexagonal,12,3,3", "hexagonal,16,4,4", "hexagonal,21,7,7"
    })
    void cellsThatSharePilotsAreAtTheReuseDistance(String layout, int sites, int reuse, int squaredSpacings) {
        Setup setup = setup(
                CELLS,
                "site_drop.layout=" + layout,
                "site_drop.sites=" + sites,
                "site_drop.spacing_m=200",
                "drop.pilot_reuse=" + reuse);
        assertThat(setup.pilotCount()).isEqualTo(3 * reuse);
        double nearest = Double.POSITIVE_INFINITY;
        for (User user : setup.users()) {
            for (User other : setup.users()) {
                if (!user.equals(other) && user.pilot() == other.pilot()) {
                    nearest = Math.min(
                            nearest,
                            apart(setup.sites().get(user.cell()), setup.sites().get(other.cell())));
                }
            }
        }
        assertThat(nearest).isCloseTo(200 * Math.sqrt(squaredSpacings), within(1e-6));
    }

    @Test
    void greedyGivesEachUserThePilotThatItsCellHearsLeast() {
        List<User> users = setup("site_drop: {sites: 9}\ndrop: {users: 30, pilots: 5, pilot_assignment: greedy}")
                .users();
        for (int k = 0; k < users.size(); k++) {
            double[] heard = new double[5];
            for (User earlier : users.subList(0, k)) {
                heard[earlier.pilot()] +=
                        Math.pow(10, earlier.links().get(users.get(k).cell()).gainDb() / 10);
            }
            assertThat(heard[users.get(k).pilot()])
                    .isEqualTo(Arrays.stream(heard).min().orElseThrow());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "site_drop.spacing_m=300",
                "site_drop.facing_deg=random",
                "site_drop.layout=random",
                "drop.side_m=900"
            })
    void theCompleteScenarioGivesTheSameNetworkAndAnotherSeedAnother(String setting) {
        LoadedScenario loaded = source(CELLS, setting).load();
        assertThat(source(loaded.complete().toString()).load().scenario()).isEqualTo(loaded.scenario());
        Setup other = setup(CELLS, setting, "seed=2");
        assertThat(other.users()).isNotEqualTo(loaded.scenario().setup().users());
        assertThat(other.sites().equals(loaded.scenario().setup().sites())).isEqualTo(!setting.endsWith("random"));
    }

    private static double apart(Site one, Site other) {
        return one.position()
                .wayTo(other.position().xM(), other.position().yM())
                .length();
    }
}
