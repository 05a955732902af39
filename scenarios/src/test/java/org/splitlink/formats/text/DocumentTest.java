package org.splitlink.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.formats.failure.BadInputException;

class DocumentTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "a: {n: 10000, x: -1.5, on: true}\nlist: [p, q]",
                "---\na:\n\tn: 1e4\n\tx:\t−1.5\n\ton: yes\nlist:\n\t- “p”\n\t- 'q'\n...\n---\n",
                "A:\n  N: 10_000\n  x: -1,5\n  on: TRUE\nlist: [p, q]",
                "base: &b {n: 10 000, x: 7}\na: {<<: *b, x: '-1.5', on: On}\nlist: [p, q]",
                "{\n\t\"a\": {\"n\": 1.0E4, \"x\": -1.5, \"on\": true,}, // a comment\n\t\"list\": [\"p\", \"q\"]}",
                "{'a': {'n': 10000, 'x': −1.5, 'on': True}, 'list': ['p', 'q']}"
            })
    void everySpellingGivesTheSameValues(String text) {
        Document document = Document.parse("d", text);
        assertThat(document.at("a.n").asLong(0, 20_000)).isEqualTo(10_000);
        assertThat(document.at("a.x").asDouble()).isEqualTo(-1.5);
        assertThat(document.at("a.on").asBoolean()).isTrue();
        assertThat(document.get("list").items()).extracting(Document::asText).containsExactly("p", "q");
    }

    @Test
    void textKeepsItsSpellingAndLeadingZerosAreNotOctal() {
        Document document = Document.parse("d", "[007, no, 1.50, 010]");
        assertThat(document.items()).extracting(Document::asText).containsExactly("007", "no", "1.50", "010");
        assertThat(document.at("3").asLong(0, 99)).isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            d.yaml | a: 1~b: 2~a: 3            | d.yaml:3: duplicate key a: it is already given on line 1
            d.json | {"a": 1,~"a": 2}          | d.json:2: duplicate key a: it is already given on line 1
            d.json | {"a": 1~"b": 2}           | d.json:2: is not valid JSON
            d.json | {"a": [1,~                | d.json:2: is not valid JSON
            d.yaml | a: 1~  b: 2               | d.yaml:2: is not valid YAML
            d.yaml | a: 1~---~b: 2             | d.yaml:3: starts a second YAML document
            d.yaml | a: &x [*x]                | d.yaml:1: the alias *x has no finished anchor
            d.yaml | a: !!python/none ''       | d.yaml:1: has the YAML tag
            """)
    void malformedFilesNameTheLine(String name, String lines, String message) {
        assertThatThrownBy(() -> Document.parse(name, lines.replace('~', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void nestingAliasesAndSizeAreLimited() {
        StringBuilder doubling = new StringBuilder("a0: &a0 [x, x]\n");
        StringBuilder deepening = new StringBuilder("a0: &a0 [x]\n");
        for (int i = 1; i < 40; i++) {
            doubling.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
            deepening.append("a%d: &a%d [*a%d]\n".formatted(i, i, i - 1));
        }
        assertThatThrownBy(() -> Document.parse("d", doubling.toString())).hasMessageContaining("1000000 values");
        assertThatThrownBy(() -> Document.parse("d", deepening.toString())).hasMessageContaining("32 levels");
        assertThatThrownBy(() -> Document.parse("d.yaml", "[".repeat(100_000))).hasMessageContaining("32 levels");
        assertThatThrownBy(() -> Document.parse("d.json", "[".repeat(100_000))).hasMessageContaining("32 levels");
        assertThatThrownBy(() -> Document.parse("d", "- &a x\n" + "- *a\n".repeat(10_001)))
                .hasMessageContaining("10000 aliases");
        assertThatThrownBy(() -> Document.parse("d", "a: 1\n".repeat(1 << 20))).hasMessageContaining("4 MiB");
    }
}
