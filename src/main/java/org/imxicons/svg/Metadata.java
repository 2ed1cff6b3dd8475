package org.imxicons.svg;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.imxicons.svg.internal.dom.Dom;
import org.jsoup.nodes.Element;

/**
 * Dublin Core metadata, in the RDF form that Inkscape shows. It holds only what it is given: no date is filled in.
 *
 * @param values the values of each term that has any
 */
public record Metadata(Map<Term, List<String>> values) {
    /** No terms. */
    public static final Metadata EMPTY = new Metadata(Map.of());

    /** The fifteen Dublin Core elements. Keywords are {@link #SUBJECT}. */
    public enum Term {
        /** The work's name. */
        TITLE,
        /** Who made it. */
        CREATOR,
        /** When it was made or published. */
        DATE,
        /** Who holds the rights to it. */
        RIGHTS,
        /** Keywords. */
        SUBJECT,
        /** What it shows. */
        DESCRIPTION,
        /** Who makes it available. */
        PUBLISHER,
        /** Who else worked on it. */
        CONTRIBUTOR,
        /** Its kind. */
        TYPE,
        /** Its media type. */
        FORMAT,
        /** A reference to it, such as a drawing number. */
        IDENTIFIER,
        /** What it is derived from. */
        SOURCE,
        /** The language of its text. */
        LANGUAGE,
        /** A related work. */
        RELATION,
        /** The place or time that it is about. */
        COVERAGE;

        private String tag() {
            return "dc:" + name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * Makes metadata with a copy of the values.
     *
     * @param values the values of each term
     */
    public Metadata {
        Map<Term, List<String>> copy = new EnumMap<>(Term.class);
        values.forEach((term, list) -> copy.put(term, List.copyOf(list)));
        copy.values().removeIf(List::isEmpty);
        values = Collections.unmodifiableMap(copy);
    }

    /**
     * Sets the values of a term.
     *
     * @param term the Dublin Core element
     * @param termValues its values; none takes the term out
     * @return a copy of this metadata
     */
    public Metadata with(Term term, String... termValues) {
        Map<Term, List<String>> copy = new EnumMap<>(Term.class);
        copy.putAll(values);
        copy.put(term, Arrays.asList(termValues));
        return new Metadata(copy);
    }

    /**
     * Looks up a term.
     *
     * @param term the Dublin Core element
     * @return its values; none where it is absent
     */
    public List<String> get(Term term) {
        return values.getOrDefault(term, List.of());
    }

    static Metadata of(Element root) {
        Map<Term, List<String>> values = new EnumMap<>(Term.class);
        List<Element> described = Dom.children(root).stream()
                .filter(child -> Dom.is(child, "metadata"))
                .flatMap(metadata -> Dom.all(metadata).stream())
                .filter(element -> Dom.is(element, "cc:Work") || Dom.is(element, "rdf:Description"))
                .flatMap(work -> Dom.children(work).stream())
                .toList();
        for (Term term : Term.values()) {
            values.put(
                    term,
                    described.stream()
                            .filter(element -> Dom.is(element, term.tag()))
                            .flatMap(element -> Dom.all(element).stream())
                            .map(element -> element.wholeOwnText().strip())
                            .filter(text -> !text.isEmpty())
                            .toList());
        }
        return new Metadata(values);
    }

    /** Puts this in place of a root's metadata, and its title in place of the root's own. */
    void applyTo(Element root) {
        List<String> title = get(Term.TITLE);
        Dom.children(root).stream()
                .filter(child -> Dom.is(child, "metadata") || (Dom.is(child, "title") && !title.isEmpty()))
                .forEach(Element::remove);
        if (!values.isEmpty()) {
            root.prependChild(element());
        }
        if (!title.isEmpty()) {
            root.prependChild(Dom.element("title").appendText(title.get(0)));
        }
    }

    private Element element() {
        Element work = Dom.element("cc:Work", "rdf:about", "");
        values.forEach((term, list) -> {
            if (term == Term.SUBJECT) {
                Element bag = Dom.element("rdf:Bag");
                list.forEach(keyword -> bag.appendChild(Dom.element("rdf:li").appendText(keyword)));
                work.appendChild(Dom.element(term.tag()).appendChild(bag));
            } else {
                list.forEach(value -> work.appendChild(entry(term, value)));
            }
        });
        Element rdf = Dom.element("rdf:RDF", "xmlns:rdf", "http://www.w3.org/1999/02/22-rdf-syntax-ns#");
        Dom.set(rdf, "xmlns:dc", "http://purl.org/dc/elements/1.1/");
        Dom.set(rdf, "xmlns:cc", "http://creativecommons.org/ns#");
        return Dom.element("metadata").appendChild(rdf.appendChild(work));
    }

    private static Element entry(Term term, String value) {
        Element entry = Dom.element(term.tag());
        return switch (term) {
            case CREATOR, RIGHTS, PUBLISHER, CONTRIBUTOR ->
                entry.appendChild(Dom.element("cc:Agent")
                        .appendChild(Dom.element("dc:title").appendText(value)));
            default -> entry.appendText(value);
        };
    }
}
