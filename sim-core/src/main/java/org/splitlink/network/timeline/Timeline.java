package org.splitlink.network.timeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.splitlink.network.User;
import org.splitlink.network.settings.Link;
import org.splitlink.network.settings.Scenario;
import org.splitlink.network.settings.Setup;

/**
 * Divides a scenario into epochs and frames. An epoch starts at each change and, while a user moves, at each refresh
 * of the statistics. Frames start afresh with each epoch, so a change in mid-frame ends that frame early.
 */
public final class Timeline {
    /** Without transport blocks or motion a frame only groups work: few enough blocks to stay in the cache. */
    private static final int SHORT_WINDOW = 32;

    /** Large matrices come from memory for each frame, so more blocks share that cost. */
    private static final int LONG_WINDOW = 128;

    private static final int LARGE_ARRAY = 256;

    /** Each small site costs more in messages and calls than in arithmetic, so many of them get the long window too. */
    private static final int MANY_SITES = 16;

    private static final int SMALL_SITE = 16;

    /**
     * The time between two changes.
     *
     * @param endBlock the next change, whether or not the run lasts until then
     * @param arrivals for each user, the block at which it stood at its given position
     */
    private record Stage(
            Scenario.Change change, long endBlock, int firstEpoch, Map<String, Long> arrivals, boolean moving) {
        long epochBlocks() {
            return moving ? change.setup().mobility().refreshBlocks() : endBlock - change.block();
        }
    }

    private final long blocks;
    private final List<Stage> stages = new ArrayList<>();

    public Timeline(Scenario scenario) {
        blocks = scenario.blocks();
        List<Scenario.Change> changes = new ArrayList<>(scenario.timeline());
        if (changes.isEmpty() || changes.get(0).block() > 0) {
            changes.add(0, new Scenario.Change(0, List.of(), scenario.setup()));
        }
        for (int i = 0; i < changes.size() && changes.get(i).block() < blocks; i++) {
            addStage(changes.get(i), i + 1 < changes.size() ? changes.get(i + 1).block() : Long.MAX_VALUE);
        }
    }

    private void addStage(Scenario.Change change, long endBlock) {
        Map<String, Long> arrivals = new HashMap<>();
        for (User user : change.setup().users()) {
            arrivals.put(user.name(), arrival(user, change.block()));
        }
        int firstEpoch = stages.isEmpty() ? 0 : epochIndex(change.block() - 1) + 1;
        stages.add(
                new Stage(change, endBlock, firstEpoch, arrivals, change.setup().hasMovingUser()));
    }

    private long arrival(User user, long block) {
        if (!stages.isEmpty()) {
            Stage last = stages.get(stages.size() - 1);
            for (User earlier : last.change().setup().users()) {
                if (earlier.name().equals(user.name()) && Objects.equals(earlier.location(), user.location())) {
                    return last.arrivals().getOrDefault(user.name(), block);
                }
            }
        }
        return block;
    }

    public long blocks() {
        return blocks;
    }

    public int epochCount() {
        return epochIndex(blocks - 1) + 1;
    }

    public Epoch epochAt(long block) {
        Stage stage = stageAt(block);
        long first = block - (block - stage.change().block()) % stage.epochBlocks();
        List<String> events = first == stage.change().block() ? stage.change().events() : List.of();
        return new Epoch(
                epochIndex(block), first, Math.min(blocks - first, uncutBlocks(stage, first)), events, setupAt(first));
    }

    /** The frame of {@code epoch} that holds a block. */
    public Frame frameAt(Epoch epoch, long block) {
        Stage stage = stageAt(block);
        int length = frameBlocks(stage.change().setup());
        long offset = block - epoch.firstBlock();
        offset -= offset % length;
        long uncut = Math.min(length, uncutBlocks(stage, epoch.firstBlock()) - offset);
        long actual = Math.min(uncut, epoch.blocks() - offset);
        return new Frame(epoch, epoch.firstBlock() + offset, (int) actual, actual < uncut);
    }

    /** The cell as it really is at a block. While nobody moves, this is the very object that the epoch holds. */
    public Setup setupAt(long block) {
        Stage stage = stageAt(block);
        Setup setup = stage.change().setup();
        if (!stage.moving()) {
            return setup;
        }
        List<User> users = new ArrayList<>();
        for (User user : setup.users()) {
            long elapsed = block - stage.arrivals().getOrDefault(user.name(), block);
            users.add(Motion.after(elapsed * setup.mobility().blockDurationMs() / 1000, user, setup));
        }
        return setup.withUsers(users);
    }

    /** Whether the results list epochs. */
    public boolean changes() {
        return stages.size() > 1
                || stages.get(0).moving()
                || stages.get(0).endBlock() != Long.MAX_VALUE
                || !stages.get(0).change().events().isEmpty();
    }

    /** Whether {@code link.frame_blocks} sets the length of a frame. */
    public static boolean usesLinkFrames(Setup setup) {
        return setup.hasMovingUser() || setup.link().symbols() == Link.Symbols.CODED;
    }

    /** The length of a frame that nothing cuts short. */
    public static int frameBlocks(Setup setup) {
        if (usesLinkFrames(setup)) {
            return setup.link().frameBlocks();
        }
        int antennas = setup.array().antennas();
        boolean manySmallSites = setup.sites().size() >= MANY_SITES && antennas <= SMALL_SITE;
        return antennas >= LARGE_ARRAY || manySmallSites ? LONG_WINDOW : SHORT_WINDOW;
    }

    private static long uncutBlocks(Stage stage, long epochStart) {
        return Math.min(stage.epochBlocks(), stage.endBlock() - epochStart);
    }

    private int epochIndex(long block) {
        Stage stage = stageAt(block);
        return stage.firstEpoch() + Math.toIntExact((block - stage.change().block()) / stage.epochBlocks());
    }

    private Stage stageAt(long block) {
        int index = stages.size() - 1;
        while (stages.get(index).change().block() > block) {
            index--;
        }
        return stages.get(index);
    }
}
