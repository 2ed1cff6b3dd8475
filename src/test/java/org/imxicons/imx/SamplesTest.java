package org.imxicons.imx;

import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("shared")
class SamplesTest {
    @ParameterizedTest
    @CsvSource({
        "leeuwarden-1.2.4.xml, 1.2.4, 2518, 617, 0",
        "groningen-5.0.0.xml, 5.0.0, 2733, 686, 0",
        "leeuwarden-12.0.0.zip, 12.0.0, 2451, 614, 0",
        "every-type-12.0.0.zip, 12.0.0, 174, 27, 16"
    })
    void findsEveryPointObject(String sample, String version, long points, long azimuths, int warnings) {
        Reading reading = Reading.of(Shared.sample(sample));
        assertEquals(version, reading.version());
        assertEquals(warnings, reading.warnings().size(), reading.warnings().toString());
        assertEquals(
                points,
                reading.objects().stream().filter(o -> o.point().isPresent()).count());
        assertEquals(
                azimuths,
                reading.objects().stream().filter(o -> o.azimuth().isPresent()).count());
    }

    @Test
    void everyRailConnectionHasItsLink() {
        int links = 0;
        for (String sample : new String[] {"leeuwarden-1.2.4.xml", "groningen-5.0.0.xml", "leeuwarden-12.0.0.zip"}) {
            Reading reading = Reading.of(Shared.sample(sample));
            assertEquals(
                    reading.objects().stream()
                            .filter(o -> o.path().equals("RailConnection"))
                            .map(ImxObject::puic)
                            .sorted()
                            .toList(),
                    reading.links().stream()
                            .map(MicroLink::railConnection)
                            .sorted()
                            .toList());
            links += reading.links().size();
        }
        assertEquals(337, links);
    }

    @Test
    void theDerivedSideOfEverySwitchIsTheOneThatTheOlderFileStates() {
        Map<String, String> stated = sides("leeuwarden-1.2.4.xml");
        assertEquals(58, stated.size());
        assertEquals(stated, sides("leeuwarden-12.0.0.zip"));
    }

    private static Map<String, String> sides(String sample) {
        return Reading.of(Shared.sample(sample)).objects().stream()
                .filter(object -> object.path().equals("SingleSwitch"))
                .collect(toMap(
                        ImxObject::puic,
                        o -> o.properties().get("@divergingDirection") + " "
                                + o.properties().get("@isSymmetric")));
    }
}
