package org.splitlink.math.algebra;

import org.jspecify.annotations.Nullable;

/** A costly value, computed once by the first thread that asks for it. */
public abstract class Lazy<T> {
    private volatile @Nullable T value;

    protected abstract T compute();

    public final T get() {
        T known = value;
        if (known == null) {
            synchronized (this) {
                known = value;
                if (known == null) {
                    known = compute();
                    value = known;
                }
            }
        }
        return known;
    }
}
