package org.splitlink.mac;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.splitlink.design.Design;
import org.splitlink.math.random.RandomSource;
import org.splitlink.network.timeline.Frame;
import org.splitlink.phy.coding.Bits;
import org.splitlink.phy.modulation.Grant;
import org.splitlink.phy.modulation.Mcs;

/** Makes a frame's new transport blocks: each user's payload is split, and the common parts become one message. */
final class MessageSplitter {
    private MessageSplitter() {}

    /** {@code formats} holds the streams that start a block in this frame. */
    static Map<String, Dispatch> pack(
            Frame frame, Design design, Map<String, Mcs> formats, boolean last, RandomSource source) {
        Mcs commonFormat = formats.get(TransportBlockId.COMMON);
        int[] commonBits = portions(design, frame.users(), commonFormat == null ? 0 : commonFormat.payloadBits());
        TransportBlockId commonId = new TransportBlockId(TransportBlockId.COMMON, frame.firstBlock());
        Map<String, Dispatch> dispatches = new LinkedHashMap<>();
        List<Part> commonParts = new ArrayList<>();
        List<Bits> commonPieces = new ArrayList<>();
        int offset = 0;
        for (int k = 0; k < frame.users(); k++) {
            String user = frame.userName(k);
            Mcs format = formats.get(user);
            int privateBits = format == null ? 0 : format.payloadBits();
            Bits payload = Bits.random(
                    commonBits[k] + privateBits,
                    source.child("payload")
                            .child(user)
                            .child(frame.firstBlock())
                            .generator());
            if (commonBits[k] > 0) {
                commonParts.add(new Part(commonId, user, offset, commonBits[k]));
                commonPieces.add(payload.slice(0, commonBits[k]));
                offset += commonBits[k];
            }
            if (format != null) {
                TransportBlockId id = new TransportBlockId(user, frame.firstBlock());
                dispatches.put(
                        user,
                        new Dispatch(
                                id,
                                grant(format, 0, user, frame, source),
                                payload.slice(commonBits[k], privateBits),
                                List.of(new Part(id, user, 0, privateBits)),
                                last));
            }
        }
        if (commonFormat != null) {
            dispatches.put(
                    TransportBlockId.COMMON,
                    new Dispatch(
                            commonId,
                            grant(commonFormat, 0, TransportBlockId.COMMON, frame, source),
                            Bits.concat(commonPieces),
                            commonParts,
                            last));
        }
        return dispatches;
    }

    /** Each stream is scrambled anew in each frame, so that no two streams' symbols are correlated. */
    static Grant grant(Mcs format, int attempt, String stream, Frame frame, RandomSource source) {
        return new Grant(format, attempt, (int) (source.child("scrambling")
                        .child(stream)
                        .child(frame.firstBlock())
                        .key()
                >>> 33));
    }

    /** Divides the common message as the design divides the common rate. Rounding the running sum loses no bit. */
    private static int[] portions(Design design, int users, int bits) {
        double[] runningSe = new double[users + 1];
        for (int k = 0; k < users; k++) {
            runningSe[k + 1] = runningSe[k] + design.commonPortionSe(k);
        }
        int[] portions = new int[users];
        int given = 0;
        for (int k = 0; k < users; k++) {
            double fraction = runningSe[users] > 0 ? runningSe[k + 1] / runningSe[users] : (k + 1.0) / users;
            portions[k] = (int) Math.round(bits * fraction) - given;
            given += portions[k];
        }
        return portions;
    }
}
