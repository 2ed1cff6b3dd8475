package org.imxicons.imx;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.SchemaFactory;
import javax.xml.validation.Validator;
import org.imxicons.testing.BareStax;
import org.imxicons.testing.LargeDesign;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.SAXException;

class ExampleStationTest {
    static final Path STATION = Path.of("examples", "station.xml");

    @Test
    @Tag("shared")
    void isValidImx() throws SAXException {
        SchemaFactory schemas = SchemaFactory.newDefaultInstance();
        schemas.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
        Validator validator = schemas.newSchema(Shared.schemas("5.0.0")
                        .resolve("IMSpoor-Communication.xsd")
                        .toFile())
                .newValidator();
        assertDoesNotThrow(() -> validator.validate(new StreamSource(STATION.toFile())));
        assertDoesNotThrow(() -> validator.validate(
                new StreamSource(STATION.resolveSibling("station-project.xml").toFile())));
    }

    @Test
    void readsWithoutWarnings() {
        Reading station = Reading.of(STATION);
        assertEquals(List.of(), station.warnings());
        assertEquals(45, station.objects().stream().filter(ImxObject::isPoint).count());
        assertEquals(
                List.of("Left", "Right", "Right"),
                station.objects().stream()
                        .filter(object -> object.path().equals("SingleSwitch"))
                        .map(object -> object.properties().get("@divergingDirection"))
                        .toList());
    }

    @Test
    void multipliesIntoCopiesWithTheirOwnPuicsAndPlaces(@TempDir Path folder) throws IOException, XMLStreamException {
        Path file = LargeDesign.write(STATION, 3, folder.resolve("large.xml"));
        Reading one = Reading.of(STATION);
        Reading three = Reading.of(file);
        assertEquals(List.of(), three.warnings());
        assertEquals(3 * one.objects().size(), Set.copyOf(three.puics()).size());
        assertEquals(3 * places(one), places(three));
        assertEquals(
                18,
                three.links().stream()
                        .map(MicroLink::railConnection)
                        .distinct()
                        .filter(three.puics()::contains)
                        .count());
        assertEquals(3 * (BareStax.countElements(STATION) - 2), BareStax.countElements(file) - 2);
    }

    private static long places(Reading reading) {
        return reading.objects().stream()
                .flatMap(object -> object.point().stream())
                .distinct()
                .count();
    }
}
