"use strict";
// Adds to a painting what a comparison found: lines in their change's colour, old places with their ties, and a mark for each change.

class ChangePainter {
  /** The same mark is drawn once in a square of this many pixels. */
  static CELL = 7;
  static FEW = 60;

  /** Where the marks and the old symbols are. */
  drawn = [];

  constructor(painting, { objects }) {
    const { frame, filter, placement } = painting;
    Object.assign(this, { painting, frame, comparison: filter.comparison });
    const drawn = (object) => object && (placement.whyLeftOut.has(object) ? undefined : placement.figures.get(object));
    const nearestDrawn = (object) => object && (drawn(object) ?? nearestDrawn(object.parent));
    // What is added lies on top.
    const marked = this.comparison ? objects.filter((object) => filter.changeOf(object) && filter.showsMarkOf(object)) : [];
    const order = ({ change }) => this.comparison.kinds.indexOf(change.kind);
    this.changes = marked.sort((a, b) => order(b) - order(a)).map((object) => ({
      object,
      kind: object.change.kind,
      figure: painting.opacityOf(object) > 0 && drawn(object),
      markedBy: nearestDrawn(object),
      opacity: filter.opacityOf(object),
    }));
  }

  /** If so, there is room for their symbols at any scale. */
  areFew() {
    return this.changes.filter(({ figure }) => figure && this.frame.holds(figure.middle)).length <= ChangePainter.FEW;
  }

  drawLines() {
    const { painting: { placement, look }, comparison } = this;
    for (const { object: { change }, kind, figure, opacity } of this.changes) {
      if (!figure) continue;
      const colour = look.colours[kind.colour];
      const old = placement.oldPlaces.get(change);
      if (old instanceof Shape) this.stroke(old, { colour, width: comparison.thinLine }, opacity * comparison.oldPlaceOpacity);
      if (old instanceof Mark && this.frame.holds(old) && this.painting.isCloseEnough(figure)) {
        const spot = this.frame.spot(old);
        this.painting.drawSymbol(old.symbol.tinted[kind.key], spot, opacity * comparison.oldPlaceOpacity);
        this.drawn.push({ object: change.after, spot, box: old.bounds.map((units) => units * this.frame.unit) });
      }
      if (placement.oldPlaces.has(change)) this.stroke(change.tie, { colour, width: comparison.thinLine }, opacity);
    }
    const shapes = this.changes.filter(({ figure }) => figure instanceof Shape);
    for (const { kind, figure, opacity } of shapes.sort((a, b) => Boolean(a.figure.isTrack) - Boolean(b.figure.isTrack))) {
      const width = figure.isTrack ? comparison.line : comparison.otherLine;
      // On paper, or a track and its connection would fill each other's gaps.
      if (kind.dashes.length > 0) this.stroke(figure, { colour: look.paper, width }, opacity);
      this.stroke(figure, { colour: look.colours[kind.colour], width, dashes: kind.dashes.map((dash) => dash * comparison.line) }, opacity);
    }
  }

  stroke(shape, stroke, opacity) {
    const trace = this.frame.trace(shape);
    if (!trace) return;
    this.frame.enter(this.painting.context);
    this.painting.pen.stroke(trace.runs, stroke, opacity, PIXELS_PER_MM);
  }

  /** At every scale, and at one size. */
  drawMarks() {
    const { painting: { context, look }, frame, comparison } = this;
    const taken = new Set();
    for (const { object, kind, markedBy, opacity } of this.changes) {
      if (!markedBy || !frame.holds(markedBy.middle)) continue;
      const { x, y } = frame.spot(markedBy.middle);
      const spot = { x: x + kind.right * PIXELS_PER_MM, y: y + kind.down * PIXELS_PER_MM, cos: 1, sin: 0 };
      const radius = comparison.markRadius * PIXELS_PER_MM;
      const cell = `${kind.key} ${Math.round(x / ChangePainter.CELL)} ${Math.round(y / ChangePainter.CELL)}`;
      this.drawn.push({ object, spot, box: [-radius, -radius, 2 * radius, 2 * radius] });
      if (taken.has(cell)) continue;
      taken.add(cell);
      frame.enter(context, spot, radius);
      Object.assign(context, { fillStyle: look.colours[kind.colour], strokeStyle: look.paper, globalAlpha: opacity });
      Object.assign(context, { lineWidth: (2 * comparison.markRim) / comparison.markRadius, lineJoin: "round" });
      context.stroke((kind.path ??= new Path2D(kind.mark)));
      context.fill(kind.path);
    }
  }
}
