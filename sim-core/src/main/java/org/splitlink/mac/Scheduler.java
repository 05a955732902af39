package org.splitlink.mac;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.math.random.RandomSource;
import org.splitlink.network.Stream;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.settings.Link;
import org.splitlink.network.timeline.Frame;
import org.splitlink.phy.modulation.Grant;
import org.splitlink.phy.modulation.Mcs;

/**
 * The network's link layer. It decides what each stream carries in a frame: the oldest block that is due again, or else
 * a new one. One scheduler serves all sites, since those that share a stream must send the same symbols. Without HARQ
 * and rate adaptation it keeps nothing from frame to frame.
 */
public final class Scheduler {
    /**
     * What it remembers between frames.
     *
     * @param offsetsDb of the outer loop, by the streams' keys
     * @param processes in the order of their latest transmissions
     */
    public record State(Map<String, Double> offsetsDb, List<HarqProcess> processes) {}

    private final Link link;
    private final int maxTransmissions;
    private final RandomSource payloads;
    private final RandomSource scrambling;
    private final OuterLoop outerLoop;
    private final List<HarqProcess> processes = new ArrayList<>();

    /** Starts afresh if there is no {@code state}. */
    public Scheduler(Link link, RandomSource source, @Nullable State state) {
        this.link = link;
        maxTransmissions = link.feedback().harq() ? link.feedback().maxTransmissions() : 1;
        payloads = source.child("payload");
        scrambling = source.child("scrambling");
        outerLoop = new OuterLoop(link);
        if (state != null) {
            outerLoop.restore(state.offsetsDb);
            processes.addAll(state.processes);
        }
    }

    /** Chooses the format of a stream's new block, or null if the stream is too weak to carry one. */
    public interface Formats {
        @Nullable
        Mcs select(int stream, int blocks, double offsetDb);
    }

    public FramePlan plan(Frame frame, Design design, Formats formats) {
        StreamLayout layout = design.layout();
        long now = frame.firstBlock();
        List<Part> abandoned = now == frame.epoch().firstBlock() ? enterEpoch(frame, design) : List.of();
        takeFeedback(layout, now);
        long oldestOpenBlock = now;
        for (HarqProcess process : processes) {
            oldestOpenBlock = Math.min(oldestOpenBlock, process.dispatch().id().firstBlock());
        }

        Map<Integer, Dispatch> dispatches = new TreeMap<>();
        Map<Integer, Grant> newBlocks = new TreeMap<>();
        for (int stream : design.powered().toArray()) {
            String key = layout.stream(stream).key();
            // Each stream is scrambled anew in each frame, so that no two streams' symbols are correlated.
            int scramblingId = (int) (scrambling.child(key).child(now).key() >>> 33);
            HarqProcess due = takeDue(key, now);
            Mcs format = due == null ? formats.select(stream, frame.blocks(), outerLoop.offsetDb(key)) : null;
            if (due != null) {
                dispatches.put(stream, due.repeat(scramblingId, maxTransmissions));
            } else if (format != null) {
                newBlocks.put(stream, new Grant(format, 0, scramblingId));
            } else {
                outerLoop.idle(layout, stream);
            }
        }
        dispatches.putAll(MessageSplitter.split(frame, design, newBlocks, maxTransmissions == 1, payloads));
        return new FramePlan(dispatches, controls(frame, layout, dispatches, oldestOpenBlock), abandoned);
    }

    private static List<Control> controls(
            Frame frame, StreamLayout layout, Map<Integer, Dispatch> dispatches, long oldestOpenBlock) {
        List<Control> controls = new ArrayList<>();
        for (int user = 0; user < layout.users(); user++) {
            List<Control.Notice> notices = new ArrayList<>();
            for (int stream : layout.decodingOrder(user).toArray()) {
                Dispatch dispatch = dispatches.get(stream);
                if (dispatch != null) {
                    notices.add(dispatch.noticeFor(frame.userName(user), stream));
                }
            }
            controls.add(new Control(notices, oldestOpenBlock));
        }
        return controls;
    }

    /** Takes all users' acknowledgements of a frame, in any order. They have no effect until their delay has passed. */
    public void acknowledge(Frame frame, FramePlan plan, List<Acknowledgement> acknowledgements) {
        if (!link.closedLoop()) {
            return;
        }
        Set<Acknowledgement> heard = new HashSet<>(acknowledgements);
        plan.dispatches().forEach((stream, dispatch) -> {
            List<String> failedUsers = new ArrayList<>();
            for (int user = 0; user < frame.users(); user++) {
                String name = frame.userName(user);
                if (plan.controls().get(user).needs(stream)
                        && !heard.contains(new Acknowledgement(name, dispatch.id(), true))) {
                    failedUsers.add(name);
                }
            }
            processes.add(new HarqProcess(
                    dispatch,
                    frame.endBlock() + link.feedback().delayBlocks(),
                    failedUsers,
                    dispatch.first() && link.feedback().rateAdaptation()));
        });
    }

    /**
     * Returns the parts that can no longer be sent. After an event, what the outer loop has learnt no longer holds.
     * After a refresh of statistics it still does.
     */
    private List<Part> enterEpoch(Frame frame, Design design) {
        if (!frame.epoch().events().isEmpty()) {
            outerLoop.reset();
            processes.replaceAll(HarqProcess::withoutSteering);
        }
        Map<String, List<String>> owners = new HashMap<>();
        for (int index : design.powered().toArray()) {
            Stream stream = design.layout().stream(index);
            owners.put(
                    stream.key(),
                    stream.owners().stream().mapToObj(frame::userName).toList());
        }
        List<Part> abandoned = new ArrayList<>();
        processes.replaceAll(process -> {
            List<String> served = owners.getOrDefault(process.stream(), List.of());
            List<Part> lost = process.dispatch().parts().stream()
                    .filter(part -> !served.contains(part.user()))
                    .toList();
            abandoned.addAll(lost);
            return process.without(lost);
        });
        return abandoned;
    }

    private void takeFeedback(StreamLayout layout, long now) {
        processes.replaceAll(process -> {
            if (!process.steers() || !process.heardBy(now)) {
                return process;
            }
            for (int stream = 0; stream < layout.size(); stream++) {
                if (layout.stream(stream).key().equals(process.stream())) {
                    outerLoop.update(layout, stream, !process.failedUsers().isEmpty());
                }
            }
            return process.withoutSteering();
        });
        processes.removeIf(process -> process.heardBy(now) && !process.owed());
    }

    private @Nullable HarqProcess takeDue(String stream, long now) {
        for (int i = 0; i < processes.size(); i++) {
            if (processes.get(i).stream().equals(stream) && processes.get(i).heardBy(now)) {
                return processes.remove(i);
            }
        }
        return null;
    }

    /** Later frames leave it as it is. */
    public State state() {
        return new State(outerLoop.offsetsDb(), List.copyOf(processes));
    }
}
