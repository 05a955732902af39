package org.splitlink.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NetworkReferencesTest {
    static Stream<String> cases() {
        return Stream.of("layers", "sites", "channels").flatMap(topic -> ReferenceCases.ofTopic(topic).stream());
    }

    @ParameterizedTest
    @MethodSource("cases")
    void boundsAndSamplesMatch(String name, @TempDir Path folder) throws IOException {
        ReferenceCases.check(name, folder);
    }
}
