package org.imxicons.design.schematic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.design.Design;
import org.imxicons.design.Situation;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("shared")
class SampleSchematicsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "alkmaar-1.2.0.xml",
                "groningen-5.0.0.xml",
                "harlingen-ertms-12.0.0.zip",
                "leeuwarden-1.2.4.xml",
                "leeuwarden-12.0.0.zip"
            })
    void aRealDesignIsDrawnTrueAndWithoutACut(String sample) {
        for (Situation situation :
                Design.open(Shared.sample(sample), IconLibrary.bundled()).situations()) {
            Schematic schematic = Schematic.of(situation);

            assertEquals(List.of(), TruthCheck.faultsOf(schematic));
            assertTrue(schematic.connections().stream()
                    .allMatch(connection -> connection.lines().size() == 1));
            assertTrue(schematic.shapes().stream().anyMatch(shape -> shape.kind() == SchematicShape.Kind.PLATFORM));
            for (SchematicConnection connection : schematic.connections()) {
                List<Icon.Point> line = connection.lines().get(0);
                for (int i = 1; i < line.size(); i++) {
                    double run = Math.abs(line.get(i).x() - line.get(i - 1).x());
                    double rise = Math.abs(line.get(i).y() - line.get(i - 1).y());
                    assertTrue(rise == 0 || Math.abs(run / rise - 1.5) < 0.01, () -> "another slope: " + connection);
                    assertTrue(rise > 0 || line.get(i).y() % 7 == 0, () -> "off the levels: " + connection);
                }
            }
        }
    }
}
