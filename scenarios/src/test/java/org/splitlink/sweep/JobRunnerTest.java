package org.splitlink.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.channel.SiteStatistics;
import org.splitlink.config.study.Effort;
import org.splitlink.config.study.Point;
import org.splitlink.config.study.Studies;
import org.splitlink.config.study.Study;
import org.splitlink.design.Rules;
import org.splitlink.design.estimation.Estimation;
import org.splitlink.design.precoding.Directions;
import org.splitlink.design.precoding.Precoder;
import org.splitlink.math.algebra.Ids;

class JobRunnerTest {
    @TempDir
    Path folder;

    @Test
    void setsUpEachDropsCovariancesAndEstimatorOnceWhateverTheOrderOfKeys() throws IOException {
        Study study = Studies.read(
                folder,
                Studies.SMALL,
                "vary.array.antennas=[4, 8]",
                "vary.scheme.estimator=[mmse, ls]",
                "vary.scheme.allocation=[equal, ila-wf]");
        List<Estimation> seen = new ArrayList<>();
        JobRunner runner = runnerThatShows(seen::add);

        for (List<Point> batch : study.batches()) {
            assertThat(runner.run(new Job(study.base(), Effort.BOUNDS, 3, batch))
                            .outcomes())
                    .hasSize(24)
                    .allMatch(Outcome.Done.class::isInstance);
        }

        assertThat(Set.copyOf(seen)).as("2 arrays × 2 estimators").hasSize(4);
        assertThat(separatelyBuiltCells(seen)).as("2 arrays").hasSize(2);

        runnerThatShows(seen::add)
                .run(new Job(study.base(), Effort.BOUNDS, 3, study.batches().get(0)));
        assertThat(separatelyBuiltCells(seen))
                .as("another runner builds its own")
                .hasSize(3);
    }

    @Test
    void aPointThatThrowsCostsTheOthersNothing() throws IOException {
        Study study = Studies.read(folder, Studies.SMALL);
        Job job = new Job(study.base(), Effort.BOUNDS, 1, study.batches().get(0));
        List<Outcome> sound = new JobRunner().run(job).outcomes();
        AtomicBoolean thrown = new AtomicBoolean();

        List<Outcome> outcomes = runnerThatShows(estimation -> {
                    if (!thrown.getAndSet(true)) {
                        throw new OutOfMemoryError("Java heap space");
                    }
                })
                .run(job)
                .outcomes();

        assertThat(((Outcome.Failed) outcomes.get(0)).reason()).contains("Java heap space");
        assertThat(outcomes.subList(1, 6)).isEqualTo(sound.subList(1, 6));
    }

    @Test
    void aPackedJobCarriesTheFilesThatItsPointsName() throws IOException {
        Path near = Files.writeString(folder.resolve("near.csv"), "name,x_m,y_m\na,40,0\nb,45,5\n");
        Path far = Files.writeString(folder.resolve("far.csv"), "name,x_m,y_m\na,140,0\n");
        Study study = Studies.read(folder, Studies.SMALL, "drop=null", "vary.users_file=[near.csv, far.csv]");
        List<Job> jobs = study.batches().stream()
                .map(batch -> new Job(study.base(), Effort.BOUNDS, 2, batch))
                .toList();
        List<JobResult> local = jobs.stream().map(new JobRunner()::run).toList();
        List<byte[]> packed = jobs.stream().map(Job::pack).toList();
        Files.delete(near);
        Files.delete(far);

        List<JobResult> remote = packed.stream()
                .map(bytes ->
                        JobResult.unpack(new JobRunner().run(Job.unpack(bytes)).pack()))
                .toList();

        assertThat(remote).hasSize(2).isEqualTo(local);
        assertThat(remote.stream().flatMap(result -> result.outcomes().stream()))
                .allMatch(Outcome.Done.class::isInstance);
    }

    /** A runner with a precoder that shows each estimation that it is given. */
    private static JobRunner runnerThatShows(Consumer<Estimation> watcher) {
        return new JobRunner(simulation -> simulation.rules(scheme -> {
            Rules rules = Rules.of(scheme);
            return rules.withPrecoder(new Precoder() {
                @Override
                public Directions directions(Estimation estimation, Ids served, double powerPerUser) {
                    watcher.accept(estimation);
                    return rules.precoder().directions(estimation, served, powerPerUser);
                }
            });
        }));
    }

    /** Cells have the same uplink only if they share their covariance objects: equal values are not enough. */
    private static List<SiteStatistics> separatelyBuiltCells(List<Estimation> seen) {
        List<SiteStatistics> cells = new ArrayList<>();
        for (Estimation estimation : seen) {
            if (cells.stream()
                    .noneMatch(cell -> cell.link(0) == estimation.site().link(0))) {
                cells.add(estimation.site());
            }
        }
        return cells;
    }
}
