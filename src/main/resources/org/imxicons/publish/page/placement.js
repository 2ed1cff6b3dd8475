"use strict";
// Where objects are drawn. The map and the schematic are two placements, both with y up; this one is in RD New metres.

/** A symbol at a point. One without a symbol only takes room: other things draw it, or nothing does. */
class Mark {
  furthestScale = Infinity;

  constructor(object, symbol, x, y, rotation, bounds = symbol.bounds) {
    Object.assign(this, { object, symbol, x, y, bounds });
    this.cos = Math.cos((rotation * Math.PI) / 180);
    this.sin = Math.sin((rotation * Math.PI) / 180);
  }

  get box() {
    return boxRound([this]);
  }

  get middle() {
    return this;
  }
}

/** A line or an area. One without a symbol shows only when it is lit up. */
class Shape {
  furthestScale = Infinity;
  ticks = [];

  constructor(object, symbol, lines) {
    Object.assign(this, { object, symbol });
    this.lines = lines.filter((steps) => steps.length > 0).map(unpackLine);
    this.box = boxRound(this.lines.length === 1 ? this.lines[0] : this.lines.flat());
  }

  get level() {
    return this.symbol?.paint.light.level ?? 0;
  }

  get middle() {
    return (this.station ??= stationAtPart(longestOf(this.lines), 0.5));
  }
}

class Placement {
  /** The most prominent last, and so on top. */
  marks = [];
  /** The lowest first. */
  shapes = [];
  /** Plain polygons, and texts with a fixed place. */
  patches = [];
  texts = [];
  /** The mark or shape of each object that has one. */
  figures = new Map();
  /** For an object that a schematic does not draw; it may still have a figure, to light up. */
  whyLeftOut = new Map();
  /** For an annotation whose object moved, the line that ties it to its old place, and the figure that it had there. */
  ties = new Map();

  constructor([west, south, east, north]) {
    this.area = { west, south, east, north };
  }

  static ofGround({ area, marks, shapes }) {
    const placement = new Placement(area);
    for (const { object, symbol, rotation, furthestScale, label, onTrack, remote } of marks) {
      placement.add(Object.assign(new Mark(object, symbol, object.x, object.y, rotation), { furthestScale, label, onTrack, remote }));
    }
    placement.marks.sort((a, b) => a.furthestScale - b.furthestScale);
    for (const { object, symbol, lines, furthestScale, label, labelScale, isArea, shown, isTrack, ticks } of shapes) {
      const shape = new Shape(object, symbol, lines);
      object.startsHidden = !shown;
      shape.ticks = ticks.map((tick) => Object.assign(new Mark(object, undefined, tick.x, tick.y, tick.rotation, []), tick));
      placement.add(Object.assign(shape, { furthestScale, label, labelScale, isArea, isTrack }));
    }
    return placement;
  }

  add(figure) {
    if (figure.lines?.length === 0) return;
    (figure instanceof Mark ? this.marks : this.shapes).push(figure);
    this.figures.set(figure.object, figure);
  }

  /** What stands for an object: its own figure, else that of its parent or, without a place, of what it refers to. */
  figureOf(object) {
    const own = this.figures.get(object);
    if (own || object.whyNotPlaced) return own;
    const others = object.symbol ? [object.parent] : [object.parent, ...object.references];
    return others.map((other) => this.figures.get(other)).find(Boolean);
  }

  /** Pixels in one unit of a symbol. */
  unitAt(scale, { metresPerUnit, smallestUnit, largestUnit }) {
    return PIXELS_PER_MM * Math.max(smallestUnit, Math.min(largestUnit, (1000 * metresPerUnit) / scale));
  }
}
