package org.imxicons.validate;

import java.util.List;
import org.imxicons.compose.Composer;
import org.imxicons.compose.IconFrame;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.drawing.Part;
import org.imxicons.definition.drawing.Snippet;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.svg.Box;
import org.imxicons.svg.Svg;

/** What an icon or stamp draws lies on the canvas; the rest would be cut off without a word. */
record CanvasCheck(Definitions definitions, Composer composer, Findings findings) {
    /** For a set without errors. */
    void run() {
        definitions.declarations().forEach(declared -> check(declared.name(), declared.parts()));
    }

    private void check(Scalar name, List<Part> parts) {
        Snippet own = null;
        for (Part part : parts) {
            Snippet snippet = definitions.snippet(part.snippet());
            if (definitions.isUnchecked(snippet.name().place()) && (own == null || isOff(alone(snippet)))) {
                own = snippet;
            }
        }
        boolean ownIcon = definitions.isUnchecked(name.place());
        if ((own == null && !ownIcon) || !isOff(composer.bounds(parts))) {
            return;
        }
        if (own != null && isOff(alone(own))) {
            Box box = alone(own);
            // In the coordinates that it was written in.
            Box written = own.upright()
                    ? new Box(box.y(), -box.right(), /* width= */ box.height(), /* height= */ box.width())
                    : box;
            report(
                    own.svg(),
                    "snippet '" + own.name() + "'",
                    written,
                    "; draw it round the origin, or let 'file' fit it");
        } else if (ownIcon) {
            report(name, name.text(), composer.bounds(parts), "");
        } else if (own != null) {
            report(own.name(), "with this snippet, " + name, composer.bounds(parts), "");
        }
    }

    private Box alone(Snippet snippet) {
        return composer.bounds(List.of(new Part(snippet.name())));
    }

    private static boolean isOff(Box box) {
        return Math.max(Math.max(-box.x(), box.right()), Math.max(-box.y(), box.bottom())) > IconFrame.ORIGIN;
    }

    private void report(Scalar at, String what, Box box, String advice) {
        findings.warning(
                at.place(),
                what + " runs off the canvas, which reaches " + Svg.number(IconFrame.ORIGIN)
                        + " each way: it covers x " + Svg.number(box.x(), 1) + " to " + Svg.number(box.right(), 1)
                        + ", y "
                        + Svg.number(box.y(), 1) + " to " + Svg.number(box.bottom(), 1) + advice);
    }
}
