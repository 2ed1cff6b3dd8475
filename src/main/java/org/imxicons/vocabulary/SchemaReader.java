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
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** Reduces XSD declarations to named types and enumerations, dropping order, counts and documentation. */
final class SchemaReader {
    private static final Pattern BUILT_IN_NUMBER = Pattern.compile(
            "(?i)(.*:)?(decimal|double|float|(non)?(positive|negative)?integer|(unsigned)?(long|int|short|byte))");

    final Map<String, Type> types = new HashMap<>();
    final Map<String, SortedSet<String>> enumerations = new HashMap<>();

    private final Xsd xsd;
    private final Map<Element, String> names = new HashMap<>();
    private final Set<String> takenNames = new HashSet<>(Set.of(Type.FREE_TEXT, Type.NUMBER, Type.REFERENCE));
    private final List<String> documents = new ArrayList<>();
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

    /**
     * The elements outside objects that have no puic and name an object in an attribute, such as {@code ErtmsSignal}.
     * Call it after {@link #readTopObjects}.
     */
    SortedMap<String, SortedSet<String>> readExtensions() {
        TypeTable table = new TypeTable(types::get);
        SortedMap<String, SortedSet<String>> found = table.nearest(
                documents,
                (tag, content) -> Type.isObject(tag, content)
                        || content.stream()
                                .flatMap(type -> type.attributes().values().stream())
                                .anyMatch(Type::isReference));
        found.entrySet().removeIf(each -> Type.isObject(each.getKey(), table.content(each.getValue())));
        return found;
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
                        elements.put(Xsd.name(element), narrowed(typeOf(element), child, element));
                    }
                }
            } else if (Xsd.is(child, "attribute")) {
                String name = declaration.getAttribute(declaration.hasAttribute("name") ? "name" : "ref");
                if (child.getAttribute("use").equals("prohibited")) {
                    attributes.remove(name);
                } else {
                    attributes.put(name, narrowed(typeOf(declaration), child, declaration));
                }
            } else if (groups.add(declaration)) {
                addMembers(declaration, attributes, elements, groups);
            }
        }
    }

    /** Adds to a reference the kinds of object that it may name, as stated where it is used or else declared. */
    private static String narrowed(String type, Element use, Element declaration) {
        Set<String> kinds = Xsd.objectTypeRefs(use);
        kinds = kinds.isEmpty() ? Xsd.objectTypeRefs(declaration) : kinds;
        if (kinds.isEmpty() || !(type.equals(Type.REFERENCE) || type.equals(Type.FREE_TEXT))) {
            return type;
        }
        return kinds.contains("*") ? Type.REFERENCE : Type.REFERENCE + "/" + String.join("/", kinds);
    }

    /** What a value that is no enumeration holds, by the name of its type and of those that this derives from. */
    private String kindOf(String typeName, @Nullable Element type) {
        List<String> lineage = new ArrayList<>(List.of(typeName));
        for (Element ancestor : type == null ? List.<Element>of() : ancestorsFirst(type)) {
            Element derivation = derivation(ancestor);
            Element list = Xsd.child(ancestor, "list");
            lineage.add(Xsd.name(ancestor));
            lineage.add(derivation == null ? "" : derivation.getAttribute("base"));
            // A list of references is a reference, but a list of numbers is no number.
            lineage.add(list == null ? "" : list.getAttribute("itemType") + "List");
        }
        if (lineage.stream().anyMatch(name -> name.contains("UUIDRef"))) {
            return Type.REFERENCE;
        }
        return lineage.stream().anyMatch(BUILT_IN_NUMBER.asMatchPredicate()) ? Type.NUMBER : Type.FREE_TEXT;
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
            return kindOf(declaration.getAttribute("type"), null);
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
            return kindOf("", type);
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
