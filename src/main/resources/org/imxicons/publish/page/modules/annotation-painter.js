// Adds the annotations to a painting: lines in their category's colour, old places with their ties, and a mark for each.
/** @import { Annotations } from "./annotations.js" */
/** @import { MapObject } from "./design.js" */
/** @import { Store } from "./state.js" */

/** The same mark is drawn once in a square of this many pixels. */
const CELL = 7;
const FEW = 60;

export class AnnotationPainter {
  /** @type {{object: MapObject, spot: Spot, box: number[]}[]} where the marks and the old symbols are */
  drawn = [];

  /** @param {Painting} painting @param {Store} store @param {Annotations} source */
  constructor(painting, { state, filter, placement }, source) {
    this.painting = painting;
    this.source = source;
    const drawn = (/** @type {MapObject} */ object) => (placement.whyLeftOut.has(object) ? undefined : placement.figures.get(object));
    /** @type {(object?: MapObject) => Figure | undefined} */
    const nearestDrawn = (object) => object && (drawn(object) ?? nearestDrawn(object.parent));
    const marked = state.situation.objects.filter((object) => object.annotations.length > 0 && filter.showsMarkOf(object));
    this.entries = marked.flatMap((object) => object.annotations.filter((annotation) => filter.passes(annotation)).map((annotation) => ({
      object,
      category: annotation.category,
      tie: placement.ties.get(annotation),
      figure: painting.opacityOf(object) > 0 ? drawn(object) : undefined,
      markedBy: nearestDrawn(object),
      opacity: filter.opacityOf(object),
    }))).sort((a, b) => source.categories.indexOf(b.category) - source.categories.indexOf(a.category));
  }

  /** If so, there is room for their symbols at any scale. */
  areFew() {
    return this.entries.filter(({ figure }) => figure && this.painting.frame.holds(figure.middle)).length <= FEW;
  }

  drawLines() {
    const { painting, source: { line, otherLine, thinLine, oldPlaceOpacity } } = this;
    const { frame, look, filter } = painting;
    for (const { object, category, tie, figure, opacity } of this.entries) {
      if (!figure || !tie) continue;
      const old = tie.oldPlace;
      const stroke = { colour: look.colours[category.colour], width: thinLine };
      if (old instanceof Shape) this.stroke(old, stroke, opacity * oldPlaceOpacity);
      if (old instanceof Mark && frame.holds(old) && painting.isCloseEnough(figure)) {
        const spot = frame.spot(old);
        painting.drawSymbol(old.symbol.tinted[category.key] ?? old.symbol, spot, opacity * oldPlaceOpacity);
        this.drawn.push({ object, spot, box: old.bounds.map((units) => units * frame.unit) });
      }
      this.stroke(tie.line, stroke, opacity);
    }
    const shapes = this.entries.flatMap(({ object, category, figure, opacity }) =>
      (figure instanceof Shape && category === filter.tintOf(object) ? { category, figure, opacity } : []));
    for (const { category: { colour, dashes }, figure, opacity } of shapes.sort((a, b) => Number(a.figure.isTrack ?? 0) - Number(b.figure.isTrack ?? 0))) {
      const width = figure.isTrack ? line : otherLine;
      // On paper, or a track and its connection would fill each other's gaps.
      if (dashes.length > 0) this.stroke(figure, { colour: look.paper, width }, opacity);
      this.stroke(figure, { colour: look.colours[colour], width, dashes: dashes.map((dash) => dash * line) }, opacity);
    }
  }

  /** @param {Shape} shape @param {Stroke} stroke in millimetres @param {number} opacity */
  stroke(shape, stroke, opacity) {
    const { frame, context, pen } = this.painting;
    const trace = frame.trace(shape);
    if (!trace) return;
    frame.enter(context);
    pen.stroke(trace.runs, stroke, opacity, PIXELS_PER_MM);
  }

  /** At every scale, and at one size. */
  drawMarks() {
    const { painting: { context, look, frame }, source: { categories, markRadius, markRim } } = this;
    const paths = categories.map(({ mark }) => new Path2D(mark));
    const radius = markRadius * PIXELS_PER_MM;
    const taken = new Set();
    for (const { object, category, markedBy, opacity } of this.entries) {
      if (!markedBy || !frame.holds(markedBy.middle)) continue;
      const { x, y } = frame.spot(markedBy.middle);
      const spot = { x: x + category.right * PIXELS_PER_MM, y: y + category.down * PIXELS_PER_MM, cos: 1, sin: 0 };
      const cell = `${category.key} ${Math.round(x / CELL)} ${Math.round(y / CELL)}`;
      this.drawn.push({ object, spot, box: [-radius, -radius, 2 * radius, 2 * radius] });
      if (taken.has(cell)) continue;
      taken.add(cell);
      frame.enter(context, spot, radius);
      Object.assign(context, { fillStyle: look.colours[category.colour], strokeStyle: look.paper, globalAlpha: opacity });
      Object.assign(context, { lineWidth: (2 * markRim) / markRadius, lineJoin: "round" });
      context.stroke(paths[categories.indexOf(category)]);
      context.fill(paths[categories.indexOf(category)]);
    }
  }
}
