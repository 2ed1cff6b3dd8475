"use strict";
// The part of a placement that is on the canvas, and the sizes that go with it.

const PIXELS_PER_MM = 96 / 25.4;

class Frame {
  /** The canvas reaches so many pixels beyond each edge of the map, so that panning can slide it. */
  static MARGIN = 224;
  /** So far off the canvas, in units, a symbol or a wide line can still reach it. */
  static REACH = 25;
  /** Corners of a line that are closer than this many pixels are not told apart. */
  static GRAIN = 2.5;
  static SMALLEST_FONT = 10;

  constructor(corner, pixelsPerMetre, size, placement, scales) {
    const { MARGIN } = Frame;
    this.west = corner.lng - MARGIN / pixelsPerMetre;
    this.north = corner.lat + MARGIN / pixelsPerMetre;
    this.width = size.x + 2 * MARGIN;
    this.height = size.y + 2 * MARGIN;
    Object.assign(this, { pixelsPerMetre, scales, density: window.devicePixelRatio });
    // Rounded, so that what shows up to 1:1000 does show there.
    this.scale = Number(((1000 * PIXELS_PER_MM) / pixelsPerMetre).toPrecision(9));
    /** Pixels in one unit of a symbol. */
    this.unit = placement.unitAt(this.scale, scales);
    this.reach = Frame.REACH * this.unit;
  }

  /** Where a place is on the canvas. A mark keeps its direction. */
  spot({ x, y, cos = 1, sin = 0 }) {
    return { x: (x - this.west) * this.pixelsPerMetre, y: (this.north - y) * this.pixelsPerMetre, cos, sin };
  }

  /** Whether a box comes within so many pixels of the canvas. */
  meets(west, south, east, north, reach = this.reach) {
    const { pixelsPerMetre } = this;
    return (east - this.west) * pixelsPerMetre > -reach && (west - this.west) * pixelsPerMetre < this.width + reach
      && (this.north - south) * pixelsPerMetre > -reach && (this.north - north) * pixelsPerMetre < this.height + reach;
  }

  holds({ x, y }, reach) {
    return this.meets(x, y, x, y, reach);
  }

  /** A shape on the canvas: all of its lines, and the runs of them that are worth stroking. */
  trace(shape) {
    const { pixelsPerMetre, reach } = this;
    const { west, south, east, north } = shape.box;
    if (!this.meets(west, south, east, north)) return undefined;
    const lines = shape.lines.map((line) => {
      const kept = [];
      for (let i = 0, last; i < line.length; i++) {
        const point = line[i];
        if (last && i < line.length - 1 && (point.at - last.at) * pixelsPerMetre < Frame.GRAIN) continue;
        last = point;
        kept.push({ x: (point.x - this.west) * pixelsPerMetre, y: (this.north - point.y) * pixelsPerMetre, at: point.at * pixelsPerMetre });
      }
      return kept;
    });
    const whole = this.meets(west, south, west, south) && this.meets(east, north, east, north);
    return { shape, lines, runs: whole ? lines : lines.flatMap((line) => clipLine(line, -reach, -reach, this.width + reach, this.height + reach)) };
  }

  /** The parts of runs that the reader sees. */
  inView(runs) {
    const { MARGIN } = Frame;
    return runs.flatMap((run) => clipLine(run, MARGIN, MARGIN, this.width - MARGIN, this.height - MARGIN));
  }

  /** In pixels. Text grows less than symbols do. */
  fontSize(units = this.scales.nameFont) {
    const fixed = this.scales.fixedFontPart;
    return Math.max(Frame.SMALLEST_FONT, Math.round(units * (fixed * PIXELS_PER_MM + (1 - fixed) * this.unit)));
  }

  /** Puts a context's origin on a spot and turns it with that, at so many pixels per unit; without a spot, puts it back. */
  enter(context, { x, y, cos, sin } = { x: 0, y: 0, cos: 1, sin: 0 }, unit = 1) {
    const { density } = this;
    const size = unit * density;
    context.setTransform(size * cos, size * sin, -size * sin, size * cos, x * density, y * density);
  }
}
