package org.imxicons.publish.drawing;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.imxicons.svg.Export;
import org.imxicons.svg.Metadata;
import org.imxicons.svg.Outline;
import org.imxicons.svg.Style;
import org.imxicons.svg.Svg;
import org.imxicons.svg.SvgCanvas;
import org.imxicons.svg.SvgDocument;
import org.imxicons.svg.Transform;

/** Writes sheets as SVG, and as PDF by way of that SVG. */
public final class SheetWriter {
    private final SvgCanvas canvas;
    private final Map<Item.Picture, SvgCanvas.Marker> markers = new HashMap<>();

    private SheetWriter(SvgCanvas canvas) {
        this.canvas = canvas;
    }

    /** The file prints at the size of the sheet. */
    public static void svg(Sheet sheet, OutputStream out) {
        SvgDocument blank = SvgDocument.create(sheet.size(), 1)
                .withSize(
                        Svg.number(sheet.size().width()) + "mm",
                        Svg.number(sheet.size().height()) + "mm")
                .withMetadata(Metadata.EMPTY.with(Metadata.Term.TITLE, sheet.title()));
        try (SvgCanvas canvas = new SvgCanvas(out, blank)) {
            SheetWriter writer = new SheetWriter(canvas);
            writer.definePictures(sheet.content());
            writer.write(sheet.content());
        }
    }

    /** With a page for each sheet. The PDF export takes whole documents and a canvas only streams, so each is parsed. */
    public static void pdf(List<Sheet> sheets, OutputStream out) throws IOException {
        List<SvgDocument> pages = new ArrayList<>();
        for (Sheet sheet : sheets) {
            ByteArrayOutputStream svg = new ByteArrayOutputStream();
            svg(sheet, svg);
            pages.add(SvgDocument.read(new ByteArrayInputStream(svg.toByteArray()), "the PDF of " + sheet.title()));
        }
        out.write(Export.pdf(pages));
    }

    /** The definitions go before all groups, so that a user can delete any group in a drawing program. */
    private void definePictures(Item item) {
        if (item instanceof Group group) {
            group.items().forEach(this::definePictures);
        } else if (item instanceof Item.Symbol symbol) {
            markers.computeIfAbsent(
                    symbol.picture(),
                    picture -> canvas.marker(
                            picture.document().get(),
                            picture.origin().x(),
                            picture.origin().y()));
        }
    }

    private void write(Item item) {
        if (item instanceof Item.Path path) {
            canvas.path(path.outline(), path.style());
        } else if (item instanceof Item.Text text) {
            canvas.text(text.text(), text.x(), text.y(), text.font(), text.style());
        } else if (item instanceof Item.Symbol symbol) {
            SvgCanvas.Marker marker = Objects.requireNonNull(markers.get(symbol.picture()));
            canvas.place(marker, symbol.x(), symbol.y(), symbol.rotation(), symbol.scale());
        } else if (item instanceof Group group) {
            Style style = group.name().isEmpty() ? group.style() : group.style().with("id", group.name());
            Outline clip = group.clip();
            if (clip != null) {
                canvas.beginClip(clip);
            } else if (!style.equals(Style.INHERITED) || !group.transform().equals(Transform.IDENTITY)) {
                canvas.beginGroup(group.transform(), style);
            } else {
                group.items().forEach(this::write);
                return;
            }
            group.items().forEach(this::write);
            canvas.end();
        }
    }
}
