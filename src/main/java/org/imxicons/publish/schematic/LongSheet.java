package org.imxicons.publish.schematic;

import java.io.OutputStream;
import org.imxicons.publish.plan.PlanMarkers;
import org.imxicons.publish.plan.TitleBlock;
import org.imxicons.publish.scene.Scene;
import org.imxicons.svg.Box;
import org.imxicons.svg.Outline;
import org.imxicons.svg.SvgCanvas;

/** The schematic at its true size on one sheet, as long as it takes, above its title and legend. */
record LongSheet(SchematicDrawing drawing) {
    static final double MARGIN = 10;
    static final double FRAME_PEN = 0.35;

    private static final double NARROWEST_FRAME = 277;

    void draw(OutputStream out) {
        Scene scene = drawing.scene();
        Box window = drawing.excerpt().bounds().padded(MARGIN);
        Box frame = new Box(MARGIN, MARGIN, Math.max(NARROWEST_FRAME, window.width()), window.height());
        TitleBlock block = new TitleBlock(scene.title(), drawing.subtitle(), scene.style(), drawing.legend(), frame);
        Box sheet = new Box(0, 0, frame.right() + MARGIN, block.bottom() + MARGIN);
        try (SvgCanvas canvas = new SvgCanvas(out, TitleBlock.blankSheet(sheet, scene.title()))) {
            PlanMarkers markers = new PlanMarkers(canvas, scene.style());
            canvas.path(Outline.rectangle(sheet), drawing.fill("map-paper"));
            double left = frame.x() + (frame.width() - window.width()) / 2;
            drawing.draw(canvas, markers, window, new Box(left, MARGIN, window.width(), window.height()));
            canvas.path(Outline.rectangle(frame), drawing.pen("map-ink", FRAME_PEN));
            block.draw(canvas, markers, 0);
        }
    }
}
