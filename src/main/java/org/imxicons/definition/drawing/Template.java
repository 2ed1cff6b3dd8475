package org.imxicons.definition.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.definition.yaml.Scalar;
import org.jspecify.annotations.Nullable;

/**
 * A text with the keys of properties between braces, such as <code>{name} {speed}</code>. A brace that is meant as text
 * is written twice.
 *
 * @param source the text as it is written
 * @param texts the fixed text before each key, and then that after the last
 * @param keys in order, each with the place of the source
 * @param problem a message that says why it is malformed; null where it is not
 */
public record Template(
        Scalar source,
        List<String> texts,
        List<Scalar> keys,
        @Nullable String problem) {
    private static final Pattern BRACES = Pattern.compile("\\{\\{|}}|\\{([^{}]*)}|[{}]");

    /** Reads a template. What is malformed stays as fixed text, and is told by {@link #problem}. */
    public static Template of(Scalar source) {
        List<String> texts = new ArrayList<>();
        List<Scalar> keys = new ArrayList<>();
        String problem = null;
        StringBuilder text = new StringBuilder();
        Matcher braces = BRACES.matcher(source.text());
        while (braces.find()) {
            braces.appendReplacement(text, "");
            String key = braces.group(1);
            if (key != null && !key.isBlank()) {
                keys.add(new Scalar(key.strip(), source.place()));
                texts.add(text.toString());
                text.setLength(0);
            } else if (key == null && braces.group().length() == 2) {
                text.append(braces.group().charAt(0));
            } else {
                text.append(braces.group());
                problem = "malformed template at '" + braces.group()
                        + "': put a key between braces, as in {name}, and write a brace that is text twice";
            }
        }
        texts.add(braces.appendTail(text).toString());
        return new Template(source, List.copyOf(texts), List.copyOf(keys), problem);
    }

    /** The text with each key replaced by its value. The function gives an empty text for an absent one. */
    public String fill(UnaryOperator<String> valueByKey) {
        StringBuilder filled = new StringBuilder(texts.get(0));
        for (int i = 0; i < keys.size(); i++) {
            filled.append(valueByKey.apply(keys.get(i).text())).append(texts.get(i + 1));
        }
        return filled.toString().strip();
    }

    /** As {@link #fill}, but empty where every value is absent, so that a label never shows only the fixed text. */
    public String fillIfAny(UnaryOperator<String> valueByKey) {
        return keys.stream().allMatch(key -> valueByKey.apply(key.text()).isEmpty()) ? "" : fill(valueByKey);
    }
}
