import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.splitlink.api.InvalidInputException;
import org.splitlink.api.Result;
import org.splitlink.api.Scenario;
import org.splitlink.api.Simulator;
import org.splitlink.api.Span;

/** A user's program, with a precoder and an allocation of its own. It returns what it found, a line each. */
public class ReleasedProgram implements Function<Path, List<String>> {
    @Override
    public List<String> apply(Path folder) {
        List<String> lines = new ArrayList<>();
        Scenario scenario = Scenario.parse("{blocks: 40, array: {antennas: 6}, link: {symbols: gaussian}}")
                .with("scheme.common_weights", "equal")
                .with("scheme.moment_blocks", 500)
                .withUser("near", -100, -20, 5)
                .withUserAt("far", 80, 35);
        long[] done = new long[1];
        Result result = Simulator.of(scenario)
                .threads(2)
                .precoder((estimates, noise) -> estimates)
                .allocation(problem -> {
                    double[] shares = new double[problem.users().size() + 1];
                    Arrays.fill(shares, 1.0 / shares.length);
                    shares[shares.length - 1] = problem.rateSplitting() ? shares[0] : 0;
                    return shares;
                })
                .onProgress((blocks, all) -> done[0] = blocks)
                .stopWhen(() -> false)
                .run();
        result.save(folder);
        lines.add(done[0] + " blocks, " + result.fingerprint().orElseThrow());
        for (Span.User user : result.total().users()) {
            Span.Stream stream = user.privateStream();
            lines.add(String.format(
                    Locale.ROOT, "%s %.6f %.6f", user.name(), user.boundSe(), stream.measuredSe().orElseThrow()));
        }
        try {
            Simulator.of(scenario.with("array.antennas", 0)).bounds();
        } catch (InvalidInputException refused) {
            lines.add("refused");
        }
        return lines;
    }
}
