"use strict";
// Writes names, the labels of lines and areas, and the figures of ticks, each in the first free place. One without room is left off.

class Labels {
  /** The canvas is taken in squares of this many pixels. */
  static CELL = 3;
  static GAP = 5;
  /** The places along a line that are tried, as parts of its length. */
  static ALONG = [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8];

  /** What has been written for an object, and where. */
  written = [];

  constructor(context, frame, look) {
    Object.assign(this, { context, frame, look });
    this.columns = Math.ceil(frame.width / Labels.CELL);
    this.taken = new Uint8Array(this.columns * Math.ceil(frame.height / Labels.CELL));
  }

  /** Keeps text off a box that turns with a spot. */
  take(spot, box) {
    for (const cell of this.cells(spot, box)) this.taken[cell] = 1;
  }

  isFree(spot, box) {
    return !this.cells(spot, box).some((cell) => this.taken[cell]);
  }

  /** In line with the symbol, unless the track is there; else to its sides. Beside a pictogram it is level. */
  name({ mark, spot, box, opacity }) {
    const { GAP } = Labels;
    const { upright } = mark.symbol;
    const foot = upright ? { ...spot, cos: -spot.sin, sin: spot.cos } : spot;
    const [left, top, length, breadth] = upright ? [box[1], -box[0] - box[2], box[3], box[2]] : box;
    this.write(mark.object, mark.label, { colour: this.look.colours["map-ink"] }, opacity, (width, height) => {
      const lines = mark.onTrack ? [-(GAP + height) / 2, (GAP + height) / 2] : [0];
      return [
        ...lines.flatMap((y) => [[left - GAP - width / 2, y], [left + length + GAP + width / 2, y]]),
        [left + length / 2, top - GAP - height / 2],
        [left + length / 2, top + breadth + GAP + height / 2],
      ].map(([x, y]) => Labels.moved(foot, x, y));
    });
  }

  figures({ shape, paint, ticks, textOpacity: opacity }) {
    const { frame } = this;
    for (const tick of ticks) {
      const { colour, length } = paint.ticks[tick.kind];
      const foot = Labels.readable(frame.spot(tick));
      this.write(shape.object, tick.figure, { colour }, opacity, (width, height) =>
        [-1, 1].map((side) => Labels.moved(foot, 0, (side * (length * frame.unit + Labels.GAP + height)) / 2)));
    }
  }

  /** In the middle of a filled area; else on the line where the reader sees it, and failing that just beside it. */
  label({ shape, paint, lines, runs, textOpacity: opacity }, colour = paint.label.colour) {
    this.write(shape.object, shape.label, { ...paint.label, colour }, opacity, (width, height) => {
      const seen = this.frame.inView(runs);
      const places = [];
      if (shape.isArea && (paint.fill || paint.hatch)) {
        const { west, south, east, north } = boxRound(lines.flat());
        const middle = { x: (west + east) / 2, y: (south + north) / 2, cos: 1, sin: 0 };
        if (ringsCover(lines, middle)) places.push(middle);
      }
      if (runs.length === 0) return places;
      const run = longestOf(seen.length > 0 ? seen : runs);
      const on = Labels.ALONG.map((part) => Labels.readable(stationAtPart(run, part)));
      return [...places, ...on, ...on.flatMap((spot) => [-1, 1].map((side) => Labels.moved(spot, 0, side * (height + 3))))];
    });
  }

  write(object, text, { colour, size }, opacity, placesFor) {
    const { context, frame, look } = this;
    const pixels = frame.fontSize(size);
    if (pixels !== this.pixels) context.font = `${(this.pixels = pixels)}px ${look.font}`;
    const [width, height] = [context.measureText(text).width, pixels - 2];
    const box = [-width / 2, -height / 2, width, height];
    const spot = placesFor(width, height).find((place) => this.isFree(place, box));
    if (!spot) return;
    this.take(spot, box);
    this.written.push({ object, spot, box });
    frame.enter(context, Labels.readable(spot));
    // On a patch of paper, which keeps lines out of the text.
    Object.assign(context, { fillStyle: look.paper, globalAlpha: 0.85 });
    context.fillRect(box[0] - 1.5, box[1] - 1, width + 3, height + 2);
    Object.assign(context, { fillStyle: colour, globalAlpha: opacity, textAlign: "center", textBaseline: "middle" });
    context.fillText(text, 0, 0.5);
  }

  static moved({ x, y, cos, sin }, along, right) {
    return { x: x + along * cos - right * sin, y: y + along * sin + right * cos, cos, sin };
  }

  static readable(spot) {
    return spot.cos < -1e-6 ? ShapePainter.turnedRound(spot) : spot;
  }

  cells({ x: originX, y: originY, cos, sin }, [left, top, width, height]) {
    const { CELL } = Labels;
    const cells = [];
    for (let x = left; x <= left + width; x += CELL) {
      for (let y = top; y <= top + height; y += CELL) {
        const column = Math.floor((originX + x * cos - y * sin) / CELL);
        const row = Math.floor((originY + x * sin + y * cos) / CELL);
        if (column >= 0 && column < this.columns && row >= 0) cells.push(row * this.columns + column);
      }
    }
    return cells;
  }
}
