package org.imxicons.support;

/**
 * An exported class that is a thin face on an internal object. Where one exported class is given another, as a design
 * is given a library, it takes that object and hands it down. Only the exported packages, the command line and the
 * server may do so, which a test holds; all other code is given what it needs.
 */
public abstract class Face<T> {
    private final T inner;

    protected Face(T inner) {
        this.inner = inner;
    }

    /** This is a class of its own, so that no exported class inherits the method. */
    public static final class Inner {
        private Inner() {}

        public static <T> T of(Face<T> face) {
            return face.inner;
        }
    }
}
