package org.splitlink.traces.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The blocks from {@code from} up to, but without, {@code to}. */
public record BlockRange(long from, long to) {
    /** The end of a range that is open on the right. */
    public static final long OPEN = Long.MAX_VALUE;

    public static final BlockRange ALL = new BlockRange(0, OPEN);

    private static final Pattern SYNTAX = Pattern.compile("(\\d{1,18})|(\\d{0,18}):(\\d{0,18})");

    public BlockRange {
        if (from < 0) {
            throw new IllegalArgumentException("blocks are counted from 0, but the range starts at " + from);
        }
        if (to < from) {
            throw new IllegalArgumentException("the range " + from + ":" + to + " ends before it starts");
        }
    }

    /**
     * Reads {@code A:B}, {@code A:}, {@code :B}, or {@code A} for one block.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static BlockRange parse(String text) {
        Matcher parts = SYNTAX.matcher(text.strip());
        if (!parts.matches()) {
            throw new IllegalArgumentException("a range of blocks is A:B (B excluded), A:, :B or one block number");
        }
        if (parts.group(1) != null) {
            long block = Long.parseLong(parts.group(1));
            return new BlockRange(block, block + 1);
        }
        return new BlockRange(
                parts.group(2).isEmpty() ? 0 : Long.parseLong(parts.group(2)),
                parts.group(3).isEmpty() ? OPEN : Long.parseLong(parts.group(3)));
    }

    public long length() {
        return to - from;
    }

    public boolean isEmpty() {
        return to == from;
    }

    public boolean contains(long block) {
        return from <= block && block < to;
    }

    public boolean overlaps(BlockRange other) {
        return Math.max(from, other.from) < Math.min(to, other.to);
    }

    /** The blocks in both ranges, which may be none. */
    public BlockRange intersect(BlockRange other) {
        long start = Math.max(from, other.from);
        return new BlockRange(start, Math.max(start, Math.min(to, other.to)));
    }

    /** The form that {@link #parse} reads. */
    @Override
    public String toString() {
        return to == OPEN ? from + ":" : from + ":" + to;
    }
}
