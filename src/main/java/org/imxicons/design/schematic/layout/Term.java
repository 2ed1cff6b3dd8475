package org.imxicons.design.schematic.layout;

/** A part of a {@link DifferenceProgram}, about {@code high - low}. */
record Term(Kind kind, int low, int high, int least, int price) {
    enum Kind {
        /** It must be at least {@code least}. */
        REQUIRED,
        /** Each unit that it is less than {@code least} costs the price. */
        PREFERRED,
        /** Each unit of it costs the price. */
        PULLED
    }

    Term between(int otherLow, int otherHigh) {
        return new Term(kind, otherLow, otherHigh, least, price);
    }
}
