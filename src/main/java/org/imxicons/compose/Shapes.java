package org.imxicons.compose;

import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.definition.Snippet;

/** A snippet's SVG as it goes into an icon: on one line, without comments, and with its colours filled in. */
public final class Shapes {
    /** An attribute whose whole value is the name of a colour. */
    private static final Pattern COLOR = Pattern.compile("(= ?[\"'])\\$([\\w-]+)(?=[\"'])");

    private static final Pattern COMMENT = Pattern.compile("<!--.*?-->", Pattern.DOTALL);
    private static final Pattern SPACE = Pattern.compile("\\s+");

    private Shapes() {}

    public static String of(Snippet snippet, UnaryOperator<String> colorByName) {
        String bare = COMMENT.matcher(snippet.svg().text()).replaceAll("");
        String compact = SPACE.matcher(bare).replaceAll(" ").strip().replace("> <", "><");
        return COLOR.matcher(compact)
                .replaceAll(match -> "$1" + Matcher.quoteReplacement(colorByName.apply(match.group(2))));
    }
}
