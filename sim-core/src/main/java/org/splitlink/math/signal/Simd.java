package org.splitlink.math.signal;

/** Chooses between a Vector API kernel and its scalar twin, which gives the same bits. */
public final class Simd {
    private static final String MODULE = "jdk.incubator.vector";

    /** Whether the JVM has FMA and the Vector API, and {@code -Dsplitlink.scalar=true} does not turn it off. */
    public static final boolean ENABLED = !Boolean.getBoolean("splitlink.scalar")
            && Fma.IN_HARDWARE
            && (ModuleLayer.boot().findModule(MODULE).isPresent() || loadModule());

    private Simd() {}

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
