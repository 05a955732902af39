package org.splitlink.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.Behavior;
import akka.actor.typed.Props;
import akka.actor.typed.javadsl.ActorContext;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.design.Design;
import org.splitlink.design.ReceiverDesign;
import org.splitlink.mac.MessageCombiner;
import org.splitlink.mac.adaptation.RateSelector;
import org.splitlink.network.timeline.Frame;

/**
 * One replica of the cell's actors, which carries one frame at a time. Frames are independent unless feedback is on,
 * so each thread gets a lane. An actor may reuse its buffers for the next frame, because the lane opens none until the
 * meter has finished with the last.
 */
final class Lane extends Participant<Lane.Message> {
    sealed interface Message {}

    /** From the clock. Gaussian symbols need no rates. */
    record Carry(Frame frame, Design design, @Nullable RateSelector rates) implements Message {}

    /** From the meter. */
    record Finished() implements Message {}

    private final ActorContext<Message> context;
    private final Props thread;
    private final ActorRef<Meter.Message> meter;
    private final ActorRef<BaseStation.Message> baseStation;
    private final ActorRef<Channel.Message> channel;

    /** The open frame, and those that wait for it. */
    private final Deque<Carry> frames = new ArrayDeque<>();

    private Map<String, ActorRef<UserEquipment.Message>> users = new LinkedHashMap<>();
    private List<ActorRef<UserEquipment.Message>> listeners = List.of();
    private @Nullable Design design;

    static Behavior<Message> create(Run run, int number, ActorRef<Statistics.Message> statistics) {
        return behavior(run, context -> new Lane(run, number, context, statistics));
    }

    private Lane(Run run, int number, ActorContext<Message> context, ActorRef<Statistics.Message> statistics) {
        super(run);
        this.context = context;
        thread = Dispatchers.forLane(run, number);
        meter = context.spawn(Meter.create(run, context.getSelf(), statistics), "meter", thread);
        baseStation = context.spawn(BaseStation.create(run, meter), "bs", thread);
        channel = context.spawn(Channel.create(run, baseStation, meter), "channel", thread);
    }

    @Override
    void receive(Message message) {
        boolean busy = false;
        if (message instanceof Carry carry) {
            busy = !frames.isEmpty();
            frames.add(carry);
        } else {
            frames.remove();
        }
        if (!busy && !frames.isEmpty()) {
            open(frames.element());
        }
    }

    private void open(Carry next) {
        Frame frame = next.frame();
        if (!next.design().equals(design)) {
            design = next.design();
            admitUsers(frame, next.design());
        }
        meter.tell(new Meter.Open(frame, next.design()));
        baseStation.tell(new BaseStation.Open(frame, next.design(), next.rates(), channel));
        channel.tell(
                new Channel.Open(frame, next.design().channels(), next.design().needsChannels(), listeners));
        UserEquipment.Open open = new UserEquipment.Open(frame);
        listeners.forEach(user -> user.tell(open));
    }

    /** Starts the actors of users who have joined, stops those of users who have left, and tunes all to the design. */
    private void admitUsers(Frame frame, Design newDesign) {
        Map<String, ActorRef<UserEquipment.Message>> present = new LinkedHashMap<>();
        for (int k = 0; k < frame.users(); k++) {
            String name = frame.userName(k);
            ActorRef<UserEquipment.Message> user = users.remove(name);
            if (user == null) {
                MessageCombiner.State state = frame.firstBlock() == run.startBlock()
                        ? run.linkState().users().get(name)
                        : null;
                user = context.spawn(
                        UserEquipment.create(run, name, state, channel, baseStation, meter),
                        "ue-" + frame.epoch().index() + "-" + k,
                        thread);
            }
            user.tell(new UserEquipment.Tune(
                    k, run.coded() ? ReceiverDesign.of(newDesign, k).newReceiver() : null));
            present.put(name, user);
        }
        users.values().forEach(context::stop);
        users = present;
        listeners = List.copyOf(present.values());
    }
}
