package org.imxicons.definition.drawing;

import java.util.ArrayList;
import java.util.List;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/**
 * One use of a snippet.
 *
 * @param text fixed lettering, or what shows when there is no value
 * @param values the keys of properties, of which the first that has something to show is drawn
 * @param format the name of the format that rewrites the value
 * @param optional whether the part is left out where its value shows nothing
 */
public record Part(
        Scalar snippet,
        @Nullable Scalar transform,
        @Nullable Scalar text,
        List<Scalar> values,
        @Nullable Scalar format,
        boolean optional) {
    /** A snippet as it is. */
    public Part(Scalar snippet) {
        this(snippet, null, null, List.of(), null, false);
    }

    public static List<Part> all(YamlNode list) {
        List<Part> parts = new ArrayList<>();
        for (YamlNode part : list.items()) {
            Scalar snippet = (part.isScalar() ? part : part.get("snippet")).scalar();
            if (snippet != null) {
                parts.add(new Part(
                        snippet,
                        part.get("transform").scalar(),
                        part.get("text").scalar(),
                        part.get("value").scalars(),
                        part.get("format").scalar(),
                        part.get("optional").isTrue()));
            }
        }
        return List.copyOf(parts);
    }

    /** The first of its {@link #values}. */
    public @Nullable Scalar value() {
        return values.isEmpty() ? null : values.get(0);
    }
}
