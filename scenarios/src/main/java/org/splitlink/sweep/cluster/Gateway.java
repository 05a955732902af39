package org.splitlink.sweep.cluster;

import akka.actor.typed.Behavior;
import akka.actor.typed.javadsl.Behaviors;
import akka.cluster.ClusterEvent.ClusterDomainEvent;
import akka.cluster.ClusterEvent.MemberEvent;
import akka.cluster.ClusterEvent.UnreachableMember;
import akka.cluster.Member;
import akka.cluster.MemberStatus;
import akka.cluster.typed.Cluster;
import akka.cluster.typed.Down;
import akka.cluster.typed.Join;
import akka.cluster.typed.Subscribe;
import java.util.Set;
import java.util.function.Consumer;
import org.splitlink.sweep.cluster.Protocol.Call;
import org.splitlink.sweep.cluster.Protocol.Event;
import org.splitlink.sweep.cluster.Protocol.Gone;
import org.splitlink.sweep.cluster.Protocol.Joined;

/** The coordinator's actor. It founds the cluster, and passes on the workers' calls and their coming and going. */
final class Gateway {
    private static final Set<MemberStatus> PRESENT =
            Set.of(MemberStatus.joining(), MemberStatus.weaklyUp(), MemberStatus.up());

    private final Cluster cluster;
    private final Consumer<Event> events;

    private Gateway(Cluster cluster, Consumer<Event> events) {
        this.cluster = cluster;
        this.events = events;
    }

    /** The type is open because it takes both the protocol's calls and the cluster's events. */
    static Behavior<Object> create(Consumer<Event> events) {
        return Behaviors.setup(context -> {
            Cluster cluster = Cluster.get(context.getSystem());
            cluster.subscriptions().tell(Subscribe.create(context.getSelf().narrow(), ClusterDomainEvent.class));
            cluster.manager().tell(Join.create(cluster.selfMember().address()));
            Gateway gateway = new Gateway(cluster, events);
            return Behaviors.receiveMessage(gateway::onMessage);
        });
    }

    private Behavior<Object> onMessage(Object message) {
        if (message instanceof Call call) {
            events.accept(call);
        } else if (message instanceof MemberEvent change) {
            String name = ClusterNode.name(change.member().uniqueAddress());
            events.accept(PRESENT.contains(change.member().status()) ? new Joined(name) : new Gone(name));
        } else if (message instanceof UnreachableMember lost) {
            giveUp(lost.member());
        }
        return Behaviors.same();
    }

    /** There is no split brain to resolve: the coordinator has the results, so its side always survives. */
    private void giveUp(Member member) {
        if (!member.address().equals(cluster.selfMember().address())) {
            cluster.manager().tell(new Down(member.address()));
        }
    }
}
