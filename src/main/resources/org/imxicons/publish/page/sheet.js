"use strict";
// The schematic as a placement. It is in millimetres, which the view takes for metres: at 1:1000 it has its true size.

class Sheet extends Placement {
  /** The room of an object that is left out, on its track. */
  static SPOT = [-0.5, -0.5, 1, 1];
  /** Names of sections and routes show up to this scale. */
  static LABEL_SCALE = 2500;

  isSheet = true;

  constructor({ area, marks, shapes, patches, texts, leftOut }, ground) {
    super(area);
    for (const { object, symbol, x, y, rotation, fork } of marks) {
      this.add(fork ? new Mark(object, undefined, x, y, 0, fork) : new Mark(object, symbol, x, y, rotation));
    }
    for (const { object, symbol, lines } of shapes) this.add(Object.assign(new Shape(object, symbol, lines), { isTrack: true }));
    this.patches = patches.map(({ object, colour, underTracks, lines }) =>
      Object.assign(new Shape(object, undefined, lines), { colour, underTracks, isArea: true }));
    this.texts = texts;
    for (const { object, reason, lines, x, y } of leftOut) this.leaveOut(object, reason, lines, x, y, ground);
    this.shapes.sort((a, b) => a.level - b.level);

    // A platform or a numbered track has no symbol here, but a block or a number.
    for (const patch of this.patches) if (patch.object && !this.figures.has(patch.object)) this.figures.set(patch.object, patch);
    for (const { object, x, y, width, size } of this.texts) {
      if (object && !this.figures.has(object)) this.figures.set(object, new Mark(object, undefined, x, y, 0, [-width / 2, -size * 0.8, width, size]));
    }
  }

  leaveOut(object, reason, lines, x, y, ground) {
    const onGround = ground.figures.get(object);
    if (lines.length > 0 && object.isOverlay && onGround) {
      this.add(Object.assign(new Shape(object, onGround.symbol, lines), { label: onGround.label, labelScale: Sheet.LABEL_SCALE }));
      return;
    }
    this.whyLeftOut.set(object, reason);
    if (lines.length > 0) this.figures.set(object, new Shape(object, undefined, lines));
    else if (x !== undefined && onGround) this.figures.set(object, new Mark(object, undefined, x, y, 0, Sheet.SPOT));
  }

  unitAt(scale) {
    return (PIXELS_PER_MM * 1000) / scale;
  }

  /** The middle of the stretch of this width that has the most objects. */
  busiest(width) {
    const marks = this.marks.toSorted((a, b) => a.x - b.x);
    let [first, end] = [0, 0];
    for (let from = 0, to = 0; from < marks.length; from++) {
      while (to < marks.length && marks[to].x - marks[from].x <= width) to++;
      if (to - from > end - first) [first, end] = [from, to];
    }
    const { west, south, east, north } = end > 0 ? boxRound(marks.slice(first, end)) : this.area;
    return { x: (west + east) / 2, y: (south + north) / 2 };
  }
}
