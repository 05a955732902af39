package org.splitlink.traces.query;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.splitlink.traces.format.BlockRange;
import org.splitlink.traces.format.Message;
import org.splitlink.traces.format.MessageForm;
import org.splitlink.traces.format.Query;
import org.splitlink.traces.format.Trace;

/**
 * Where two traces part.
 *
 * @param equalMessages how many messages agree before that
 * @param left the first trace's message there, or null if it has none left
 * @param differences what differs, if the two are the same message with other values
 */
public record Divergence(
        long equalMessages,
        @Nullable Message left,
        @Nullable Message right,
        List<String> differences) {
    /** Compares bit for bit, with payloads only if both traces have them. */
    public static Divergence of(Trace first, Trace second, Query query) {
        Query common = first.header().full() && second.header().full() ? query : query.withoutPayloads();
        Iterator<Message> lefts = first.messages(common).iterator();
        Iterator<Message> rights = second.messages(common).iterator();
        for (long equal = 0; ; equal++) {
            Message left = lefts.hasNext() ? lefts.next() : null;
            Message right = rights.hasNext() ? rights.next() : null;
            if (left == null || right == null || !correspond(left, right)) {
                return new Divergence(equal, left, right, List.of());
            }
            List<String> differences = differences(left, right, common.payloads());
            if (!differences.isEmpty()) {
                return new Divergence(equal, left, right, differences);
            }
        }
    }

    public boolean found() {
        return left != null || right != null;
    }

    /** The block of the earlier of the two messages. */
    public long block() {
        return Math.min(left == null ? BlockRange.OPEN : left.block(), right == null ? BlockRange.OPEN : right.block());
    }

    private static boolean correspond(Message left, Message right) {
        MessageForm a = left.form();
        MessageForm b = right.form();
        return left.block() == right.block()
                && left.time() == right.time()
                && a.type().equals(b.type())
                && a.from().equals(b.from())
                && a.to().equals(b.to())
                && a.figures().equals(b.figures());
    }

    private static List<String> differences(Message left, Message right, boolean payloads) {
        List<String> differences = new ArrayList<>(0);
        MessageForm form = left.form();
        if (!form.labels().equals(right.form().labels())) {
            differences.add(
                    "labels: " + form.labels() + " against " + right.form().labels());
        }
        for (int i = 0; i < form.figures().size(); i++) {
            if (Float.compare(left.figure(i), right.figure(i)) != 0) {
                differences.add(form.figures().get(i) + ": " + FigureFormat.exact(left.figure(i)) + " against "
                        + FigureFormat.exact(right.figure(i)));
            }
        }
        if (payloads && !form.payloads().equals(right.form().payloads())) {
            differences.add("the payloads differ in name or size");
            return differences;
        }
        for (int i = 0; i < left.payloads(); i++) {
            float[] a = left.payload(i);
            float[] b = right.payload(i);
            int at = Arrays.mismatch(a, b);
            if (at >= 0) {
                MessageForm.Shape shape = form.payloads().get(i);
                int entry = at / 2;
                differences.add(shape.name() + "[" + entry / shape.columns() + "," + entry % shape.columns() + "]: "
                        + complex(a, entry) + " against " + complex(b, entry));
            }
        }
        return differences;
    }

    private static String complex(float[] values, int entry) {
        String imaginary = FigureFormat.exact(values[2 * entry + 1]);
        return FigureFormat.exact(values[2 * entry]) + (imaginary.startsWith("-") ? "" : "+") + imaginary + "j";
    }
}
