package org.splitlink.mac;

import java.util.ArrayList;
import java.util.HashMap;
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

/** A user's link layer. It keeps soft bits between attempts, and hands up each of its own parts once. */
public final class MessageCombiner {
    /**
     * What came of a frame.
     *
     * @param acknowledgements one for each of the control's notices, in their order
     */
    public record Outcome(ReceivedFrame reception, Delivery delivery, List<Acknowledgement> acknowledgements) {}

    /** What a user remembers between frames. */
    public record State(List<Soft> soft, List<Held> held) {}

    /** A block that has failed so far. */
    public record Soft(TransportBlockId id, SoftBuffer buffer) {}

    /** A decoded block that may come again for another user's sake, and must then be cancelled. */
    public record Held(TransportBlockId id, Bits payload) {}

    private final String user;
    private final Map<TransportBlockId, SoftBuffer> softBits = new LinkedHashMap<>();
    private final Map<TransportBlockId, Bits> held = new LinkedHashMap<>();

    /** Starts afresh if there is no {@code state}. */
    public MessageCombiner(String user, @Nullable State state) {
        this.user = user;
        if (state != null) {
            state.soft.forEach(block -> softBits.put(block.id, block.buffer.copy()));
            state.held.forEach(block -> held.put(block.id, block.payload));
        }
    }

    public Outcome receive(Receiver receiver, BlockArray samples, Control control) {
        softBits.keySet().removeIf(id -> id.firstBlock() < control.oldestOpenBlock());
        held.keySet().removeIf(id -> id.firstBlock() < control.oldestOpenBlock());
        Map<Integer, Assignment> assignments = new HashMap<>();
        for (Control.Notice notice : control.notices()) {
            assignments.put(notice.stream(), assignment(notice));
        }
        ReceivedFrame reception = receiver.receive(samples, assignments);

        List<Part> parts = new ArrayList<>();
        List<Bits> pieces = new ArrayList<>();
        List<Acknowledgement> acknowledgements = new ArrayList<>();
        for (Control.Notice notice : control.notices()) {
            Decoded decoded = reception.of(notice.stream());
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

    private Assignment assignment(Control.Notice notice) {
        Bits known = held.get(notice.id());
        boolean combines = known == null && (!notice.last() || softBits.containsKey(notice.id()));
        return new Assignment(
                notice.grant(), combines ? softBits.computeIfAbsent(notice.id(), id -> new SoftBuffer()) : null, known);
    }

    private void remember(Control.Notice notice, Decoded decoded) {
        if (decoded.passedCrc() || notice.last()) {
            softBits.remove(notice.id());
        }
        Part part = notice.part();
        boolean carriesOthers = part == null || part.bits() < decoded.payload().length();
        if (decoded.passedCrc() && carriesOthers && !notice.last()) {
            held.put(notice.id(), decoded.payload());
        }
    }

    /** Later frames leave it as it is. */
    public State state() {
        State state = new State(new ArrayList<>(), new ArrayList<>());
        softBits.forEach((id, buffer) -> state.soft.add(new Soft(id, buffer.copy())));
        held.forEach((id, payload) -> state.held.add(new Held(id, payload)));
        return state;
    }
}
