package org.splitlink.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.splitlink.validate.ClaimSource;
import org.splitlink.validate.Request;
import org.splitlink.validate.WrittenRequest;
import picocli.CommandLine.Option;

/** The options that say what {@code validate} is to decide. */
final class HypothesisOptions {

    @Option(
            names = "--claims",
            paramLabel = "FILE",
            description =
                    "Your own figures: a CSV table with user, stream and one of sinr, sinr_db, se. For a study, also each varied key and drop.")
    private @Nullable Path claims;

    @Option(
            names = "--as",
            paramLabel = "exact|lower-bound",
            description =
                    "A lower-bound passes unless it exceeds the true SINR by more than the tolerance. Default: exact.")
    private String kind = WrittenRequest.DEFAULT.kind();

    @Option(
            names = "--tolerance",
            paramLabel = "FRACTION",
            description = "The error to allow in an SINR, as in 0.05 or 5%%. Default: 2%%.")
    private String tolerance = WrittenRequest.DEFAULT.tolerance();

    @Option(
            names = "--tolerance-se",
            paramLabel = "SE",
            description = "The error to allow in bit/s/Hz, where that is more. Default: 0.002.")
    private String toleranceSe = WrittenRequest.DEFAULT.toleranceSe();

    @Option(
            names = "--max-blocks",
            paramLabel = "N",
            description = "Where to give up, if the scenario has no blocks of its own. Default: 2000000.")
    private @Nullable String maxBlocks;

    Request request() {
        return new WrittenRequest(kind, tolerance, toleranceSe, maxBlocks)
                .checked(claims == null ? ClaimSource.BUILT_IN : ClaimSource.file(claims));
    }
}
