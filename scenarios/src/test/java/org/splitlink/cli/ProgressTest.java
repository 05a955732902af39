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
    void aLongWaitIsNamedWithItsTimeOnATerminalAndNowAndThenInALog() {
        assertThat(shownOver(70, true))
                .contains("Designing for 0:02", "Designing for 1:10", "5/10 blocks, working for 0:02");
        assertThat(shownOver(70, false).lines())
                .containsExactly("Designing for 0:15", "Designing for 0:30", "Designing for 1:00");
    }

    private static String shownOver(long designSeconds, boolean terminal) {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        try (Progress progress = new Progress(
                "blocks", 10, "Designing", new PrintStream(screen, true, StandardCharsets.UTF_8), terminal, 0)) {
            for (long second = 0; second < designSeconds + 5; second++) {
                progress.accept(second > designSeconds ? 5 : 0);
                progress.redraw(second * 1_000_000_000);
            }
        }
        return screen.toString(StandardCharsets.UTF_8);
    }

    @Test
    void theBarIsWipedAndStaysAwayOnceClosed() {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Progress progress =
                new Progress("blocks", 10, null, new PrintStream(screen, true, StandardCharsets.UTF_8), true, 0);
        progress.accept(5);
        progress.redraw(1);
        progress.close();
        progress.redraw(2);

        String shown = screen.toString(StandardCharsets.UTF_8);
        assertThat(shown).contains("5/10 blocks").doesNotContain("\n");
        assertThat(shown.substring(shown.lastIndexOf("blocks"))).matches("(?s)blocks[^#]*\r[^#]*");
    }
}
