package org.splitlink.math.algebra;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Distinct indices of users, sites or streams, in a given order. Immutable. */
public final class Ids {
    public static final Ids NONE = of();

    private final int[] ids;
    private final BitSet members = new BitSet();

    private Ids(int[] ids) {
        this.ids = ids;
        for (int id : ids) {
            members.set(id);
        }
        if (members.cardinality() != ids.length) {
            throw new IllegalArgumentException("an index is repeated in " + this);
        }
    }

    public static Ids of(int... ids) {
        return new Ids(ids.clone());
    }

    /** 0 to count − 1. */
    public static Ids upTo(int count) {
        return where(count, id -> true);
    }

    /** Those of 0 to count − 1 that pass a test. */
    public static Ids where(int count, IntPredicate test) {
        int[] passed = new int[count];
        int size = 0;
        for (int id = 0; id < count; id++) {
            if (test.test(id)) {
                passed[size++] = id;
            }
        }
        return new Ids(Arrays.copyOf(passed, size));
    }

    public int size() {
        return ids.length;
    }

    public boolean isEmpty() {
        return ids.length == 0;
    }

    public int get(int position) {
        return ids[position];
    }

    public boolean contains(int id) {
        return members.get(id);
    }

    /** The position of an index, or −1. */
    public int indexOf(int id) {
        if (id < ids.length && ids[id] == id) {
            return id;
        }
        for (int position = 0; position < ids.length; position++) {
            if (ids[position] == id) {
                return position;
            }
        }
        return -1;
    }

    public Ids filter(IntPredicate test) {
        Ids positions = where(ids.length, position -> test.test(ids[position]));
        int[] kept = new int[positions.size()];
        Arrays.setAll(kept, i -> ids[positions.get(i)]);
        return kept.length == ids.length ? this : new Ids(kept);
    }

    /** The first {@code count}. */
    public Ids first(int count) {
        return new Ids(Arrays.copyOf(ids, count));
    }

    /** With one more at the end. */
    public Ids plus(int id) {
        int[] more = Arrays.copyOf(ids, ids.length + 1);
        more[ids.length] = id;
        return new Ids(more);
    }

    public int[] toArray() {
        return ids.clone();
    }

    public IntStream stream() {
        return Arrays.stream(ids);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Ids that && Arrays.equals(ids, that.ids);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(ids);
    }

    @Override
    public String toString() {
        return Arrays.toString(ids);
    }
}
