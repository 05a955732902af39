package org.splitlink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void theTimeLeftFollowsTheRecentPace() {
        assertThat(ProgressLine.of("blocks", 500, 2000, 100, 5))
                .isEqualTo(" 25% [######------------------] 500/2000 blocks, 1:15 left");
        assertThat(ProgressLine.of("points", 1, 4000, 1, 1)).endsWith("1:06:39 left");
        assertThat(ProgressLine.of("blocks", 500, 2000, 0, 5)).endsWith("blocks");
    }

    @Test
    void theLongestLineFitsEightyColumns() {
        assertThat(ProgressLine.of("blocks", 1_000_000_000, 2_000_000_000, 1000, 10))
                .hasSizeLessThan(80);
    }

    @Test
    void theBarIsWipedAndStaysAwayOnceClosed() {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Progress progress = Progress.start("blocks", 10, new PrintStream(screen, true, StandardCharsets.UTF_8));
        progress.accept(5);
        progress.redraw();
        progress.close();
        progress.redraw();

        String shown = screen.toString(StandardCharsets.UTF_8);
        assertThat(shown).contains("5/10 blocks").doesNotContain("\n");
        assertThat(shown.substring(shown.lastIndexOf("blocks"))).matches("(?s)blocks[^#]*\r[^#]*");
    }
}
