"use strict";
// Paints a placement, map or schematic, on the canvas once, and remembers what is where.

class Painting {
  /** A schematic's text that is smaller than this many pixels is left off. */
  static SMALLEST_TEXT = 4;

  /** What is on the canvas: marks and texts with their spot and box, and traces of shapes and patches. */
  marks = [];
  traces = [];
  patches = [];
  texts = [];
  annotationMarks = [];
  /** The point objects in view, and how many of them show at this scale. */
  counts = { inView: 0, shown: 0 };

  constructor(canvas, frame, state) {
    const { look, situation, placement, filter, selected } = state;
    Object.assign(this, { frame, look, situation, placement, filter, context: canvas.getContext("2d") });
    this.pen = new ShapePainter(this.context, frame, look);
    this.selected = selected && placement.figureOf(selected);
    /** The selected object and its limits show, whatever is turned off. */
    this.lit = new Set([this.selected, ...(selected?.limits ?? []).map((limit) => placement.figureOf(limit))].filter(Boolean));
    this.litObjects = new Set([...this.lit].map(({ object }) => object));

    const annotations = state.annotate(this);
    this.fewAnnotations = annotations?.areFew();
    this.clear(canvas);
    this.drawPatches(1);
    this.drawShapes();
    annotations?.drawLines();
    this.drawPatches(0);
    for (const figure of this.lit) if (figure instanceof Shape) this.lightUp(figure);
    this.drawMarks();
    annotations?.drawMarks();
    this.annotationMarks = annotations?.drawn ?? [];
    if (filter.names) this.drawTexts();
  }

  clear(canvas) {
    const { context, frame } = this;
    const width = Math.round(frame.width * frame.density);
    const height = Math.round(frame.height * frame.density);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${frame.width}px`, height: `${frame.height}px` });
    frame.enter(context);
    context.clearRect(0, 0, frame.width, frame.height);
  }

  /** From 0, for what is turned off, to 1. */
  opacityOf(object) {
    const { filter } = this;
    if (this.litObjects.has(object)) return 1;
    // Among the new side, a removed object without its mark would seem to stay.
    const misleads = object && object.situation === this.situation.before && !filter.annotationOf(object);
    return filter.shows(object) && !misleads ? filter.opacityOf(object) : 0;
  }

  isCloseEnough(figure) {
    const { frame, filter } = this;
    return frame.scale <= figure.furthestScale || filter.everything || this.lit.has(figure) || (this.fewAnnotations && filter.standsOut(figure.object));
  }

  traced(shapes) {
    const traces = [];
    for (const shape of shapes) {
      const opacity = this.isCloseEnough(shape) && this.opacityOf(shape.object);
      const trace = opacity && this.frame.trace(shape);
      if (trace) traces.push(Object.assign(trace, { opacity, textOpacity: opacity }));
    }
    return traces;
  }

  drawShapes() {
    this.traces = this.traced(this.placement.shapes.filter(({ symbol }) => symbol));
    // Under the line of its annotation, so that the dashes of that can be told.
    for (const trace of this.traces) if (this.filter.tintOf(trace.shape.object)) trace.opacity = this.filter.fadedOpacity;
    this.pen.draw(this.traces);
  }

  drawPatches(underTracks) {
    const { look, placement } = this;
    this.frame.enter(this.context);
    for (const trace of this.traced(placement.patches.filter((patch) => patch.underTracks === underTracks))) {
      const { object, colour } = trace.shape;
      const isBlank = look.colours[colour] === look.paper;
      const tint = !underTracks && !isBlank && this.filter.tintOf(object);
      const fill = { colour: look.colours[tint ? tint.colour : colour], opacity: isBlank ? 1 : trace.opacity };
      this.pen.fill({ lines: trace.lines, paint: { fill } });
      this.patches.push(trace);
    }
  }

  lightUp(shape) {
    const runs = this.frame.trace(shape)?.runs ?? [];
    const colour = this.look.colours["page-selection"];
    this.frame.enter(this.context);
    this.pen.stroke(runs, { colour, width: Math.max(11, 3 * this.frame.unit), opacity: 0.25, round: true }, 1, 1);
    this.pen.stroke(runs, { colour, width: 2.5, round: true }, 1, 1);
    // A route's chevrons still say which way it runs.
    const trace = this.traces.find((each) => each.shape === shape);
    for (const ornament of trace?.paint.ornaments ?? []) this.pen.decorate(trace, ornament);
  }

  drawMarks() {
    const { frame, filter } = this;
    const lit = [...this.lit].reverse().filter((figure) => figure instanceof Mark && frame.holds(figure));
    // What is faint lies under the rest.
    const chosen = [...this.chooseMarks().sort((a, b) => a.opacity - b.opacity), ...lit.map((mark) => ({ mark, opacity: 1 }))];
    this.marks = chosen.map(({ mark, opacity }) =>
      ({ mark, object: mark.object, opacity, spot: frame.spot(mark), box: mark.bounds.map((units) => units * frame.unit) }));
    for (const drawn of this.marks) {
      const { mark, object, spot, opacity } = drawn;
      if (this.lit.has(mark)) this.ring(drawn, mark === this.selected ? 5 : 2.5);
      if (mark.symbol) this.drawSymbol(mark.symbol.tinted[filter.tintOf(object)?.key] ?? mark.symbol, spot, opacity);
    }
  }

  /** Those that show at this scale, apart from what is lit up. */
  chooseMarks() {
    const { frame, filter, counts } = this;
    const chosen = [];
    for (const mark of this.placement.marks) {
      const opacity = frame.holds(mark) && this.opacityOf(mark.object);
      if (!opacity) continue;
      const shows = this.isCloseEnough(mark);
      if (shows && !this.lit.has(mark)) chosen.push({ mark, opacity });
      // Nothing else leads the eye to it, so a dot says where to zoom in.
      if (!shows && (mark.remote || filter.isPicked(mark.object))) this.dot(frame.spot(mark), opacity);
      if (frame.holds(mark, -Frame.MARGIN)) {
        counts.inView++;
        if (shows) counts.shown++;
      }
    }
    return chosen;
  }

  drawSymbol(drawing, spot, opacity) {
    const { context, frame } = this;
    context.globalAlpha = opacity;
    frame.enter(context, spot, frame.unit);
    this.look.draw(context, drawing, frame.unit * frame.density);
  }

  dot({ x, y }, opacity) {
    this.frame.enter(this.context);
    Object.assign(this.context, { fillStyle: this.look.colours["map-quiet"], globalAlpha: opacity });
    this.context.fillRect(x - 1.5, y - 1.5, 3, 3);
  }

  ring({ spot, box: [x, y, width, height] }, room) {
    const { context } = this;
    const colour = this.look.colours["page-selection"];
    this.frame.enter(context, spot);
    Object.assign(context, { fillStyle: colour, strokeStyle: colour, lineWidth: 1 + room / 5, globalAlpha: 0.15 });
    context.beginPath();
    context.roundRect(x - room, y - room, width + 2 * room, height + 2 * room, room + 2);
    context.fill();
    context.globalAlpha = 1;
    context.stroke();
  }

  drawTexts() {
    const { frame } = this;
    for (const text of this.placement.texts) this.drawText(text);
    const named = this.marks.filter(({ mark }) => mark.label && (frame.scale <= frame.scales.names || mark === this.selected));
    const labelled = this.traces.filter(({ shape, paint }) => shape.label && paint.label && (frame.scale <= shape.labelScale || shape === this.selected));
    const labels = new Labels(this.context, frame, this.look);
    for (const { spot, box } of [...this.marks, ...this.texts, ...this.annotationMarks]) labels.take(spot, box);
    for (const trace of labelled) if (trace.shape === this.selected) labels.label(trace, this.look.colours["page-selection"]);
    // What is drawn on top comes first.
    for (const drawn of named.reverse()) labels.name(drawn);
    for (const trace of this.traces) labels.figures(trace);
    for (const trace of labelled.reverse()) if (trace.shape !== this.selected) labels.label(trace);
    this.texts = this.texts.concat(labels.written);
  }

  drawText({ object, colour, text, x, y, width, size, bold, italic }) {
    const { context, frame } = this;
    const opacity = size * frame.unit >= Painting.SMALLEST_TEXT && frame.holds({ x, y }) && this.opacityOf(object);
    if (!opacity) return;
    const spot = frame.spot({ x, y });
    frame.enter(context, spot);
    // The layout measured it in this typeface.
    context.font = `${italic ? "italic " : ""}${bold ? "bold " : ""}${size * frame.unit}px Arial, "Liberation Sans", sans-serif`;
    Object.assign(context, { fillStyle: this.look.colours[colour], globalAlpha: opacity, textAlign: "center", textBaseline: "alphabetic" });
    context.fillText(text, 0, 0);
    this.texts.push({ object, spot, box: [-width / 2, -0.8 * size, width, size].map((units) => units * frame.unit) });
  }
}
