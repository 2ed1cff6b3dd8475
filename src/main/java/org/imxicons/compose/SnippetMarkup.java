package org.imxicons.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.imxicons.definition.drawing.Snippet;

/** A snippet's SVG as it goes into an icon: on one line, without comments, and ready to have its colours filled in. */
public final class SnippetMarkup {
    /** An attribute whose whole value is the name of a colour. */
    private static final Pattern COLOR = Pattern.compile("(?<== ?[\"'])\\$([\\w-]+)(?=[\"'])");

    private static final Pattern COMMENT = Pattern.compile("<!--.*?-->", Pattern.DOTALL);
    private static final Pattern SPACE = Pattern.compile("\\s+");

    /** Markup and the names of colours, in turn. */
    private final List<String> pieces = new ArrayList<>();

    public SnippetMarkup(Snippet snippet) {
        String bare = COMMENT.matcher(snippet.svg().text()).replaceAll("");
        String compact = SPACE.matcher(bare).replaceAll(" ").strip().replace("> <", "><");
        int done = 0;
        for (Matcher color = COLOR.matcher(compact); color.find(); done = color.end()) {
            pieces.add(compact.substring(done, color.start()));
            pieces.add(color.group(1));
        }
        pieces.add(compact.substring(done));
    }

    public String in(UnaryOperator<String> colorByName) {
        return appendTo(new StringBuilder(), colorByName).toString();
    }

    boolean isEmpty() {
        return pieces.size() == 1 && pieces.get(0).isEmpty();
    }

    StringBuilder appendTo(StringBuilder svg, UnaryOperator<String> colorByName) {
        for (int i = 0; i < pieces.size(); i++) {
            svg.append(i % 2 == 0 ? pieces.get(i) : colorByName.apply(pieces.get(i)));
        }
        return svg;
    }
}
