package org.splitlink.mac;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.splitlink.measure.results.BitAccount;
import org.splitlink.network.timeline.Frame;
import org.splitlink.phy.coding.Bits;
import org.splitlink.storage.Stored;

/** Follows every payload bit from the base station to its user, and checks what arrives against what was sent. */
public final class BitLedger {
    private static final class Account {
        long offered;
        long delivered;
        long dropped;
        final SortedMap<Long, Long> bitsByDelay = new TreeMap<>();

        void write(DataOutput out) throws IOException {
            out.writeLong(offered);
            out.writeLong(delivered);
            out.writeLong(dropped);
            Stored.writeList(bitsByDelay.entrySet(), out, (entry, to) -> {
                to.writeLong(entry.getKey());
                to.writeLong(entry.getValue());
            });
        }

        static Account read(DataInput in) throws IOException {
            Account account = new Account();
            account.offered = in.readLong();
            account.delivered = in.readLong();
            account.dropped = in.readLong();
            for (int left = in.readInt(); left > 0; left--) {
                account.bitsByDelay.put(in.readLong(), in.readLong());
            }
            return account;
        }
    }

    private final Map<String, Account> accounts = new LinkedHashMap<>();
    private final Map<Part, Bits> inFlight = new LinkedHashMap<>();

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

    public void write(DataOutput out) throws IOException {
        Stored.writeMap(accounts, out, Account::write);
        Stored.writeList(inFlight.entrySet(), out, (entry, to) -> {
            entry.getKey().write(to);
            entry.getValue().write(to);
        });
    }

    public static BitLedger read(DataInput in) throws IOException {
        BitLedger ledger = new BitLedger();
        ledger.accounts.putAll(Stored.readMap(in, Account::read));
        for (int left = in.readInt(); left > 0; left--) {
            ledger.inFlight.put(Part.read(in), Bits.read(in));
        }
        return ledger;
    }
}
