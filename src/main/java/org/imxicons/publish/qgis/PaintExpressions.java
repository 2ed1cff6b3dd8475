package org.imxicons.publish.qgis;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.imxicons.compose.Paint;
import org.imxicons.publish.scene.MapStyle;
import org.imxicons.publish.scene.MapSymbol;
import org.imxicons.svg.Svg;

/** Expressions for what may differ between the paints of some symbols, such as the shades of a section. */
record PaintExpressions(List<MapSymbol> symbols, MapStyle style) {
    Paint first() {
        return style.paint(symbols.get(0));
    }

    boolean differ(Function<Paint, String> value) {
        return symbols.stream().map(style::paint).map(value).distinct().count() > 1;
    }

    String number(ToDoubleFunction<Paint> value) {
        return pick(paint -> Svg.number(value.applyAsDouble(paint), 4));
    }

    /** For colours and file names, which hold no quotes. */
    String text(Function<Paint, String> value) {
        return pick(paint -> "'" + value.apply(paint) + "'");
    }

    private String pick(Function<Paint, String> value) {
        return !differ(value)
                ? value.apply(first())
                : symbols.stream()
                        .map(symbol -> "'" + symbol.icon().id() + "', " + value.apply(style.paint(symbol)))
                        .collect(Collectors.joining(", ", "map_get(map(", "), \"symbol\")"));
    }
}
