package org.imxicons.svg;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.imxicons.error.BadInputException;
import org.imxicons.support.Lazy;
import org.imxicons.svg.internal.css.ColorValues;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.GrowingTree;
import org.imxicons.svg.internal.dom.SvgNode;
import org.imxicons.svg.internal.dom.SvgWriter;
import org.imxicons.svg.internal.geometry.BoundsMeasurer;
import org.imxicons.svg.internal.geometry.DocumentFrame;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jspecify.annotations.Nullable;

/**
 * An element with all that is within it. It is immutable: each change gives a copy, and one element can be added in any
 * number of places. One that is found in a document and added to another keeps its look: the paint of its classes, what
 * it inherited, and the gradients, clips and markers that it refers to come along.
 *
 * <pre>{@code SvgElement.of("circle").with("r", 2.5).with("fill", "gold").move(10, 0)}</pre>
 */
public final class SvgElement {
    private final GrowingTree content;
    private final Lazy<Element> tree;

    SvgElement(Element tree) {
        this(new GrowingTree(tree));
    }

    private SvgElement(GrowingTree content) {
        this.content = content;
        tree = new Lazy<>(() -> content.build(SvgNode::movedCopy, UnaryOperator.identity()));
    }

    /**
     * Makes an empty element, such as {@code rect} or {@code clipPath}.
     *
     * @param name the name
     * @return the element
     * @throws BadInputException if the name is no XML name
     */
    public static SvgElement of(String name) {
        return new SvgElement(Dom.element(Dom.checkedName(name)));
    }

    /**
     * Makes a {@code <g>} round elements.
     *
     * @param children the elements, the first lowest
     * @return the group
     */
    public static SvgElement group(SvgElement... children) {
        return of("g").add(children);
    }

    /** {@return the element's name, such as {@code rect}} */
    public String name() {
        return tree().tagName();
    }

    /**
     * Looks up an attribute.
     *
     * @param name the name
     * @return its value as it is written, if the element has it
     */
    public Optional<String> attribute(String name) {
        return Dom.has(tree(), name) ? Optional.of(Dom.get(tree(), name)) : Optional.empty();
    }

    /** {@return all of the element's attributes, in their order} */
    public Map<String, String> attributes() {
        Map<String, String> attributes = new LinkedHashMap<>();
        Dom.attributes(tree()).forEach(attribute -> attributes.put(attribute.getKey(), attribute.getValue()));
        return Collections.unmodifiableMap(attributes);
    }

    /** {@return the elements directly within this one} */
    public List<SvgElement> children() {
        return Dom.children(tree()).stream().map(SvgElement::new).toList();
    }

    /** {@return all text within the element, with its spacing} */
    public String text() {
        return tree().wholeText();
    }

    /**
     * Finds the first element with an id: this one, or one within.
     *
     * @param id the id
     * @return the element, if there is one
     */
    public Optional<SvgElement> find(String id) {
        return Dom.find(tree(), id).map(SvgElement::new);
    }

    /**
     * Sets an attribute. The prefixes xlink, inkscape, sodipodi, rdf, dc and cc declare themselves.
     *
     * @param attribute the attribute's name
     * @param value its value
     * @return a copy of this element
     * @throws BadInputException if the name is no XML name, or a colour is unknown
     */
    public SvgElement with(String attribute, String value) {
        // In an animation, fill says what happens at its end.
        if (!(attribute.equals("fill") && (name().startsWith("animate") || name().equals("set")))) {
            ColorValues.checkAttribute(attribute, value);
        }
        return changed(copy -> Dom.set(copy, Dom.checkedName(attribute), value));
    }

    /**
     * Sets an attribute to a number, with up to four decimals.
     *
     * @param attribute the attribute's name
     * @param value its value
     * @return a copy of this element
     * @throws BadInputException if the name is no XML name, or the number is not finite
     */
    public SvgElement with(String attribute, double value) {
        return with(attribute, Svg.number(value));
    }

    /**
     * Takes an attribute away.
     *
     * @param attribute the attribute's name
     * @return a copy of this element
     */
    public SvgElement without(String attribute) {
        return changed(copy -> Dom.remove(copy, attribute));
    }

    /**
     * Puts text in place of the element's content.
     *
     * @param text the text, which needs no escaping
     * @return a copy of this element
     */
    public SvgElement withText(String text) {
        return changed(copy -> copy.empty().appendChild(new TextNode(text)));
    }

    /**
     * Adds text after the element's content, as between spans.
     *
     * @param text the text, which needs no escaping
     * @return a copy of this element
     */
    public SvgElement addText(String text) {
        return changed(copy -> copy.appendChild(new TextNode(text)));
    }

    /**
     * Adds elements after this one's content.
     *
     * @param children the elements, the first lowest
     * @return a copy of this element
     */
    public SvgElement add(SvgElement... children) {
        return add(Arrays.asList(children));
    }

    /**
     * Adds elements after this one's content.
     *
     * @param children the elements, the first lowest
     * @return a copy of this element
     */
    public SvgElement add(List<SvgElement> children) {
        return new SvgElement(
                content.add(children.stream().map(SvgElement::tree).toList()));
    }

    /**
     * Moves the element, after any transform that it has.
     *
     * @param dx how far to the right
     * @param dy how far down
     * @return a copy of this element
     * @throws BadInputException if its transform cannot be read
     */
    public SvgElement move(double dx, double dy) {
        return transform(Transform.translate(dx, dy));
    }

    /**
     * Scales the element about the origin, after any transform that it has.
     *
     * @param factor the factor for both axes
     * @return a copy of this element
     * @throws BadInputException if its transform cannot be read
     */
    public SvgElement scale(double factor) {
        return transform(Transform.scale(factor));
    }

    /**
     * Scales the element about the origin per axis, after any transform that it has.
     *
     * @param x the factor along x
     * @param y the factor along y
     * @return a copy of this element
     * @throws BadInputException if its transform cannot be read
     */
    public SvgElement scale(double x, double y) {
        return transform(Transform.scale(x, y));
    }

    /**
     * Turns the element about a point, after any transform that it has.
     *
     * @param degrees the angle, clockwise
     * @param x the point's x
     * @param y the point's y
     * @return a copy of this element
     * @throws BadInputException if its transform cannot be read
     */
    public SvgElement rotate(double degrees, double x, double y) {
        return transform(Transform.rotate(degrees, x, y));
    }

    /**
     * Slants the element, in degrees, after any transform that it has.
     *
     * @param degreesX the slant along x
     * @param degreesY the slant along y
     * @return a copy of this element
     * @throws BadInputException if its transform cannot be read
     */
    public SvgElement skew(double degreesX, double degreesY) {
        return transform(Transform.skew(degreesX, degreesY));
    }

    /**
     * Transforms the element, after any transform that it has. An {@code <svg>} gets a group round it for that.
     *
     * @param transform the transform
     * @return a copy of this element
     * @throws BadInputException if its transform cannot be read
     */
    public SvgElement transform(Transform transform) {
        if (Dom.is(tree(), "svg")) {
            return group(this).transform(transform);
        }
        String list =
                Transform.parse(Dom.get(tree(), "transform")).then(transform).toString();
        return list.isEmpty() ? without("transform") : with("transform", list);
    }

    /**
     * Measures the element by itself, with its own transform. For one that depends on its document's styles,
     * definitions or groups, ask {@link SvgDocument#bounds(String, Strokes)}.
     *
     * @param strokes whether strokes count
     * @return the box round it; all zero where it draws nothing
     */
    public Box bounds(Strokes strokes) {
        return Box.of(new BoundsMeasurer(
                        Dom.element("svg").appendChild(tree().clone()),
                        DocumentFrame.defaultViewport(),
                        strokes == Strokes.INCLUDED)
                .whole());
    }

    /** {@return the element's compact markup} */
    @Override
    public String toString() {
        return SvgWriter.markup(tree(), false);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SvgElement element && toString().equals(element.toString());
    }

    @Override
    public int hashCode() {
        return toString().hashCode();
    }

    /** For reading only. */
    Element tree() {
        return tree.get();
    }

    Element copy() {
        return SvgNode.movedCopy(tree());
    }

    private SvgElement changed(Consumer<Element> change) {
        Element copy = copy();
        change.accept(copy);
        return new SvgElement(copy);
    }
}
