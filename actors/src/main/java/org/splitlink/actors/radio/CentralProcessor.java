package org.splitlink.actors.radio;

import akka.actor.typed.Behavior;
import java.util.List;
import org.splitlink.design.precoding.CentralTransmitter;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.signal.BlockArray;

/** With central cooperation, it gathers all sites' estimates over an ideal fronthaul, and returns their precoders. */
public final class CentralProcessor {
    public sealed interface Message {}

    /** Its part of a new epoch's design. */
    public record Configure(CentralTransmitter transmitter, List<Address<BaseStation.Message>> sites)
            implements Message {}

    /** From a site: ĥ, with M rows for each user, and the observations that it was made from. */
    public record SiteEstimates(int site, BlockArray observations, BlockArray estimates) implements Message {}

    private final Outbox outbox;

    private CentralProcessor(Outbox outbox) {
        this.outbox = outbox;
    }

    public static Behavior<Message> create(Outbox outbox) {
        return new Handlers<Message>()
                .onMessage(Configure.class, new CentralProcessor(outbox)::idle)
                .build();
    }

    private Behavior<Message> idle(Configure own) {
        Replies<SiteEstimates> heard = new Replies<>(Ids.upTo(own.sites().size()));
        return new Handlers<Message>()
                .onMessage(SiteEstimates.class, first -> gather(own, heard, first))
                .onMessage(Configure.class, this::idle)
                .build();
    }

    private Behavior<Message> awaitingEstimates(Configure own, Replies<SiteEstimates> heard) {
        return new Handlers<Message>()
                .onMessage(SiteEstimates.class, next -> heard.awaits(next.site()), next -> gather(own, heard, next))
                .build();
    }

    private Behavior<Message> gather(Configure own, Replies<SiteEstimates> heard, SiteEstimates next) {
        if (!heard.add(next.site(), next)) {
            return awaitingEstimates(own, heard);
        }
        List<BlockArray> precoders = own.transmitter()
                .precode(
                        heard.all().stream().map(SiteEstimates::observations).toList(),
                        heard.all().stream().map(SiteEstimates::estimates).toList());
        for (int site = 0; site < precoders.size(); site++) {
            outbox.send(own.sites().get(site), new BaseStation.Precoders(site, precoders.get(site)));
        }
        return idle(own);
    }
}
