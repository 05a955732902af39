package org.splitlink.measure.tally;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.splitlink.mac.Delivery;
import org.splitlink.mac.Dispatch;
import org.splitlink.mac.FramePlan;
import org.splitlink.mac.Part;
import org.splitlink.measure.results.BitAccount;
import org.splitlink.network.timeline.Frame;
import org.splitlink.phy.coding.Bits;

/** Follows every payload bit from the base station to its user, and checks what arrives against what was sent. */
public final class BitLedger {
    /** The accounts, and what was sent of the parts that are neither delivered nor dropped. */
    public record State(List<BitAccount> accounts, List<Sent> inFlight) {}

    public record Sent(Part part, Bits bits) {}

    private static final class Account {
        long offered;
        long delivered;
        long dropped;
        final SortedMap<Long, Long> bitsByDelay = new TreeMap<>();
    }

    private final Map<String, Account> accounts = new LinkedHashMap<>();
    private final Map<Part, Bits> inFlight = new LinkedHashMap<>();

    public BitLedger() {}

    public BitLedger(State state) {
        for (BitAccount stored : state.accounts) {
            Account account = account(stored.user());
            account.offered = stored.offered();
            account.delivered = stored.delivered();
            account.dropped = stored.dropped();
            account.bitsByDelay.putAll(stored.bitsByDelay());
        }
        state.inFlight.forEach(sent -> inFlight.put(sent.part, sent.bits));
    }

    /** Books a frame, and returns for each of its users the bits that arrived intact. */
    public long[] book(Frame frame, FramePlan plan, List<Delivery> deliveries) {
        frame.setup().users().forEach(user -> account(user.name()));
        plan.abandoned().forEach(this::drop);
        for (Dispatch dispatch : plan.dispatches().values()) {
            if (dispatch.first()) {
                for (Part part : dispatch.parts()) {
                    account(part.user()).offered += part.bits();
                    inFlight.put(part, part.of(dispatch.payload()));
                }
            }
        }
        long[] intact = deliveries.stream()
                .mapToLong(delivery -> deliver(delivery, frame.endBlock()))
                .toArray();
        for (Dispatch dispatch : plan.dispatches().values()) {
            if (dispatch.last()) {
                dispatch.parts().forEach(this::drop);
            }
        }
        return intact;
    }

    private long deliver(Delivery delivery, long now) {
        long intact = 0;
        int offset = 0;
        for (Part part : delivery.parts()) {
            Bits sent = inFlight.get(part);
            if (sent == null) {
                throw new IllegalStateException("delivered twice, or never sent: " + part);
            }
            if (sent.equals(delivery.joined().slice(offset, part.bits()))) {
                inFlight.remove(part);
                Account account = account(part.user());
                account.delivered += part.bits();
                account.bitsByDelay.merge(now - part.block().firstBlock(), (long) part.bits(), Long::sum);
                intact += part.bits();
            } else {
                // The CRC missed an error.
                drop(part);
            }
            offset += part.bits();
        }
        return intact;
    }

    private void drop(Part part) {
        if (inFlight.remove(part) != null) {
            account(part.user()).dropped += part.bits();
        }
    }

    private Account account(String user) {
        return accounts.computeIfAbsent(user, name -> new Account());
    }

    public List<BitAccount> accounts() {
        List<BitAccount> all = new ArrayList<>();
        accounts.forEach((user, account) -> {
            long open = inFlight.keySet().stream()
                    .filter(part -> part.user().equals(user))
                    .mapToLong(Part::bits)
                    .sum();
            all.add(new BitAccount(
                    user,
                    account.offered,
                    account.delivered,
                    account.dropped,
                    open,
                    new TreeMap<>(account.bitsByDelay)));
        });
        return all;
    }

    public State state() {
        List<Sent> sent = new ArrayList<>();
        inFlight.forEach((part, bits) -> sent.add(new Sent(part, bits)));
        return new State(accounts(), sent);
    }
}
