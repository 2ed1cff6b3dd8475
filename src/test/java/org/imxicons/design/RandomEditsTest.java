package org.imxicons.design;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.OutputKeys;
import javax.xml.transform.Transformer;
import javax.xml.transform.TransformerFactory;
import javax.xml.transform.dom.DOMSource;
import javax.xml.transform.stream.StreamResult;
import org.imxicons.IconLibrary;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Attr;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;

/** Makes random edits to a design, saves it in another way, and wants exactly those edits back. */
class RandomEditsTest {
    private static final String GML = "http://www.opengis.net/gml";
    private static final Pattern NUMBER = Pattern.compile("\\d+\\.\\d+");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12})
    void theExampleStation(long seed) throws Exception {
        check(Path.of("examples", "station.xml"), new Random(seed), 15);
    }

    @Tag("shared")
    @ParameterizedTest
    @CsvSource({"leeuwarden-1.2.4.xml, 300", "groningen-5.0.0.xml, 300", "alkmaar-1.2.0.xml, 0"})
    void aRealDesign(String sample, int edits) throws Exception {
        check(Shared.sample(sample), new Random(1), edits);
    }

    private void check(Path original, Random random, int edits) throws Exception {
        Document xml = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(original.toFile());
        List<Element> untouched = objectsIn(xml.getDocumentElement());
        Collections.shuffle(untouched, random);
        Set<String> expected = new TreeSet<>();
        if (edits > 0) {
            editExtensions(xml, untouched, random, expected);
        }
        for (int i = 0; i < edits; i++) {
            Element object = untouched.get(0);
            // No later edit may be inside this object, or remove it with its parent.
            untouched.removeIf(other -> other.equals(object)
                    || (other.compareDocumentPosition(object)
                                    & (Node.DOCUMENT_POSITION_CONTAINS | Node.DOCUMENT_POSITION_CONTAINED_BY))
                            != 0);
            edit(object, random, expected);
        }
        IconLibrary icons = IconLibrary.bundled();
        Comparison comparison =
                Comparison.of(Design.open(original, icons), Design.open(saveAnotherWay(xml, random), icons));
        List<String> unexpected = new ArrayList<>();
        comparison.changes().stream()
                .map(RandomEditsTest::describe)
                .filter(change -> !expected.remove(change))
                .forEach(unexpected::add);
        assertEquals(List.of(), unexpected);
        assertEquals(Set.of(), expected);
    }

    /** Edits a link and a jumper, and gives an object an extension. No later edit touches their objects. */
    private static void editExtensions(Document xml, List<Element> untouched, Random random, Set<String> expected) {
        Element to = any(xml, "ToMicroNode", random);
        Element link = (Element) to.getParentNode();
        String connection = link.getAttribute("implementationObjectRef") + link.getAttribute("railConnectionRef");
        expected.add(
                "changed " + connection + " MicroLink.ToMicroNode.@portIndex " + to.getAttribute("portIndex") + " 9");
        to.setAttribute("portIndex", "9");

        Element jumper = any(xml, "Jumper", random);
        String junction = ((Element) jumper.getParentNode().getParentNode()).getAttribute("junctionRef");
        expected.add("changed " + junction + " MicroNode.Jumpers.Jumper.@isTwoWay " + jumper.getAttribute("isTwoWay")
                + " Unknown");
        jumper.setAttribute("isTwoWay", "Unknown");

        String signal = untouched.stream()
                .filter(each -> each.getLocalName().equals("Signal"))
                .findFirst()
                .orElseThrow()
                .getAttribute("puic");
        Element extension = xml.createElementNS(link.getNamespaceURI(), "ErtmsSignal");
        extension.setAttribute("signalRef", signal);
        extension.setAttribute("note", "7");
        link.getParentNode().appendChild(extension);
        expected.add("changed " + signal + " ErtmsSignal.@note null 7");
        untouched.removeIf(each -> List.of(connection, junction, signal).contains(each.getAttribute("puic")));
    }

    private static Element any(Document xml, String tag, Random random) {
        List<Element> all = elements(xml.getElementsByTagNameNS("*", tag));
        return all.get(random.nextInt(all.size()));
    }

    private static void edit(Element object, Random random, Set<String> expected) {
        String puic = object.getAttribute("puic");
        Optional<Element> point = child(object, "Location", "GeographicLocation", "Point", "coordinates");
        Optional<Element> measured = child(object, "RailConnectionInfo").filter(info -> info.hasAttribute("atMeasure"));
        int choice = random.nextInt(5);
        if (choice == 0) {
            tree(object).forEach(each -> expected.add("removed " + each.getAttribute("puic")));
            object.getParentNode().removeChild(object);
        } else if (choice == 1) {
            Element copy = (Element) object.getParentNode().appendChild(object.cloneNode(true));
            for (Element each : tree(copy)) {
                each.setAttribute("puic", new UUID(random.nextLong(), random.nextLong()).toString());
                expected.add("added " + each.getAttribute("puic"));
            }
        } else if (choice == 2 && point.isPresent()) {
            int metres = 1 + random.nextInt(40);
            String[] xAndRest = point.get().getTextContent().strip().split(",", 2);
            point.get().setTextContent(new BigDecimal(xAndRest[0]).add(BigDecimal.valueOf(metres)) + "," + xAndRest[1]);
            expected.add("changed " + puic + " moved " + metres);
        } else if (choice == 3 && measured.isPresent()) {
            String old = measured.get().getAttribute("atMeasure");
            measured.get().setAttribute("atMeasure", "-7");
            expected.add("changed " + puic + " RailConnectionInfo.@atMeasure " + old + " -7");
        } else {
            String old = object.getAttribute("name").strip();
            object.setAttribute("name", "0" + old);
            expected.add("changed " + puic + " @name " + (old.isEmpty() ? null : old) + " 0" + old);
        }
    }

    private static String describe(Change change) {
        String what = change.kind() != ChangeKind.CHANGED
                ? ""
                : change.properties().stream()
                        .map(each -> each.key().endsWith("coordinates")
                                ? " moved " + Math.round(change.moved().orElseThrow())
                                : " " + each.generalKey() + " " + each.oldValue() + " " + each.newValue())
                        .collect(Collectors.joining());
        return change.kind().key() + " "
                + change.oldObject().orElse(change.object()).puic().toLowerCase(Locale.ROOT) + what;
    }

    private Path saveAnotherWay(Document xml, Random random) throws Exception {
        for (Element element : elementsIn(xml.getDocumentElement())) {
            List<Element> children = children(element);
            boolean isGml = GML.equals(element.getNamespaceURI());
            if (!isGml && !element.getLocalName().equals("Project")) {
                Collections.shuffle(children, random);
                children.forEach(element::appendChild);
            }
            if (element.getLocalName().equals("coordinates")) {
                element.setTextContent(NUMBER.matcher(element.getTextContent()).replaceAll("$00"));
            } else if (element.getLocalName().endsWith("Refs")
                    && !element.getParentNode().getLocalName().equals("Jumper")) {
                List<String> words =
                        Arrays.asList(element.getTextContent().strip().split("\\s+", -1));
                Collections.shuffle(words, random);
                element.setTextContent(String.join("\n  ", words));
            }
            for (int i = 0; i < element.getAttributes().getLength(); i++) {
                respell((Attr) element.getAttributes().item(i));
            }
            if (isGml) {
                element.setPrefix("geo");
            }
        }
        Transformer writer = TransformerFactory.newDefaultInstance().newTransformer();
        writer.setOutputProperty(OutputKeys.ENCODING, random.nextBoolean() ? "UTF-16" : "ISO-8859-1");
        Document fresh = DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .newDocument();
        fresh.appendChild(fresh.importNode(xml.getDocumentElement(), true));
        Path file = folder.resolve("edited.xml");
        writer.transform(new DOMSource(fresh), new StreamResult(file.toFile()));
        return file;
    }

    private static void respell(Attr attribute) {
        String value = attribute.getValue();
        if (value.equals("True") || value.equals("False")) {
            attribute.setValue(value.toLowerCase(Locale.ROOT));
        } else if (attribute.getName().matches("puic|.*Ref")) {
            attribute.setValue(value.toUpperCase(Locale.ROOT));
        } else if (attribute.getName().matches(".*Measure|azimuth")
                && NUMBER.matcher(value).matches()) {
            attribute.setValue(value + "00");
        }
    }

    private static Optional<Element> child(Element parent, String... tags) {
        Optional<Element> found = Optional.of(parent);
        for (String tag : tags) {
            found = found.flatMap(each -> children(each).stream()
                    .filter(child -> child.getLocalName().equals(tag))
                    .findFirst());
        }
        return found;
    }

    private static List<Element> tree(Element object) {
        return Stream.concat(Stream.of(object), objectsIn(object).stream()).toList();
    }

    private static List<Element> objectsIn(Element parent) {
        List<Element> objects = elementsIn(parent);
        objects.removeIf(
                each -> !each.hasAttribute("puic") || each.getLocalName().equals("Project"));
        return objects;
    }

    private static List<Element> elementsIn(Element parent) {
        return elements(parent.getElementsByTagName("*"));
    }

    private static List<Element> children(Element parent) {
        return elements(parent.getChildNodes());
    }

    private static List<Element> elements(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(nodes::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast)
                .collect(Collectors.toCollection(ArrayList::new));
    }
}
