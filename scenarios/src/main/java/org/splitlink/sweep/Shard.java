package org.splitlink.sweep;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.splitlink.formats.failure.BadInputException;

/** One of {@code count} disjoint parts of a sweep, numbered from 1. */
public record Shard(int number, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    private static final Pattern FORM = Pattern.compile("\\s*(\\d{1,6})\\s*/\\s*(\\d{1,6})\\s*");

    public static Shard parse(String text) {
        Matcher parts = FORM.matcher(text);
        if (parts.matches()) {
            Shard shard = new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
            if (shard.number >= 1 && shard.number <= shard.count) {
                return shard;
            }
        }
        throw new BadInputException(
                "--shard is " + text + ", but must be I/N with I from 1 to N and N below a million, such as 2/8");
    }

    /**
     * Deals the batches of successive drops round the shards. The number of drops plays no part, so a shard can be
     * extended.
     */
    boolean has(int drop, int batch, int batches) {
        // With a stride that shared a factor with the count, one shard would get the costliest batch of every drop.
        long stride = batches;
        while (!BigInteger.valueOf(stride).gcd(BigInteger.valueOf(count)).equals(BigInteger.ONE)) {
            stride++;
        }
        return (drop * stride + batch) % count == number - 1;
    }

    @Override
    public String toString() {
        return number + "/" + count;
    }
}
