"use strict";
// Draws lines and areas as their paint says: fills, hatches, strokes, ornaments and ticks.

class ShapePainter {
  /** In pixels: a thinner line would fade away. */
  static THINNEST = 0.75;
  static TICK_ROOM = 45;

  constructor(context, frame, look) {
    Object.assign(this, { context, frame, look });
  }

  /** Takes traces, the lowest first. Within a level, all casings lie under all strokes. */
  draw(traces) {
    const levels = new Map();
    for (const trace of traces) {
      trace.paint = this.look.paintOf(trace.shape.symbol);
      if (!levels.has(trace.paint.level)) levels.set(trace.paint.level, []);
      levels.get(trace.paint.level).push(trace);
    }
    for (const level of levels.values()) {
      this.frame.enter(this.context);
      for (const trace of level) if (trace.shape.isArea) this.fill(trace);
      for (const casings of [1, 0]) {
        for (const { paint, runs, opacity } of level) {
          for (const stroke of paint.strokes) if (stroke.casing === casings) this.stroke(runs, stroke, opacity);
        }
      }
      for (const trace of level) {
        for (const ornament of trace.paint.ornaments) this.decorate(trace, ornament);
        trace.ticks = this.ticksOf(trace);
        for (const tick of trace.ticks) this.tick(tick, trace);
      }
    }
    this.frame.enter(this.context);
  }

  /** In units, unless another size for those is given. */
  stroke(runs, { colour, width, opacity = 1, dashes = [], offset = 0, round = false }, faintness = 1, unit = this.frame.unit) {
    const { context } = this;
    context.strokeStyle = colour;
    context.globalAlpha = opacity * faintness;
    context.lineWidth = Math.max(ShapePainter.THINNEST, width * unit);
    context.lineCap = round ? "round" : "butt";
    context.lineJoin = "round";
    const lines = offset ? runs.map((run) => shiftLine(run, offset * unit)) : runs;
    if (dashes.length === 0) {
      tracePath(context, lines);
      context.stroke();
      return;
    }
    context.setLineDash(dashes.map((dash) => dash * unit));
    for (const line of lines) {
      // Dashes keep their place, wherever the canvas cuts the line.
      context.lineDashOffset = line[0].at;
      tracePath(context, [line]);
      context.stroke();
    }
    context.setLineDash([]);
  }

  fill({ paint: { fill, hatch }, lines, opacity = 1 }) {
    const { context } = this;
    if (fill || hatch) tracePath(context, lines);
    if (fill) {
      Object.assign(context, { fillStyle: fill.colour, globalAlpha: fill.opacity * opacity });
      context.fill("evenodd");
    }
    if (hatch) {
      context.save();
      context.clip("evenodd");
      for (const line of this.hatching(hatch, lines)) this.stroke([line], hatch, opacity);
      context.restore();
    }
  }

  /** Lines over the part of an area that is on the canvas, counted from its first corner so that they stay put. */
  hatching({ spacing, angle }, rings) {
    const { width, height, unit } = this.frame;
    const box = boxRound(rings.flat());
    const [left, top, right, bottom] = [Math.max(0, box.west), Math.max(0, box.south), Math.min(width, box.east), Math.min(height, box.north)];
    const [x, y, reach] = [(left + right) / 2, (top + bottom) / 2, Math.hypot(right - left, bottom - top) / 2];
    const [cos, sin] = [Math.cos((angle * Math.PI) / 180), -Math.sin((angle * Math.PI) / 180)];
    const step = Math.max(2, spacing * unit);
    const phase = ((rings[0][0].y - y) * cos - (rings[0][0].x - x) * sin) % step;
    const lines = [];
    for (let aside = phase - step * Math.ceil(reach / step + 1); aside <= reach; aside += step) {
      lines.push([-reach, reach].map((along) => ({ x: x + along * cos - aside * sin, y: y + along * sin + aside * cos })));
    }
    return lines;
  }

  /** Repeats are centred on their line, as on the plan. */
  decorate({ shape, lines, opacity }, ornament) {
    const { context, frame } = this;
    const every = ornament.every * frame.unit;
    const stations = [];
    for (const line of lines) {
      const length = lengthOf(line);
      const count = every >= 2 ? Math.floor(length / every) : 0;
      const first = (length - (count - 1) * every) / 2;
      for (const run of count > 0 ? clipLine(line, -frame.reach, -frame.reach, frame.width + frame.reach, frame.height + frame.reach) : []) {
        const end = Math.min(count - 1, (run.at(-1).at - first) / every);
        for (let i = Math.max(0, Math.ceil((run[0].at - first) / every)); i <= end; i++) stations.push(stationAt(run, first + i * every));
      }
      if (ornament.atStart && !shape.isArea) stations.push(ShapePainter.turnedRound(stationAt(line, 0)));
      if (ornament.atEnd && !shape.isArea) stations.push(stationAt(line, length));
    }
    context.globalAlpha = opacity;
    for (const station of stations) {
      frame.enter(context, station, frame.unit);
      this.look.draw(context, ornament, frame.unit * frame.density);
    }
  }

  static turnedRound({ x, y, cos, sin }) {
    return { x, y, cos: -cos, sin: -sin };
  }

  /** Those on the canvas. From far away, only every second, fifth or tenth has room. */
  ticksOf({ shape, paint, lines }) {
    const { frame } = this;
    if (shape.ticks.length === 0) return shape.ticks;
    const length = lines.reduce((sum, line) => sum + lengthOf(line), 0);
    return [...groupBy(shape.ticks, ({ kind }) => kind)].flatMap(([kind, ticks]) => {
      const step = [1, 2, 5, 10, 20, 50].find((each) => (each * length) / ticks.length >= ShapePainter.TICK_ROOM) ?? 100;
      return ticks.filter((tick) =>
        frame.scale <= tick.furthestScale && frame.holds(tick) && (step === 1 || Math.round(tick.figure / paint.ticks[kind].every) % step === 0));
    });
  }

  tick(tick, { paint, opacity }) {
    const { frame } = this;
    const { colour, length } = paint.ticks[tick.kind];
    frame.enter(this.context, frame.spot(tick));
    this.stroke([[-0.5, 0.5].map((side) => ({ x: 0, y: side * length * frame.unit }))], { colour, width: paint.strokes[0].width }, opacity);
  }
}
