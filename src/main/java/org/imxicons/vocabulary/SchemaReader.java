package org.imxicons.vocabulary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Reduces XSD declarations to named types and enumerations, dropping order, counts and documentation. */
final class SchemaReader {
    final Map<String, Type> types = new HashMap<>();
    final Map<String, SortedSet<String>> enumerations = new HashMap<>();

    private final Xsd xsd;
    private final Map<Element, String> names = new HashMap<>();
    private final Set<String> takenNames = new HashSet<>(Set.of(Type.FREE_TEXT));
    private final Deque<Element> unread = new ArrayDeque<>();
    private final Map<Element, List<Element>> substitutes = new HashMap<>();
    private final Map<Element, List<Element>> subtypes = new HashMap<>();
    private final Set<Element> nested = new HashSet<>();

    SchemaReader(Xsd xsd) {
        this.xsd = xsd;
        for (Element element : xsd.all("element")) {
            link(substitutes, xsd.target(element, "substitutionGroup", "element"), element);
        }
        for (Element type : xsd.all("complexType")) {
            link(subtypes, base(type), type);
        }
        for (Element element : xsd.all("element")) {
            Element target = xsd.target(element, "ref", "element");
            if (target != null) {
                nested.addAll(family(target, substitutes));
            }
        }
    }

    /** The objects that no other encloses, found from the elements that can be a file's or an extension's root. */
    SortedMap<String, SortedSet<String>> readTopObjects() {
        List<String> documents = new ArrayList<>();
        for (Element root : xsd.all("element")) {
            if (Xsd.isGlobal(root) && !nested.contains(root) && !Xsd.isAbstract(root)) {
                String document = "/" + documents.size();
                types.put(document, new Type(List.of(), Map.of(), Map.of(Xsd.name(root), typeOf(root)), ""));
                documents.add(document);
            }
        }
        while (!unread.isEmpty()) {
            Element type = unread.remove();
            types.put(nameOf(type), read(type));
        }
        return new TypeTable(types::get).objectsIn(documents);
    }

    private Type read(Element type) {
        Map<String, String> attributes = new TreeMap<>();
        Map<String, String> elements = new TreeMap<>();
        Element derivation = derivation(type);
        Element base = base(type);
        List<String> includes = List.of();
        if (derivation != null && base != null && Xsd.is(base, "complexType")) {
            if (Xsd.is(derivation, "extension")) {
                includes = List.of(nameOf(base));
            } else {
                // A restriction restates its elements but inherits its attributes.
                for (Element ancestor : ancestorsFirst(base)) {
                    addMembers(ancestor, attributes, new HashMap<>(), new HashSet<>());
                }
            }
        }
        addMembers(type, attributes, elements, new HashSet<>());
        String text = type.getAttribute("mixed").equals("true") ? Type.FREE_TEXT : "";
        if (includes.isEmpty() && Xsd.child(type, "simpleContent") != null) {
            text = enumerationOf(type);
        }
        return new Type(includes, attributes, elements, text);
    }

    private void addMembers(
            Element parent, Map<String, String> attributes, Map<String, String> elements, Set<Element> groups) {
        for (Element child : Xsd.children(parent)) {
            Element target = xsd.target(child, "ref", child.getLocalName());
            Element declaration = target == null ? child : target;
            if (Xsd.is(child, "element")) {
                for (Element element : family(declaration, substitutes)) {
                    if (!Xsd.isAbstract(element)) {
                        elements.put(Xsd.name(element), typeOf(element));
                    }
                }
            } else if (Xsd.is(child, "attribute")) {
                String name = declaration.getAttribute(declaration.hasAttribute("name") ? "name" : "ref");
                if (child.getAttribute("use").equals("prohibited")) {
                    attributes.remove(name);
                } else {
                    attributes.put(name, typeOf(declaration));
                }
            } else if (groups.add(declaration)) {
                addMembers(declaration, attributes, elements, groups);
            }
        }
    }

    /** The name of what an element or attribute holds. */
    private String typeOf(Element declaration) {
        Element type = null;
        Set<Element> seen = new HashSet<>();
        for (Element at = declaration;
                type == null && at != null && seen.add(at);
                at = xsd.target(at, "substitutionGroup", "element")) {
            if (at.hasAttribute("type")) {
                type = xsd.target(at, "type", "type");
                break;
            }
            type = Xsd.child(at, "complexType", "simpleType");
        }
        if (type == null) {
            return Type.FREE_TEXT;
        }
        if (Xsd.is(type, "simpleType")) {
            return enumerationOf(type);
        }
        return Xsd.isAbstract(type) && subtypes.containsKey(type) ? anySubtypeOf(type) : nameOf(type);
    }

    /** A file picks one of an abstract type's subtypes with xsi:type, so the content of each may occur. */
    private String anySubtypeOf(Element type) {
        String name = nameOf(type) + "+";
        List<String> members =
                family(type, subtypes).stream().map(this::nameOf).sorted().toList();
        types.put(name, new Type(members, Map.of(), Map.of(), ""));
        return name;
    }

    private String enumerationOf(Element type) {
        SortedSet<String> values = new TreeSet<>();
        if (!addValues(type, values, new HashSet<>()) || values.isEmpty()) {
            return Type.FREE_TEXT;
        }
        String name = Xsd.is(type, "simpleType") ? nameOf(type) : nameOf(type) + "/text";
        enumerations.put(name, values);
        return name;
    }

    /** Adds the values that a type allows, and tells whether it allows no others. */
    private boolean addValues(@Nullable Element type, Set<String> values, Set<Element> seen) {
        if (type == null || !seen.add(type)) {
            return type != null;
        }
        Element union = Xsd.child(type, "union");
        if (union != null) {
            List<@Nullable Element> members = new ArrayList<>(Xsd.children(union));
            for (String member : union.getAttribute("memberTypes").split("\\s+", -1)) {
                if (!member.isEmpty()) {
                    members.add(xsd.find(union, member, "type"));
                }
            }
            return members.stream().allMatch(member -> addValues(member, values, seen));
        }
        Element derivation = derivation(type);
        if (derivation == null) {
            return false;
        }
        List<String> own = Xsd.children(derivation).stream()
                .filter(facet -> Xsd.is(facet, "enumeration"))
                .map(facet -> facet.getAttribute("value"))
                .toList();
        values.addAll(own);
        Element inline = Xsd.child(derivation, "simpleType");
        return !own.isEmpty() || addValues(inline == null ? base(type) : inline, values, seen);
    }

    /** A type's unique name; an anonymous one is named after where it stands. Naming a complex type queues it. */
    private String nameOf(Element type) {
        String name = names.get(type);
        if (name == null) {
            name = place(type);
            while (!takenNames.add(name)) {
                name += "_";
            }
            names.put(type, name);
            if (Xsd.is(type, "complexType")) {
                unread.add(type);
            }
        }
        return name;
    }

    private static String place(Element declaration) {
        if (Xsd.isGlobal(declaration)) {
            return Xsd.name(declaration);
        }
        String outer = declaration.getParentNode() instanceof Element parent ? place(parent) : "";
        return declaration.hasAttribute("name") ? outer + "." + declaration.getAttribute("name") : outer;
    }

    private static @Nullable Element derivation(Element type) {
        Element content = Xsd.child(type, "complexContent", "simpleContent");
        return Xsd.child(content == null ? type : content, "extension", "restriction");
    }

    private @Nullable Element base(Element type) {
        Element derivation = derivation(type);
        return derivation == null ? null : xsd.target(derivation, "base", "type");
    }

    private Deque<Element> ancestorsFirst(Element type) {
        Deque<Element> line = new ArrayDeque<>();
        for (Element at = type; at != null && !line.contains(at); at = base(at)) {
            line.addFirst(at);
        }
        return line;
    }

    private static void link(Map<Element, List<Element>> members, @Nullable Element head, Element member) {
        if (head != null) {
            members.computeIfAbsent(head, unused -> new ArrayList<>()).add(member);
        }
    }

    /** A declaration and all that may stand in for it. */
    private static List<Element> family(Element head, Map<Element, List<Element>> members) {
        List<Element> family = new ArrayList<>(List.of(head));
        Set<Element> seen = new HashSet<>(family);
        for (int i = 0; i < family.size(); i++) {
            members.getOrDefault(family.get(i), List.of()).stream()
                    .filter(seen::add)
                    .forEach(family::add);
        }
        return family;
    }
}
