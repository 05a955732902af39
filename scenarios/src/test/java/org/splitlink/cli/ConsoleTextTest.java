package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Properties;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleTextTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sun.stdout.encoding | cp437  | cp437 | Zoë -1 ± 2 x 3
            stdout.encoding     | cp437  | cp437 | Zoë -1 ± 2 x 3
            stdout.encoding     | Cp1252 | UTF-8 | Zoë −1 ± 2 × 3
            sun.stderr.encoding | cp437  | UTF-8 | Zoë −1 ± 2 × 3
            sun.stdout.encoding | cp0    | UTF-8 | Zoë −1 ± 2 × 3
            """)
    void aConsoleGetsItsCodePageAndAFileUtf8(String property, String value, String encoding, String shown) {
        Properties system = new Properties();
        system.setProperty("native.encoding", "Cp1252");
        system.setProperty(property, value);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter out = ConsoleText.writer(bytes, "stdout", system)) {
            out.print("Zoë −1 ± 2 × 3");
        }
        assertThat(bytes.toString(Charset.forName(encoding))).isEqualTo(shown);
    }
}
