package org.imxicons.svg.internal.render;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Area;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.IdentityHashMap;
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
        if (clip == null || Dom.is(element, "clipPath") || (parent != null && Dom.is(parent, "clipPath"))) {
            return;
        }
        String url = shared.get(clip);
        if (url == null) {
            fitted = false;
            Area area = outline(clip, scope);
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
