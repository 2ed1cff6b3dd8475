package org.imxicons.support;

/** Takes apart a name whose steps are joined by dots, such as an object's path or a property's key. */
public final class DottedNames {
    private DottedNames() {}

    /** The last step, which for a path is the object's own tag. */
    public static String last(String name) {
        return name.substring(name.lastIndexOf('.') + 1);
    }

    /** All but the last step, which for a path is that of the enclosing object. It is empty for a single step. */
    public static String parent(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }
}
