package org.imxicons.design.schematic.layout;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DifferenceProgramTest {
    private final DifferenceProgram program = new DifferenceProgram();

    @Test
    void theDearerWishWinsWithinTheRequirements() {
        program.require(0, 1, 2);
        program.require(1, 2, 3);
        program.align(0, 2, 10, 5);
        program.pull(0, 1, 1);
        program.pull(1, 2, 2);
        program.prefer(1, 2, 4, 9);

        assertArrayEquals(new int[] {0, 6, 10}, program.solve(List.of(0, 1, 2), 1));
    }

    @Test
    void whatIsSettledIsDrawnApartForALaterWindow() {
        int size = 3000;
        program.require(0, 1, 1);
        program.pull(0, 1, 1);
        for (int variable = 2; variable < size - 1; variable++) {
            program.align(variable % 2, variable, 0, 10);
        }
        program.require(0, size - 1, 5);
        program.require(size - 1, 1, 5);

        int[] values = program.solve(IntStream.range(0, size).boxed().toList(), 1);

        assertEquals(5, values[size - 1]);
        for (int variable = 0; variable < size - 1; variable++) {
            assertEquals(variable % 2 * 10, values[variable]);
        }
    }
}
