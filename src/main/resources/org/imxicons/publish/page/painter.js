"use strict";
// Paints a situation on a canvas, and knows which symbol is where.

/** The part of the design that is on screen, and the sizes that go with it. */
class Frame {
  constructor(west, north, pixelsPerMetre, { x: width, y: height }, scales) {
    Object.assign(this, { west, north, pixelsPerMetre, width, height });
    this.density = window.devicePixelRatio;
    this.scale = (1000 * PIXELS_PER_MM) / pixelsPerMetre;
    const millimetres = (1000 * scales.metresPerUnit) / this.scale;
    /** Pixels in one unit of an icon. */
    this.unit = PIXELS_PER_MM * Math.max(scales.smallestUnit, Math.min(scales.largestUnit, millimetres));
  }

  screenX(x) {
    return (x - this.west) * this.pixelsPerMetre;
  }

  screenY(y) {
    return (this.north - y) * this.pixelsPerMetre;
  }

  /** Whether a box in metres comes within so many pixels of the screen. */
  meets(west, south, east, north, margin) {
    return this.screenX(east) > -margin && this.screenX(west) < this.width + margin
      && this.screenY(south) > -margin && this.screenY(north) < this.height + margin;
  }

  /** Puts a context's origin on a mark and turns it with the mark, at so many pixels per unit. */
  enter(context, { x, y, cos, sin }, unit) {
    const { density } = this;
    const size = unit * density;
    context.setTransform(size * cos, size * sin, -size * sin, size * cos, this.screenX(x) * density, this.screenY(y) * density);
  }
}

class Painter {
  static BED_METRES = 3.2;
  static REACH_UNITS = 25;

  constructor(canvas, scales) {
    this.canvas = canvas;
    this.context = canvas.getContext("2d");
    this.scales = scales;
    this.painted = [];
  }

  /** Paints, and gives how many objects are in view and how many of those show at this scale. */
  paint(frame, state) {
    const { context } = this;
    const { colours, situation } = state;
    this.frame = frame;
    this.clear();
    if (state.tracks && !state.background && frame.scale <= this.scales.names) {
      this.stroke(situation.tracks, colours.bed, Painter.BED_METRES * frame.pixelsPerMetre);
    }
    if (state.otherLines) this.stroke(situation.otherLines, colours.otherLine, 1);
    if (state.tracks) this.stroke(situation.tracks, colours.track, frame.scale > this.scales.names ? 1 : 1.4);

    const counts = this.choose(state);
    const selected = state.selected?.shownBy;
    for (const mark of this.painted) {
      if (mark === selected) this.highlight(mark, colours.accent);
      frame.enter(context, mark, frame.unit);
      state.pictures.draw(context, mark.symbol, frame.unit * frame.density, colours.ground);
    }
    if (state.names && frame.scale <= this.scales.names) new Labels(frame).draw(context, this.painted, colours);
    return counts;
  }

  /** The painted object nearest to a point on the screen, if there is one within so many pixels. */
  objectAt(point, reach) {
    let nearest;
    let least = Infinity;
    for (const mark of this.painted) {
      const { frame } = this;
      const east = point.x - frame.screenX(mark.x);
      const south = point.y - frame.screenY(mark.y);
      const [left, top, width, height] = mark.symbol.bounds;
      const along = Math.abs(east * mark.cos + south * mark.sin - (left + width / 2) * frame.unit);
      const across = Math.abs(south * mark.cos - east * mark.sin - (top + height / 2) * frame.unit);
      const outside = Math.hypot(Math.max(0, along - (width / 2) * frame.unit), Math.max(0, across - (height / 2) * frame.unit));
      // Among symbols that overlap, the one whose middle is nearest.
      const distance = outside + Math.hypot(along, across) / 100;
      if (outside <= reach && distance <= least) [nearest, least] = [mark, distance];
    }
    return nearest;
  }

  clear() {
    const { canvas, context, frame } = this;
    const width = Math.round(frame.width * frame.density);
    const height = Math.round(frame.height * frame.density);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    Object.assign(canvas.style, { width: `${frame.width}px`, height: `${frame.height}px` });
    context.setTransform(frame.density, 0, 0, frame.density, 0, 0);
    context.clearRect(0, 0, frame.width, frame.height);
  }

  choose(state) {
    const { context, frame } = this;
    context.fillStyle = state.colours.track;
    const selected = state.selected?.shownBy;
    const margin = Painter.REACH_UNITS * frame.unit;
    const counts = { inView: 0, shown: 0 };
    this.painted = [];
    for (const mark of state.situation.marks) {
      const { x, y } = mark;
      if (!frame.meets(x, y, x, y, margin) || state.hiddenFamilies.has(mark.symbol.family)) continue;
      const shows = frame.scale <= mark.furthestScale || state.everything;
      if (shows && mark !== selected) this.painted.push(mark);
      // No track leads the eye to it, so a dot says where to zoom in.
      if (!shows && mark.remote) context.fillRect(frame.screenX(x) - 1.5, frame.screenY(y) - 1.5, 3, 3);
      if (frame.meets(x, y, x, y, 0)) {
        counts.inView++;
        if (shows) counts.shown++;
      }
    }
    if (selected?.hasPlace) this.painted.push(selected);
    return counts;
  }

  stroke(lines, colour, width) {
    const { context, frame } = this;
    Object.assign(context, { strokeStyle: colour, lineWidth: width, lineCap: "round", lineJoin: "round" });
    for (const { points, west, south, east, north } of lines) {
      if (!frame.meets(west, south, east, north, width)) continue;
      let lastX = frame.screenX(points[0]);
      let lastY = frame.screenY(points[1]);
      // One path for each line: a single one that crosses itself is far slower to fill.
      context.beginPath();
      context.moveTo(lastX, lastY);
      for (let i = 2; i < points.length; i += 2) {
        const x = frame.screenX(points[i]);
        const y = frame.screenY(points[i + 1]);
        if (Math.abs(x - lastX) + Math.abs(y - lastY) > 3 || i === points.length - 2) context.lineTo((lastX = x), (lastY = y));
      }
      context.stroke();
    }
  }

  highlight(mark, colour) {
    const { context, frame } = this;
    const [x, y, width, height] = mark.symbol.bounds.map((units) => units * frame.unit);
    frame.enter(context, mark, 1);
    Object.assign(context, { fillStyle: colour, strokeStyle: colour, lineWidth: 2, globalAlpha: 0.15 });
    context.beginPath();
    context.roundRect(x - 5, y - 5, width + 10, height + 10, 7);
    context.fill();
    context.globalAlpha = 1;
    context.stroke();
  }
}
