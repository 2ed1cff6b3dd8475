package org.imxicons.design.xsd;

import java.io.ByteArrayInputStream;
import java.io.StringReader;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.warning.Quoting;
import org.imxicons.vocabulary.XsdFiles;
import org.jsoup.nodes.Entities;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** The XSDs of one IMX version, compiled from memory. A location in them leads to another of them, or nowhere. */
public final class SchemaSet {
    /** The JDK's setting for the language of messages, which findings must not depend on. */
    static final String LANGUAGE = "http://apache.org/xml/properties/locale";

    private static final String SCHEME = "given:/";

    /**
     * @param label how messages name the file
     * @param roots the elements that it declares at its top level, each with its namespace
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its bytes never change.
    private record Xsd(String label, byte[] content, String namespace, Set<String> roots) {}

    /** By their file names, in lower case. */
    private final Map<String, Xsd> files = new TreeMap<>();

    /** The values that they fix for the attribute in which a design states its version. */
    private final Set<String> versions = new LinkedHashSet<>();

    private SchemaSet() {}

    /**
     * Reads the XSDs in a folder or a zip. Of a zip with a folder for each version, it takes the one that fits.
     * From IMX 13 on, two XSDs each declare the root of a design in one file, in different ways. Such rivals cannot be
     * compiled together, so there is a schema for each, which is compiled when it is asked for.
     *
     * @param version that of the design, or empty if it states none
     * @param versionKeys the attributes in which a design states its version
     */
    public static List<Supplier<Schema>> in(Path source, String version, List<String> versionKeys) {
        Map<String, SchemaSet> byFolder = new LinkedHashMap<>();
        XsdFiles.in(source).forEach((label, content) -> {
            int name = Math.max(label.lastIndexOf('!'), Math.max(label.lastIndexOf('/'), label.lastIndexOf('\\'))) + 1;
            byFolder.computeIfAbsent(label.substring(0, name), first -> new SchemaSet())
                    .add(label.substring(name), label, content, versionKeys);
        });
        // A folder that fixes no version, such as one with GML's schemas, belongs with any.
        SchemaSet chosen = new SchemaSet();
        Set<String> found = new LinkedHashSet<>();
        for (SchemaSet folder : byFolder.values()) {
            found.addAll(folder.versions);
            if (folder.versions.isEmpty() || version.isEmpty() || folder.versions.contains(version)) {
                chosen.files.putAll(folder.files);
            }
        }
        if (!version.isEmpty() && !found.isEmpty() && !found.contains(version)) {
            throw new BadInputException(source + ": holds the schemas of IMX " + String.join(", ", found)
                    + ", but the design is IMX " + Quoting.excerpt(version) + "; give the schemas of that version");
        }
        return chosen.alternatives(source);
    }

    private List<Supplier<Schema>> alternatives(Path source) {
        List<String> rivals = files.entrySet().stream()
                .filter(file -> files.values().stream()
                        .anyMatch(other -> !other.label.equals(file.getValue().label)
                                && !Collections.disjoint(other.roots, file.getValue().roots)))
                .map(Map.Entry::getKey)
                .toList();
        return (rivals.isEmpty() ? List.of("") : rivals)
                .stream()
                        .<Supplier<Schema>>map(
                                one -> () -> compile(source, name -> name.equals(one) || !rivals.contains(name)))
                        .toList();
    }

    private void add(String name, String label, byte[] content, List<String> versionKeys) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        String namespace = "";
        Set<String> roots = new HashSet<>();
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(new ByteArrayInputStream(content));
            for (int depth = 0; xml.hasNext(); depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0) {
                if (xml.next() == XMLStreamConstants.DTD) {
                    throw new BadInputException(label + ": has a DOCTYPE, which is never read; take it out");
                } else if (xml.isStartElement() && xml.getLocalName().equals("schema")) {
                    namespace = Objects.toString(xml.getAttributeValue(null, "targetNamespace"), "");
                } else if (xml.isStartElement()
                        && depth == 1
                        && xml.getLocalName().equals("element")) {
                    roots.add(namespace + " " + xml.getAttributeValue(null, "name"));
                } else if (xml.isStartElement()
                        && xml.getAttributeValue(null, "fixed") != null
                        && versionKeys.contains(Objects.toString(xml.getAttributeValue(null, "name"), ""))) {
                    versions.add(xml.getAttributeValue(null, "fixed"));
                }
            }
        } catch (XMLStreamException e) {
            int line = e.getLocation() == null ? 1 : e.getLocation().getLineNumber();
            throw new BadInputException(label + ":" + line + ": is not well-formed XML", e);
        }
        files.put(name.toLowerCase(Locale.ROOT), new Xsd(label, content, namespace, roots));
    }

    /** No one XSD of IMX includes all the others, so this compiles one that does. */
    private Schema compile(Path source, Predicate<String> taken) {
        String all = files.entrySet().stream()
                .filter(file -> taken.test(file.getKey()))
                .map(file -> (file.getValue().namespace.isEmpty()
                                ? "<include"
                                : "<import namespace=\"" + Entities.escape(file.getValue().namespace) + "\"")
                        + " schemaLocation='" + addressOf(file.getKey()) + "'/>")
                .collect(Collectors.joining(
                        "", "<schema xmlns='" + XMLConstants.W3C_XML_SCHEMA_NS_URI + "'>", "</schema>"));
        try {
            DOMImplementationLS inputs = (DOMImplementationLS) DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/honour-all-schemaLocations", true);
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            factory.setProperty(LANGUAGE, Locale.ROOT);
            factory.setResourceResolver((type, namespace, publicId, location, base) ->
                    location == null ? null : resolve(location, labelOf(base, source), inputs.createLSInput()));
            return factory.newSchema(new StreamSource(new StringReader(all), SCHEME));
        } catch (SAXParseException e) {
            String place = labelOf(e.getSystemId(), source) + ":" + e.getLineNumber();
            throw new BadInputException(place + ": is not a valid schema: " + e.getMessage(), e);
        } catch (SAXException | ParserConfigurationException e) {
            throw new BadInputException(source + ": cannot be used as schemas: " + e.getMessage(), e);
        }
    }

    private LSInput resolve(String location, String from, LSInput input) {
        String name = nameIn(location);
        Xsd file = files.get(name);
        if (file == null) {
            throw new BadInputException(from + ": needs '" + Quoting.oneLine(location)
                    + "', which is not among the given XSDs; add it, because nothing is fetched");
        }
        input.setSystemId(addressOf(name));
        input.setByteStream(new ByteArrayInputStream(file.content));
        return input;
    }

    private String labelOf(@Nullable String address, Path source) {
        Xsd file = address == null ? null : files.get(nameIn(address));
        return file == null ? source.toString() : file.label;
    }

    private static String addressOf(String name) {
        return SCHEME + URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private static String nameIn(String address) {
        String name =
                address.replaceFirst(".*[/\\\\]", "").replace("+", "%2B").replaceAll("%(?!\\p{XDigit}{2})", "%25");
        return URLDecoder.decode(name, StandardCharsets.UTF_8).toLowerCase(Locale.ROOT);
    }
}
