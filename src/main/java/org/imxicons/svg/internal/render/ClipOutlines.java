package org.imxicons.svg.internal.render;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.IdentityHashMap;
import java.util.Objects;
import org.imxicons.svg.internal.css.StyleScope;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.NumberText;
import org.imxicons.svg.internal.dom.PathParser;
import org.imxicons.svg.internal.dom.References;
import org.imxicons.svg.internal.geometry.BoundsMeasurer;
import org.imxicons.svg.internal.geometry.ShapeGeometry;
import org.imxicons.svg.internal.geometry.ViewBoxes;
import org.imxicons.svg.internal.text.TextLayout;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/**
 * Gives each clipped element a clip of one plain path. Of a {@code <clipPath>}, JSVG heeds neither the {@code clip-rule},
 * the transform, hidden children nor clips within.
 */
final class ClipOutlines {
    private final References references;
    private final BoundsMeasurer measurer;
    private final AddedDefinitions definitions;
    private final IdentityHashMap<Element, String> shared = new IdentityHashMap<>();
    /** Whether the outline in the making depends on the box of what it clips. */
    private boolean fitted;

    ClipOutlines(References references, AddedDefinitions definitions) {
        this.references = references;
        this.definitions = definitions;
        measurer = new BoundsMeasurer(references);
    }

    void visit(StyleScope scope) {
        Element element = scope.element();
        Element clip = clipOf(element);
        Element parent = element.parent();
        if (Dom.is(element, "clipPath") || (parent != null && Dom.is(parent, "clipPath"))) {
            return;
        }
        Rectangle2D region = maskRegion(scope);
        if (clip == null && region == null) {
            return;
        }
        String url = region == null ? shared.get(clip) : null;
        if (url == null) {
            fitted = region != null;
            Area area = clip == null ? new Area(Objects.requireNonNull(region)) : outline(clip, scope);
            if (region != null) {
                area.intersect(new Area(region));
            }
            double size =
                    Math.min(area.getBounds2D().getWidth(), area.getBounds2D().getHeight());
            int decimals = (int) Math.max(2, Math.min(NumberText.MOST_DECIMALS, 6 - Math.log10(size)));
            Element path = Dom.element("path", "d", area.isEmpty() ? "M0 0" : PathParser.data(area, decimals));
            url = definitions.url(Dom.element("clipPath").appendChild(path));
            if (!fitted) {
                shared.put(clip, url);
            }
        }
        Dom.set(element, "clip-path", url);
    }

    /** What a mask leaves at most, where JSVG would not keep to it: on a turned element, or one with an empty box. */
    private @Nullable Rectangle2D maskRegion(StyleScope scope) {
        Element mask = references.named(Dom.get(scope.element(), "mask"));
        if (mask == null) {
            return null;
        }
        boolean inBox = !Dom.get(mask, "maskUnits").equals("userSpaceOnUse");
        Rectangle2D box = inBox ? measurer.objectBox(scope) : scope.viewport();
        AffineTransform place = measurer.toRoot(scope);
        if (place.getShearX() == 0 && place.getShearY() == 0 && !box.isEmpty()) {
            return null;
        }
        double width = inBox ? 1 : box.getWidth();
        double height = inBox ? 1 : box.getHeight();
        Rectangle2D region = new Rectangle2D.Double(
                scope.length(Dom.get(mask, "x"), width, -0.1 * width),
                scope.length(Dom.get(mask, "y"), height, -0.1 * height),
                scope.length(Dom.get(mask, "width"), width, 1.2 * width),
                scope.length(Dom.get(mask, "height"), height, 1.2 * height));
        return inBox
                ? ViewBoxes.fit(new Rectangle2D.Double(0, 0, 1, 1), box, "none")
                        .createTransformedShape(region)
                        .getBounds2D()
                : region;
    }

    private @Nullable Element clipOf(Element element) {
        Element clip = references.named(Dom.get(element, "clip-path"));
        return clip != null && Dom.is(clip, "clipPath") ? clip : null;
    }

    /** In the user units of what is clipped. */
    private Area outline(Element clip, StyleScope clipped) {
        StyleScope scope = StyleScope.inPlace(clip, clipped.viewport());
        Area area = new Area();
        Dom.children(clip).forEach(child -> area.add(part(scope.enter(child))));
        if (Dom.get(clip, "clipPathUnits").equals("objectBoundingBox")) {
            fitted = true;
            area.transform(ViewBoxes.fit(new Rectangle2D.Double(0, 0, 1, 1), measurer.objectBox(clipped), "none"));
        }
        area.transform(measurer.transform(scope));
        Element outer = clipOf(clip);
        if (outer != null) {
            area.intersect(outline(outer, clipped));
        }
        return area;
    }

    private Area part(StyleScope scope) {
        Element element = scope.element();
        Area area = new Area();
        Shape shape = ShapeGeometry.NAMES.contains(element.tagName()) ? ShapeGeometry.outline(scope) : null;
        Element used = Dom.is(element, "use") ? references.linked(element) : null;
        if (scope.hidden()) {
            return area;
        } else if (shape != null && scope.visible()) {
            Path2D path = new Path2D.Double(shape);
            path.setWindingRule(
                    scope.inherited("clip-rule").equals("evenodd") ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
            area.add(new Area(path));
        } else if (Dom.is(element, "text") && scope.visible()) {
            TextLayout.runs(scope).forEach(run -> area.add(new Area(run.outline())));
        } else if (used != null) {
            area.add(part(scope.enter(used)));
            area.transform(AffineTransform.getTranslateInstance(scope.x("x"), scope.y("y")));
        }
        Element clip = clipOf(element);
        if (clip != null) {
            area.intersect(outline(clip, scope));
        }
        area.transform(measurer.transform(scope));
        return area;
    }
}
