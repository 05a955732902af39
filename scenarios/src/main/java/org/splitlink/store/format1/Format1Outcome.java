package org.splitlink.store.format1;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * One point and drop in a sweep journal of format 1. A figure that does not apply is NaN, and such a text is empty.
 *
 * @param failure the reason, if there are no figures
 * @param userFigures user by user
 */
public record Format1Outcome(
        int point,
        int drop,
        long seed,
        @Nullable String failure,
        double[] total,
        List<String> users,
        double[] userFigures,
        String verdict,
        String fingerprint) {
    public static final List<String> TOTAL_FIGURES = List.of(
            "sum_bound_se", "sum_bound_se_without_splitting", "sum_measured_se", "sum_delivered_se", "common_share");
    public static final List<String> USER_FIGURES = List.of("snr_db", "bound_se", "common_portion_se", "delivered_se");

    /** Throws an {@link IllegalArgumentException} if the bytes are not exactly one record of outcomes. */
    public static List<Format1Outcome> readAll(byte[] record) {
        DataInputStream in = new DataInputStream(new ByteArrayInputStream(record));
        try {
            List<Format1Outcome> outcomes = new ArrayList<>();
            for (int left = count(in); left > 0; left--) {
                outcomes.add(read(in));
            }
            if (in.available() > 0) {
                throw new IOException("stray bytes at the end");
            }
            return outcomes;
        } catch (IOException damaged) {
            throw new IllegalArgumentException("damaged sweep data", damaged);
        }
    }

    private static Format1Outcome read(DataInputStream in) throws IOException {
        int point = in.readInt();
        int drop = in.readInt();
        long seed = in.readLong();
        if (!in.readBoolean()) {
            return new Format1Outcome(point, drop, seed, text(in), new double[0], List.of(), new double[0], "", "");
        }
        double[] total = {in.readDouble(), in.readDouble(), optional(in), optional(in), in.readDouble()};
        List<String> users = new ArrayList<>();
        DoubleStream.Builder figures = DoubleStream.builder();
        for (int left = count(in); left > 0; left--) {
            users.add(text(in));
            figures.add(in.readDouble())
                    .add(in.readDouble())
                    .add(in.readDouble())
                    .add(optional(in));
        }
        return new Format1Outcome(
                point, drop, seed, null, total, users, figures.build().toArray(), text(in), text(in));
    }

    private static double optional(DataInputStream in) throws IOException {
        return in.readBoolean() ? in.readDouble() : Double.NaN;
    }

    private static String text(DataInputStream in) throws IOException {
        return new String(in.readNBytes(count(in)), StandardCharsets.UTF_8);
    }

    private static int count(DataInputStream in) throws IOException {
        int count = in.readInt();
        if (count < 0 || count > in.available()) {
            throw new EOFException("a length of " + count);
        }
        return count;
    }
}
