package org.imxicons.svg.internal.pdf;

import com.github.weisj.jsvg.view.ViewBox;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.imxicons.svg.internal.dom.ExportWarnings;
import org.imxicons.svg.internal.geometry.DocumentFrame;
import org.imxicons.svg.internal.render.JsvgRenderer;
import org.jsoup.nodes.Element;

/** Documents as the pages of a PDF, each at its true size. */
public final class PdfWriter implements AutoCloseable {
    private static final double POINTS_PER_PIXEL = 0.75;
    /** Viewers take no longer side; a larger page counts in units of several points. */
    private static final double LONGEST_SIDE = 14_400;
    /** Filters, masks and patterns become bitmaps of 300 dpi, or less on a page that would pass so many pixels. */
    private static final double BITMAP_DENSITY = 300 / 96.0;

    private static final double BITMAP_PIXELS = 16e6;

    private final PDDocument pdf = new PDDocument();
    private final PdfResources resources = new PdfResources(pdf);
    private int contentHash;

    public PdfWriter addPage(Element document, ExportWarnings warnings) {
        DocumentFrame frame = DocumentFrame.of(document);
        double width = frame.width();
        double height = frame.height();
        double density = Math.min(BITMAP_DENSITY, Math.sqrt(BITMAP_PIXELS / (width * height)));
        double unit = Math.ceil(Math.max(width, height) * POINTS_PER_PIXEL / LONGEST_SIDE);
        double scale = POINTS_PER_PIXEL / unit;
        try {
            ViewBox device = new ViewBox((float) (width * density), (float) (height * density));
            PdfOutput output = new PdfOutput(resources, device);
            // As a zoom, so that a stroke that does not scale keeps its width on paper.
            output.scale(density, density);
            JsvgRenderer.draw(document, output, new ViewBox((float) width, (float) height), warnings);
            AffineTransform upright = new AffineTransform(scale / density, 0, 0, -scale / density, 0, height * scale);
            String content = new PdfOperators().matrix(upright) + output.content();

            PDPage page = new PDPage(new PDRectangle((float) (width * scale), (float) (height * scale)));
            page.getCOSObject().setItem(COSName.CONTENTS, resources.stream(content));
            page.getCOSObject().setItem(COSName.RESOURCES, resources.usedBy(content));
            if (unit > 1) {
                page.setUserUnit((float) unit);
            }
            pdf.addPage(page);
            contentHash = 31 * contentHash + content.hashCode();
            return this;
        } catch (OutOfMemoryError e) {
            throw JsvgRenderer.outOfMemory(document, "the page", e);
        }
    }

    /** The file, with entries such as {@code Title} for its information dictionary. */
    public byte[] bytes(Map<String, String> information) throws IOException {
        information.forEach(pdf.getDocumentInformation()::setCustomMetadataValue);
        // PDFBox would take the file's id from the clock.
        pdf.setDocumentId((long) contentHash);
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        pdf.save(file);
        return file.toByteArray();
    }

    @Override
    public void close() throws IOException {
        pdf.close();
    }
}
