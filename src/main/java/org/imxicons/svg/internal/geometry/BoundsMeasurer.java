package org.imxicons.svg.internal.geometry;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;
import org.imxicons.svg.internal.css.Cascade;
import org.imxicons.svg.internal.css.StyleScope;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.References;
import org.imxicons.svg.internal.dom.SwitchConditions;
import org.imxicons.svg.internal.dom.TransformList;
import org.imxicons.svg.internal.text.TextLayout;
import org.jsoup.nodes.Element;

/** Measures a tree in its root's user units. Like a browser's getBBox, it ignores clips, filters and markers. */
public final class BoundsMeasurer {
    private final References references;
    private final IdentityHashMap<Element, Rectangle2D> ownBoxes = new IdentityHashMap<>();
    private final Map<String, GrowingBox> byId = new LinkedHashMap<>();
    private final GrowingBox whole = new GrowingBox();
    private boolean strokes;
    private int useDepth;

    public BoundsMeasurer(Element original, Rectangle2D viewport, boolean strokes) {
        Element root = Cascade.view(original);
        this.references = References.checked(root);
        this.strokes = strokes;
        GrowingBox named = register(root);
        whole.add(children(new StyleScope(root, null, viewport), new AffineTransform()));
        named.add(whole);
    }

    /** For single elements of a tree whose styles are worked in and whose references are checked. */
    public BoundsMeasurer(References references) {
        this.references = references;
    }

    /** The box that {@code objectBoundingBox} units refer to: without strokes, and before the element's transform. */
    public Rectangle2D objectBox(StyleScope scope) {
        return content(scope, new AffineTransform(), new GrowingBox()).box();
    }

    /** From the element's user units to the root's. */
    public AffineTransform toRoot(StyleScope scope) {
        AffineTransform whole = new AffineTransform();
        for (StyleScope up = scope; up != null; up = up.parent()) {
            StyleScope parent = up.parent();
            if (parent != null && Dom.is(up.element(), "svg")) {
                whole.preConcatenate(ViewBoxes.fit(
                        up.viewport(),
                        ViewBoxes.room(parent.enter(up.element())),
                        Dom.get(up.element(), "preserveAspectRatio")));
            }
            whole.preConcatenate(transform(up));
        }
        return whole;
    }

    public Rectangle2D whole() {
        return whole.box();
    }

    /** The box of each id that is drawn, in document order. */
    public <T> Map<String, T> byId(Function<Rectangle2D, T> form) {
        Map<String, T> boxes = new LinkedHashMap<>();
        byId.forEach((id, extent) -> {
            if (!extent.isEmpty()) {
                boxes.put(id, form.apply(extent.box()));
            }
        });
        return boxes;
    }

    private GrowingBox register(Element element) {
        GrowingBox extent = new GrowingBox();
        if (useDepth == 0 && Dom.has(element, "id")) {
            byId.putIfAbsent(Dom.get(element, "id"), extent);
        }
        return extent;
    }

    private GrowingBox measure(StyleScope scope, AffineTransform outer) {
        GrowingBox extent = register(scope.element());
        return scope.hidden() || !SwitchConditions.hold(scope.element())
                ? extent
                : content(scope, TransformList.chain(transform(scope), outer), extent);
    }

    /** The element's own transform, about its origin. */
    public AffineTransform transform(StyleScope scope) {
        return TransformOrigins.transform(scope, "transform", () -> ownBox(scope));
    }

    /** The box that {@code transform-box} names. It is kept, or each level of nesting would double the work. */
    private Rectangle2D ownBox(StyleScope scope) {
        Rectangle2D box = ownBoxes.get(scope.element());
        if (box == null) {
            boolean asked = strokes;
            strokes = Dom.get(scope.element(), "transform-box").matches("(stroke|border)-box");
            useDepth++; // As within <use>, no id is recorded.
            box = objectBox(scope);
            useDepth--;
            strokes = asked;
            ownBoxes.put(scope.element(), box);
        }
        return box;
    }

    private GrowingBox content(StyleScope scope, AffineTransform transform, GrowingBox extent) {
        Element element = scope.element();
        switch (element.tagName()) {
            case "g", "a" -> extent.add(children(scope, transform));
            case "switch" ->
                SwitchConditions.chosen(element).ifPresent(e -> extent.add(measure(scope.enter(e), transform)));
            case "svg" -> extent.add(viewport(scope, scope, transform));
            case "use" -> extent.add(use(scope, transform));
            case "text" -> {
                for (TextLayout.TextRun run : TextLayout.runs(scope)) {
                    GrowingBox part = new GrowingBox();
                    add(run.scope(), run.outline(), transform, part);
                    extent.add(part);
                    String id = Dom.get(run.scope().element(), "id");
                    if (useDepth == 0 && !id.isEmpty()) {
                        byId.computeIfAbsent(id, key -> new GrowingBox()).add(part);
                    }
                }
            }
            default -> {
                Shape outline = ShapeGeometry.outline(scope);
                if (outline != null) {
                    add(scope, outline, transform, extent);
                }
            }
        }
        return extent;
    }

    private GrowingBox children(StyleScope scope, AffineTransform transform) {
        GrowingBox extent = new GrowingBox();
        for (Element child : Dom.children(scope.element())) {
            extent.add(measure(scope.enter(child), transform));
        }
        return extent;
    }

    private GrowingBox use(StyleScope scope, AffineTransform outer) {
        Element target = references.linked(scope.element());
        if (target == null) {
            return new GrowingBox();
        }
        AffineTransform transform =
                TransformList.chain(AffineTransform.getTranslateInstance(scope.x("x"), scope.y("y")), outer);
        useDepth++;
        GrowingBox extent = Dom.is(target, "symbol") || Dom.is(target, "svg")
                ? viewport(scope.enter(target), scope, transform)
                : measure(scope.enter(target), transform);
        useDepth--;
        return extent;
    }

    /** A nested svg or a symbol, whose size the element that uses it may override. */
    private GrowingBox viewport(StyleScope scope, StyleScope user, AffineTransform outer) {
        Element element = scope.element();
        Rectangle2D own = ViewBoxes.room(scope);
        double width = user.x("width", own.getWidth());
        double height = user.y("height", own.getHeight());
        if (width <= 0 || height <= 0) {
            return new GrowingBox();
        }
        Rectangle2D view = ViewBoxes.viewBox(element, width, height);
        Rectangle2D room = new Rectangle2D.Double(own.getX(), own.getY(), width, height);
        AffineTransform transform = ViewBoxes.fit(view, room, Dom.get(element, "preserveAspectRatio"));
        return children(new StyleScope(element, scope.parent(), view), TransformList.chain(transform, outer));
    }

    private void add(StyleScope scope, Shape outline, AffineTransform transform, GrowingBox extent) {
        extent.add(outline, transform);
        if (strokes) {
            boolean fixedWidth = Dom.get(scope.element(), "vector-effect").equals("non-scaling-stroke");
            Shape stroked =
                    ShapeGeometry.stroked(scope, fixedWidth ? transform.createTransformedShape(outline) : outline);
            if (stroked != null) {
                extent.add(stroked, fixedWidth ? null : transform);
            }
        }
    }
}
