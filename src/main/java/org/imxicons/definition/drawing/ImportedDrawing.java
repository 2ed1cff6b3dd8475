package org.imxicons.definition.drawing;

import java.util.List;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.Box;
import org.imxicons.svg.Strokes;
import org.imxicons.svg.Svg;
import org.imxicons.svg.SvgDocument;

/**
 * A drawing that is cleaned, fitted and placed.
 *
 * @param svg the markup of a snippet
 * @param height in canvas units
 * @param warnings on what not every renderer draws alike
 */
public record ImportedDrawing(String svg, double height, List<String> warnings) {
    /** A drawing of thousands of pixels is scaled down a long way. */
    private static final int SCALE_DECIMALS = 8;

    /**
     * How a drawing is taken in.
     *
     * @param idPrefix keeps its gradients apart from those of other snippets
     * @param standing whether the middle of its lower edge goes on the origin, instead of its centre
     */
    public record Fitting(String idPrefix, double width, boolean standing, boolean blackIsPrimary) {}

    /** Throws {@link BadInputException} for a drawing that is empty or holds what a snippet cannot. */
    public static ImportedDrawing of(SvgDocument document, Fitting fitting) {
        document.bounds(Strokes.EXCLUDED); // Refuses clones that refer to themselves or multiply without end.
        PlainShapes shapes = new PlainShapes(document.withoutCss(), fitting);
        String markup = shapes.markup();
        Box box = SvgDocument.parse(
                        "<svg xmlns=\"http://www.w3.org/2000/svg\">" + markup.replace("$primary", "black") + "</svg>")
                .bounds(Strokes.INCLUDED);
        if (box.width() == 0) {
            throw new BadInputException("it draws nothing");
        }
        double scale = fitting.width / box.width();
        double y = fitting.standing ? box.bottom() : box.y() + box.height() / 2;
        String transform = "scale(" + Svg.number(scale, SCALE_DECIMALS) + ") translate("
                + Svg.number(-box.x() - box.width() / 2) + ", " + Svg.number(-y) + ")";
        return new ImportedDrawing(
                "<g transform=\"" + transform + "\">" + markup + "</g>", box.height() * scale, shapes.warnings());
    }
}
