package org.splitlink.mac;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.design.Design;
import org.splitlink.math.algebra.Ids;
import org.splitlink.math.random.RandomSource;
import org.splitlink.network.StreamLayout;
import org.splitlink.network.timeline.Frame;
import org.splitlink.phy.coding.Bits;
import org.splitlink.phy.modulation.Grant;

/** Makes a frame's new transport blocks: each user's message is split over its streams, and each stream joins its parts. */
final class MessageSplitter {
    private MessageSplitter() {}

    /** {@code grants} holds the streams that start a block in this frame, and the result has the same keys. */
    static Map<Integer, Dispatch> split(
            Frame frame, Design design, Map<Integer, Grant> grants, boolean last, RandomSource payloads) {
        StreamLayout layout = design.layout();
        Map<Integer, int[]> portions = new HashMap<>();
        grants.forEach((stream, grant) -> portions.put(
                stream, portions(design.rates().portions(stream), grant.mcs().payloadBits())));
        List<Map<Integer, Bits>> pieces = new ArrayList<>();
        for (int user = 0; user < layout.users(); user++) {
            RandomSource source = payloads.child(frame.userName(user)).child(frame.firstBlock());
            pieces.add(cutMessage(layout, user, portions, source));
        }
        Map<Integer, Dispatch> dispatches = new HashMap<>();
        grants.forEach((stream, grant) -> {
            TransportBlockId id = new TransportBlockId(layout.stream(stream).key(), frame.firstBlock());
            List<Part> parts = new ArrayList<>();
            List<Bits> payload = new ArrayList<>();
            int offset = 0;
            for (int owner : layout.stream(stream).owners().toArray()) {
                Bits piece = pieces.get(owner).get(stream);
                if (piece != null) {
                    parts.add(new Part(id, frame.userName(owner), offset, piece.length()));
                    payload.add(piece);
                    offset += piece.length();
                }
            }
            dispatches.put(stream, new Dispatch(id, grant, Bits.concat(payload), parts, last));
        });
        return dispatches;
    }

    /** Draws a user's message, and cuts it into a piece for each stream in which it has bits, in its decoding order. */
    private static Map<Integer, Bits> cutMessage(
            StreamLayout layout, int user, Map<Integer, int[]> portions, RandomSource source) {
        Ids order = layout.decodingOrder(user);
        int[] ends = new int[order.size() + 1];
        for (int step = 0; step < order.size(); step++) {
            int[] bits = portions.get(order.get(step));
            int place = layout.stream(order.get(step)).owners().indexOf(user);
            ends[step + 1] = ends[step] + (bits == null || place < 0 ? 0 : bits[place]);
        }
        Bits message = Bits.random(ends[order.size()], source.generator());
        Map<Integer, Bits> pieces = new HashMap<>();
        for (int step = 0; step < order.size(); step++) {
            if (ends[step + 1] > ends[step]) {
                pieces.put(order.get(step), message.slice(ends[step], ends[step + 1] - ends[step]));
            }
        }
        return pieces;
    }

    /** Divides a payload as the design divides its stream's rate. Rounding the running sum loses no bit. */
    private static int[] portions(double[] ses, int bits) {
        double[] runningSe = new double[ses.length + 1];
        for (int i = 0; i < ses.length; i++) {
            runningSe[i + 1] = runningSe[i] + ses[i];
        }
        double total = runningSe[ses.length];
        int[] portions = new int[ses.length];
        int given = 0;
        for (int i = 0; i < ses.length; i++) {
            double fraction = total > 0 ? runningSe[i + 1] / total : (i + 1.0) / ses.length;
            portions[i] = (int) Math.round(bits * fraction) - given;
            given += portions[i];
        }
        return portions;
    }
}
