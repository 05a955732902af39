package org.splitlink.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.splitlink.formats.failure.BadInputException;

class InputTableTest {
    private static final List<String> COLUMNS = List.of("name", "gain_db", "x_m", "pilot");

    @ParameterizedTest
    @ValueSource(
            strings = {
                "name,gain_db,x_m\na,-105.5,1200\nb,-99,0.125\n",
                "name;gain_db;x_m\na;-105,5;1200\nb;-99;0,125",
                "sep=;\nname;gain_db;x_m\na;-105,5;1.200,0\nb;-99;0,125\n;;\n",
                "name\tgain_db\tx_m\na\t−105.5\t1.2e3\nb\t–99\t.125\n",
                " Name , Gain (dB) ,X_M\n a , -105.5 , \"1,200.0\"\n\n,,\nb,-99,+0.125",
                "Users of cell 7: name and gain_db, \"final\n\nname,gain_db,x_m\na,-105.5,1 200\n# a comment\nb,-99,0.125",
                "name,gain_db,x_m,\na,\"-105,5\",1200,\nname,gain_db,x_m,\nb,-99,\"0,125\",",
                ",name,gain_db,x_m\n0,a,-105.5,1200\n1,b,-99,0.125",
                "# name gain_db x_m\na   -1.055e+02 1.200e+03\n  b\t-99  0.125 ",
                "name|gain_db|x_m\na|-105.5|1200\nb|-99|0.125",
                "# name,gain_db,x_m\nname,gain_db,x_m\na,-105.5,1200\nb,-99,0.125"
            })
    void everySpellingGivesTheSameRows(String text) {
        InputTable table = table(text);
        assertThat(table.rows().stream()
                        .map(row -> List.of(row.text("name"), row.number("gain_db"), row.number("x_m"))))
                .containsExactly(List.of("a", -105.5, 1200.0), List.of("b", -99.0, 0.125));
        assertThat(table.warnings()).isEmpty();
    }

    @Test
    void threeDecimalsAreReadOnlyWhereTheFileShowsItsDecimalMark() {
        assertThat(firstX("name,x_m\na,1.234")).isEqualTo(1.234);
        assertThat(firstX("name;x_m\na;1,234\nb;2,5")).isEqualTo(1.234);
        assertThat(firstX("name;x_m\na;1.234\nb;2.5")).isEqualTo(1.234);
        for (String text : List.of("name;x_m\na;1,234", "name;x_m\na;1.234\nb;2,5", "name,x_m\na,\"1,234\"")) {
            assertThatThrownBy(() -> firstX(text)).hasMessageContainingAll("t.csv:2", "ambiguous", "1.2340", "1234");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name,x_m/a,1,5             | t.csv:2: has 3 or more cells, but the header has 2; decimal commas need semicolons
            name,x_m,X_M/a,1,2         | t.csv:1: has the column x_m twice
            name,x_m,pilots/a,1,2      | t.csv:1: unknown column "pilots"; did you mean pilot?
            name,x_m,gain/a,1,2        | t.csv:1: unknown column "gain"; did you mean gain_db?
            name,x_m/a,1/"b,2/c,3      | t.csv:3: has a quotation mark that is not closed
            name,x_m/#a,1              | t.csv:2: starts with #
            title//name,x_m//a,NaN     | t.csv:5: x_m is "NaN", but must be a number
            name,x_m/a,1e999           | t.csv:2: x_m is "1e999", but must be a finite number
            a,1/b,2                    | t.csv: has no header row
            """)
    void mistakesNameTheirLineAndCause(String lines, String message) {
        assertThatThrownBy(() -> firstX(lines.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void otherColumnsAreIgnoredAloudAndMaySpanLines() {
        InputTable table = table("name,notes,x_m\na,\"two\nlines\",1\nb,,2");
        assertThat(table.rows()).extracting(InputTable.Row::line).containsExactly(2, 4);
        assertThat(table.warnings()).containsExactly("t.csv:1: ignoring the unknown column \"notes\"");
    }

    @Test
    void aShortRowIsPointedOut() {
        assertThat(table("name,x_m,pilot,,\na,1,0\nb,2").warnings())
                .containsExactly("t.csv:3: has 2 cells, but the header has 3; the last columns are taken to be empty");
    }

    @Test
    void writtenTextIsNeverAFormulaAndReadsBack() {
        List<String> names = List.of("=1+1", "-x", "@a", "a;=1", "say \"hi\", twice", "#1", "plain");
        StringBuilder text = new StringBuilder();
        CsvWriter writer = new CsvWriter(text);
        writer.row("name", "x_m", "pilot");
        names.forEach(name -> writer.row(name, -1.5, null));
        assertThat(text).startsWith("name,x_m,pilot\r\n'=1+1,-1.5,\r\n'-x,-1.5,\r\n'@a,-1.5,\r\n\"a;=1\",");
        assertThat(table(text.toString()).rows())
                .extracting(row -> row.text("name"))
                .isEqualTo(names);
    }

    private static double firstX(String text) {
        return table(text).rows().get(0).number("x_m");
    }

    private static InputTable table(String text) {
        return InputTable.parse(TextFile.of("t.csv", text), COLUMNS);
    }
}
