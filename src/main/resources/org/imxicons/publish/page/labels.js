"use strict";
// Writes names along the track, each in the first free place round its symbol. A name without room is left off.

class Labels {
  /** The screen is taken in squares of this many pixels. */
  static CELL = 3;
  static GAP = 5;

  constructor(frame) {
    this.frame = frame;
    this.columns = Math.ceil(frame.width / Labels.CELL);
    this.taken = new Uint8Array(this.columns * Math.ceil(frame.height / Labels.CELL));
  }

  draw(context, marks, colours) {
    const { frame } = this;
    const size = frame.unit < 3 ? 10 : frame.unit < 5 ? 11 : 13;
    context.font = `${size}px ${colours.font}`;
    Object.assign(context, { textAlign: "center", textBaseline: "middle", lineWidth: 3, lineJoin: "round" });
    Object.assign(context, { fillStyle: colours.ink, strokeStyle: colours.ground });
    for (const mark of marks) this.take(this.cells(mark, this.symbolBox(mark)));
    for (const mark of marks) {
      if (!mark.label) continue;
      const places = this.places(mark, context.measureText(mark.label).width, size - 2);
      const place = places.find((box) => !this.cells(mark, box).some((cell) => this.taken[cell]));
      if (!place) continue;
      this.take(this.cells(mark, place));
      const [x, y, width, height] = place;
      frame.enter(context, mark, 1);
      context.translate(x + width / 2, y + height / 2);
      if (mark.cos < -1e-6) context.rotate(Math.PI);
      context.strokeText(mark.label, 0, 0.5);
      context.fillText(mark.label, 0, 0.5);
    }
  }

  symbolBox(mark) {
    return mark.symbol.bounds.map((units) => units * this.frame.unit);
  }

  /** In line with the symbol, unless the track is there; else to its sides. */
  places(mark, width, height) {
    const { GAP } = Labels;
    const [left, top, length, breadth] = this.symbolBox(mark);
    const middle = left + (length - width) / 2;
    const lines = mark.onTrack ? [-GAP / 2 - height, GAP / 2] : [-height / 2];
    return [
      ...lines.flatMap((y) => [[left - GAP - width, y], [left + length + GAP, y]]),
      [middle, top - GAP - height],
      [middle, top + breadth + GAP],
    ].map((corner) => [...corner, width, height]);
  }

  /** The squares under a box that turns with a mark. */
  cells(mark, [left, top, width, height]) {
    const { CELL } = Labels;
    const originX = this.frame.screenX(mark.x);
    const originY = this.frame.screenY(mark.y);
    const cells = [];
    for (let x = left; x <= left + width; x += CELL) {
      for (let y = top; y <= top + height; y += CELL) {
        const column = Math.floor((originX + x * mark.cos - y * mark.sin) / CELL);
        const row = Math.floor((originY + x * mark.sin + y * mark.cos) / CELL);
        if (column >= 0 && column < this.columns && row >= 0) cells.push(row * this.columns + column);
      }
    }
    return cells;
  }

  take(cells) {
    for (const cell of cells) this.taken[cell] = 1;
  }
}
