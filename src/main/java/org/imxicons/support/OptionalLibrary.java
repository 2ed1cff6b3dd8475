package org.imxicons.support;

/**
 * A dependency that only some work needs, and that a user of the library has to add.
 *
 * @param coordinates as Maven knows it: {@code group:artifact}
 * @param className any class in it
 */
public record OptionalLibrary(String coordinates, String className) {
    /**
     * Makes it readable for this module, wherever it is. Call it before any class that uses it is loaded.
     *
     * @param work what needs it, to open the message with
     * @throws IllegalStateException if it is absent
     */
    public void require(String work) {
        Module own = OptionalLibrary.class.getModule();
        try {
            own.addReads(Class.forName(className, false, OptionalLibrary.class.getClassLoader())
                    .getModule());
        } catch (ClassNotFoundException | LinkageError e) {
            String remedy = own.isNamed()
                    ? "add it to the class path, or to the module path and to your module's requires"
                    : "add it to the class path";
            throw new IllegalStateException(work + " needs the optional dependency " + coordinates + "; " + remedy, e);
        }
    }
}
