package org.imxicons.svg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.imxicons.svg.Pictures.colorAt;
import static org.imxicons.svg.Pictures.svg;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.imxicons.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvgReaderTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false,",
        "UTF-8,true,UTF-8",
        "UTF-8,false,UTF-16",
        "UTF-16LE,true,UTF-16",
        "UTF-16BE,true,",
        "UTF-16LE,false,UTF-8",
        "windows-1252,false,",
        "windows-1252,false,UTF-8",
        "windows-1252,false,ISO-8859-1",
        "ISO-8859-15,false,ISO-8859-15"
    })
    void everyWayOfSavingReadsTheSame(String encoding, boolean mark, String declared) {
        String text = (mark ? "\uFEFF" : "")
                + (declared == null ? "" : "<?xml version='1.0' encoding='" + declared + "'?>\r\n")
                + "<svg xmlns='http://www.w3.org/2000/svg'>\r\n<text>Één\r\n€</text>\r\n</svg>\r\n";
        assertEquals(
                "<svg xmlns=\"http://www.w3.org/2000/svg\"><text>Één\n€</text></svg>",
                SvgDocument.read(new ByteArrayInputStream(text.getBytes(Charset.forName(encoding))))
                        .markup());
    }

    @Test
    void readsIllustratorsDoctypeAndEntities() {
        SvgDocument document = SvgDocument.parse("""
                <?xml version="1.0" encoding="utf-8"?>
                <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "svg11.dtd" [
                  <!ENTITY ns_svg "http://www.w3.org/2000/svg">
                  <!ENTITY ns_ai "http://ns.adobe.com/AdobeIllustrator/10.0/">
                  <!ENTITY st0 "fill:#FF0000;">
                ]>
                <svg xmlns="&ns_svg;" xmlns:i="&ns_ai;" x="0px" y="0px" viewBox="0 0 10 10" xml:space="preserve">
                <switch>
                  <foreignObject requiredExtensions="&ns_ai;" width="1" height="1"><i:pgfRef/></foreignObject>
                  <g i:extraneous="self"><rect style="&st0;" width="10" height="10"/></g>
                </switch>
                <i:pgf id="data"><![CDATA[ eJzs ]]></i:pgf>
                </svg>""");
        assertEquals("#ff0000", colorAt(document, 5, 5));
        assertEquals(
                "#ff0000",
                colorAt(SvgDocument.parse(Layers.contain(document, 20, 20).markup()), 15, 15));
    }

    @Test
    void readsInkscapesPrefixes() {
        SvgDocument document = SvgDocument.parse("""
                <svg:svg xmlns:svg="http://www.w3.org/2000/svg" xmlns:ns1="http://www.w3.org/1999/xlink"
                    xmlns:inkscape="http://www.inkscape.org/namespaces/inkscape" width="10" height="10">
                  <svg:defs><svg:rect id="r" width="10" height="10" style="fill:blue;-inkscape-stroke:none"/></svg:defs>
                  <svg:g inkscape:label="Laag 1" id="layer"><svg:use ns1:href="#r"/></svg:g>
                </svg:svg>""");
        assertEquals(
                "<g inkscape:label=\"Laag 1\" id=\"layer\" xmlns:inkscape=\"http://www.inkscape.org/namespaces/inkscape\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"><use xlink:href=\"#r\"/></g>",
                document.find("layer").orElseThrow().toString());
        assertEquals("#0000ff", colorAt(document, 5, 5));
    }

    @Test
    void nothingOutsideTheFileIsFetched() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        try {
            Path note = Files.writeString(folder.resolve("note.txt"), "private");
            Path red = Files.write(folder.resolve("red.png"), Export.png(svg("<circle r='200' fill='red'/>")));
            SvgDocument document = SvgDocument.parse(
                    """
                    <?xml-stylesheet href="URL/a.css"?>
                    <!DOCTYPE svg SYSTEM "URL/a.dtd" [
                      <!ENTITY note SYSTEM "NOTE"> <!ENTITY far SYSTEM "URL/a.txt"> <!ENTITY % more SYSTEM "URL/a.ent"> %more;
                    ]>
                    <svg width="9" height="9"><style>@import url(URL/b.css);</style><desc>&note;&far;</desc>
                    <image href="RED" width="9" height="9"/><image xlink:href="URL/a.png" width="9" height="9"/>
                    <use href="URL/a.svg#a"/><rect width="9" height="9" fill="url(URL/a.svg#b)" filter="url(URL/a.svg#c)"/>
                    </svg>""".replace("URL", "http://127.0.0.1:" + server.getAddress().getPort())
                            .replace("NOTE", note.toUri().toString())
                            .replace("RED", red.toUri().toString()));
            Export.pdf(document);
            assertEquals("none", colorAt(document, 4, 4));
            assertFalse(document.markup().contains("private"));
            assertEquals(0, requests.get());
        } finally {
            server.stop(0);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                        | : is empty
            name;x;y                  | : is not an SVG file
            <html><body/></html>      | :1:7: is not an SVG file: it starts with <html>
            <svg><g>                  | :1:9: the file is cut off
            <!DOCTYPE svg [<!ENTITY a | :1:25: the file is cut off
            <svg><g a:b='c'/></svg>   | :1:18: the prefix of 'a:b' is not declared
            <svg><g></svg>            | :1:11: is not well-formed XML: The element type "g" must be terminated by the matching end-tag "</g>".
            """)
    void whatIsNoSvgGetsOneClearLine(String content, String message) throws IOException {
        Path file = Files.write(folder.resolve("in.svg"), content.getBytes(UTF_8));
        assertEquals(file + message, refusal(file));
    }

    @Test
    void aMissingFileAFolderAndACutOffSvgzAreNamed() throws IOException {
        Path cut = Files.write(folder.resolve("cut.svgz"), new byte[] {0x1f, (byte) 0x8b, 8, 0});
        assertEquals(
                List.of(
                        folder.resolve("a.svg") + ": no such file or folder",
                        folder + ": is a folder, not an SVG file",
                        cut + ": the compressed data is damaged or cut off"),
                List.of(refusal(folder.resolve("a.svg")), refusal(folder), refusal(cut)));
    }

    private static String refusal(Path file) {
        return assertThrows(BadInputException.class, () -> SvgDocument.read(file))
                .getMessage();
    }
}
