package org.splitlink.actors;

import akka.actor.typed.ActorRef;
import akka.actor.typed.javadsl.ActorContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.adaptation.RateSelector;
import org.splitlink.design.Design;
import org.splitlink.reception.Receiver;
import org.splitlink.timeline.Frame;

/**
 * One replica of the cell's actors, which carries one frame at a time. Frames are independent unless feedback is on,
 * so each thread gets a lane. An actor may reuse its buffers for the next frame, because the clock opens none on a
 * lane until the meter has finished with the last.
 */
final class Lane {
    private final Run run;
    private final ActorContext<Clock.Message> context;
    private final int number;
    private final ActorRef<Meter.Message> meter;
    private final ActorRef<BaseStation.Message> baseStation;
    private final ActorRef<Channel.Message> channel;
    private Map<String, ActorRef<UserEquipment.Message>> users = new LinkedHashMap<>();
    private List<ActorRef<UserEquipment.Message>> listeners = List.of();
    private @Nullable Design design;

    Lane(Run run, int number, ActorContext<Clock.Message> context, ActorRef<Statistics.Message> statistics) {
        this.run = run;
        this.number = number;
        this.context = context;
        meter = context.spawn(Meter.create(run, number, context.getSelf(), statistics), "meter-" + number);
        baseStation = context.spawn(BaseStation.create(run, meter), "bs-" + number);
        channel = context.spawn(Channel.create(run, baseStation, meter), "channel-" + number);
    }

    void open(Frame frame, Design frameDesign, @Nullable RateSelector rates) {
        if (!frameDesign.equals(design)) {
            design = frameDesign;
            admitUsers(frame, frameDesign);
        }
        meter.tell(new Meter.Open(frame, frameDesign));
        baseStation.tell(new BaseStation.Open(frame, frameDesign, rates, channel));
        channel.tell(new Channel.Open(frame, frameDesign.cell(), frameDesign.needsChannels(), listeners));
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
                byte[] state = frame.firstBlock() == run.startBlock()
                        ? run.linkState().users().get(name)
                        : null;
                user = context.spawn(
                        UserEquipment.create(run, name, state, channel, baseStation, meter),
                        "ue-" + number + "-" + frame.epoch().index() + "-" + k);
            }
            user.tell(new UserEquipment.Tune(k, run.coded() ? Receiver.of(newDesign, k) : null));
            present.put(name, user);
        }
        users.values().forEach(context::stop);
        users = present;
        listeners = List.copyOf(present.values());
    }
}
