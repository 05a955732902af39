package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Designs and choices of rate that are large enough to be shared among threads. */
class SharedDesignTest {
    @TempDir
    Path out;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "bounds|cell-free|scheme.precoder=partial-mmse",
                "bounds|cell-free|scheme.precoder=rzf scheme.cooperation=central hardware.bs_tx=0.99",
                "bounds|pilots|scheme.precoder=wmmse scheme.bound=ergodic drop.users=2 drop.pilots=2 array.antennas=2",
                "run|four-cells|drop.users_per_cell=7 drop.pilots=4 array.antennas=64 blocks=8"
            })
    void theThreadsChangeNoByte(String command, String example, String settings) {
        for (String threads : List.of("1", "3")) {
            List<Object> words = new ArrayList<>(List.of(
                    command,
                    Invocation.ROOT.resolve("scenarios/examples/" + example + ".yaml"),
                    "--no-report",
                    "--threads",
                    threads,
                    "--out",
                    out.resolve(threads)));
            for (String setting : (settings + " scheme.moment_blocks=150").split(" ", -1)) {
                words.addAll(List.of("--set", setting));
            }
            Invocation run = Invocation.of(words.toArray());
            assertThat(run.status()).as(run.err()).isZero();
        }
        assertThat(out.resolve("3/result.json")).hasSameBinaryContentAs(out.resolve("1/result.json"));
    }
}
