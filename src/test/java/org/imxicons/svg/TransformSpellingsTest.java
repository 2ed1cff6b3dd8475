package org.imxicons.svg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TransformSpellingsTest {
    private static final List<String> USES = List.of(
            "<rect width='6' height='3' transform='%s'/>",
            "<defs><rect id='r' width='6' height='3'/></defs><use href='#r' x='1' transform='%s'/>",
            "<linearGradient id='g' gradientUnits='userSpaceOnUse' x2='9' gradientTransform='%s'><stop/>"
                    + "<stop offset='1' stop-color='red'/></linearGradient><rect width='20' height='20' fill='url(#g)'/>",
            "<pattern id='p' patternUnits='userSpaceOnUse' width='8' height='8' patternTransform='%s'>"
                    + "<rect width='6' height='3'/></pattern><rect width='20' height='20' fill='url(#p)'/>");

    @ParameterizedTest
    @ValueSource(
            strings = {"translate (8 , -1)\n rotate\t( 90 )", "translate(8-1),rotate(+9e1)", "translate(8,-1)rotate(90)"
            })
    void everySpellingGivesTheSamePicture(String list) throws IOException {
        for (String use : USES) {
            SvgDocument plain = Pictures.svg(use.replace("%s", "translate(8 -1) rotate(90)"));
            SvgDocument spelled = Pictures.svg(use.replace("%s", list));
            assertArrayEquals(Export.png(plain), Export.png(spelled), use);
            try (PDDocument first = Loader.loadPDF(Export.pdf(plain));
                    PDDocument second = Loader.loadPDF(Export.pdf(spelled))) {
                assertEquals(
                        0,
                        Pictures.difference(
                                new PDFRenderer(first).renderImage(0), new PDFRenderer(second).renderImage(0)),
                        use);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            <g transform='rotate(90'/>                   | <g> is drawn without 'transform: rotate(90'
            <linearGradient gradientTransform='turn(1)'/> | <linearGradient> is drawn without 'gradientTransform: turn(1)'
            <pattern patternTransform='scale()'/>        | <pattern> is drawn without 'patternTransform: scale()'
            <g style='transform:rotate (90deg)'/>        | <g> is drawn without 'transform: rotate (90deg)'
            <style>g{transform:translate(5%)}</style><g/> | <g> is drawn without 'transform: translate(5%)'
            """)
    void anUnreadableOneGetsAWarningThatNamesItsElement(String content, String warning) {
        List<String> warnings = new ArrayList<>();
        Export.png(Pictures.svg(content), warnings::add);
        assertEquals(1, warnings.size(), warnings.toString());
        assertTrue(warnings.get(0).endsWith(warning), warnings.get(0));
    }

    @Test
    @Tag("shared")
    void theSpacedCaseStandsUpright() {
        SvgDocument document = SvgDocument.read(Path.of("../shared/cases/svg/spaced-transform.svg"));
        assertEquals(
                Pictures.colorAt(Pictures.svg("<rect width='9' height='9' fill='navy'/>"), 4, 4),
                Pictures.colorAt(document, 65, 45));
    }
}
