package org.imxicons.svg;

import java.awt.Shape;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.jsoup.nodes.Element;

/** Measures a tree in its root's user units. Like a browser's getBBox, it ignores clips, filters and markers. */
final class Bounds {
    private final References references;
    private final IdentityHashMap<Element, Box> ownBoxes = new IdentityHashMap<>();
    private final Map<String, Extent> byId = new LinkedHashMap<>();
    private final Extent whole;
    private Strokes strokes;
    private int useDepth;

    Bounds(Element original, Box viewport, Strokes strokes) {
        Element root = Cascade.view(original);
        this.references = References.checked(root);
        this.strokes = strokes;
        Extent named = register(root);
        whole = children(new Scope(root, null, viewport), Transform.IDENTITY);
        named.add(whole);
    }

    Box whole() {
        return whole.box();
    }

    /** The box of each id that is drawn, in document order. */
    Map<String, Box> byId() {
        Map<String, Box> boxes = new LinkedHashMap<>();
        byId.forEach((id, extent) -> {
            if (!extent.isEmpty()) {
                boxes.put(id, extent.box());
            }
        });
        return boxes;
    }

    private Extent register(Element element) {
        Extent extent = new Extent();
        if (useDepth == 0 && Dom.has(element, "id")) {
            byId.putIfAbsent(Dom.get(element, "id"), extent);
        }
        return extent;
    }

    private Extent measure(Scope scope, Transform outer) {
        Extent extent = register(scope.element());
        return scope.hidden() ? extent : content(scope, transform(scope).then(outer), extent);
    }

    private Transform transform(Scope scope) {
        Transform stated = Transform.lenient(Dom.get(scope.element(), "transform"));
        if (stated.equals(Transform.IDENTITY)) {
            return stated;
        }
        Transform move = Origins.moveTo(scope, Origins.inOwnBox(scope.element()) ? ownBox(scope) : Origins.view(scope));
        return Transform.translate(-move.e(), -move.f()).then(stated).then(move);
    }

    /** The box that {@code transform-box} names. It is kept, or each level of nesting would double the work. */
    private Box ownBox(Scope scope) {
        Box box = ownBoxes.get(scope.element());
        if (box == null) {
            Strokes asked = strokes;
            boolean stroked = Dom.get(scope.element(), "transform-box").matches("(stroke|border)-box");
            strokes = stroked ? Strokes.INCLUDED : Strokes.EXCLUDED;
            useDepth++; // As within <use>, no id is recorded.
            box = content(scope, Transform.IDENTITY, new Extent()).box();
            useDepth--;
            strokes = asked;
            ownBoxes.put(scope.element(), box);
        }
        return box;
    }

    private Extent content(Scope scope, Transform transform, Extent extent) {
        Element element = scope.element();
        switch (element.tagName()) {
            case "g", "a" -> extent.add(children(scope, transform));
            case "switch" -> Renderable.chosen(element).ifPresent(e -> extent.add(measure(scope.enter(e), transform)));
            case "svg" -> extent.add(viewport(scope, scope, transform));
            case "use" -> extent.add(use(scope, transform));
            case "text" -> {
                for (TextLayout.Run run : TextLayout.runs(scope)) {
                    Extent part = new Extent();
                    add(run.scope(), run.outline(), transform, part);
                    extent.add(part);
                    String id = Dom.get(run.scope().element(), "id");
                    if (useDepth == 0 && !id.isEmpty()) {
                        byId.computeIfAbsent(id, key -> new Extent()).add(part);
                    }
                }
            }
            default -> {
                Shape outline = Shapes.outline(scope);
                if (outline != null) {
                    add(scope, outline, transform, extent);
                }
            }
        }
        return extent;
    }

    private Extent children(Scope scope, Transform transform) {
        Extent extent = new Extent();
        for (Element child : Dom.children(scope.element())) {
            extent.add(measure(scope.enter(child), transform));
        }
        return extent;
    }

    private Extent use(Scope scope, Transform outer) {
        Element target = references.linked(scope.element());
        if (target == null) {
            return new Extent();
        }
        Transform transform = Transform.translate(scope.x("x"), scope.y("y")).then(outer);
        useDepth++;
        Extent extent = Dom.is(target, "symbol") || Dom.is(target, "svg")
                ? viewport(scope.enter(target), scope, transform)
                : measure(scope.enter(target), transform);
        useDepth--;
        return extent;
    }

    /** A nested svg or a symbol, whose size the element that uses it may override. */
    private Extent viewport(Scope scope, Scope user, Transform outer) {
        Element element = scope.element();
        double width = side(scope, user, "width", scope.viewport().width());
        double height = side(scope, user, "height", scope.viewport().height());
        if (width <= 0 || height <= 0) {
            return new Extent();
        }
        Box view = Objects.requireNonNullElse(Viewport.viewBox(element), new Box(0, 0, width, height));
        Box room = new Box(scope.x("x"), scope.y("y"), width, height);
        Transform transform = Viewport.fit(view, room, Dom.get(element, "preserveAspectRatio"));
        return children(new Scope(element, scope.parent(), view), transform.then(outer));
    }

    private static double side(Scope scope, Scope user, String name, double whole) {
        return user.length(
                Dom.get(user.element(), name), whole, scope.length(Dom.get(scope.element(), name), whole, whole));
    }

    private void add(Scope scope, Shape outline, Transform transform, Extent extent) {
        extent.add(outline, transform.affine());
        if (strokes == Strokes.INCLUDED) {
            boolean fixedWidth = Dom.get(scope.element(), "vector-effect").equals("non-scaling-stroke");
            Shape stroked =
                    Shapes.stroked(scope, fixedWidth ? transform.affine().createTransformedShape(outline) : outline);
            if (stroked != null) {
                extent.add(stroked, fixedWidth ? null : transform.affine());
            }
        }
    }
}
