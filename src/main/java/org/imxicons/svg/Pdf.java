package org.imxicons.svg;

import com.github.weisj.jsvg.view.ViewBox;
import java.awt.geom.AffineTransform;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDDocumentInformation;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** A document as a PDF of one page, at its true size. */
final class Pdf {
    private static final double POINTS_PER_PIXEL = 0.75;
    /** Viewers take no longer side; a larger page counts in units of several points. */
    private static final double LONGEST_SIDE = 14_400;
    /** Filters, masks and patterns become bitmaps of 300 dpi, or less on a page that would pass so many pixels. */
    private static final double BITMAP_DENSITY = 300 / 96.0;

    private static final double BITMAP_PIXELS = 16e6;

    private Pdf() {}

    static byte[] of(SvgDocument document) {
        double width = document.width();
        double height = document.height();
        double density = Math.min(BITMAP_DENSITY, Math.sqrt(BITMAP_PIXELS / (width * height)));
        double unit = Math.ceil(Math.max(width, height) * POINTS_PER_PIXEL / LONGEST_SIDE);
        double scale = POINTS_PER_PIXEL / unit;
        try (PDDocument pdf = new PDDocument()) {
            PdfResources resources = new PdfResources(pdf);
            ViewBox device = new ViewBox((float) (width * density), (float) (height * density));
            PdfOutput output = new PdfOutput(resources, device);
            Renderer.draw(document, output, device, true);
            AffineTransform upright = new AffineTransform(scale / density, 0, 0, -scale / density, 0, height * scale);
            String content = new PdfOperators().matrix(upright) + output.content();

            PDPage page = new PDPage(new PDRectangle((float) (width * scale), (float) (height * scale)));
            page.getCOSObject().setItem(COSName.CONTENTS, resources.stream(content));
            page.getCOSObject().setItem(COSName.RESOURCES, resources.usedBy(content));
            if (unit > 1) {
                page.setUserUnit((float) unit);
            }
            pdf.addPage(page);
            describe(document.metadata(), pdf.getDocumentInformation());
            // PDFBox would take the file's id from the clock.
            pdf.setDocumentId((long) content.hashCode());
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            pdf.save(file);
            return file.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (OutOfMemoryError e) {
            throw Renderer.outOfMemory(document, "the page", e);
        }
    }

    private static void describe(Metadata metadata, PDDocumentInformation information) {
        describe(metadata.get(Metadata.Term.TITLE), COSName.TITLE, information);
        describe(metadata.get(Metadata.Term.CREATOR), COSName.AUTHOR, information);
        describe(metadata.get(Metadata.Term.SUBJECT), COSName.KEYWORDS, information);
    }

    private static void describe(List<String> values, COSName key, PDDocumentInformation information) {
        if (!values.isEmpty()) {
            information.getCOSObject().setString(key, String.join(", ", values));
        }
    }
}
