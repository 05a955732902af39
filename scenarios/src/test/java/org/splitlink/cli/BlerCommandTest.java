package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlerCommandTest {
    /** Runs a small code across its waterfall, with some options changed. An option with no value is a flag. */
    private static Invocation bler(String changes) {
        Map<String, String> options = new LinkedHashMap<>();
        String all = "--bits-per-symbol 2 --info-bits 200 --coded-bits 600 --es-n0-db -6,-1.3,4 --codewords 101 ";
        for (String option : (all + changes).trim().split(" (?=--)", -1)) {
            options.put(option.split(" ", -1)[0], option);
        }
        return Invocation.of((Object[]) ("bler " + String.join(" ", options.values())).split(" ", -1));
    }

    private static List<JsonNode> points(String changes) throws IOException {
        Invocation run = bler("--json " + changes);
        assertThat(run.status()).as(run.err()).isZero();
        List<JsonNode> points = new ArrayList<>();
        for (String line : run.out().lines().toList()) {
            points.add(new ObjectMapper().readTree(line));
        }
        return points;
    }

    @Test
    void printsOneJsonLineForEachPoint() throws IOException {
        List<JsonNode> points = points("");

        assertThat(points).extracting(point -> point.get("es_n0_db").asDouble()).containsExactly(-6.0, -1.3, 4.0);
        assertThat(points).extracting(point -> point.get("codewords").asInt()).containsOnly(101);
        assertThat(points.get(0).get("bler").asDouble()).isEqualTo(1);
        assertThat(points.get(2).get("bler").asDouble()).isZero();
        JsonNode middle = points.get(1);
        assertThat(middle.get("bler").asDouble())
                .isEqualTo(middle.get("block_errors").asDouble() / 101)
                .isStrictlyBetween(
                        middle.at("/bler_ci95/0").asDouble(),
                        middle.at("/bler_ci95/1").asDouble())
                .isGreaterThan(middle.get("ber").asDouble());
        assertThat(middle.get("eb_n0_db").asDouble()).isCloseTo(0.461, within(1e-3));
        assertThat(middle.get("base_graph").asInt()).isEqualTo(2);
        assertThat(middle.get("lifting_size").asInt()).isEqualTo(26);
    }

    @Test
    void aPointDependsOnTheSeedButNotOnThreadsOrOtherPoints() throws IOException {
        List<JsonNode> one = points("--threads 1");

        assertThat(points("--threads 2")).isEqualTo(one);
        assertThat(points("--threads 8")).isEqualTo(one);
        assertThat(points("--es-n0-db -1.3")).containsExactly(one.get(1));
        assertThat(points("--seed 2").get(1)).isNotEqualTo(one.get(1));
    }

    @Test
    void warnsOfACodeThatFailsAtAnySnr() {
        Invocation hopeless = bler("--info-bits 24 --coded-bits 26 --es-n0-db 60");

        assertThat(hopeless.status()).isZero();
        assertThat(hopeless.err()).contains("this code fails at any SNR", "raise --coded-bits");
        assertThat(bler("--info-bits 24 --coded-bits 60 --es-n0-db 60").err()).isEmpty();
    }

    @Test
    void printsATableWithoutJson() {
        List<String> lines = bler("").out().lines().toList();

        assertThat(lines).hasSize(6);
        assertThat(lines.get(0))
                .isEqualTo("QPSK, 200 bits in 600 (rate 0.333), base graph 2, lifting size 26, 101 codewords a point");
        assertThat(lines.get(3)).matches(" +-6.00 +-4.24 +101 +1.0000 +0.9641 to 1.0000 .*");
        assertThat(lines.get(5)).matches(" +4.00 +5.76 +0 +0 +0 to 0.0359 +0 .*");
        assertThat(lines.subList(2, 6))
                .allMatch(line -> line.length() == lines.get(2).length());
    }

    @ParameterizedTest
    @CsvSource({"2, 1, 64", "8, 8448, 9200", "6, 3841, 30000", "2, 3840, 40000"})
    void takesCodesAtTheLimits(int order, int infoBits, int codedBits) throws IOException {
        List<JsonNode> points = points("--bits-per-symbol " + order + " --info-bits " + infoBits + " --coded-bits "
                + codedBits + " --es-n0-db 300 --codewords 2");

        assertThat(points.get(0).get("bler").asDouble()).isZero();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --bits-per-symbol 3   | --bits-per-symbol is 3, but must be 2, 4, 6 or 8
            --info-bits 0         | --info-bits is 0, but must be from 1 to 8448
            --info-bits 8449      | --info-bits is 8449, but must be from 1 to 8448
            --coded-bits 200      | --coded-bits is 200, but must be more than --info-bits (200)
            --coded-bits 601      | --coded-bits is 601, but must be a multiple of --bits-per-symbol (2)
            --coded-bits 2000000  | --coded-bits is 2000000, but must be from 1 to 1000000
            --es-n0-db 1,NaN      | --es-n0-db is NaN, but must be from -300 to 300
            --es-n0-db 1,-400     | --es-n0-db is -400.0, but must be from -300 to 300
            --es-n0-db ,          | --es-n0-db is empty
            --es-n0-db 1,high     | is not a number
            --codewords 0         | --codewords is 0, but must be from 1 to
            --threads 0           | --threads is 0, but must be from 1 to
            --codeword 5          | did you mean --codewords?
            """)
    void refusesABadOptionInOneLineBeforeAnyWork(String change, String message) {
        Invocation run = bler(change);

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1).contains(message);
    }
}
