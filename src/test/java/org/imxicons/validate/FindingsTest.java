package org.imxicons.validate;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.imxicons.testing.Overlay;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each case in findings.txt is some files, added to a small whole set, and every finding that they must give. */
class FindingsTest {
    static Stream<Named<List<String>>> cases() throws IOException {
        String all = Files.readString(Path.of("src/test/resources/org/imxicons/validate/findings.txt"));
        return Arrays.stream(all.split("(?m)^=== ")).skip(1).map(text -> {
            List<String> sections = List.of(text.split("(?m)^--- "));
            return Named.of(sections.get(0).strip(), sections.subList(1, sections.size()));
        });
    }

    @ParameterizedTest
    @MethodSource("cases")
    void reports(List<String> sections, @TempDir Path folder) {
        Overlay set = new Overlay(folder).standingAlone();
        for (String file : sections.subList(0, sections.size() - 1)) {
            set.with(file.substring(0, file.indexOf('\n')), file.substring(file.indexOf('\n') + 1));
        }
        String expected =
                sections.get(sections.size() - 1).replaceFirst("findings\n", "").strip();
        assertEquals(expected, String.join("\n", set.findings()));
    }
}
