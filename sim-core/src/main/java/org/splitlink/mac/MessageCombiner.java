package org.splitlink.mac;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.splitlink.math.signal.BlockArray;
import org.splitlink.phy.coding.Bits;
import org.splitlink.phy.coding.SoftBuffer;
import org.splitlink.phy.receiver.Assignment;
import org.splitlink.phy.receiver.Decoded;
import org.splitlink.phy.receiver.ReceivedFrame;
import org.splitlink.phy.receiver.Receiver;
import org.splitlink.storage.Stored;

/** A user's link layer. It keeps soft bits between attempts, and hands up each part once. */
public final class MessageCombiner {
    /** What came of a frame. */
    public record Outcome(ReceivedFrame reception, Delivery delivery, List<Acknowledgement> acknowledgements) {}

    private final String user;
    private final Map<TransportBlockId, SoftBuffer> softBits = new LinkedHashMap<>();

    /** Common blocks already decoded, which may come again for another user's sake. */
    private final Map<TransportBlockId, Bits> held = new LinkedHashMap<>();

    public MessageCombiner(String user) {
        this.user = user;
    }

    public Outcome receive(Receiver receiver, BlockArray samples, Control control) {
        softBits.keySet().removeIf(id -> id.firstBlock() < control.oldestOpenBlock());
        held.keySet().removeIf(id -> id.firstBlock() < control.oldestOpenBlock());
        ReceivedFrame reception = receiver.receive(samples, assignment(control.common()), assignment(control.own()));

        List<Part> parts = new ArrayList<>();
        List<Bits> pieces = new ArrayList<>();
        List<Acknowledgement> acknowledgements = new ArrayList<>();
        for (boolean common : new boolean[] {true, false}) {
            Control.Notice notice = common ? control.common() : control.own();
            Decoded decoded = common ? reception.common() : reception.own();
            if (notice == null || decoded == null) {
                continue;
            }
            acknowledgements.add(new Acknowledgement(user, notice.id(), decoded.passedCrc()));
            Part part = notice.part();
            if (decoded.passedCrc() && part != null && !held.containsKey(notice.id())) {
                parts.add(part);
                pieces.add(part.of(decoded.payload()));
            }
            remember(notice, decoded);
        }
        return new Outcome(reception, new Delivery(parts, Bits.concat(pieces)), acknowledgements);
    }

    private @Nullable Assignment assignment(Control.@Nullable Notice notice) {
        if (notice == null) {
            return null;
        }
        Bits known = held.get(notice.id());
        boolean combines = known == null && (!notice.last() || softBits.containsKey(notice.id()));
        return new Assignment(
                notice.grant(), combines ? softBits.computeIfAbsent(notice.id(), id -> new SoftBuffer()) : null, known);
    }

    private void remember(Control.Notice notice, Decoded decoded) {
        if (decoded.passedCrc() || notice.last()) {
            softBits.remove(notice.id());
        }
        if (decoded.passedCrc() && notice.id().common() && !notice.last()) {
            held.put(notice.id(), decoded.payload());
        }
    }

    public void write(DataOutput out) throws IOException {
        Stored.writeList(softBits.entrySet(), out, (entry, to) -> {
            entry.getKey().write(to);
            entry.getValue().write(to);
        });
        Stored.writeList(held.entrySet(), out, (entry, to) -> {
            entry.getKey().write(to);
            entry.getValue().write(to);
        });
    }

    /** Takes up the state that {@link #write} stored. */
    public MessageCombiner restore(DataInput in) throws IOException {
        for (int left = in.readInt(); left > 0; left--) {
            softBits.put(TransportBlockId.read(in), SoftBuffer.read(in));
        }
        for (int left = in.readInt(); left > 0; left--) {
            held.put(TransportBlockId.read(in), Bits.read(in));
        }
        return this;
    }
}
