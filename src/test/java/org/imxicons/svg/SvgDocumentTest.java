package org.imxicons.svg;

import static org.imxicons.svg.Pictures.svg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.imxicons.error.BadInputException;
import org.imxicons.svg.Metadata.Term;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvgDocumentTest {
    @Test
    void caseSpacingAndCommentsComeThroughUnchanged() {
        String markup = "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 9 9\"><!-- Licence -->"
                + "<clipPath clipPathUnits=\"userSpaceOnUse\"/><style>g &gt; a{}</style>"
                + "<text xml:space=\"preserve\">  a   <tspan>b</tspan> <tspan>c</tspan>\u00a0</text></svg>";
        SvgDocument document = SvgDocument.parse(markup);
        assertEquals(markup, document.markup());
        assertEquals(document, SvgDocument.parse(document.markup(WriteOption.INDENT)));
    }

    @Test
    void writesIndentedWithDeclarationStylesheetsAndDoctype() {
        SvgDocument document = SvgDocument.create(new Box(0, 0, 8, 3).padded(1), 10)
                .withNamespace("rail", "urn:rail")
                .withLinkedStylesheet("a&b.css")
                .withStylesheet("text{fill:red}")
                .add(SvgElement.group(SvgElement.of("text")
                        .with("x", 0.5)
                        .add(
                                SvgElement.of("tspan").withText("a"),
                                SvgElement.of("tspan").withText("<"))));
        assertEquals("""
                <?xml version="1.0" encoding="UTF-8"?>
                <?xml-stylesheet type="text/css" href="a&amp;b.css"?>
                <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "http://www.w3.org/Graphics/SVG/1.1/DTD/svg11.dtd">
                <svg xmlns="http://www.w3.org/2000/svg" width="100" height="50" viewBox="-1 -1 10 5" xmlns:rail="urn:rail">
                  <style>text{fill:red}</style>
                  <g>
                    <text x="0.5"><tspan>a</tspan><tspan>&lt;</tspan></text>
                  </g>
                </svg>
                """, document.markup(WriteOption.INDENT, WriteOption.DECLARATION, WriteOption.DOCTYPE));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            width='72pt' height='25.4mm' viewBox='0 0 1 1' | 96 | 96
            viewBox='5,5,20,10'                            | 20 | 10
            width='30' height='20px'                       | 30 | 20
            width='100%' height='100%' viewBox='0 0 4 2'   | 4  | 2
            height='1in' viewBox='0 0 4 2'                 | 192 | 96
            width='1em' viewBox='0 0 4 2'                  | 16 | 8
            id='no-size'                                   | 7  | 3
            """)
    void theSizeFollowsFromWhatTheRootGives(String attributes, double width, double height) {
        SvgDocument document = SvgDocument.parse("<svg " + attributes + "><path d='M1 1L7 3'/></svg>");
        assertEquals(width, document.width(), 1e-9);
        assertEquals(height, document.height(), 1e-9);
    }

    @Test
    void changesGiveCopies() {
        SvgDocument original = svg("<g><circle id='dot' r='1'/></g>");
        String before = original.markup();
        SvgDocument moved = original.update("dot", dot -> dot.with("r", 2.5).move(1, 2));
        assertEquals(
                "<circle id=\"dot\" r=\"2.5\" transform=\"translate(1 2)\"/>",
                moved.find("dot").orElseThrow().toString());
        assertEquals(Optional.empty(), original.remove("dot").find("dot"));
        Layers.fillAll(original, "red");
        Layers.combine(original, original);
        Export.png(original);
        assertEquals(before, original.markup());
        assertEquals(
                "SVG: no element has the id 'spot'",
                assertThrows(BadInputException.class, () -> original.remove("spot"))
                        .getMessage());
    }

    @Test
    void croppingKeepsTheScale() {
        SvgDocument large = svg("<circle cx='50' cy='50' r='5'/>").withSize("200", "200");
        SvgDocument cropped = large.withViewBox(large.bounds(Strokes.INCLUDED)).padded(1);
        assertEquals(new Box(44, 44, 12, 12), cropped.viewBox());
        assertEquals(24, cropped.width());
    }

    @Test
    void metadataIsDublinCoreAndReadsBack() {
        Metadata metadata = Metadata.EMPTY
                .with(Term.TITLE, "Yard & depot")
                .with(Term.CREATOR, "Design office", "Survey office")
                .with(Term.DATE, "2026-03-01")
                .with(Term.SUBJECT, "rail", "signal");
        String markup = svg("<title>Old</title>").withMetadata(metadata).markup();
        assertTrue(markup.contains("100\"><title>Yard &amp; depot</title><metadata><rdf:RDF "), markup);
        assertTrue(markup.contains("<dc:subject><rdf:Bag><rdf:li>rail</rdf:li><rdf:li>signal</rdf:li>"), markup);
        assertEquals(metadata, SvgDocument.parse(markup).metadata());
        assertEquals(List.of(), metadata.get(Term.RIGHTS));
    }

    @Test
    void anSvgzNameIsCompressed(@TempDir Path folder) throws IOException {
        SvgDocument document = svg("<circle r='1'/>");
        document.write(folder.resolve("a.SVGZ"));
        assertEquals(0x1f, Files.readAllBytes(folder.resolve("a.SVGZ"))[0]);
        assertEquals(document, SvgDocument.read(folder.resolve("a.SVGZ")));
    }

    @Test
    void singleAdditionsLeaveEachEarlierDocumentAsItWas() {
        SvgDocument first = svg("").add(SvgElement.of("a"));
        SvgDocument grown = first;
        SvgElement group = SvgElement.group();
        for (int i = 0; i < 50_000; i++) {
            SvgElement dot = SvgElement.of("circle").with("r", i);
            grown = grown.add(dot);
            group = group.add(dot);
        }
        assertEquals(group.children(), grown.root().children().subList(1, 50_001));
        assertEquals("49999", group.children().get(49_999).attribute("r").orElseThrow());
        assertEquals(
                "[<a/>, <g/>]", first.add(SvgElement.group()).root().children().toString());
    }

    @Test
    void findsSeveralIdsInTheOrderAsked() {
        SvgDocument document = svg("<g id='a'/><path id='b'/>");
        assertEquals(
                List.of("path", "g"),
                document.findAll("b", "a").stream().map(SvgElement::name).toList());
        assertEquals(
                "SVG: no element has the id 'c'",
                assertThrows(BadInputException.class, () -> document.findAll("a", "c"))
                        .getMessage());
    }

    @Test
    void takesAStylesheetFromAFileAndWorksItIn(@TempDir Path place) throws IOException {
        SvgDocument styled =
                svg("<circle r='9'/>").withStylesheet(Files.writeString(place.resolve("a.css"), "circle{fill:red}"));
        assertEquals(svg("<circle r='9' fill='red'/>"), styled.withoutCss());
        assertThrows(BadInputException.class, () -> styled.withStylesheet(place.resolve("absent.css")));
    }

    @Test
    void theUsualPrefixesDeclareThemselvesAndOthersAreAskedFor() {
        SvgDocument layered = svg("").add(SvgElement.group()
                .with("id", "a")
                .with("inkscape:label", "Tracks")
                .with("sodipodi:insensitive", "1"));
        assertEquals(
                "Tracks",
                SvgDocument.parse(layered.markup())
                        .find("a")
                        .orElseThrow()
                        .attribute("inkscape:label")
                        .orElseThrow());
        assertThrows(
                BadInputException.class, () -> layered.with("rail:kind", "x").write(new ByteArrayOutputStream()));
    }

    @Test
    void anUnknownColourIsRefusedEverywhere() {
        for (Runnable use : List.<Runnable>of(
                () -> Style.filled("gren"),
                () -> Style.stroked("#12", 1),
                () -> Style.INHERITED.with("color", "gren"),
                () -> SvgElement.of("stop").with("stop-color", "gren"),
                () -> SvgElement.group().with("style", "opacity:1; fill: gren"),
                () -> svg("").with("stroke", "rgb(1,2)"))) {
            assertTrue(
                    assertThrows(BadInputException.class, use::run).getMessage().contains("is not a colour"));
        }
        for (String known :
                List.of("none", "currentColor", "url(#a) red", "var(--a)", "oklch(70% .1 20)", "param(fill) red")) {
            assertEquals("{fill=" + known + "}", Style.filled(known).toString());
        }
        assertEquals(
                "<animate fill=\"freeze\"/>",
                SvgElement.of("animate").with("fill", "freeze").toString());
    }
}
