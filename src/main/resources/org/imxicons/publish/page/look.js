"use strict";
// The drawing in one theme: its colours, and its symbols as images for lists and as cached bitmaps for the canvas.

class Look {
  /** In an icon's units: where its insertion point is, and the room for smoothed edges. */
  static ORIGIN = 25;
  static MARGIN = 0.5;
  static LIST_PIXELS_PER_UNIT = 4.5;

  pictures = new Map();
  thumbnails = new Map();
  /** How many pictures the canvas is waiting for. It is painted again when the last has come. */
  loading = 0;

  constructor(theme, colours, repaint) {
    Object.assign(this, { theme, colours, repaint });
    this.paper = colours["map-paper"];
    this.font = getComputedStyle(document.body).fontFamily;
  }

  /** The address of an image that holds just the drawing, if need be after a quarter turn to the left. */
  static crop(text, [x, y, width, height], turned) {
    const { ORIGIN, MARGIN, LIST_PIXELS_PER_UNIT } = Look;
    const svg = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
    if (turned) {
      const group = document.createElementNS(svg.namespaceURI, "g");
      group.setAttribute("transform", `rotate(-90 ${ORIGIN} ${ORIGIN})`);
      group.append(...svg.childNodes);
      svg.append(group);
      [x, y, width, height] = [y, -x - width, height, width];
    }
    const box = { x: x - MARGIN, y: y - MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN };
    svg.setAttribute("viewBox", [box.x + ORIGIN, box.y + ORIGIN, box.width, box.height].join(" "));
    svg.setAttribute("width", box.width * LIST_PIXELS_PER_UNIT);
    svg.setAttribute("height", box.height * LIST_PIXELS_PER_UNIT);
    return { box, src: "data:image/svg+xml," + encodeURIComponent(new XMLSerializer().serializeToString(svg)) };
  }

  /** With a thin rim, if that has a colour, which keeps symbols that overlap apart. */
  static rasterise(image, width, height, rim) {
    const bitmap = element("canvas", { width: Math.ceil(width), height: Math.ceil(height) });
    const context = bitmap.getContext("2d");
    if (rim) {
      for (const [x, y] of [[-1, -1], [1, -1], [1, 1], [-1, 1]]) context.drawImage(image, x, y, width, height);
      Object.assign(context, { globalCompositeOperation: "source-in", fillStyle: rim });
      context.fillRect(0, 0, bitmap.width, bitmap.height);
      context.globalCompositeOperation = "source-over";
    }
    context.drawImage(image, 0, 0, width, height);
    return bitmap;
  }

  paintOf(symbol) {
    return symbol.paint[this.theme];
  }

  /** An element for a list; a blank one for an object that has no symbol. */
  thumbnail(symbol) {
    if (!symbol) return element("span", { class: "thumbnail" });
    if (!this.thumbnails.has(symbol)) this.thumbnails.set(symbol, Look.crop(symbol.svg[this.theme], symbol.bounds, symbol.upright).src);
    return element("img", { class: "thumbnail", loading: "lazy", src: this.thumbnails.get(symbol), alt: "" });
  }

  /** Draws a symbol or an ornament in its own units, on a context where one of those is so many device pixels. */
  draw(context, drawing, pixelsPerUnit) {
    const { box, image, bitmaps } = this.pictures.get(drawing) ?? this.load(drawing);
    if (!bitmaps) return;
    // Finer than the screen, so that turning it does not blur it; in steps, so that few are kept.
    const density = Math.ceil(pixelsPerUnit * 1.75);
    if (!bitmaps.has(density)) {
      bitmaps.set(density, Look.rasterise(image, box.width * density, box.height * density, drawing.hasRim && this.paper));
    }
    const bitmap = bitmaps.get(density);
    context.drawImage(bitmap, box.x, box.y, bitmap.width / density, bitmap.height / density);
  }

  load(drawing) {
    const { box, src } = Look.crop(drawing.svg[this.theme] ?? drawing.svg, drawing.bounds);
    const picture = { box, image: Object.assign(new Image(), { src }) };
    this.pictures.set(drawing, picture);
    this.loading++;
    picture.image.decode().then(() => (picture.bitmaps = new Map())).finally(() => --this.loading || this.repaint());
    return picture;
  }
}
