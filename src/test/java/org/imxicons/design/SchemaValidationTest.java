package org.imxicons.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.imxicons.IconLibrary;
import org.imxicons.error.BadInputException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SchemaValidationTest {
    private static final String OPEN = "<xs:schema xmlns:xs='http://www.w3.org/2001/XMLSchema'>";
    private static final String TYPES = OPEN + """
            <xs:complexType name='tSituation'><xs:sequence>
              <xs:element name='Signal' minOccurs='0' maxOccurs='unbounded'><xs:complexType>
                <xs:sequence><xs:element name='Height' type='xs:int' minOccurs='0'/>
                  <xs:element name='Location' minOccurs='0'><xs:complexType><xs:sequence>
                    <xs:element name='GeographicLocation'><xs:complexType>
                      <xs:sequence><xs:any processContents='skip'/></xs:sequence>
                      <xs:attribute name='azimuth' type='xs:double'/>
                    </xs:complexType></xs:element>
                  </xs:sequence></xs:complexType></xs:element>
                </xs:sequence>
                <xs:attribute name='puic' use='required'/>
              </xs:complexType></xs:element>
            </xs:sequence></xs:complexType></xs:schema>""";
    private static final String ROOT = OPEN + """
            <xs:include schemaLocation='types.xsd'/>
            <xs:element name='Manifest'><xs:complexType><xs:attribute name='imxVersion'/></xs:complexType></xs:element>
            <xs:element name='ImSpoor'><xs:complexType>
              <xs:choice maxOccurs='2'>
                <xs:element name='Situation' type='tSituation'/>
                <xs:element name='InitialSituation' type='tSituation'/>
                <xs:element name='NewSituation' type='tSituation'/>
              </xs:choice>
              <xs:attribute name='imxVersion' fixed='5.0.0'/>
            </xs:complexType></xs:element></xs:schema>""";

    @TempDir
    Path folder;

    @Test
    void aViolationIsOneFindingAtItsLineAndOnItsObject() throws IOException {
        Path file = design("", "<Signal puic='a'/>\n<Signal puic='b'>\n<Height/></Signal>\n<Stray/>");
        List<DesignFinding> found = violations(file, schemas(ROOT));
        assertEquals(List.of("3 b", "4 -"), places(found));
        assertEquals(
                "Height: '' is not a valid value for 'integer'.", found.get(0).message());
        assertEquals("b", found.get(0).object().orElseThrow().puic());
    }

    @Test
    void whatAnotherCheckSaysOfAKeyIsNotRepeatedButOtherKeysAre() throws IOException {
        Path file = design("", """
                <Signal/>
                <Signal puic='a'><Height/><Location>
                <GeographicLocation azimuth='north'><Point><coordinates>155000,463000</coordinates></Point>
                </GeographicLocation></Location></Signal>""");
        assertEquals(List.of("2 a"), places(violations(file, schemas(ROOT))));
    }

    @Test
    void aSlipThatOneFindingReportsForSeveralObjectsIsRepeatedForNone() throws IOException {
        Path file = design("", "<Signal puic='a' hasDangerSing='True'/>\n<Signal puic='b' hasDangerSing='True'/>");
        assertEquals(List.of(), violations(file, schemas(ROOT)));
    }

    @Test
    void eachSituationHasItsOwnViolationsEvenOnOneLine() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.xml"),
                "<ImSpoor imxVersion='5.0.0'><InitialSituation><Signal puic='a'/></InitialSituation>"
                        + "<NewSituation><Signal puic='a'><Height/></Signal></NewSituation></ImSpoor>");
        assertEquals(
                List.of(DesignFinding.Origin.INTRODUCED),
                violations(file, schemas(ROOT)).stream()
                        .map(each -> each.origin().orElseThrow())
                        .toList());
    }

    @Test
    void aContainerAndItsManifestAreValidatedAgainstTheirVersionInAZip() throws IOException {
        Path container = Files.createDirectory(folder.resolve("container"));
        Files.move(design("", "<Stray/>"), container.resolve("a.xml"));
        Files.writeString(container.resolve("Manifest.xml"), "<Manifest imxVersion='5.0.0' stray=''/>");
        Path zip = folder.resolve("schemas.zip");
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
            for (String version : List.of("5.0.0", "6.0.0")) {
                out.putNextEntry(new ZipEntry(version + "/root.xsd"));
                out.write(ROOT.replace("5.0.0", version).getBytes(StandardCharsets.UTF_8));
                out.putNextEntry(new ZipEntry(version + "/types.xsd"));
                out.write(TYPES.getBytes(StandardCharsets.UTF_8));
            }
        }
        assertEquals(
                List.of(container + "/Manifest.xml", container + "/a.xml"),
                violations(container, zip).stream().map(DesignFinding::file).toList());
    }

    @Test
    void ofTwoSchemasThatDeclareTheRootTheOneThatFitsIsTaken() throws IOException {
        Path schemas = schemas(ROOT);
        Files.writeString(schemas.resolve("rival.xsd"), ROOT.replace("'Situation'", "'Domain'"));
        Path file = design("", "\n<Signal puic='a'><Height/></Signal>");
        assertEquals(List.of("2 a"), places(violations(file, schemas)));
        Files.writeString(file, Files.readString(file).replace("Situation", "Domain"));
        assertEquals(List.of("2 a"), places(violations(file, schemas)));
    }

    @Test
    void schemasThatDoNotFitAreRefused() throws IOException {
        Path file = design("", "");
        assertRefused(file, ROOT.replace("5.0.0", "6.0.0"), "the schemas of IMX 6.0.0, but the design is IMX 5.0.0");
        assertRefused(file, ROOT.replace("'tSituation'", "'tAbsent'"), "root.xsd:5: is not a valid schema");
        assertRefused(file, OPEN, "root.xsd:1: is not well-formed XML");
    }

    @Test
    void nothingIsFetched() throws IOException {
        AtomicInteger requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getByName("127.0.0.1"), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        server.start();
        try {
            String url = "http://127.0.0.1:" + server.getAddress().getPort() + "/other.xsd";
            String hints = "xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' xsi:noNamespaceSchemaLocation='" + url
                    + "' xsi:schemaLocation='urn:other " + url + "'";
            Path file = design(hints, "<Signal puic='a'/><Other xmlns='urn:other'/>");
            String byAddress = ROOT.replace("types.xsd", url.replace("other", "types"));
            assertEquals(1, violations(file, schemas(byAddress)).size());
            for (String kind : List.of("include", "redefine", "import namespace='urn:other'")) {
                String asks = ROOT.replace("<xs:include", "<xs:" + kind + " schemaLocation='" + url + "'/><xs:include");
                assertRefused(file, asks, "root.xsd: needs '" + url + "', which is not among the given XSDs");
            }
            Files.writeString(folder.resolve("outside.xsd"), TYPES);
            assertRefused(file, ROOT.replace("types.xsd", "../outside.xsd"), "is not among the given XSDs");
            String doctype = "<!DOCTYPE a SYSTEM '" + url + "' [<!ENTITY % e SYSTEM '" + url + "'> %e;]>";
            assertRefused(file, doctype + ROOT, "DOCTYPE");
            assertRefused(Files.writeString(file, doctype + Files.readString(file)), ROOT, "DOCTYPE");
            assertEquals(0, requests.get());

            URI.create(url).toURL().openStream().close();
            assertEquals(1, requests.get(), "the server does count a request");
        } finally {
            server.stop(0);
        }
    }

    @Test
    @Tag("shared")
    void theSchemasOfEveryVersionCompileAndRefuseAStrayElement() throws IOException {
        for (String version : IconLibrary.bundled().versions()) {
            int major = Integer.parseInt(version.split("\\.", -1)[0]);
            String root = major < 5 ? "IMSpoor" : major < 12 ? "ImSpoor" : "SignalingDesign";
            Path file = Files.writeString(
                    folder.resolve("a.xml"),
                    "<%s xmlns='http://www.prorail.nl/IMSpoor' imxVersion='%s'><Stray/></%1$s>"
                            .formatted(root, version));
            List<DesignFinding> found = violations(file, Path.of("../shared/imx/xsd", version));
            assertTrue(found.stream().anyMatch(each -> each.message().contains("Stray")), version + found);
        }
    }

    private void assertRefused(Path file, String root, String cause) throws IOException {
        Path schemas = schemas(root);
        String message = assertThrows(BadInputException.class, () -> violations(file, schemas))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    private Path schemas(String root) throws IOException {
        Path schemas = Files.createDirectories(folder.resolve("schemas"));
        Files.writeString(schemas.resolve("root.xsd"), root);
        Files.writeString(schemas.resolve("types.xsd"), TYPES);
        return schemas;
    }

    private Path design(String attributes, String objects) throws IOException {
        return Files.writeString(
                folder.resolve("a.xml"),
                "<ImSpoor imxVersion='5.0.0' " + attributes + "><Situation>" + objects + "</Situation></ImSpoor>");
    }

    private static List<DesignFinding> violations(Path file, Path schemas) {
        return Design.open(file, IconLibrary.bundled(), ReadOptions.DEFAULT.withSchemas(schemas)).findings().stream()
                .filter(each -> each.check().equals("SchemaViolation"))
                .toList();
    }

    private static List<String> places(List<DesignFinding> findings) {
        return findings.stream()
                .map(each -> each.line() + " " + each.puic().orElse("-"))
                .toList();
    }
}
