package org.imxicons.publish.scene;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.support.Resources;
import org.imxicons.svg.Svg;

/** HTML or XML with {@code {{slots}}}. They are filled in one pass, so a value is never taken for a slot. */
public final class Template {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    private final String source;
    private final Map<String, String> values = new HashMap<>();

    public Template(String source) {
        this.source = source;
    }

    /** From a resource beside a class. */
    public static Template of(Class<?> beside, String name) {
        return new Template(Resources.text(beside, name));
    }

    public Template text(String slot, String text) {
        return markup(slot, Svg.escape(text));
    }

    public Template number(String slot, double number) {
        return markup(slot, Svg.number(number));
    }

    public Template markup(String slot, String markup) {
        values.put(slot, markup);
        return this;
    }

    public String filled() {
        return SLOT.matcher(source)
                .replaceAll(slot ->
                        Matcher.quoteReplacement(Objects.requireNonNull(values.get(slot.group(1)), slot.group())));
    }
}
