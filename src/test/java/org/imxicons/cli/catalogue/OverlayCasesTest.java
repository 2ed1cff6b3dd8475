package org.imxicons.cli.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.imxicons.cli.Run;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reference overlays that once went wrong. */
@Tag("shared")
class OverlayCasesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            same-conditions-later | 0 | yours wins                     | 15.1.0 Signal signalType=ThirdPartySignal | ForeignSignal
            same-name-later       | 0 | yours keeps it                 | 15.1.0 Sign signType=Bord                 | ThirdPartySignal
            six-more-stamps       | 0 | 0 errors, 0 warnings           | 5.0.0 Signal x1=True x6=True              | SignalUnknownX1X6
            redraw-parts-only     | 0 | 0 errors, 0 warnings           | 12.0.0 Sign signType=StopSignal           | sign-red-bar
            redraw-with-when      | 0 | rule {signalType=Controlled}   | |
            redraw-shadowed       | 0 | stops applying from IMX 12.0.0 | |
            longer-path           | 0 | hides every rule               | |
            across-types          | 0 | add priority: 1                | 5.0.0 Signal signalType=Repeat isOutOfService=True | OutOfUse
            repeated-child        | 0 | 0 errors                       | 5.0.0 LevelCrossing RailConnectionInfo.1.@direction=Upstream | UpCrossing
            range-as-text         | 0 | {from: 0, to: 39}              | |
            inkscape-drawing      | 0 | 0 errors                       | 5.0.0 Sign signType=Bord                  | Bord
            off-canvas            | 0 | off the canvas                 | |
            stamp-without-anchor  | 1 | LevelCrossing have above       | |
            company-style         | 0 | 0 errors, 0 warnings           | |
            unquoted-colour       | 1 | needs quotes: "#003082"        | |
            """)
    void givesItsRightResult(String name, int exit, String finding, String object, String drawn) {
        Path folder = Shared.ROOT.resolve("cases/overlays").resolve(name);
        Run check = Run.of("validate-definitions", folder);

        assertEquals(exit, check.exit(), check.out());
        assertTrue((check.out() + check.err()).contains(finding), check.out());
        assertTrue(check.out().lines().allMatch(line -> line.contains(name + "/")), check.out());
        if (object != null) {
            List<Object> words = new ArrayList<>(List.of("icon", "--definitions", folder, "--imx-version"));
            words.addAll(List.of(object.split(" ")));
            String svg = Run.of(words.toArray()).out();
            assertTrue(svg.contains("name=\"" + drawn), svg);
        }
    }
}
