package org.imxicons.design.schematic.layout;

/** Says that one vertex is left of another. Unless it is a {@link TrackArc} it is not drawn, and only keeps order. */
class Arc {
    Vertex from;
    Vertex to;
    /** Of two arcs that are abreast, the upper has the lower rank. */
    int rank;

    Arc(Vertex from, Vertex to) {
        this.from = from;
        this.to = to;
    }

    void turnRound() {
        Vertex before = from;
        from = to;
        to = before;
    }
}
