package org.imxicons.design.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.imxicons.IconLibrary;
import org.imxicons.design.Design;
import org.imxicons.design.DesignFinding;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the checks on names, references and vocabulary find in real designs and in the known faulty ones. */
@Tag("shared")
class SampleDataChecksTest {
    private static final String DATA_CHECKS = ".*(Name|Named|Reference|NearestVersion|Base)|Unknown.*"
            + "|UnreadableNumber|MissingConnection|ExtensionWithoutObject";

    private static List<DesignFinding> findings(Path file) {
        return Design.open(file, IconLibrary.bundled()).findings();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dangling-ref.xml      | [DanglingReference 10]
            removed-but-named.xml | [RemovedButNamed 10]
            stale-base            | [StaleBase ]
            slips.xml             | [UnknownAttribute 16, UnknownValue 16, RepeatedSignalName 10]
            """)
    void aFaultyDesignGivesExactlyItsFindings(String name, String expected) {
        // Signal 12 is in the wrong place, which other checks find.
        List<String> found = findings(Shared.ROOT.resolve("cases/checks").resolve(name)).stream()
                .filter(finding -> !finding.name().equals("12"))
                .map(finding -> finding.check() + " " + finding.name())
                .toList();
        assertEquals(expected, found.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            leeuwarden-1.2.4.xml       | {}
            leeuwarden-12.0.0.zip      | {StandInReference=18}
            groningen-5.0.0.xml        | {StandInReference=37}
            harlingen-ertms-12.0.0.zip | {StandInReference=3, UnknownKind=22}
            alkmaar-1.2.0.xml          | {ValueNotInNearestVersion=2}
            utrecht-1.0.2.xml          | {AttributeNotInNearestVersion=3, ValueNotInNearestVersion=4}
            """)
    void aRealDesignGivesOnlyWhatItsXmlBearsOut(String name, String expected) {
        Map<String, Long> counts = findings(Shared.sample(name)).stream()
                .map(DesignFinding::check)
                .filter(check -> check.matches(DATA_CHECKS))
                .collect(Collectors.groupingBy(check -> check, TreeMap::new, Collectors.counting()));
        assertEquals(expected, counts.toString());
    }
}
