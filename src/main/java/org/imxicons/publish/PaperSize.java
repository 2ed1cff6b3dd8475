package org.imxicons.publish;

import org.imxicons.svg.Box;

/** The sheets that a schematic's PDF is split over. They lie on their long side. */
public enum PaperSize {
    /** 297 by 210 millimetres. */
    A4(297, 210),
    /** 420 by 297 millimetres. */
    A3(420, 297),
    /** 594 by 420 millimetres. */
    A2(594, 420),
    /** 841 by 594 millimetres. */
    A1(841, 594),
    /** 1189 by 841 millimetres. */
    A0(1189, 841);

    private final int width;
    private final int height;

    PaperSize(int width, int height) {
        this.width = width;
        this.height = height;
    }

    Box sheet() {
        return new Box(0, 0, width, height);
    }
}
