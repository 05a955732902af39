package org.splitlink.report.files;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.splitlink.config.scenario.LoadedScenario;
import org.splitlink.config.scenario.ScenarioSource;
import org.splitlink.design.Design;
import org.splitlink.design.Designer;
import org.splitlink.design.Rules;
import org.splitlink.fixtures.Edits;
import org.splitlink.math.algebra.Interval;
import org.splitlink.measure.results.BitAccount;
import org.splitlink.measure.results.ReceptionResult;
import org.splitlink.measure.results.RunResult;
import org.splitlink.measure.results.SpanResult;
import org.splitlink.measure.results.StreamResult;
import org.splitlink.measure.results.TimeBin;
import org.splitlink.measure.results.UserResult;
import org.splitlink.measure.results.Verdict;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;

/**
 * A result to write and draw, of any size, without the cost of simulating it. The bounds are real. The measurements
 * are invented, and differ from one another so that a figure in the wrong place shows.
 */
public record InventedRun(LoadedScenario loaded, RunResult result) {
    public static final List<String> AWKWARD_NAMES = List.of(
            "=1+1",
            "<img src=x onerror=alert(1)>",
            "</title></svg><b>&amp;",
            "a \"quoted\", odd; name",
            "用户一号在很远很远很远很远的地方",
            "Пользователь 📡",
            "a-very-long-name-that-goes-on-and-on-and-ends-in-its-number-7");

    private static final int BINS = 100;

    /** Users with these names at neighbouring angles, sharing the power with a common stream. */
    public static InventedRun named(List<String> names) {
        StringBuilder yaml = new StringBuilder("array: {antennas: 8}\npower: {downlink_dbm: 40}\nscheme:\n");
        yaml.append("  {allocation: fixed, common_weights: equal, common_share: 0.5, private_shares: ")
                .append(Collections.nCopies(names.size(), 0.49 / names.size()))
                .append("}\nusers:\n");
        for (int user = 0; user < names.size(); user++) {
            yaml.append(String.format(
                    Locale.ROOT,
                    "- {name: '%s', gain_db: %d, cluster_angles_deg: [%d, 20]}\n",
                    names.get(user),
                    -100 - user % 7,
                    user % 50 - 30));
        }
        return of(yaml.toString());
    }

    public static InventedRun numbered(int users) {
        return named(
                IntStream.rangeClosed(1, users).mapToObj(user -> "ue" + user).toList());
    }

    /** The first user's private stream is too weak, and the others fail one transport block in eight. */
    public static InventedRun of(String yaml) {
        LoadedScenario loaded = ScenarioSource.parse(yaml, Path.of(".")).load();
        Setup setup = loaded.scenario().setup();
        return of(loaded, new Designer().design(setup, Rules.of(setup.scheme()), 1));
    }

    /** Of any network, which the scenario's text does not describe. */
    public static InventedRun of(Design design) {
        LoadedScenario loaded =
                ScenarioSource.parse("drop: {users: 2}", Path.of(".")).load();
        return of(Edits.with(loaded, "scenario", Edits.with(loaded.scenario(), "setup", design.setup())), design);
    }

    private static InventedRun of(LoadedScenario loaded, Design design) {
        Scenario scenario = loaded.scenario();
        SpanResult bounds = SpanResult.of(design);
        List<StreamResult> streams = bounds.streams().stream()
                .map(stream -> new StreamResult(
                        stream.name(),
                        stream.isPrivate(),
                        stream.powerMw(),
                        stream.boundSe(),
                        stream.portionsSe(),
                        stream.receptions().stream()
                                .map(reception -> measured(
                                        reception,
                                        stream.equals(bounds.streams().get(0))))
                                .toList()))
                .toList();
        List<UserResult> users = new ArrayList<>();
        List<BitAccount> accounts = new ArrayList<>();
        for (UserResult user : bounds.users()) {
            users.add(user.with(
                    measured(user.commonStream(), false),
                    measured(user.privateStream(), users.isEmpty()),
                    user.commonPortionSe(),
                    user.boundSe(),
                    0.75 * user.boundSe()));
            accounts.add(new BitAccount(
                    user.name(), 1300, 1000, 200, 100, new TreeMap<>(Map.of(100L, 900L, 300L, 60L, 500L, 40L))));
        }
        double sum = bounds.sum().boundSe();
        SpanResult.Sum sums = new SpanResult.Sum(sum, bounds.sum().boundSeWithoutSplitting(), 1.02 * sum, 0.75 * sum);
        SpanResult total = new SpanResult(
                0,
                scenario.blocks(),
                List.of(),
                bounds.design(),
                bounds.sites(),
                users,
                streams,
                sums,
                Verdict.AGREES,
                null);
        return new InventedRun(loaded, new RunResult(total, List.of(), accounts, series(total), "0123456789abcdef"));
    }

    /** The same figures in this many epochs, of which every seventh begins with an event. */
    public InventedRun inEpochs(int count) {
        SpanResult total = result.total();
        long blocks = total.blocks() / count;
        List<SpanResult> epochs = IntStream.range(0, count)
                .mapToObj(index -> new SpanResult(
                        index * blocks,
                        blocks,
                        index % 7 == 1 ? List.of(total.users().get(0).name() + " does thing " + index) : List.of(),
                        total.design(),
                        total.sites(),
                        total.users(),
                        total.streams(),
                        total.sum(),
                        Verdict.AGREES,
                        null))
                .toList();
        return new InventedRun(
                loaded, new RunResult(total, epochs, result.accounts(), result.series(), result.fingerprint()));
    }

    private static ReceptionResult measured(ReceptionResult stream, boolean weak) {
        double se = 1.02 * stream.boundSe();
        double sinr = 1.03 * stream.boundSinr();
        return new ReceptionResult(
                stream.user(),
                stream.boundSinr(),
                stream.boundSe(),
                new ReceptionResult.Measured(
                        sinr, new Interval(0.9 * sinr, 1.1 * sinr), se, new Interval(0.96 * se, 1.05 * se)),
                weak
                        ? new ReceptionResult.Decoding(null, 0, 0, 0, 0)
                        : new ReceptionResult.Decoding("16-QAM", 0.4, 80, 10, 3));
    }

    private static List<TimeBin> series(SpanResult total) {
        SplittableRandom random = new SplittableRandom(1);
        long blocks = total.blocks() / BINS;
        List<TimeBin> bins = new ArrayList<>();
        for (int bin = 0; bin < BINS; bin++) {
            List<TimeBin.UserSample> samples = total.users().stream()
                    .map(user -> new TimeBin.UserSample(
                            user.name(),
                            user.commonStream().boundSinr() * random.nextDouble(0.8, 1.2),
                            user.privateStream().boundSinr() * random.nextDouble(0.8, 1.2),
                            user.deliveredSe(),
                            2,
                            random.nextInt(8) == 0 ? 1 : 0))
                    .toList();
            bins.add(new TimeBin(bin * blocks, blocks, samples, total.sum().boundSe() * (1 + 0.1 / (bin + 1))));
        }
        return bins;
    }
}
