package org.imxicons.vocabulary;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.imxicons.error.BadInputException;
import org.imxicons.support.TextEncoding;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** The declarations in a folder or zip of XSDs. Every file is read, so no include or import is ever followed. */
final class Xsd {
    private static final int MAX_XML_DEPTH = 200;
    private static final String XS = XMLConstants.W3C_XML_SCHEMA_NS_URI;
    private static final String OPEN_GIS = "http://www.opengis.net/";

    private final List<Element> declarations = new ArrayList<>();
    private final Map<String, Element> globals = new HashMap<>();

    Xsd(Path folder) {
        for (Map.Entry<String, byte[]> file : XsdFiles.in(folder).entrySet()) {
            Element schema = parse(file.getKey(), file.getValue());
            for (Element global : children(schema)) {
                String kind = is(global, "simpleType") || is(global, "complexType") ? "type" : global.getLocalName();
                globals.putIfAbsent(kind + " " + name(global), global);
                collect(global);
            }
        }
    }

    /** Every declaration of one kind, such as {@code element}, at any depth, in file order. */
    List<Element> all(String kind) {
        return declarations.stream().filter(each -> is(each, kind)).toList();
    }

    /** The global declaration that an attribute refers to; null if the attribute is absent or names a built-in. */
    @Nullable
    Element target(Element from, String attribute, String kind) {
        return from.hasAttribute(attribute)
                ? find(from, from.getAttribute(attribute).strip(), kind)
                : null;
    }

    @Nullable
    Element find(Element from, String reference, String kind) {
        int colon = reference.indexOf(':');
        String namespace = from.lookupNamespaceURI(colon < 0 ? null : reference.substring(0, colon));
        if (XS.equals(namespace) || reference.startsWith("xml:")) {
            return null;
        }
        Element found = globals.get(kind + " " + prefix(namespace) + reference.substring(colon + 1));
        if (found == null) {
            throw new BadInputException(from.getOwnerDocument().getDocumentURI() + ": refers to the " + kind + " '"
                    + reference + "', which no XSD in this folder declares");
        }
        return found;
    }

    /** A declaration's name as IMX files write it: bare, or {@code gml:Point} for geometry. */
    static String name(Element declaration) {
        Element schema = declaration.getOwnerDocument().getDocumentElement();
        return prefix(schema.getAttribute("targetNamespace")) + declaration.getAttribute("name");
    }

    static boolean is(Element declaration, String kind) {
        return kind.equals(declaration.getLocalName());
    }

    static boolean isGlobal(Element declaration) {
        return declaration.getParentNode() instanceof Element parent && is(parent, "schema");
    }

    static boolean isAbstract(Element declaration) {
        return List.of("true", "1").contains(declaration.getAttribute("abstract"));
    }

    /** The child declarations, without documentation. */
    static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child && XS.equals(child.getNamespaceURI()) && !is(child, "annotation")) {
                children.add(child);
            }
        }
        return children;
    }

    /** The kinds of object that a declaration's own annotation says it may name. */
    static SortedSet<String> objectTypeRefs(Element declaration) {
        SortedSet<String> kinds = new TreeSet<>();
        for (Node node = declaration.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child && is(child, "annotation")) {
                NodeList refs = child.getElementsByTagNameNS("*", "ObjectTypeRef");
                for (int i = 0; i < refs.getLength(); i++) {
                    kinds.add(refs.item(i).getTextContent().strip());
                }
            }
        }
        return kinds;
    }

    /** The first child of one of these kinds. */
    static @Nullable Element child(Element parent, String... kinds) {
        return children(parent).stream()
                .filter(child -> List.of(kinds).contains(child.getLocalName()))
                .findFirst()
                .orElse(null);
    }

    private static String prefix(@Nullable String namespace) {
        return namespace != null && namespace.startsWith(OPEN_GIS) ? namespace.substring(OPEN_GIS.length()) + ":" : "";
    }

    private void collect(Element declaration) {
        declarations.add(declaration);
        children(declaration).forEach(this::collect);
    }

    private static Element parse(String file, byte[] bytes) {
        try {
            Document document = parser().parse(source(bytes));
            document.setDocumentURI(file);
            Element root = document.getDocumentElement();
            if (!XS.equals(root.getNamespaceURI()) || !is(root, "schema")) {
                throw new BadInputException(file + ": is not an XML schema: its root is <" + root.getTagName() + ">");
            }
            return root;
        } catch (SAXException e) {
            String line = e instanceof SAXParseException at ? ":" + at.getLineNumber() : "";
            throw new BadInputException(file + line + ": cannot be read as XML: " + e.getMessage(), e);
        } catch (IOException e) {
            throw BadInputException.of(file, e);
        }
    }

    /** An editor that saves as UTF-16 leaves the declaration as it was, so there the bytes outrank it. */
    private static InputSource source(byte[] bytes) {
        return TextEncoding.utf16(bytes).isPresent()
                ? new InputSource(new StringReader(TextEncoding.decode(bytes)))
                : new InputSource(new ByteArrayInputStream(bytes));
    }

    private static DocumentBuilder parser() {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", String.valueOf(MAX_XML_DEPTH));
            DocumentBuilder parser = factory.newDocumentBuilder();
            // The parser's own handler would print each error as well as throw it.
            parser.setErrorHandler(new DefaultHandler());
            return parser;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }
}
