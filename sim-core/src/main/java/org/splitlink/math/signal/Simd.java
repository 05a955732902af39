package org.splitlink.math.signal;

/** Chooses between a Vector API kernel and its scalar twin, which gives the same bits. */
public final class Simd {
    private static final String MODULE = "jdk.incubator.vector";

    /** Whether the JVM has FMA and the Vector API, and {@code -Dsplitlink.scalar=true} does not turn it off. */
    public static final boolean ENABLED = !Boolean.getBoolean("splitlink.scalar")
            && Fma.IN_HARDWARE
            && (ModuleLayer.boot().findModule(MODULE).isPresent() || loadModule());

    /** The largest constant that may be added to an {@link #index}. */
    private static final int REACH = 48;

    private Simd() {}

    /**
     * Returns {@code at}, an index into an array, in a form from which the JIT can tell that adding a small constant
     * does not overflow. The constant then becomes part of the load or store, and costs no instructions of its own.
     * Products on AVX2 take 12 to 30% less time for it. Call it before a loop's vector operations:
     * after about 40 of them, the JIT inlines nothing more.
     */
    public static int index(int at) {
        return ((at + REACH) & Integer.MAX_VALUE) - REACH;
    }

    /**
     * Adds the module to the running JVM, which splitlink.jar's manifest permits. With {@code --add-modules} every
     * command would print a warning that cannot be turned off, and start more slowly.
     */
    private static boolean loadModule() {
        try {
            Class.forName("jdk.internal.module.Modules")
                    .getMethod("loadModule", String.class)
                    .invoke(null, MODULE);
            return true;
        } catch (ReflectiveOperationException absentOrNotPermitted) {
            return false;
        }
    }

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
