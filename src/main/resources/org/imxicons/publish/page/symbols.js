"use strict";
// The pictures of the symbols in one theme: as images for lists, and as cached bitmaps for the canvas.

class Pictures {
  /** In an icon's units: where its insertion point is, and the room for smoothed edges. */
  static ORIGIN = 25;
  static MARGIN = 0.5;
  static LIST_PIXELS_PER_UNIT = 4.5;

  constructor(symbols, theme) {
    this.entries = new Map(symbols.map((symbol) => [symbol, Pictures.crop(symbol, theme)]));
    this.ready = Promise.allSettled([...this.entries.values()].map(({ image }) => image.decode()));
  }

  static crop(symbol, theme) {
    const { ORIGIN, MARGIN, LIST_PIXELS_PER_UNIT } = Pictures;
    const [x, y, width, height] = symbol.bounds;
    const box = { x: x - MARGIN, y: y - MARGIN, width: width + 2 * MARGIN, height: height + 2 * MARGIN };
    const svg = new DOMParser().parseFromString(symbol[theme], "image/svg+xml").documentElement;
    svg.setAttribute("viewBox", [box.x + ORIGIN, box.y + ORIGIN, box.width, box.height].join(" "));
    svg.setAttribute("width", box.width * LIST_PIXELS_PER_UNIT);
    svg.setAttribute("height", box.height * LIST_PIXELS_PER_UNIT);
    const image = new Image();
    image.src = "data:image/svg+xml," + encodeURIComponent(new XMLSerializer().serializeToString(svg));
    return { box, image, bitmaps: new Map() };
  }

  /** With a thin rim in the colour of the ground, which keeps symbols that overlap apart. */
  static rasterise(image, width, height, ground) {
    const bitmap = element("canvas", { width: Math.ceil(width), height: Math.ceil(height) });
    const context = bitmap.getContext("2d");
    if (!image.naturalWidth) return bitmap;
    for (const [x, y] of [[-1, -1], [1, -1], [1, 1], [-1, 1]]) context.drawImage(image, x, y, width, height);
    Object.assign(context, { globalCompositeOperation: "source-in", fillStyle: ground });
    context.fillRect(0, 0, bitmap.width, bitmap.height);
    context.globalCompositeOperation = "source-over";
    context.drawImage(image, 0, 0, width, height);
    return bitmap;
  }

  /** An image element for a list. */
  thumbnail(symbol) {
    return element("img", { src: this.entries.get(symbol).image.src, alt: "" });
  }

  /** Draws a symbol in its own units, on a context where one of those is so many device pixels. */
  draw(context, symbol, pixelsPerUnit, ground) {
    const { box, image, bitmaps } = this.entries.get(symbol);
    // Finer than the screen, so that turning it does not blur it; in steps, so that few are kept.
    const density = Math.ceil(pixelsPerUnit * 1.75);
    if (!bitmaps.has(density)) bitmaps.set(density, Pictures.rasterise(image, box.width * density, box.height * density, ground));
    const bitmap = bitmaps.get(density);
    context.drawImage(bitmap, box.x, box.y, bitmap.width / density, bitmap.height / density);
  }
}
