package org.imxicons.imx.warning;

import java.util.Map;
import org.imxicons.support.DottedNames;

/**
 * An object as a message names it. It does not hold the object, so a warning keeps little in memory.
 *
 * @param line the line of the file on which the object's start tag ends
 * @param cause what is wrong with this object in particular; empty where the warning says it all
 */
public record Mention(String file, int line, String situation, String path, String puic, String name, String cause) {
    public static Mention of(String file, int line, String situation, String path, Map<String, String> properties) {
        return new Mention(
                file,
                line,
                situation,
                path,
                properties.getOrDefault("@puic", ""),
                properties.getOrDefault("@name", ""),
                "");
    }

    /** The same object, pointed at in another place, such as the line of one of its extensions. */
    public Mention at(String otherFile, int otherLine) {
        return new Mention(otherFile, otherLine, situation, path, puic, name, cause);
    }

    public Mention because(String newCause) {
        return new Mention(file, line, situation, path, puic, name, newCause);
    }

    /** The object's tag and its name, else its puic or its place, and then any cause: {@code Route 12 (it names no end)}. */
    public String label() {
        String id = name.isEmpty() ? puic : name;
        return DottedNames.last(path) + " "
                + (id.isEmpty() ? "at " + fileName() + ":" + line : Quoting.name(id))
                + (cause.isEmpty() ? "" : " (" + cause + ")");
    }

    private String fileName() {
        return file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    }

    /** Where the object is written and what it is: {@code a.xml:12: Signal 1278}. */
    @Override
    public String toString() {
        return (file + ":" + line + ": " + path + " " + Quoting.excerpt(name.isEmpty() ? puic : name)).stripTrailing();
    }
}
