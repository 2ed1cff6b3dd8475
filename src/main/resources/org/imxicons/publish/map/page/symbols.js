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

  /** An image element for a list. */
  thumbnail(symbol) {
    return element("img", { src: this.entries.get(symbol).image.src, alt: "" });
  }

  /** Draws a symbol in its own units, on a context where one of those is so many device pixels. */
  draw(context, symbol, pixelsPerUnit) {
    const { box, image, bitmaps } = this.entries.get(symbol);
    // Finer than the screen, so that turning it does not blur it; in steps, so that few are kept.
    const density = Math.ceil(pixelsPerUnit * 1.5);
    let bitmap = bitmaps.get(density);
    if (!bitmap) {
      bitmap = element("canvas", { width: Math.ceil(box.width * density), height: Math.ceil(box.height * density) });
      if (image.naturalWidth) bitmap.getContext("2d").drawImage(image, 0, 0, box.width * density, box.height * density);
      bitmaps.set(density, bitmap);
    }
    context.drawImage(bitmap, box.x, box.y, bitmap.width / density, bitmap.height / density);
  }
}
