package org.imxicons.imx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.imxicons.error.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StatedVersionTest {
    private static final String ROOT =
            "<ImSpoor xmlns='http://www.prorail.nl/IMSpoor' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "http://www.prorail.nl/IMSpoor IMSpoor-1.2.3.xsd, 1.2.3",
        "http://www.prorail.nl/IMSpoor ../xsd/1.3.0/all.xsd http://www.opengis.net/gml gml/2.1.2/gml.xsd, 1.3.0",
        "http://www.prorail.nl/IMSpoor file:///tool-9.9.9/IMSpoor_1_2_4.xsd, 1.2.4",
        "http://www.prorail.nl/IMSpoor IMSpoor.xsd, ''"
    })
    void aFragmentNamesItsVersionInItsSchemaLocation(String location, String version) throws IOException {
        assertEquals(
                version,
                read(ROOT + " xsi:schemaLocation='" + location + "'><Signal puic='s'/></ImSpoor>")
                        .version());
    }

    @Test
    void aDomainDeepInABareRootStatesTheVersion() throws IOException {
        assertEquals(
                "14.0.0",
                read(ROOT
                                + "><Project puic='p'><ProjectMetadata/><NewSituation><Furniture imxVersion='14.0.0'/></NewSituation></Project></ImSpoor>")
                        .version());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "><ActualSituation/>",
                " imxVersion='0.9.1'>",
                " imxVersion='1.2.4'><Project><ActualSituation/></Project>"
            })
    void version0IsRefused(String rest) {
        String message = assertThrows(BadInputException.class, () -> read(ROOT + rest + "</ImSpoor>"))
                .getMessage();
        assertTrue(message.contains("a.xml") && message.contains("is IMX 0.x"), message);
    }

    private Reading read(String xml) throws IOException {
        return Reading.of(Files.writeString(folder.resolve("a.xml"), xml));
    }
}
