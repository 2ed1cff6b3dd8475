package org.imxicons.svg;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * An element with all that is within it. It is immutable: each change gives a copy, and one element can be added in any
 * number of places.
 *
 * <pre>{@code SvgElement.of("circle").with("r", 2.5).with("fill", "gold").move(10, 0)}</pre>
 */
public final class SvgElement {
    /** What browsers give an SVG of no size; percentages in a loose element refer to it. */
    static final Box DEFAULT_VIEWPORT = new Box(0, 0, 300, 150);

    private final Element tree;

    SvgElement(Element tree) {
        this.tree = tree;
    }

    /** An empty element, such as {@code rect} or {@code clipPath}. */
    public static SvgElement of(String name) {
        return new SvgElement(Dom.element(Dom.checkedName(name)));
    }

    /** A {@code <g>} round the elements. */
    public static SvgElement group(SvgElement... children) {
        return of("g").add(children);
    }

    /** The element's name. */
    public String name() {
        return tree.tagName();
    }

    /** The value of an attribute, as it is written. */
    public Optional<String> attribute(String name) {
        return Dom.has(tree, name) ? Optional.of(Dom.get(tree, name)) : Optional.empty();
    }

    /** All attributes, in their order. */
    public Map<String, String> attributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        Dom.attributes(tree).forEach(attribute -> attributes.put(attribute.getKey(), attribute.getValue()));
        return Collections.unmodifiableMap(attributes);
    }

    /** The elements directly within. */
    public List<SvgElement> children() {
        return Dom.children(tree).stream().map(SvgElement::new).toList();
    }

    /** All text within, with its spacing. */
    public String text() {
        return tree.wholeText();
    }

    /** The first element with this id: this one, or one within. */
    public Optional<SvgElement> find(String id) {
        return find(tree, id).map(SvgElement::new);
    }

    /** A copy with an attribute set. */
    public SvgElement with(String attribute, String value) {
        return changed(copy -> Dom.set(copy, Dom.checkedName(attribute), value));
    }

    /** A copy with an attribute set to a number. */
    public SvgElement with(String attribute, double value) {
        return with(attribute, Svg.number(value));
    }

    /** A copy that lacks an attribute. */
    public SvgElement without(String attribute) {
        return changed(copy -> Dom.remove(copy, attribute));
    }

    /** A copy with this text in place of its content. */
    public SvgElement withText(String text) {
        return changed(copy -> copy.empty().appendChild(new TextNode(text)));
    }

    /** A copy with text after its content, as between spans. */
    public SvgElement addText(String text) {
        return changed(copy -> copy.appendChild(new TextNode(text)));
    }

    /** A copy with elements after its content. */
    public SvgElement add(SvgElement... children) {
        return add(Arrays.asList(children));
    }

    /** A copy with elements after its content. One call with many is quicker than many calls. */
    public SvgElement add(List<SvgElement> children) {
        return changed(copy -> children.forEach(child -> copy.appendChild(child.copy())));
    }

    /** A copy that is moved, after any transform that it has. */
    public SvgElement move(double dx, double dy) {
        return transform(Transform.translate(dx, dy));
    }

    /** A copy that is scaled about the origin. */
    public SvgElement scale(double factor) {
        return transform(Transform.scale(factor));
    }

    /** A copy that is scaled about the origin, per axis. */
    public SvgElement scale(double x, double y) {
        return transform(Transform.scale(x, y));
    }

    /** A copy that is turned clockwise about a point. */
    public SvgElement rotate(double degrees, double x, double y) {
        return transform(Transform.rotate(degrees, x, y));
    }

    /** A copy that is slanted along x and y. */
    public SvgElement skew(double degreesX, double degreesY) {
        return transform(Transform.skew(degreesX, degreesY));
    }

    /** A copy that is transformed, after any transform that it has. An {@code <svg>} gets a group round it for that. */
    public SvgElement transform(Transform transform) {
        if (Dom.is(tree, "svg")) {
            return group(this).transform(transform);
        }
        String list =
                Transform.parse(Dom.get(tree, "transform")).then(transform).toString();
        return list.isEmpty() ? without("transform") : with("transform", list);
    }

    /**
     * The box round the element by itself, with its own transform; all zero where it draws nothing. For one that depends
     * on its document's styles, definitions or groups, ask {@link SvgDocument#bounds(String, Strokes)}.
     */
    public Box bounds(Strokes strokes) {
        return new Bounds(Dom.element("svg").appendChild(copy()), DEFAULT_VIEWPORT, strokes).whole();
    }

    /** The compact markup. */
    @Override
    public String toString() {
        return SvgWriter.markup(tree, false);
    }

    /** Whether the other has the same markup. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SvgElement element && toString().equals(element.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    Element copy() {
        return tree.clone();
    }

    static Optional<Element> find(Element root, String id) {
        return Dom.all(root).stream()
                .filter(e -> Dom.has(e, "id") && Dom.get(e, "id").equals(id))
                .findFirst();
    }

    private SvgElement changed(Consumer<Element> change) {
        Element copy = copy();
        change.accept(copy);
        return new SvgElement(copy);
    }
}
