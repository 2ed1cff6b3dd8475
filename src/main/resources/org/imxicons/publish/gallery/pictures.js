// Figures on the screen, cropped to what they draw, and as files to download.
"use strict";

const pictures = (() => {
  const SVG = "http://www.w3.org/2000/svg";
  const PNG_PIXELS = 1000;
  /** In canvas units: a browser measures shapes without the width of their lines. */
  const MARGIN = 0.5;

  /** An element that draws a figure once it is cropped. */
  function of(figure, style, { upright, marked = false }) {
    const svg = document.createElementNS(SVG, "svg");
    const shapes = compose.shapes(figure, compose.plain(style), marked);
    svg.innerHTML = `<g transform="rotate(${upright ? -90 : 0})">${shapes}</g>`;
    svg.setAttribute("aria-hidden", "true");
    return svg;
  }

  /** Cuts pictures that are on the page down to their shapes. The style sheet scales them by --units. */
  function crop(elements) {
    // Measuring all before changing any costs one layout, not one each.
    const boxes = elements.map((svg) => svg.getBBox());
    elements.forEach((svg, i) => {
      const [width, height] = [boxes[i].width + 2 * MARGIN, boxes[i].height + 2 * MARGIN];
      svg.setAttribute("viewBox", `${boxes[i].x - MARGIN} ${boxes[i].y - MARGIN} ${width} ${height}`);
      svg.style.setProperty("--units-wide", width);
      svg.style.setProperty("--units-high", height);
    });
  }

  /** Whether a style's lines are light, so that it needs a dark page. */
  function needsDarkPage(style) {
    const context = document.createElement("canvas").getContext("2d");
    context.fillStyle = compose.plain(style).colors.primary;
    const [red, green, blue] = [1, 3, 5].map((at) => parseInt(context.fillStyle.slice(at, at + 2), 16));
    return 0.3 * red + 0.59 * green + 0.11 * blue > 150;
  }

  const urlOf = (svg) => `data:image/svg+xml,${encodeURIComponent(svg)}`;

  function save(url, figure, style, extension) {
    Object.assign(document.createElement("a"), {
      href: url,
      download: `${figure.id}${style.suffix}.${extension}`,
    }).click();
  }

  const saveSvg = (figure, style) => save(urlOf(compose.svg(figure, style)), figure, style, "svg");

  async function savePng(figure, style) {
    const image = Object.assign(new Image(), { src: urlOf(compose.svg(figure, compose.plain(style))) });
    await image.decode();
    const canvas = Object.assign(document.createElement("canvas"), { width: PNG_PIXELS, height: PNG_PIXELS });
    canvas.getContext("2d").drawImage(image, 0, 0, PNG_PIXELS, PNG_PIXELS);
    save(canvas.toDataURL("image/png"), figure, style, "png");
  }

  return { of, crop, needsDarkPage, saveSvg, savePng };
})();
