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
  /** The point objects in view, and how many of them show at this scale. */
  counts = { inView: 0, shown: 0 };

  constructor(canvas, frame, state) {
    const { look, placement, filter, selected } = state;
    Object.assign(this, { frame, look, placement, filter, context: canvas.getContext("2d") });
    this.pen = new ShapePainter(this.context, frame, look);
    this.selected = selected && placement.figureOf(selected);
    /** The selected object and its limits show, whatever is turned off. */
    this.lit = new Set([this.selected, ...(selected?.limits ?? []).map((limit) => placement.figureOf(limit))].filter(Boolean));
    this.litObjects = new Set([...this.lit].map(({ object }) => object));

    this.clear(canvas);
    this.drawPatches(1);
    this.drawShapes();
    this.drawPatches(0);
    for (const figure of this.lit) if (figure instanceof Shape) this.lightUp(figure);
    this.drawMarks();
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
    return this.litObjects.has(object) ? 1 : this.filter.shows(object) ? this.filter.opacityOf(object) : 0;
  }

  isCloseEnough(figure) {
    return this.frame.scale <= figure.furthestScale || this.filter.everything || this.lit.has(figure);
  }

  traced(shapes) {
    const traces = [];
    for (const shape of shapes) {
      const opacity = this.isCloseEnough(shape) && this.opacityOf(shape.object);
      const trace = opacity && this.frame.trace(shape);
      if (trace) traces.push(Object.assign(trace, { opacity }));
    }
    return traces;
  }

  drawShapes() {
    this.traces = this.traced(this.placement.shapes.filter(({ symbol }) => symbol));
    this.pen.draw(this.traces);
  }

  drawPatches(underTracks) {
    for (const trace of this.traced(this.placement.patches.filter((patch) => patch.underTracks === underTracks))) {
      this.pen.fill({ ...trace, paint: { fill: { colour: this.look.colours[trace.shape.colour], opacity: 1 } } });
      this.patches.push(trace);
    }
  }

  lightUp(shape) {
    const runs = this.frame.trace(shape)?.runs ?? [];
    const colour = this.look.colours["page-selection"];
    this.pen.stroke(runs, { colour, width: Math.max(11, 3 * this.frame.unit), opacity: 0.25, round: true }, 1, 1);
    this.pen.stroke(runs, { colour, width: 2.5, round: true }, 1, 1);
    // A route's chevrons still say which way it runs.
    const trace = this.traces.find((each) => each.shape === shape);
    for (const ornament of trace?.paint.ornaments ?? []) this.pen.decorate(trace, ornament);
    this.frame.enter(this.context);
  }

  drawMarks() {
    const { context, frame, filter, counts } = this;
    const paint = (mark, opacity) => {
      const drawn = { mark, object: mark.object, opacity, spot: frame.spot(mark), box: mark.bounds.map((units) => units * frame.unit) };
      this.marks.push(drawn);
      if (this.lit.has(mark)) this.ring(drawn, mark === this.selected ? 5 : 2.5);
      if (!mark.symbol) return;
      context.globalAlpha = opacity;
      frame.enter(context, drawn.spot, frame.unit);
      this.look.draw(context, mark.symbol, frame.unit * frame.density);
    };
    for (const mark of this.placement.marks) {
      const opacity = frame.holds(mark) && this.opacityOf(mark.object);
      if (!opacity) continue;
      const shows = this.isCloseEnough(mark);
      if (shows && !this.lit.has(mark)) paint(mark, opacity);
      // Nothing else leads the eye to it, so a dot says where to zoom in.
      if (!shows && (mark.remote || filter.isPicked(mark.object))) this.dot(frame.spot(mark), opacity);
      if (frame.holds(mark, -Frame.MARGIN)) {
        counts.inView++;
        if (shows) counts.shown++;
      }
    }
    for (const figure of [...this.lit].reverse()) if (figure instanceof Mark && frame.holds(figure)) paint(figure, 1);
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
    for (const { spot, box } of [...this.marks, ...this.texts]) labels.take(spot, box);
    for (const trace of labelled) if (trace.shape === this.selected) labels.label(trace);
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
