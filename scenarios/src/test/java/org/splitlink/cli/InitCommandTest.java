package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.splitlink.config.scenario.ScenarioSource;

class InitCommandTest {
    @Test
    void writesAScenarioAtItsDefaultsAndTheSchemaItNames(@TempDir Path folder) {
        Path file = folder.resolve("cell.yaml");
        assertThat(Invocation.of("init", file).status()).isZero();
        ScenarioSource written = ScenarioSource.read(file);
        ScenarioSource bare =
                ScenarioSource.parse("{}", folder).with("users", written.tree().get("users"));
        assertThat(written.load().complete()).isEqualTo(bare.load().complete());
        assertThat(file).content().startsWith("# yaml-language-server: $schema=scenario.schema.json\n");
        assertThat(folder.resolve("scenario.schema.json"))
                .hasContent(Invocation.of("schema").out());
    }

    private static String commentedIn(String text, String key) {
        return Pattern.compile("(?m)^# " + key + ":.*\n(#  .*\n)*")
                .matcher(text)
                .replaceFirst(block -> Matcher.quoteReplacement(block.group().replaceAll("(?m)^# ", "")));
    }

    @Test
    void whatItCommentsOutWorksWhenCommentedIn(@TempDir Path folder) {
        String text = Invocation.of("init", "-").out();
        String timeline = commentedIn(text, "timeline");
        assertThat(ScenarioSource.parse(timeline, folder).load().scenario().timeline())
                .hasSize(3);
        String drop = commentedIn(text, "drop").replaceAll("(?m)^(users:|  - )", "# $1");
        assertThat(ScenarioSource.parse(
                                commentedIn(drop, "site_drop").replace("allocation: ila-wf", "allocation: equal"),
                                folder)
                        .load()
                        .scenario()
                        .setup()
                        .sites())
                .hasSize(16);
        assertThat(ScenarioSource.parse(drop, folder).load().scenario().setup().users())
                .hasSize(10);
        String fixed = text.replaceAll("# (\\w+_shares?:)", "$1").replace("allocation: ila-wf", "allocation: fixed");
        assertThat(ScenarioSource.parse(fixed, folder)
                        .load()
                        .scenario()
                        .setup()
                        .scheme()
                        .shares())
                .isNotNull();
    }

    @Test
    void replacesAFileOnlyWhenTold(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("cell.yaml"), "mine");
        Invocation refused = Invocation.of("init", file);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("already exists", "--overwrite");
        assertThat(file).hasContent("mine");
        assertThat(Invocation.of("init", file, "--overwrite").status()).isZero();
        assertThat(file).content().contains("antennas: 100");
    }

    @Test
    void aFolderThatTakesNoFileGetsTheCauseAndARemedy(@TempDir Path folder) throws IOException {
        // A file in the folder's place stops the superuser too, as permissions would not.
        Path file = Files.createFile(folder.resolve("plain")).resolve("cell.yaml");
        assertThat(Invocation.of("init", file).err())
                .contains("cell.yaml: cannot be written: ", "a folder that you can write to")
                .doesNotContain("Exception");
    }
}
