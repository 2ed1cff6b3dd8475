package org.imxicons.svg.internal.dom;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.jsoup.nodes.Element;

/** What a picture lacks, by element. The same fault in many elements is told once, with a count. */
public final class ExportWarnings {
    private static final int LONGEST_QUOTE = 60;

    private final String source;
    private final Map<String, String> firstOfKind = new LinkedHashMap<>();
    private final Map<String, Integer> counts = new HashMap<>();

    /** For a document of this name. An element that was read from another file is told under that one's. */
    public ExportWarnings(String source) {
        this.source = source;
    }

    /** A value from the file, short enough for one line. */
    public static String quote(String value) {
        String start = value.length() > LONGEST_QUOTE ? value.substring(0, LONGEST_QUOTE) + "..." : value;
        return "'" + start.replaceAll("\\p{Cntrl}", " ") + "'";
    }

    public void add(Element element, String problem) {
        String place = SvgNode.place(element, source);
        String id = Dom.has(element, "id") ? " id=" + quote(Dom.get(element, "id")) : "";
        String kind = place.replaceFirst(":\\d+$", "") + element.tagName() + problem;
        firstOfKind.putIfAbsent(kind, place + ": <" + element.tagName() + id + "> " + problem);
        counts.merge(kind, 1, Integer::sum);
    }

    public void addIgnored(Element element, String property, String value) {
        add(element, "is drawn without " + quote(property + ": " + value));
    }

    public void report(Consumer<String> listener) {
        firstOfKind.forEach((kind, warning) -> {
            int more = counts.getOrDefault(kind, 1) - 1;
            listener.accept(more == 0 ? warning : warning + " (and " + more + " more)");
        });
    }
}
