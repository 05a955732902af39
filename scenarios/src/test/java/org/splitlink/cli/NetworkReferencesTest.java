package org.splitlink.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NetworkReferencesTest {
    static Stream<String> cases() {
        Stream<String> all =
                Stream.of("layers", "sites", "channels").flatMap(topic -> ReferenceCases.ofTopic(topic).stream());
        // The one case with sampled moments that is not left to the long tests.
        return Stream.concat(all, Stream.of("cell-free, centralised-p-mmse")).distinct();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void boundsAndSamplesMatch(String name, @TempDir Path folder) throws IOException {
        ReferenceCases.check(name, folder);
    }
}
