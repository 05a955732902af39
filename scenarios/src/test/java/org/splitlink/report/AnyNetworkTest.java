package org.splitlink.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.design.Design;
import org.splitlink.fixtures.RandomNetworks;
import org.splitlink.fixtures.Setups;
import org.splitlink.formats.text.JsonText;
import org.splitlink.math.algebra.Ids;
import org.splitlink.network.Fading;
import org.splitlink.network.Network;
import org.splitlink.network.Site;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scheme;
import org.splitlink.network.settings.Setup;
import org.splitlink.report.files.InventedRun;
import org.splitlink.report.files.ResultFiles;
import org.splitlink.report.files.ResultJson;
import org.splitlink.report.files.SummaryTable;

/** Results of networks with several sites, layers and NOMA. */
class AnyNetworkTest {
    @TempDir
    private Path folder;

    @Test
    void theStreamsOfTheJsonAddUpToTheReleasedFields() throws IOException {
        for (int seed = 0; seed < 25; seed++) {
            Design design = RandomNetworks.design(RandomNetworks.of(seed));
            InventedRun run = InventedRun.of(design).inEpochs(1);
            JsonNode json = new ObjectMapper().readTree(JsonText.indented(ResultJson.of(run.loaded(), run.result())));
            Map<String, Double> portions = new HashMap<>();
            double powerMw = 0;
            double sum = 0;

            assertThat(json.get("streams")).hasSize(design.layout().size()).isEqualTo(json.at("/epochs/0/streams"));
            for (JsonNode stream : json.get("streams")) {
                assertThat(stream.get("receptions")
                                .valueStream()
                                .mapToDouble(own -> own.get("bound_se").asDouble())
                                .min())
                        .hasValue(stream.get("bound_se").asDouble());
                stream.get("portions_se").forEachEntry((user, se) -> portions.merge(user, se.asDouble(), Double::sum));
                powerMw += stream.get("power_mw")
                        .valueStream()
                        .mapToDouble(JsonNode::asDouble)
                        .sum();
                sum += stream.get("bound_se").asDouble();
            }
            double share = json.at("/design/common_share").asDouble()
                    + json.at("/design/private_shares")
                            .valueStream()
                            .mapToDouble(JsonNode::asDouble)
                            .sum();
            assertThat(powerMw / design.setup().totalBudgetMw()).isCloseTo(share, within(1e-9));
            assertThat(json.at("/sum/bound_se").asDouble()).isCloseTo(sum, within(1e-9));
            for (JsonNode user : json.get("users")) {
                assertThat(user.get("bound_se").asDouble())
                        .isCloseTo(portions.get(user.get("name").asText()), within(1e-9));
            }
        }
    }

    @Test
    void summariesFitAndPlotsShowEachUsersMeasuredRate() {
        for (int seed = 0; seed < 25; seed++) {
            InventedRun run = InventedRun.of(RandomNetworks.design(RandomNetworks.of(seed)));
            double[] invented = run.result().total().users().stream()
                    .mapToDouble(user -> 1.02 * user.boundSe())
                    .toArray();

            assertThat(summary(run)).allMatch(line -> line.length() <= 100);
            assertThat(new RatePlots(run.result()).totals().series().get(1).y())
                    .containsExactly(invented, within(1e-9));
        }
    }

    @Test
    void aHundredSitesFitOneScreenAndOneMap() throws IOException {
        InventedRun run = InventedRun.of(RandomNetworks.design(grid()));

        ResultFiles.write(folder, run.loaded(), run.result());
        assertThat(RunReport.write(folder, run.loaded(), run.result())).isEmpty();

        assertThat(summary(run))
                .hasSizeLessThan(55)
                .allMatch(line -> line.length() <= 100)
                .anyMatch(line -> line.startsWith("20 of 160 users"))
                .anyMatch(line -> line.startsWith("cell:"));
        assertThat(Files.readAllLines(folder.resolve("streams.csv"))).hasSize(1 + 2 * 160);
        assertThat(folder.resolve("report.html")).content().contains("100 sites", "<summary>Table of 160 users");
        assertThat(new NetworkPlots(run.loaded().scenario(), run.result())
                        .all()
                        .get(0)
                        .series())
                .extracting(series -> series.name() + series.x().length)
                .contains("sites100", "users160");
    }

    @Test
    void plotsThatSayNothingAreLeftOut() {
        InventedRun run = InventedRun.of("drop: {users: 1}\nscheme: {rate_splitting: false}");

        assertThat(new RatePlots(run.result()).distribution()).isEmpty();
        assertThat(PowerPlots.of(run.result())).isEmpty();
    }

    /** Each user is served by the two sites that it stands between. */
    static Setup grid() {
        Random random = new Random(1);
        List<Site> sites = IntStream.range(0, 100)
                .mapToObj(s -> new Site("ap" + s, new Site.Position(100 * (s % 10), 10 * (s - s % 10), 10, 0), null))
                .toList();
        List<User> users = new ArrayList<>();
        for (int k = 0; k < 160; k++) {
            int cell = 10 * random.nextInt(10) + random.nextInt(9);
            Site.Position at = sites.get(cell).position();
            List<Fading> links = new ArrayList<>(Collections.nCopies(100, new Fading.None()));
            links.set(cell, Setups.clustered(-100 - 10 * random.nextDouble(), List.of(random.nextDouble(-50, 50))));
            links.set(cell + 1, Setups.clustered(-112, List.of(random.nextDouble(-50, 50))));
            User.Location place =
                    new User.Location(at.xM() + random.nextDouble(50), at.yM() + random.nextDouble(-45, 45), 0, 0);
            users.add(Setups.user("ue" + k, k % 10, null, place, Ids.of(cell, cell + 1), links));
        }
        Scheme scheme = Setups.scheme("mmse", "mr", "equal", "mean-gain");
        return Setups.of(4, 30, users, scheme).with(new Network(sites, users), scheme);
    }

    static List<String> summary(InventedRun run) {
        StringWriter text = new StringWriter();
        SummaryTable.print(new PrintWriter(text), run.loaded().scenario(), run.result());
        return text.toString().lines().toList();
    }
}
