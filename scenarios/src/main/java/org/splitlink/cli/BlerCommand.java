package org.splitlink.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.splitlink.formats.failure.BadInputException;
import org.splitlink.math.random.RandomSource;
import org.splitlink.phy.coding.BaseGraph;
import org.splitlink.phy.modulation.AwgnLink;
import org.splitlink.phy.modulation.Modulation;
import org.splitlink.phy.modulation.ParallelAwgnLink;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code splitlink bler}: the error rate of one LDPC code block over white Gaussian noise. */
@Command(
        name = "bler",
        sortOptions = false,
        description = "Measure the block error rate of one LDPC code block, with no CRC, over white Gaussian noise.")
public final class BlerCommand implements Callable<Integer> {
    private static final int MAX_CODED_BITS = 1_000_000;
    private static final long MAX_CODEWORDS = 1_000_000_000;

    /** Within this, the noise and its LLRs fit a float. */
    private static final int MAX_DECIBELS = 300;

    @Spec
    private @Nullable CommandSpec command;

    @Option(
            names = "--bits-per-symbol",
            paramLabel = "Q",
            required = true,
            description = "2, 4, 6 or 8: QPSK to 256-QAM.")
    private int bitsPerSymbol;

    @Option(names = "--info-bits", paramLabel = "K", required = true, description = "Information bits, up to 8448.")
    private int infoBits;

    @Option(
            names = "--coded-bits",
            paramLabel = "N",
            required = true,
            description = "Bits sent: a multiple of Q, and more than K.")
    private int codedBits;

    @Option(
            names = "--es-n0-db",
            paramLabel = "X",
            required = true,
            split = ",",
            description = "Symbol energy over noise density, in dB, for each point.")
    private List<Double> esN0Dbs = new ArrayList<>();

    @Option(names = "--codewords", paramLabel = "C", description = "Codewords at each point. Default: 1000.")
    private long codewords = 1000;

    @Option(names = "--seed", paramLabel = "S", description = "Chooses the bits and the noise. Default: 1.")
    private long seed = 1;

    @Mixin
    private final ThreadsOption threads = new ThreadsOption();

    @Option(names = "--json", description = "One JSON line for each point, instead of a table.")
    private boolean json;

    @Override
    public Integer call() {
        Modulation modulation = Modulation.withBits(bitsPerSymbol)
                .orElseThrow(() -> refused("--bits-per-symbol", bitsPerSymbol, "2, 4, 6 or 8"));
        checkOptions();
        PrintWriter out = Objects.requireNonNull(command).commandLine().getOut();
        ParallelAwgnLink link =
                new ParallelAwgnLink(() -> new AwgnLink(modulation, infoBits, codedBits), threads.count());
        AwgnLink probe = link.links().get();
        if (probe.failsWithoutNoise()) {
            OutputOptions.warn(
                    command.commandLine().getErr(),
                    List.of("this code fails at any SNR: it never sends its first two columns of bits, and " + codedBits
                            + " coded bits leave too few parity bits to recover them; raise --coded-bits"));
        }
        BlerLines lines = new BlerLines(modulation, probe.code(), codedBits);
        if (!json) {
            lines.heading(codewords).forEach(out::println);
        }
        for (double esN0Db : esN0Dbs) {
            // This also flushes, so each point shows when it is done.
            if (out.checkError()) {
                break;
            }
            AwgnLink.Tally tally;
            try (Progress progress = Progress.start("codewords", codewords)) {
                tally = link.send(esN0Db, RandomSource.of(seed), codewords, progress);
            }
            out.println(json ? lines.json(esN0Db, tally) : lines.row(esN0Db, tally));
        }
        return 0;
    }

    private void checkOptions() {
        requireWithin("--info-bits", infoBits, BaseGraph.ONE.maxInfoBits());
        requireWithin("--coded-bits", codedBits, MAX_CODED_BITS);
        if (codedBits <= infoBits) {
            throw refused("--coded-bits", codedBits, "more than --info-bits (" + infoBits + ")");
        }
        if (codedBits % bitsPerSymbol != 0) {
            throw refused("--coded-bits", codedBits, "a multiple of --bits-per-symbol (" + bitsPerSymbol + ")");
        }
        if (esN0Dbs.isEmpty()) {
            throw refused("--es-n0-db", "empty", "one or more numbers, as in 1,1.5,2");
        }
        for (double esN0Db : esN0Dbs) {
            if (Double.isNaN(esN0Db) || Math.abs(esN0Db) > MAX_DECIBELS) {
                throw refused("--es-n0-db", esN0Db, "from " + -MAX_DECIBELS + " to " + MAX_DECIBELS);
            }
        }
        requireWithin("--codewords", codewords, MAX_CODEWORDS);
    }

    private static void requireWithin(String option, long value, long most) {
        if (value < 1 || value > most) {
            throw refused(option, value, "from 1 to " + most);
        }
    }

    private static BadInputException refused(String option, Object value, String rule) {
        return new BadInputException(option + " is " + value + ", but must be " + rule);
    }
}
