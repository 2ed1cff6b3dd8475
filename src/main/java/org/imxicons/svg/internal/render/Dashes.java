package org.imxicons.svg.internal.render;

import java.util.List;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.internal.css.Css;
import org.imxicons.svg.internal.css.StyleScope;
import org.imxicons.svg.internal.dom.Dom;
import org.imxicons.svg.internal.dom.NumberText;
import org.imxicons.svg.internal.dom.References;
import org.imxicons.svg.internal.dom.SvgLimits;
import org.imxicons.svg.internal.geometry.ShapeGeometry;
import org.jsoup.nodes.Element;

/** Readies dashes for Java, which would spend hours on too many and takes no negative offset. */
final class Dashes {
    private Dashes() {}

    /** Refuses too many dashes, and brings their offset within one period. */
    static void correct(StyleScope scope, References references) {
        double period = Css.split(scope.inherited("stroke-dasharray"), " ,").stream()
                .mapToDouble(length -> scope.length(length, scope.diagonal(), 0))
                .sum();
        if (period <= 0) {
            return;
        }
        Element used = Dom.is(scope.element(), "use") ? references.linked(scope.element()) : null;
        for (StyleScope part : used == null
                ? List.of(scope)
                : Dom.all(used).stream().map(scope::enter).toList()) {
            if (ShapeGeometry.length(part) / period > SvgLimits.DASHES) {
                throw new BadInputException("a path has more than the limit of " + SvgLimits.DASHES + " dashes");
            }
        }
        double offset = scope.length(scope.inherited("stroke-dashoffset"), scope.diagonal(), 0);
        if (offset != 0 && !Dom.is(scope.element(), "g")) {
            // An odd number of lengths repeats after two rounds.
            Dom.set(
                    scope.element(),
                    "stroke-dashoffset",
                    NumberText.factor(offset - 2 * period * Math.floor(offset / (2 * period))));
        }
    }
}
