package org.imxicons.svg.internal.css;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.imxicons.support.Lazy;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.Prefixes;
import org.imxicons.svg.internal.dom.References;
import org.imxicons.svg.internal.dom.SvgNode;
import org.imxicons.svg.internal.dom.SvgWriter;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Makes elements that come from another document look as they did there. What its stylesheet said of them is written
 * into their {@code style}, what they inherited into attributes, and what they refer to comes along under new ids.
 */
public final class MovedElements {
    private final Element root;
    private final Lazy<Set<String>> ownClasses;
    private final Set<String> copiedIds = new HashSet<>();
    /** Only the last is kept, so that a canvas holds no more than one. */
    private @Nullable Donor last;

    /** For elements that arrive in the document of this root. */
    public MovedElements(Element root) {
        this.root = root;
        ownClasses = new Lazy<>(() -> styledClasses(root));
    }

    /** Settles all that has arrived within a document, and gives its root back. */
    public static Element settleWithin(Element root) {
        List<Element> definitions = new MovedElements(root).settle(root);
        return definitions.isEmpty()
                ? root
                : root.prependChild(Dom.element("defs").appendChildren(definitions));
    }

    /** Settles the parts of a tree that have moved, and gives the definitions that they need beside it. */
    public List<Element> settle(Element tree) {
        List<Element> moved = new ArrayList<>();
        IdentityHashMap<Element, Element> originals = new IdentityHashMap<>();
        for (Element part : Dom.all(tree)) {
            Element original = SvgNode.takeForeignOriginal(part, root);
            if (original != null) {
                moved.add(part);
                originals.put(part, original);
            }
        }
        List<Element> definitions = new ArrayList<>();
        if (moved.isEmpty()) {
            return definitions;
        }
        References present = new References(tree);
        for (Element part : moved) {
            Element original = Objects.requireNonNull(originals.get(part));
            Donor donor = donor((Element) original.root());
            Element styled = donor.styled.get(original);
            if (styled != null) {
                keepStyles(part, original, styled, donor);
                if (!originals.containsKey(part.parent())) {
                    keepInherited(part, styled);
                }
                relink(part, id -> {
                    Element target = donor.references.byId(id);
                    boolean cameAlong = Objects.equals(target, donor.styled.get(originals.get(present.byId(id))));
                    return target == null || cameAlong ? id : bring(target, donor, present, definitions);
                });
            }
        }
        return definitions;
    }

    private Donor donor(Element home) {
        if (last == null || !last.root.equals(home)) {
            last = new Donor(home);
        }
        return last;
    }

    /** What the caller has changed since the element was found stays as it is. */
    private void keepStyles(Element part, Element original, Element styled, Donor donor) {
        if (!Dom.get(part, "class").equals(Dom.get(original, "class"))) {
            return;
        }
        Set<String> inline = Css.declarations(Dom.get(part, "style")).stream()
                .filter(declaration -> !declaration.value().contains("var("))
                .map(Css.CssDeclaration::property)
                .collect(Collectors.toSet());
        for (Attribute attribute : Dom.attributes(styled)) {
            String name = attribute.getKey();
            String written = Dom.get(original, name);
            if (!name.equals("style")
                    && !inline.contains(name)
                    && !attribute.getValue().equals(written)
                    && Dom.get(part, name).equals(written)) {
                if (StyleProperties.isGeometry(name)) {
                    Dom.set(part, name, attribute.getValue());
                } else {
                    Css.setInline(part, name, attribute.getValue());
                }
            }
        }
        Css.declarations(Dom.get(styled, "style")).stream()
                .filter(declaration -> !inline.contains(declaration.property()))
                .forEach(declaration -> Css.setInline(part, declaration.property(), declaration.value()));
        // Editors give every file the same class names.
        List<String> classes = Cascade.classes(part);
        if (classes.removeIf(
                name -> donor.classes.contains(name) && ownClasses.get().contains(name))) {
            Dom.set(part, "class", String.join(" ", classes));
        }
    }

    private void keepInherited(Element part, Element styled) {
        List<String> names = new ArrayList<>(StyleProperties.INHERITED);
        Prefixes.undeclared(part).stream()
                .filter(prefix -> !prefix.equals("xlink"))
                .forEach(prefix -> names.add("xmlns:" + prefix));
        for (String name : names) {
            boolean stated = Dom.has(part, name)
                    || Dom.has(styled, name)
                    || part.parents().stream().anyMatch(parent -> !parent.equals(root) && Dom.has(parent, name));
            if (!stated) {
                inherit(part, styled, name);
            }
        }
    }

    /** Gives a copy the attribute of the nearest element round its original that has it. */
    private static void inherit(Element copy, Element original, String name) {
        original.parents().stream()
                .filter(parent -> Dom.has(parent, name))
                .findFirst()
                .ifPresent(parent -> Dom.set(copy, name, Dom.get(parent, name)));
    }

    /** Copies a definition, with all that it refers to in turn, and gives its new id. */
    private String bring(Element target, Donor donor, References present, List<Element> definitions) {
        String prefix = donor.prefix.get();
        Deque<Element> wanted = new ArrayDeque<>(List.of(target));
        while (!wanted.isEmpty()) {
            Element next = wanted.pop();
            String newId = prefix + Dom.get(next, "id");
            if (present.byId(newId) == null && copiedIds.add(newId)) {
                Element copy = next.clone();
                definitions.add(copy);
                Prefixes.undeclared(copy).forEach(namespace -> inherit(copy, next, "xmlns:" + namespace));
                for (Element part : Dom.all(copy)) {
                    Dom.remove(part, "class");
                    if (Dom.has(part, "id")) {
                        Dom.set(part, "id", prefix + Dom.get(part, "id"));
                        copiedIds.add(Dom.get(part, "id"));
                    }
                    relink(part, id -> {
                        Optional.ofNullable(donor.references.byId(id)).ifPresent(wanted::add);
                        return prefix + id;
                    });
                }
            }
        }
        return prefix + Dom.get(target, "id");
    }

    private static void relink(Element element, UnaryOperator<String> newId) {
        for (Attribute attribute : Dom.attributes(element)) {
            String value = attribute.getValue();
            if (attribute.getKey().matches("(xlink:)?href") && value.startsWith("#") && !Dom.is(element, "a")) {
                Dom.set(element, attribute.getKey(), "#" + newId.apply(value.substring(1)));
            } else if (value.contains("#")) {
                Dom.set(element, attribute.getKey(), References.relinked(value, newId));
            }
        }
    }

    private static Set<String> styledClasses(Element root) {
        return Dom.all(root).stream()
                .filter(element -> Dom.is(element, "style"))
                .flatMap(sheet -> Css.SELECTOR_PART.matcher(sheet.wholeText()).results())
                .filter(part -> part.group().startsWith("."))
                .map(part -> part.group().substring(1))
                .collect(Collectors.toSet());
    }

    /** A document that elements come from, beside a copy with its styles worked in. */
    private static final class Donor {
        private final Element root;
        private final IdentityHashMap<Element, Element> styled = new IdentityHashMap<>();
        private final References references;
        private final Set<String> classes;
        /** Follows from the content, so that the same definition always gets the same id. */
        private final Lazy<String> prefix;

        Donor(Element root) {
            this.root = root;
            Element copy = Cascade.copy(root);
            Iterator<Element> copies = Dom.all(copy).iterator();
            for (Element element : Dom.all(root)) {
                if (!Dom.is(element, "style") && element.parents().stream().noneMatch(up -> Dom.is(up, "style"))) {
                    styled.put(element, copies.next());
                }
            }
            references = new References(copy);
            classes = styledClasses(root);
            prefix = new Lazy<>(() ->
                    "m" + Integer.toHexString(SvgWriter.markup(root, false).hashCode()) + "-");
        }
    }
}
