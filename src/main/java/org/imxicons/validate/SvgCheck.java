package org.imxicons.validate;

import java.io.StringReader;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.drawing.Snippet;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.error.BadInputException;
import org.imxicons.support.Spelling;
import org.imxicons.svg.Transform;
import org.jspecify.annotations.Nullable;

/** A snippet is well-formed SVG that only draws: icons end up inside other people's pages. */
record SvgCheck(Scalar svg, Set<String> colors, Findings findings) {
    private static final Set<String> ELEMENTS = Set.of(
            "g",
            "path",
            "rect",
            "circle",
            "ellipse",
            "line",
            "polyline",
            "polygon",
            "text",
            "tspan",
            "defs",
            "clipPath",
            "linearGradient",
            "radialGradient",
            "stop");
    private static final int DEEPEST = 30;
    /** A backslash can spell any of the others in CSS. */
    private static final Pattern EXTERNAL =
            Pattern.compile("url\\s*\\((?!\\s*['\"]?#)|image(-set)?\\s*\\(|@import|\\\\", Pattern.CASE_INSENSITIVE);

    private static final Pattern REFERENCE = Pattern.compile("url\\(\\s*['\"]?#([^'\"\\s)]+)");

    static void run(Definitions definitions, Findings findings) {
        Set<String> colors = definitions.colorNames();
        XMLInputFactory parsers = XMLInputFactory.newDefaultFactory();
        parsers.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        parsers.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        for (Snippet snippet : definitions.snippets().values()) {
            if (definitions.isUnchecked(snippet.name().place())) {
                SvgCheck check = new SvgCheck(snippet.svg(), colors, findings);
                check.read(parsers);
                check.checkReferences(definitions);
                Snippet.Label label = snippet.label();
                if (label != null && !colors.contains(label.color().text())) {
                    findings.unknown("colour", label.color(), colors);
                }
            }
        }
    }

    /** An id may be in another snippet, which an icon draws beside this one. */
    private void checkReferences(Definitions definitions) {
        for (Matcher reference = REFERENCE.matcher(svg.text()); reference.find(); ) {
            Pattern id = Pattern.compile("\\sid\\s*=\\s*['\"]" + Pattern.quote(reference.group(1)) + "['\"]");
            if (definitions.snippets().values().stream()
                    .noneMatch(any -> id.matcher(any.svg().text()).find())) {
                findings.warning(
                        placeOfLine(
                                svg.text().substring(0, reference.end()).lines().count()),
                        "url(#" + reference.group(1) + ") refers to nothing: no snippet has an element with that id");
            }
        }
    }

    /** Reports a transform that is malformed. */
    static void checkTransform(String transform, Place place, Findings findings) {
        try {
            Transform.parse(transform);
        } catch (BadInputException e) {
            findings.error(place, String.valueOf(e.getMessage()));
        }
    }

    private void read(XMLInputFactory parsers) {
        // An HTML parser would read what these hide as markup.
        if (svg.text().contains("<![CDATA[")
                || svg.text().contains("<?")
                || svg.text().contains("<!DOCTYPE")) {
            findings.error(svg.place(), "a snippet holds only shapes: no CDATA, doctype or <?...?>");
            return;
        }
        try {
            XMLStreamReader xml = parsers.createXMLStreamReader(new StringReader("<snippet>" + svg + "</snippet>"));
            int depth = 0;
            while (xml.hasNext()) {
                int event = xml.next();
                if (event == XMLStreamConstants.START_ELEMENT && depth++ > 0) {
                    checkElement(xml);
                } else if (event == XMLStreamConstants.END_ELEMENT) {
                    depth--;
                } else if (xml.isCharacters() && depth == 1 && !xml.isWhiteSpace()) {
                    findings.error(
                            placeOf(xml.getLocation()), "malformed SVG: text outside any shape; is a < missing?");
                }
                if (depth > DEEPEST) {
                    throw new XMLStreamException("nested more than " + DEEPEST + " levels deep");
                }
            }
        } catch (XMLStreamException e) {
            String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
            findings.error(placeOf(e.getLocation()), "malformed SVG: " + cause);
        }
    }

    private void checkElement(XMLStreamReader xml) {
        Place place = placeOf(xml.getLocation());
        String element = xml.getLocalName();
        if (element.equalsIgnoreCase("script")) {
            findings.error(place, "a snippet may not hold a script");
        } else if (element.equals("svg")) {
            findings.error(
                    place, "<svg> is not allowed in a snippet; save the whole drawing, and name it under 'file'");
        } else if (!ELEMENTS.contains(element)) {
            findings.error(place, "<" + element + "> is not allowed in a snippet" + Spelling.hint(element, ELEMENTS));
        }
        for (String required : SvgValues.REQUIRED.getOrDefault(element, List.of())) {
            if (xml.getAttributeValue(null, required) == null) {
                findings.error(place, "malformed SVG: <" + element + "> draws nothing without " + required);
            }
        }
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            String prefix = xml.getAttributePrefix(i);
            String name = (prefix == null || prefix.isEmpty() ? "" : prefix + ":") + xml.getAttributeLocalName(i);
            checkAttribute(name, xml.getAttributeValue(i), place);
        }
    }

    private void checkAttribute(String name, String value, Place place) {
        String folded = name.toLowerCase(Locale.ROOT);
        boolean link = folded.endsWith("href") || folded.equals("src");
        if (folded.startsWith("on")) {
            findings.error(place, "a snippet may not hold an event handler: " + name);
        } else if ((link && !value.startsWith("#")) || EXTERNAL.matcher(value).find()) {
            findings.error(place, "a snippet may not hold an external reference: " + name + "=\"" + value + "\"");
        } else if (name.contains(":") || name.equals("xmlns")) {
            findings.error(place, "a snippet may not use namespaces; leave out " + name);
        } else if (value.startsWith("$") && !colors.contains(value.substring(1))) {
            findings.unknown("colour", new Scalar(value.substring(1), place), colors);
        } else if (name.equals("transform") || name.equals("gradientTransform") || name.equals("patternTransform")) {
            checkTransform(value, place, findings);
        } else if (name.equals("style") && value.contains("$")) {
            findings.error(place, "a named colour works only as a whole attribute, as in fill=\"$red\"");
        } else if (!SvgValues.isWellFormed(name, value)) {
            findings.error(place, "malformed SVG: " + name + "=\"" + value + "\"");
        }
    }

    private Place placeOf(@Nullable Location location) {
        return placeOfLine(location == null ? 0 : location.getLineNumber());
    }

    /** The lines of a block start below its {@code |}. */
    private Place placeOfLine(long line) {
        Place start = svg.place();
        long below =
                svg.text().contains("\n") ? Math.min(line, svg.text().lines().count()) : 0;
        return new Place(start.file(), start.line() + (int) below, start.column());
    }
}
