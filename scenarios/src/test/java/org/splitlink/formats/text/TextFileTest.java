package org.splitlink.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    private static final String TEXT = "name,gain_db\nMüller,-105\n";
    private static final String MARK = String.valueOf((char) 0xfeff);

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void byteOrderMarksAndLineEndsLeaveNoTrace(String encoding) {
        for (String end : List.of("\n", "\r\n", "\r", "\r\r\n")) {
            TextFile file = decode(MARK + TEXT.replace("\n", end), encoding);
            assertThat(file.text()).isEqualTo(TEXT);
            assertThat(file.warnings()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16LE", "UTF-16BE"})
    void utf16NeedsNoMark(String encoding) {
        assertThat(decode(TEXT, encoding).text()).isEqualTo(TEXT);
    }

    @Test
    void accentsAreComposed() {
        assertThat(decode(TEXT.replace("ü", "u" + (char) 0x308), "UTF-8").text())
                .isEqualTo(TEXT);
    }

    @Test
    void anAssumedCodePageIsShownAndCanBeNamed() {
        TextFile western = decode(TEXT, "windows-1252");
        assertThat(western.text()).isEqualTo(TEXT);
        assertThat(western.warnings()).singleElement().asString().contains("f.csv:2", "Müller", "# encoding:");

        TextFile cyrillic = decode("# encoding: windows-1251\nИван", "windows-1251");
        assertThat(cyrillic.text()).endsWith("Иван");
        assertThat(cyrillic.warnings()).isEmpty();
        assertThat(decode("# 10° apart\nblocks: 5", "windows-1252").warnings()).isEmpty();
    }

    @Test
    void aStrayByteInUtf8IsFound() {
        byte[] bytes = "Müller\nx\n".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 2] = (byte) 0xe9;
        assertThatThrownBy(() -> TextFile.decode("f.csv", bytes)).hasMessageStartingWith("f.csv:2: is not UTF-8 here");
    }

    @Test
    void whatIsNoTextIsNamed(@TempDir Path folder) throws IOException {
        assertThatThrownBy(() -> TextFile.decode("f.xlsx", new byte[] {'P', 'K', 3, 4}))
                .hasMessageContaining("workbook");
        assertThatThrownBy(() -> TextFile.decode("f", new byte[] {-1, -2, 'a'})).hasMessageContaining("cut short");
        assertThatThrownBy(() -> TextFile.read(folder)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> TextFile.read(folder.resolve("absent"))).hasMessageEndingWith("no such file");
        Path large = Files.write(folder.resolve("large"), new byte[(1 << 20) + 1]);
        assertThatThrownBy(() -> InputFile.read(large, 1)).hasMessageContaining("limit of 1 MiB");
    }

    @Test
    void controlCharactersNeverReachATerminal() {
        assertThat(Terminal.plain("a\033[2J\né" + (char) 0x202e)).isEqualTo("a\\u001b[2J\\u000aé\\u202e");
    }

    private static TextFile decode(String text, String encoding) {
        return TextFile.decode("f.csv", text.getBytes(Charset.forName(encoding)));
    }
}
