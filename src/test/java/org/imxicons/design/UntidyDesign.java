package org.imxicons.design;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.imxicons.imx.Point;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/** A faultless design with many kinds of object, in which a test can make the slips that people and tools make. */
final class UntidyDesign {
    private static final List<String> GARBLED =
            List.of("", " ", "abc", "NaN", "12d", "1.000,5", "100,5", "-1", "0", "1e9", "1e999", "Unknown", "?");
    private static final String WAS_OBJECT = "was an object";

    private final Element root;
    private final Map<Integer, String> objectsByLine = new TreeMap<>();

    UntidyDesign() throws IOException {
        try (InputStream in = UntidyDesign.class.getResourceAsStream("many-kinds.xml")) {
            root = DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(in)
                    .getDocumentElement();
        } catch (ParserConfigurationException | SAXException e) {
            throw new IOException(e);
        }
        elements(element -> element.hasAttribute("puic")).forEach(object -> object.setUserData(WAS_OBJECT, true, null));
    }

    static boolean isNear(Point point) {
        return Math.hypot(point.x() - 150_500, point.y() - 450_000) < 2000;
    }

    /** Makes one slip, and says which. */
    String slip(Random random) {
        int kind = random.nextInt(9);
        List<Element> candidates = elements(element -> switch (kind) {
            case 0, 1 -> element.hasAttributes();
            case 2 -> element.hasAttribute("puic");
            case 3 ->
                element.getTagName().endsWith("Refs") || !references(element).isEmpty();
            case 4, 5 -> element.getTagName().equals("gml:coordinates");
            default -> !element.getTagName().equals("Situation");
        });
        if (candidates.isEmpty()) {
            return "none";
        }
        Element element = pick(candidates, random);
        switch (kind) {
            case 0 -> pick(attributes(element), random).setNodeValue(pick(GARBLED, random));
            case 1 -> element.removeAttribute(pick(attributes(element), random).getNodeName());
            case 2 -> element.removeAttribute("puic");
            case 3 ->
                replaceWord(
                        references(element).isEmpty() ? element : pick(references(element), random),
                        pick(List.of("gone", "s1", "west", "a", "zone"), random),
                        random);
            case 4 -> replaceWord(element, "0,0", random);
            case 5 -> replaceWord(element, pick(GARBLED, random), random);
            case 6, 7 -> element.setTextContent("");
            default -> element.getParentNode().removeChild(element);
        }
        return "slip " + kind + " in " + element.getTagName();
    }

    /** The XML, with each start tag on a line of its own. */
    String text() {
        List<String> lines = new ArrayList<>();
        objectsByLine.clear();
        write(root, lines);
        return String.join("\n", lines);
    }

    /** The tags of the objects that the last text still holds, with or without their puics. */
    Map<Integer, String> objectsByLine() {
        return objectsByLine;
    }

    private void write(Element element, List<String> lines) {
        StringBuilder start = new StringBuilder("<" + element.getTagName());
        attributes(element).forEach(each -> start.append(" " + each.getNodeName() + "='" + each.getNodeValue() + "'"));
        if (element.getUserData(WAS_OBJECT) != null) {
            objectsByLine.put(lines.size() + 1, element.getTagName());
        }
        if (element.getElementsByTagName("*").item(0) == null) {
            lines.add(start + ">" + element.getTextContent().strip() + "</" + element.getTagName() + ">");
            return;
        }
        lines.add(start + ">");
        for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
            if (child instanceof Element inner) {
                write(inner, lines);
            }
        }
        lines.add("</" + element.getTagName() + ">");
    }

    private static void replaceWord(Node node, String word, Random random) {
        String[] words = node.getTextContent().split(" ", -1);
        words[random.nextInt(words.length)] = word;
        node.setTextContent(String.join(" ", words));
    }

    private List<Element> elements(Predicate<Element> wanted) {
        NodeList all = root.getElementsByTagName("*");
        return IntStream.range(0, all.getLength())
                .mapToObj(i -> (Element) all.item(i))
                .filter(wanted)
                .toList();
    }

    private static List<Node> attributes(Element element) {
        return IntStream.range(0, element.getAttributes().getLength())
                .mapToObj(element.getAttributes()::item)
                .toList();
    }

    private static List<Node> references(Element element) {
        return attributes(element).stream()
                .filter(attribute -> attribute.getNodeName().endsWith("Ref"))
                .toList();
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
