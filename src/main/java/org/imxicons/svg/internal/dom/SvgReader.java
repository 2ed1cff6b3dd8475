package org.imxicons.svg.internal.dom;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.imxicons.error.BadInputException;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Tag;
import org.jspecify.annotations.Nullable;

/**
 * Text to a jsoup tree. The JDK's parser does the reading, because jsoup's knows no entities and takes a cut-off file
 * for a whole one. SVG elements lose any prefix, and XLink's prefix becomes {@code xlink}.
 */
public final class SvgReader {
    /** White space within these is content. */
    static final Set<String> SPACED = Set.of("text", "foreignObject");

    /** A document's root, and the content of its {@code xml-stylesheet} instructions. */
    public record Parsed(Element root, List<String> stylesheetLinks) {}

    private final String source;
    private final SvgNode.Home home;
    private final Map<String, Tag> tags = new HashMap<>();
    private final List<String> stylesheetLinks = new ArrayList<>();
    private final Element top = Dom.element("top");
    private Element current = top;
    private int depth;
    private int spacedDepth;
    private int elements;

    private SvgReader(String source) {
        this.source = source;
        home = new SvgNode.Home(source);
    }

    public static Parsed read(String text, String source) {
        return new SvgReader(source).document(text.startsWith("\uFEFF") ? text.substring(1) : text);
    }

    /** A parser that fetches nothing, with the same limits on every JDK. */
    public static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty("http://java.sun.com/xml/stream/properties/ignore-external-dtd", true);
        factory.setProperty("jdk.xml.entityExpansionLimit", SvgLimits.ENTITY_EXPANSIONS);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", SvgLimits.ENTITY_CHARACTERS);
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.maxElementDepth", 0);
        return factory;
    }

    private Parsed document(String text) {
        // Space before the declaration is not XML, but templates leave it there.
        String markup = text.stripLeading();
        if (!markup.startsWith("<")) {
            throw new BadInputException(source + ": " + (markup.isEmpty() ? "is empty" : "is not an SVG file"));
        }
        XMLInputFactory factory = factory();
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new Text(markup.startsWith("<?xml ") ? markup : text));
            while (xml.hasNext()) {
                take(xml);
            }
        } catch (XMLStreamException e) {
            throw refusal(e.getLocation(), cause(e));
        } catch (MissingResourceException | StackOverflowError e) {
            // The JDK lacks the message for some faults in a doctype, and recurses on entities within entities.
            throw new BadInputException(source + ": is not well-formed XML: the doctype is damaged", e);
        }
        Element root = Dom.children(top).get(0);
        root.remove();
        // Licences often stand in a comment before the root.
        root.insertChildren(0, top.childNodes());
        Dom.set(root, "xmlns", Dom.SVG);
        return new Parsed(root, List.copyOf(stylesheetLinks));
    }

    private void take(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.next()) {
            case XMLStreamConstants.START_ELEMENT -> start(xml);
            case XMLStreamConstants.END_ELEMENT -> {
                spacedDepth -= SPACED.contains(current.tagName()) ? 1 : 0;
                current = Objects.requireNonNull(current.parent());
                depth--;
            }
            case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> {
                if (spacedDepth > 0 || !xml.isWhiteSpace()) {
                    current.appendChild(new TextNode(xml.getText()));
                }
            }
            case XMLStreamConstants.COMMENT -> {
                count(xml);
                current.appendChild(new Comment(xml.getText()));
            }
            case XMLStreamConstants.PROCESSING_INSTRUCTION -> {
                if (xml.getPITarget().equals("xml-stylesheet")) {
                    stylesheetLinks.add(xml.getPIData());
                }
            }
            default -> {}
        }
    }

    private void count(XMLStreamReader xml) {
        if (++elements > SvgLimits.ELEMENTS) {
            throw refusal(xml.getLocation(), "has more than the limit of " + SvgLimits.ELEMENTS + " elements");
        }
    }

    private void start(XMLStreamReader xml) {
        count(xml);
        if (++depth > SvgLimits.NESTING) {
            throw refusal(xml.getLocation(), "elements nest deeper than the limit of " + SvgLimits.NESTING);
        }
        String name = qualified(xml.getPrefix(), xml.getLocalName());
        Element element = new SvgNode(
                tags.computeIfAbsent(name, key -> new Tag(key, Dom.SVG)),
                home,
                xml.getLocation().getLineNumber());
        current.appendChild(element);
        current = element;
        boolean prefixed = name.indexOf(':') >= 0;
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String key = qualified(xml.getAttributePrefix(i), xml.getAttributeLocalName(i));
            prefixed |= key.indexOf(':') >= 0;
            element.attributes().add(key.intern(), xml.getAttributeValue(i));
        }
        if (prefixed) {
            settlePrefixes(element, xml.getLocation());
        }
        if (depth == 1 && !Dom.is(element, "svg")) {
            throw refusal(xml.getLocation(), "is not an SVG file: it starts with <" + name + ">");
        }
        spacedDepth += SPACED.contains(element.tagName()) ? 1 : 0;
    }

    private void settlePrefixes(Element element, Location where) {
        String name = element.tagName();
        if (namespace(element, name, where).equals(Dom.SVG)) {
            Dom.rename(element, name.substring(name.indexOf(':') + 1));
        }
        for (Attribute attribute : Dom.attributes(element)) {
            String key = attribute.getKey();
            if (namespace(element, key, where).equals(Dom.XLINK) && !key.startsWith("xlink:")) {
                Dom.remove(element, key);
                Dom.set(element, "xlink" + key.substring(key.indexOf(':')), attribute.getValue());
            }
        }
    }

    private String namespace(Element element, String name, Location where) {
        String prefix = name.substring(0, Math.max(0, name.indexOf(':')));
        if (name.indexOf(':') < 0 || prefix.equals("xml") || prefix.equals("xmlns") || prefix.equals("xlink")) {
            return "";
        }
        for (Element up = element; up != null; up = up.parent()) {
            if (Dom.has(up, "xmlns:" + prefix)) {
                return Dom.get(up, "xmlns:" + prefix);
            }
        }
        throw refusal(where, "the prefix of '" + name + "' is not declared");
    }

    private static String qualified(@Nullable String prefix, String name) {
        return prefix == null || prefix.isEmpty() ? name : prefix + ":" + name;
    }

    private static String cause(XMLStreamException failure) {
        String message = String.valueOf(failure.getMessage());
        if (message.contains("JAXP0001000")) {
            return message.contains("JAXP00010002") || message.contains("JAXP00010005")
                    ? "an element has too many attributes or too long a name"
                    : "entities expand past the limit of " + SvgLimits.ENTITY_EXPANSIONS + " uses or "
                            + SvgLimits.ENTITY_CHARACTERS + " characters";
        }
        if (message.contains("must start and end within the same entity") || message.contains(Text.CUT_OFF)) {
            return "the file is cut off";
        }
        return "is not well-formed XML: "
                + message.replaceFirst("(?s).*?Message: ", "").replaceAll("\\s+", " ");
    }

    private BadInputException refusal(@Nullable Location where, String cause) {
        String place = where != null && where.getLineNumber() > 0
                ? ":" + where.getLineNumber() + ":" + where.getColumnNumber()
                : "";
        return new BadInputException(source + place + ": " + cause);
    }

    /** JDK 17 prints to standard error when text ends within a doctype, unless the end comes as a failure. */
    private final class Text extends StringReader {
        static final String CUT_OFF = "ends before the root element";
        private final boolean hasDoctype;

        Text(String text) {
            super(text);
            hasDoctype = text.contains("<!DOCTYPE");
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            if (count < 0 && hasDoctype && elements == 0) {
                throw new IOException(CUT_OFF);
            }
            return count;
        }
    }
}
