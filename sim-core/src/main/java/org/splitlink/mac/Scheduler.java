package org.splitlink.mac;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.mac.adaptation.RateSelector;
import org.splitlink.math.random.RandomSource;
import org.splitlink.network.User;
import org.splitlink.network.settings.Link;
import org.splitlink.network.timeline.Frame;
import org.splitlink.phy.modulation.Mcs;
import org.splitlink.storage.Stored;

/**
 * The base station's link layer. It decides what each stream carries in a frame: the oldest block that is due again,
 * or else a new one. Without HARQ and rate adaptation it keeps nothing from frame to frame.
 */
public final class Scheduler {
    /**
     * A transmission whose acknowledgements are on their way, or which waits to be repeated.
     *
     * @param failedUsers those that need the block, for its bits or to cancel it, and do not hold it
     * @param steers whether its outcome has yet to move the outer loop
     */
    private record Open(Dispatch dispatch, long feedbackBlock, List<String> failedUsers, boolean steers) {
        /** Only a user with bits in the block gains from a repeat: the samples to cancel it from are gone. */
        boolean owed() {
            return !dispatch.last() && dispatch.parts().stream().anyMatch(part -> failedUsers.contains(part.user()));
        }

        void write(DataOutput out) throws IOException {
            dispatch.write(out);
            out.writeLong(feedbackBlock);
            Stored.writeList(failedUsers, out, Stored::writeText);
            out.writeBoolean(steers);
        }

        static Open read(DataInput in) throws IOException {
            return new Open(
                    Dispatch.read(in), in.readLong(), Stored.readList(in, DataInput::readUTF), in.readBoolean());
        }
    }

    private final Link link;
    private final RandomSource source;
    private final OuterLoop outerLoop;
    private final List<Open> open = new ArrayList<>();

    public Scheduler(Link link, RandomSource source) {
        this.link = link;
        this.source = source;
        outerLoop = new OuterLoop(link);
    }

    public FramePlan plan(Frame frame, Design design, RateSelector rates) {
        Map<String, Integer> streams = poweredStreams(frame, design);
        List<Part> abandoned = new ArrayList<>();
        if (frame.firstBlock() == frame.epoch().firstBlock()) {
            enterEpoch(frame, streams.keySet(), abandoned);
        }
        takeFeedback(frame.firstBlock());
        long oldestOpenBlock = open.stream()
                .mapToLong(sent -> sent.dispatch().id().firstBlock())
                .min()
                .orElse(frame.firstBlock());

        Map<String, Dispatch> dispatches = new LinkedHashMap<>();
        Map<String, Mcs> formats = new LinkedHashMap<>();
        streams.forEach((stream, index) -> {
            Dispatch repeat = takeRepeat(stream, frame);
            Mcs format = repeat == null ? rates.select(index, frame.blocks(), outerLoop.offsetDb(stream)) : null;
            if (repeat != null) {
                dispatches.put(stream, repeat);
            } else if (format != null) {
                formats.put(stream, format);
            } else {
                outerLoop.idle(stream);
            }
        });
        dispatches.putAll(MessageSplitter.pack(frame, design, formats, isLast(0), source));
        return new FramePlan(dispatches, abandoned, oldestOpenBlock);
    }

    /** Takes all users' acknowledgements of a frame. They have no effect until their delay has passed. */
    public void acknowledge(Frame frame, FramePlan plan, List<Acknowledgement> acknowledgements) {
        if (!link.closedLoop()) {
            return;
        }
        for (Dispatch dispatch : plan.dispatches().values()) {
            List<String> failedUsers = acknowledgements.stream()
                    .filter(word -> !word.ok() && word.block().equals(dispatch.id()))
                    .map(Acknowledgement::user)
                    .filter(user -> plan.dispatches().containsKey(user)
                            || dispatch.noticeFor(user).part() != null)
                    .toList();
            open.add(new Open(
                    dispatch,
                    frame.endBlock() + link.feedback().delayBlocks(),
                    failedUsers,
                    dispatch.first() && link.feedback().rateAdaptation()));
        }
    }

    private static Map<String, Integer> poweredStreams(Frame frame, Design design) {
        Map<String, Integer> streams = new LinkedHashMap<>();
        for (int stream = 0; stream <= frame.users(); stream++) {
            if (design.power(stream) > 0) {
                streams.put(stream == frame.users() ? TransportBlockId.COMMON : frame.userName(stream), stream);
            }
        }
        return streams;
    }

    /** After an event, what the outer loop has learnt no longer holds. After a refresh of statistics it still does. */
    private void enterEpoch(Frame frame, Set<String> poweredStreams, List<Part> abandoned) {
        boolean event = !frame.epoch().events().isEmpty();
        if (event) {
            outerLoop.reset();
        }
        Set<String> present = frame.setup().users().stream().map(User::name).collect(Collectors.toSet());
        open.replaceAll(sent -> {
            Dispatch old = sent.dispatch();
            List<Part> kept = new ArrayList<>();
            for (Part part : old.parts()) {
                (poweredStreams.contains(old.id().stream()) && present.contains(part.user()) ? kept : abandoned)
                        .add(part);
            }
            return new Open(
                    new Dispatch(old.id(), old.grant(), old.payload(), kept, old.last()),
                    sent.feedbackBlock(),
                    sent.failedUsers(),
                    sent.steers() && !event);
        });
    }

    private void takeFeedback(long now) {
        open.replaceAll(sent -> {
            if (!sent.steers() || sent.feedbackBlock() > now) {
                return sent;
            }
            outerLoop.update(sent.dispatch().id().stream(), !sent.failedUsers().isEmpty());
            return new Open(sent.dispatch(), sent.feedbackBlock(), sent.failedUsers(), false);
        });
        open.removeIf(sent -> sent.feedbackBlock() <= now && !sent.owed());
    }

    private @Nullable Dispatch takeRepeat(String stream, Frame frame) {
        for (int i = 0; i < open.size(); i++) {
            Dispatch old = open.get(i).dispatch();
            if (old.id().stream().equals(stream) && open.get(i).feedbackBlock() <= frame.firstBlock()) {
                open.remove(i);
                int attempt = old.grant().attempt() + 1;
                return new Dispatch(
                        old.id(),
                        MessageSplitter.grant(old.grant().mcs(), attempt, stream, frame, source),
                        old.payload(),
                        old.parts(),
                        isLast(attempt));
            }
        }
        return null;
    }

    private boolean isLast(int attempt) {
        return !link.feedback().harq() || attempt + 1 >= link.feedback().maxTransmissions();
    }

    public void write(DataOutput out) throws IOException {
        outerLoop.write(out);
        Stored.writeList(open, out, Open::write);
    }

    /** Takes up the state that {@link #write} stored. */
    public Scheduler restore(DataInput in) throws IOException {
        outerLoop.restore(in);
        open.addAll(Stored.readList(in, Open::read));
        return this;
    }
}
