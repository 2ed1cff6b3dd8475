package org.imxicons.publish.scene;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.imxicons.IconLibrary;
import org.imxicons.compose.Paint;
import org.imxicons.design.Design;
import org.imxicons.design.DesignObject;
import org.imxicons.publish.Garden;
import org.imxicons.support.Face;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TickFinderTest {
    private static final IconLibrary LIBRARY = IconLibrary.load(Garden.DEFINITIONS);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.95 1.05 1.15 1.25   | 1@50 1.1@150 1.2@250
            1.25 1.15 1.05 0.95   | 1@250 1.2@50 1.1@150
            0.9 1 1.1 1.2         | 1@100 0.9@0 1.1@200 1.2@300
            0.95 1.05 99.95 100.05 | 1@50 100@250
            0.95 1.05 oops 1.25   | 1@50
            0.95 1.05             | ''
            """)
    void ticksFallBetweenTheMeasuresButNotInAJumpOfTheNumbering(String measures, String expected) throws IOException {
        String tape = Sketch.line("Tape", "t", "0,0 100,0 200,0 300,0")
                .replace("</Tape>", "<Measures>" + measures + "</Measures></Tape>");
        DesignObject object = Design.open(Sketch.design(folder.resolve("a.xml"), tape), LIBRARY)
                .defaultSituation()
                .objects()
                .get(0);
        Paint paint = Face.Inner.of(object.symbol().orElseThrow()).apply("svg");
        assertEquals(
                expected,
                TickFinder.of(object.imx(), Face.Inner.of(object), paint.ticks()).stream()
                        .map(tick ->
                                tick.figure() + "@" + Math.round(tick.place().x()))
                        .collect(Collectors.joining(" ")));
    }
}
