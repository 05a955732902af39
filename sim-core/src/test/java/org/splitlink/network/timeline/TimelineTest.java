package org.splitlink.network.timeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.splitlink.fixtures.Setups;
import org.splitlink.network.Fading;
import org.splitlink.network.User;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;

class TimelineTest {
    private static final User STILL = Setups.user("still", 0, -100, 5.0);
    private static final User WALKER = User.ofOneSite(
            "walker", 0, Setups.clustered(-100, List.of(-10.0, 20.0)), new User.Location(100, 0, 0, 100));

    private static Setup setup(User... users) {
        return Setups.of(4, 20, List.of(users), Setups.scheme());
    }

    private static final Timeline TIMELINE = new Timeline(new Scenario(
            1,
            2600,
            setup(STILL),
            List.of(
                    new Scenario.Change(250, List.of("walker joins"), setup(STILL, WALKER)),
                    new Scenario.Change(1500, List.of("still leaves"), setup(WALKER)),
                    new Scenario.Change(9000, List.of("too late"), setup(STILL)))));

    @Test
    void epochsStartAtChangesAndRefreshes() {
        List<Long> starts = new ArrayList<>();
        long block = 0;
        while (block < 2600) {
            Epoch epoch = TIMELINE.epochAt(block);
            assertThat(epoch.index()).isEqualTo(starts.size());
            assertThat(TIMELINE.epochAt(epoch.endBlock() - 1)).isEqualTo(epoch);
            starts.add(block);
            block = epoch.endBlock();
        }
        assertThat(starts).containsExactly(0L, 250L, 1250L, 1500L, 2500L).hasSize(TIMELINE.epochCount());
        assertThat(TIMELINE.epochAt(1250).events()).isEmpty();
    }

    @Test
    void aChangeEndsItsFrameEarly() {
        Epoch epoch = TIMELINE.epochAt(1499);
        assertThat(TIMELINE.frameAt(epoch, 1499)).isEqualTo(new Frame(epoch, 1450, 50, false));
    }

    @Test
    void onlyTheEndOfTheRunCutsAFrameForGood() {
        Timeline brief = new Timeline(new Scenario(1, 150, setup(WALKER), List.of()));
        assertThat(brief.frameAt(brief.epochAt(0), 120))
                .extracting(Frame::blocks, Frame::cutByEnd)
                .containsExactly(50, true);
    }

    @Test
    void aUserMovesFromTheBlockAtWhichItJoined() {
        // 1.732 s at 100 m/s: 200 m from the base station, at 60°.
        Fading.Clustered moved =
                (Fading.Clustered) TIMELINE.setupAt(250 + 1732).users().get(0).fading();
        assertThat(TIMELINE.setupAt(250 + 1732).users().get(0).location().yM()).isCloseTo(173.2, within(1e-9));
        assertThat(moved.gainDb()).isCloseTo(-100 - 38 * Math.log10(2), within(1e-3));
        assertThat(moved.anglesDeg().get(0)).isCloseTo(50, within(1e-2));
        assertThat(moved.anglesDeg().get(1)).isCloseTo(80, within(1e-2));
    }
}
