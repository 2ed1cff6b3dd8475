package org.imxicons.design.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.imxicons.IconLibrary;
import org.imxicons.design.Design;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the checks on places, the network and projects find in the examples and in the reference data. */
class TrackCasesTest {
    private static Design open(String file) {
        return Design.open(Path.of(file), IconLibrary.bundled());
    }

    @ParameterizedTest
    @ValueSource(strings = {"station.xml", "station-project.xml"})
    void theExamplesHaveNoFindings(String file) {
        assertEquals(List.of(), open("examples/" + file).findings());
    }

    @Tag("shared")
    @ParameterizedTest
    @CsvSource({
        "measures, MeasureOutsideConnection Beyond; MeasureOutsideConnection Negative; WrongMeasure Off60",
        "turned-by-a-new-connection, ReversedConnection 1",
        "change-outside-work-area, ChangeOutsideWorkArea Out; UnlistedChange Out"
    })
    void aCaseGivesExactlyItsFindings(String file, String expected) {
        assertEquals(expected, String.join("; ", CleanLine.found(open("../shared/cases/checks/" + file + ".xml"))));
    }

    @Tag("shared")
    @Test
    void theTurnedSignalsAreListedWithTheirConnection() {
        Design design = open("../shared/cases/checks/turned-by-a-new-connection.xml");
        assertEquals(
                List.of("10", "12", "14"), CleanLine.relatedTo(design.findings().get(0)));
    }

    @Tag("shared")
    @Test
    void theSignalFarFromItsTrackHasOneFinding() {
        assertEquals(
                List.of("FarFromConnection 12"),
                CleanLine.found(open("../shared/cases/checks/slips.xml")).stream()
                        .filter(finding -> finding.endsWith(" 12"))
                        .toList());
    }

    @Tag("shared")
    @ParameterizedTest
    @CsvSource({
        "harlingen-ertms-12.0.0.zip, ReversedConnection, 1",
        "harlingen-ertms-12.0.0.zip, WrongMeasure, 2",
        "harlingen-ertms-12.0.0.zip, InexactMeasure, 12",
        "harlingen-ertms-12.0.0.zip, TooFewLegs, 0",
        "leeuwarden-1.2.4.xml, WrongMeasure, 0",
        "leeuwarden-1.2.4.xml, TooFewLegs, 0",
        "groningen-5.0.0.xml, TooFewLegs, 0"
    })
    void aSampleGivesSoManyFindings(String file, String check, long count) {
        assertEquals(
                count,
                open("../shared/imx/samples/" + file).findings().stream()
                        .filter(finding -> finding.check().equals(check))
                        .count());
    }
}
