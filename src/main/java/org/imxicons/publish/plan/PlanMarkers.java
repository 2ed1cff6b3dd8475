package org.imxicons.publish.plan;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.imxicons.Icon;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.MapSymbol;
import org.imxicons.svg.SvgCanvas;

/** The symbols of a sheet, each defined once. */
public final class PlanMarkers {
    private final SvgCanvas canvas;
    private final MapStyle style;
    private final Map<MapSymbol, SvgCanvas.Marker> markers = new HashMap<>();

    public PlanMarkers(SvgCanvas canvas, MapStyle style) {
        this.canvas = canvas;
        this.style = style;
    }

    /** Keeps a definition out of the groups that follow, which a user may delete in a drawing program. */
    public void define(MapSymbol symbol) {
        markers.computeIfAbsent(symbol, absent -> {
            Icon.Point origin = symbol.icon().insertionPoint();
            return canvas.marker(symbol.icon().draw(style.drawOptions()).document(), origin.x(), origin.y());
        });
    }

    /** A symbol that has been defined, with so many millimetres to a unit. */
    public void place(MapSymbol symbol, double x, double y, double rotation, double unit) {
        canvas.place(Objects.requireNonNull(markers.get(symbol)), x, y, rotation, unit);
    }
}
