// Adds the annotations to a painting: lines in their category's colour, old places with their ties, and a mark for each.
/** @import { Annotations } from "./annotations.js" */
/** @import { MapObject } from "./design.js" */
/** @import { Store } from "./state.js" */

/** The same mark is drawn once in a square of this many pixels. */
const CELL = 7;
const FEW = 60;
/** Marks are this much larger where the design round them is not faded, or they would be lost among its symbols. */
const ON_FULL_DESIGN = 1.5;
/** The places that a mark tries in order to stay off a name: how much further from its object, and turned by how many eighths of a circle. */
const DETOURS = [1, 1.7, 2.5, 3.5].flatMap((reach) => [0, 1, -1, 2, -2, 3, -3, 4].map((eighths) => ({ reach, angle: (eighths * Math.PI) / 4 })));

export class AnnotationPainter {
  /** @type {{object: MapObject, spot: Spot, box: number[]}[]} where the marks and the old symbols are */
  drawn = [];

  /** @param {Painting} painting @param {Store} store @param {Annotations} source */
  constructor(painting, { state, filter, placement }, source) {
    this.painting = painting;
    this.source = source;
    this.texts = filter.names ? placement.texts : [];
    const drawn = (/** @type {MapObject} */ object) => (placement.whyLeftOut.has(object) ? undefined : placement.figures.get(object));
    /** @type {(object?: MapObject) => Figure | undefined} */
    const nearestDrawn = (object) => object && (drawn(object) ?? nearestDrawn(object.parent));
    const marked = state.situation.objects.filter((object) => object.annotations.length > 0);
    // In the background, the least of the categories is left for the list.
    const unmarked = filter.allQuiet && source.categories.at(-1);
    this.entries = marked.flatMap((object) => object.annotations.filter((each) => filter.passes(each) && each.category !== unmarked).map((annotation) => ({
      object,
      category: annotation.category,
      quiet: filter.isQuiet(annotation),
      tie: placement.ties.get(annotation),
      figure: painting.opacityOf(object) > 0 ? drawn(object) : undefined,
      markedBy: nearestDrawn(object),
      opacity: filter.isFaint(object) ? filter.opacityOf(object) : 1,
    }))).sort((a, b) => Number(b.quiet) - Number(a.quiet) || source.categories.indexOf(b.category) - source.categories.indexOf(a.category));
  }

  /** If so, there is room for their symbols at any scale. */
  areFew() {
    return this.entries.filter(({ figure, quiet }) => figure && !quiet && this.painting.frame.holds(figure.middle)).length <= FEW;
  }

  drawLines() {
    const { painting, source: { line, otherLine, thinLine, oldPlaceOpacity } } = this;
    const { frame, look, filter } = painting;
    for (const { object, category, tie, figure, opacity } of this.entries) {
      if (!figure || !tie) continue;
      const old = tie.oldPlace;
      const stroke = { colour: look.colours[category.colour], width: thinLine };
      if (old instanceof Shape) this.stroke(old, stroke, opacity * oldPlaceOpacity);
      if (old instanceof Mark && old.symbol && frame.holds(old) && painting.isCloseEnough(figure)) {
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
    const { painting: { context, look, frame }, source: { categories, markRadius, markRim, quietSize, quietOpacity, faded } } = this;
    const paths = categories.map(({ mark }) => new Path2D(mark));
    const names = this.roomOfNames();
    const taken = new Set();
    for (const { object, category, markedBy, opacity, quiet } of this.entries) {
      if (!markedBy || !frame.holds(markedBy.middle)) continue;
      const { x, y } = frame.spot(markedBy.middle);
      const radius = markRadius * PIXELS_PER_MM * (quiet ? quietSize : faded ? 1 : ON_FULL_DESIGN);
      const box = [-radius, -radius, 2 * radius, 2 * radius];
      const spotAt = (/** @type {typeof DETOURS[0]} */ { reach, angle }) => {
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)].map((part) => part * reach * PIXELS_PER_MM);
        return { x: x + category.right * cos - category.down * sin, y: y + category.right * sin + category.down * cos, cos: 1, sin: 0 };
      };
      const spot = spotAt((names && DETOURS.find((detour) => names.isFree(spotAt(detour), box))) ?? DETOURS[0]);
      const cell = `${category.key} ${quiet} ${Math.round(x / CELL)} ${Math.round(y / CELL)}`;
      this.drawn.push({ object, spot, box });
      if (taken.has(cell)) continue;
      taken.add(cell);
      frame.enter(context, spot, radius);
      Object.assign(context, { fillStyle: look.colours[category.colour], strokeStyle: look.paper, globalAlpha: opacity * (quiet ? quietOpacity : 1) });
      Object.assign(context, { lineWidth: (2 * markRim) / markRadius, lineJoin: "round" });
      context.stroke(paths[categories.indexOf(category)]);
      context.fill(paths[categories.indexOf(category)]);
    }
  }

  /** A schematic's names have fixed places, so marks give way to them. On the map, names give way to marks. */
  roomOfNames() {
    const { context, frame, look } = this.painting;
    const legible = this.texts.filter((text) => text.size * frame.unit >= Painting.SMALLEST_TEXT && frame.holds(text));
    if (legible.length === 0 || this.entries.length === 0) return undefined;
    const room = new Labels(context, frame, look);
    for (const text of legible) {
      const [left, top, width, height] = [-text.width / 2, -0.8 * text.size, text.width, text.size].map((units) => units * frame.unit);
      room.take(frame.spot(text), [left - 1, top - 1, width + 4, height + 4]);
    }
    return room;
  }
}
