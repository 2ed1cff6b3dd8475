package org.imxicons.design.check;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.imxicons.design.Design;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random slips in a clean design come back as findings, one each and no others. {@code -Dslips=N} tries more. */
class RandomFindingsTest {
    private static final int KILOMETRES = 6;

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("slips", 100));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void eachSlipIsFoundAndNothingElse(int seed) throws IOException {
        Random random = new Random(seed * 7919L);
        boolean isProject = seed % 2 == 0;
        List<String> kinds = new ArrayList<>(Slip.KINDS);
        kinds.addAll(isProject ? Slip.PROJECT_KINDS : List.of());
        CleanLine line = new CleanLine(KILOMETRES);
        List<String> expected = new ArrayList<>();
        for (int n = 0; n < KILOMETRES; n++) {
            // The first slip goes by the seed, so that every kind is tried in a project and outside one.
            String check = kinds.get(n == 0 ? seed / 2 % kinds.size() : random.nextInt(kinds.size()));
            if (n == 0 || random.nextInt(4) > 0) {
                expected.add(check + " " + new Slip(line, n, random).make(check));
            }
        }
        Design design = isProject ? line.openProject(folder, new CleanLine(KILOMETRES), "") : line.open(folder);

        assertEquals(expected.stream().sorted().toList(), CleanLine.found(design), design.findings()::toString);
    }
}
