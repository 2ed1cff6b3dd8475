package org.imxicons.svg;

import static org.imxicons.svg.Pictures.svg;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.ImageType;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.imxicons.svg.internal.render.JsvgRenderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PdfExportTest {
    @Test
    void thePageHasTheDocumentsTrueSizeAndTitle() throws IOException {
        SvgDocument a4 =
                svg("").withSize("210mm", "297mm").withMetadata(Metadata.EMPTY.with(Metadata.Term.TITLE, "Één"));
        try (PDDocument pdf = Loader.loadPDF(Export.pdf(a4))) {
            assertEquals(595.28, pdf.getPage(0).getMediaBox().getWidth(), 0.01);
            assertEquals(841.89, pdf.getPage(0).getMediaBox().getHeight(), 0.01);
            assertEquals("Één", pdf.getDocumentInformation().getTitle());
        }
    }

    @Test
    void eachDocumentIsAPageOfItsOwnSize() throws IOException {
        List<SvgDocument> pages = List.of(
                svg("<circle r='50' fill='red'/>").withSize("1in", "1in"),
                svg("<circle r='50' fill='blue'/>").withSize("2in", "2in"));
        try (PDDocument pdf = Loader.loadPDF(Export.pdf(pages))) {
            assertEquals(2, pdf.getNumberOfPages());
            assertEquals(144, pdf.getPage(1).getMediaBox().getWidth());
            assertEquals("#ff0000", Pictures.colorAt(new PDFRenderer(pdf).renderImage(0), 9, 9));
            assertEquals("#0000ff", Pictures.colorAt(new PDFRenderer(pdf).renderImage(1), 9, 9));
        }
        assertArrayEquals(Export.pdf(pages), Export.pdf(pages));
    }

    @Test
    void aPageOfTenMetresCountsInLargerUnits() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(Export.pdf(svg("").withSize("400in", "10in")))) {
            assertEquals(14_400, pdf.getPage(0).getMediaBox().getWidth());
            assertEquals(2, pdf.getPage(0).getUserUnit());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            false | <path d='M9 9H90V60Q50 99 9 60zM30 30h30v20h-30z' fill='red' fill-rule='evenodd' fill-opacity='.5'/>
            false | <path d='M9 9L80 20L20 80' fill='none' stroke='blue' stroke-width='9' stroke-dasharray='30 12' stroke-linecap='round'/>
            false | <clipPath id='c'><circle r='50'/></clipPath><g transform='rotate(20)' clip-path='url(#c)'><rect width='99' height='30'/></g><circle cx='80' cy='80' r='9'/>
            false | <linearGradient id='g'><stop offset='.2' stop-color='red'/><stop offset='.5'/><stop offset='.9' stop-color='lime'/></linearGradient><circle cx='50' cy='40' r='30' fill='url(#g)'/>
            false | <radialGradient id='g' fx='.3'><stop stop-color='red'/><stop offset='1' stop-color='blue'/></radialGradient><rect width='90' height='50' fill='url(#g)'/>
            false | <text x='5' y='50' font-size='40' font-weight='bold'>Spoor</text>
            false | <g id='s'><circle cx='9' cy='9' r='7' stroke='red'/></g><use href='#s' x='20'/><use href='#s' x='40'/><use href='#s' x='60'/><use href='#s' y='70'/>
            true  | <linearGradient id='g'><stop stop-color='red' stop-opacity='0'/><stop offset='1' stop-color='red'/></linearGradient><circle cx='50' cy='40' r='30' fill='url(#g)'/>
            true  | <pattern id='p' width='20' height='20' patternUnits='userSpaceOnUse'><rect width='10' height='20'/></pattern><circle cx='50' cy='40' r='35' fill='url(#p)'/>
            true  | <mask id='m'><rect width='50' height='50' fill='white'/></mask><circle cx='50' cy='40' r='35' fill='red' mask='url(#m)'/>
            true  | <filter id='f'><feGaussianBlur stdDeviation='2'/></filter><circle cx='50' cy='40' r='35' filter='url(#f)'/>
            """)
    void looksAsThePngDoesAndIsVectorWhereItCanBe(boolean hasBitmap, String content) throws IOException {
        SvgDocument document = svg(content);
        try (PDDocument pdf = Loader.loadPDF(Export.pdf(document))) {
            PDFRenderer viewer = new PDFRenderer(pdf);
            viewer.setRenderingHints(JsvgRenderer.hints());
            BufferedImage page = viewer.renderImage(0, 4, ImageType.ARGB);
            double difference = Pictures.difference(Export.image(document, 300, 300), page);
            assertTrue(difference < (hasBitmap ? 0.06 : 0.03), "differs by " + difference);
            assertEquals(hasBitmap, count(pdf, COSName.IMAGE) > 0);
        }
    }

    @Test
    void aSymbolIsStoredOnceAndTheBytesAreAlwaysTheSame() {
        StringBuilder plan = new StringBuilder("<defs><text id='s'>Signal 1024 at Leeuwarden</text></defs>");
        for (int i = 0; i < 500; i++) {
            plan.append("<use href='#s' transform='rotate(").append(i).append(")'/>");
        }
        byte[] file = Export.pdf(svg(plan.toString()));
        assertTrue(file.length < 30_000, file.length + " bytes");
        assertArrayEquals(file, Export.pdf(svg(plan.toString())));
    }

    private static long count(PDDocument pdf, COSName subtype) {
        return pdf.getDocument().getXrefTable().keySet().stream()
                .map(key -> pdf.getDocument().getObjectFromPool(key).getObject())
                .filter(object ->
                        object instanceof COSStream stream && subtype.equals(stream.getCOSName(COSName.SUBTYPE)))
                .count();
    }
}
