package org.imxicons.definition.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.jspecify.annotations.Nullable;

/**
 * One use of a snippet.
 *
 * @param text fixed lettering, or what shows when there is no value
 * @param values the keys of properties, of which the first that has something to show is drawn; or else the keys of
 *     the template
 * @param template joins all of the values in one text
 * @param format the name of the format that rewrites the value
 * @param optional whether the part is left out where its value shows nothing
 * @param color the name of a colour that takes the place of the pen's
 */
public record Part(
        Scalar snippet,
        @Nullable Scalar transform,
        @Nullable Scalar text,
        List<Scalar> values,
        @Nullable Template template,
        @Nullable Scalar format,
        boolean optional,
        @Nullable Scalar color) {
    /** A snippet as it is. */
    public Part(Scalar snippet) {
        this(snippet, null, null, List.of(), null, null, false, null);
    }

    public static List<Part> all(YamlNode list) {
        List<Part> parts = new ArrayList<>();
        for (YamlNode part : list.items()) {
            Scalar snippet = (part.isScalar() ? part : part.get("snippet")).scalar();
            if (snippet != null) {
                Template template = templateOf(part);
                parts.add(new Part(
                        snippet,
                        part.get("transform").scalar(),
                        part.get("text").scalar(),
                        keysOf(part, template),
                        template,
                        part.get("format").scalar(),
                        part.get("optional").isTrue(),
                        part.get("color").scalar()));
            }
        }
        return List.copyOf(parts);
    }

    /** The template of a part or of a line's label. */
    static @Nullable Template templateOf(YamlNode owner) {
        Scalar source = owner.get("template").scalar();
        return source == null ? null : Template.of(source);
    }

    /** The keys under {@code value}, and then those of the template. Validation refuses an owner with both. */
    static List<Scalar> keysOf(YamlNode owner, @Nullable Template template) {
        List<Scalar> keys = owner.get("value").scalars();
        return template == null
                ? keys
                : Stream.concat(keys.stream(), template.keys().stream()).toList();
    }

    /** The first of its {@link #values}. */
    public @Nullable Scalar value() {
        return values.isEmpty() ? null : values.get(0);
    }
}
