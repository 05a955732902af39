package org.splitlink.report.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.cli.Invocation;
import org.splitlink.formats.matrices.MatWriter;
import org.splitlink.formats.table.Table;
import org.splitlink.formats.table.TableCsv;
import org.splitlink.formats.text.Version;
import org.splitlink.measure.results.UserResult;

class ResultFilesTest {
    /** Holds every figure of result.json against its place in result.mat. */
    private static final String MAT_MIRRORS_JSON = """
            def same(j, m, at):
                if isinstance(j, dict):
                    assert list(j) == list(m) or at.endswith('portions_se') and len(j) == len(m), at
                    for key, field in zip(j, m.values()): same(j[key], field, at + '.' + key)
                elif isinstance(j, list):
                    items = [m] if len(j) == 1 else list(m)
                    assert len(items) == len(j), at
                    for a, b in zip(j, items): same(a, b, at + '[]')
                elif j is None: assert math.isnan(m), at
                elif isinstance(j, str): assert m.replace('\\\\ud83d\\\\udce1', '📡') == j, (at, m)
                else: assert m == j, (at, m, j)
            result = json.load(open('result.json'), parse_constant=sys.exit)
            mat = scipy.io.loadmat('result.mat', simplify_cells=True)
            assert json.loads(mat['scenario']) == result['scenario']
            for key in result.keys() - {'scenario'}: same(result[key], mat[key], key)
            """;

    @TempDir
    private Path folder;

    @Test
    void jsonHasEachFigureUnderItsFixedName() throws IOException {
        InventedRun run = InventedRun.numbered(2);
        JsonNode json = written(run);
        UserResult user = run.result().total().users().get(1);
        JsonNode stream = json.at("/users/1/private");

        assertThat(json.get("format").asInt()).isEqualTo(1);
        assertThat(json.get("scenario")).isEqualTo(run.loaded().complete());
        assertThat(json.at("/design/common_share").asDouble()).isEqualTo(0.5);
        assertThat(json.at("/design/private_shares/1").asDouble()).isEqualTo(0.245);
        assertThat(json.at("/design/common_weights")).hasSize(2);
        assertThat(stream.get("bound_sinr").asDouble())
                .isEqualTo(user.privateStream().boundSinr());
        assertThat(stream.get("bound_se").asDouble())
                .isEqualTo(user.privateStream().boundSe());
        assertThat(stream.get("measured_sinr").asDouble())
                .isEqualTo(user.privateStream().measured().sinr());
        assertThat(stream.get("measured_se").asDouble())
                .isEqualTo(user.privateStream().measured().se());
        assertThat(stream.at("/measured_se_ci95/0").asDouble())
                .isEqualTo(user.privateStream().measured().seCi95().low());
        assertThat(stream.get("bler").asDouble()).isEqualTo(0.125);
        assertThat(json.at("/users/1/common/bound_se").asDouble())
                .isEqualTo(user.commonStream().boundSe());
        assertThat(json.at("/users/1/bound_se").asDouble()).isEqualTo(user.boundSe());
        assertThat(json.at("/users/1/delivered_se").asDouble()).isEqualTo(user.deliveredSe());
        assertThat(json.at("/sum/bound_se_without_splitting").asDouble())
                .isEqualTo(run.result().total().sum().boundSeWithoutSplitting());
        assertThat(json.get("verdict").asText()).isEqualTo("agrees");
        assertThat(json.has("epochs")).isFalse();
    }

    @Test
    void aStreamThatIsTooWeakHasNoErrorRate() throws IOException {
        JsonNode stream = written(InventedRun.numbered(2)).at("/users/0/private");

        assertThat(stream.get("too_weak").asBoolean()).isTrue();
        assertThat(List.of(stream.get("bler"), stream.get("modulation"), stream.get("code_rate")))
                .allMatch(JsonNode::isNull);
    }

    @Test
    void delaysAreWeightedByBits() throws IOException {
        assertThat(written(InventedRun.numbered(1)).at("/users/0/delay_blocks").toString())
                .isEqualTo("{\"mean\":128.0,\"median\":100,\"p95\":300,\"max\":500}");
    }

    @Test
    void aFigureThatIsNotFiniteIsNull() throws IOException {
        InventedRun run = InventedRun.numbered(1);
        ObjectNode extra = JsonNodeFactory.instance.objectNode();
        extra.putArray("odd").add(Double.NaN).add(Double.NEGATIVE_INFINITY).add(2e-3);

        ResultFiles.write(folder, run.loaded(), run.result(), extra);

        assertThat(folder.resolve("result.json")).content().contains("\"odd\": [null, null, 0.002]");
    }

    @Test
    void matAndCsvLoadInPythonWithTheFiguresOfTheJson() throws Exception {
        written(InventedRun.named(InventedRun.AWKWARD_NAMES).inEpochs(4));

        Python.check(folder, MAT_MIRRORS_JSON + """
                tables = {name: list(csv.DictReader(open(name + '.csv', newline=''), strict=True))
                          for name in ['result', 'epochs', 'series', 'delays', 'streams']}
                assert [len(rows) for rows in tables.values()] == [7, 28, 700, 21, 14]
                for rows in tables.values():
                    assert json.loads(rows[0]['scenario']) == result['scenario']
                    for row in rows:
                        assert None not in row and None not in row.values()
                        assert (row['seed'], row['version']) == ('1', result['version'])
                        assert not any(cell.startswith(('=', '+', '@')) for cell in row.values())
                assert tables['result'][0]['user'] == "'=1+1"
                for row, user in list(zip(tables['result'], result['users']))[1:]:
                    assert row['user'] == user['name']
                    assert float(row['private_measured_se_ci95_high']) == user['private']['measured_se_ci95'][1]
                    assert float(row['common_bound_sinr']) == user['common']['bound_sinr']
                    assert float(row['sum_delivered_se']) == result['sum']['delivered_se']
                assert float(tables['series'][8]['private_sinr']) == result['series']['users'][1]['private_sinr'][1]
                """);
    }

    @Test
    void aSeedTooLargeForADoubleStaysExact() throws Exception {
        MatWriter.write(
                folder.resolve("seed.mat"),
                JsonNodeFactory.instance.objectNode().put("run.seed", Long.MAX_VALUE - 2));

        Python.check(folder, "assert int(scipy.io.loadmat('seed.mat')['run_seed'][0, 0]) == 2**63 - 3");
    }

    @Test
    void aLongScenarioIsCutIntoCellsThatJoinUpAgain() throws Exception {
        ObjectNode tree = JsonNodeFactory.instance.objectNode();
        IntStream.range(0, 30_000).forEach(index -> tree.withArray("angles").add(-index % 97));

        TableCsv.write(
                folder.resolve("long.csv"),
                new Table<>(List.of(1)).number("one", one -> one),
                new TableCsv.Origin("seed", 1, "1.0", "scenario", tree));

        Python.check(folder, """
                row = next(csv.DictReader(open('long.csv', newline='')))
                assert list(row)[3:6] == ['scenario', 'scenario_2', 'scenario_3']
                cells = list(row.values())[3:]
                assert all(len(cell) < 32767 for cell in cells)
                assert json.loads(''.join(cells)) == {'angles': [-(i % 97) for i in range(30000)]}
                """);
    }

    @Test
    void theVersionIsThatOfTheBuild() throws IOException {
        assertThat(Files.readString(Invocation.ROOT.resolve("pom.xml")))
                .containsPattern("<artifactId>splitlink-parent</artifactId>\\s*<version>\\Q" + Version.current()
                        + "\\E</version>");
    }

    private JsonNode written(InventedRun run) throws IOException {
        ResultFiles.write(folder, run.loaded(), run.result());
        return new ObjectMapper().readTree(folder.resolve("result.json").toFile());
    }
}
