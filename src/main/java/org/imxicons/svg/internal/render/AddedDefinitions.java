package org.imxicons.svg.internal.render;

import org.imxicons.svg.internal.dom.Dom;
import org.jsoup.nodes.Element;

/** The letters, clips, patterns and filters that the corrections add to a document. */
final class AddedDefinitions {
    private static final String PREFIX = "_drawn";

    private final Element holder = Dom.element("defs");

    /** Adds a definition, and gives its id. */
    String add(Element definition) {
        String id = PREFIX + holder.childNodeSize();
        Dom.set(definition, "id", id);
        holder.appendChild(definition);
        return id;
    }

    String url(Element definition) {
        return "url(#" + add(definition) + ")";
    }

    static boolean isOwn(String url) {
        return url.startsWith("url(#" + PREFIX);
    }

    Element element() {
        return holder;
    }
}
