package org.splitlink.signal;

/** Chooses between a Vector API kernel and its scalar twin, which gives the same bits. */
public final class Simd {
    /** Whether the JVM has the Vector API, and {@code -Dsplitlink.scalar=true} does not turn it off. */
    public static final boolean ENABLED =
            ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent()
                    && !Boolean.getBoolean("splitlink.scalar");

    private Simd() {}

    /**
     * Returns {@code scalar}, or an instance of the class "Vector" + the interface's name from the same package. That
     * class must be public, and is loaded by name because it cannot link without the module.
     */
    public static <T> T choose(Class<T> kernel, T scalar) {
        if (!ENABLED) {
            return scalar;
        }
        String name = kernel.getPackageName() + ".Vector" + kernel.getSimpleName();
        try {
            return Class.forName(name).asSubclass(kernel).getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load " + name, e);
        }
    }
}
