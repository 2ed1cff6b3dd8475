// Lays out an icon with stamps and values and writes its id and SVG, as the package compose does in Java.
// GalleryEngineTest holds them equal. The set is validated, so nothing that goes into the SVG needs escaping.
"use strict";

/** A text without the differences that matching ignores, and the same for a key or path. */
const fold = (text) => text.trim().toLowerCase();
const foldKey = (key) =>
  key
    .split(".")
    .map((part) => fold(part).replace(/^@/, ""))
    .join(".");

/** The keys that a part has a field for: all of a template's, or else the first that it draws. */
const drawnKeys = (part) => (part.template && part.values) || (part.value ? [part.value] : []);

const compose = (() => {
  const ORIGIN = { within: "", x: 0, y: 0 };
  /** Between a drawing and what goes on one of its outer anchors. */
  const GAP = 0.3;

  /** The stamps that an icon can take, in groups of alternatives. */
  const stampGroups = (icon) => catalogue.stampSets[icon.stampSet];

  /**
   * All that decides a picture, whatever its style.
   * @param {string[]} stampNames of these, at most one in each group counts
   * @param {Map<string, string>} values by folded key
   */
  function figure(icon, stampNames = [], values = new Map()) {
    const stamps = stampGroups(icon).flatMap((group) => group.find(({ name }) => stampNames.includes(name)) ?? []);
    const texts = new Map();
    for (const part of [icon, ...stamps].flatMap(({ parts }) => parts).filter(({ value }) => value)) {
      const { label } = catalogue.snippets[part.snippet];
      const given = (part.values ?? [part.value]).map((key) => values.get(foldKey(key))?.trim() ?? "");
      const shown = (value) => lettering.shown(value, part.format, label);
      texts.set(part, (part.template ? [filled(part.template, given)] : given).map(shown).find(Boolean) ?? "");
    }
    const name = icon.name + stamps.map((stamp) => stamp.name).join("");
    return { icon, stamps, values, texts, name, id: idOf(name, [...texts.values()]) };
  }

  /**
   * A template with its values; empty where it has none.
   * @param {string[]} template the fixed text before each value, and then that after the last
   * @param {string[]} values
   */
  function filled(template, values) {
    return values.some(Boolean) ? template.map((text, i) => text + (values[i] ?? "")).join("").trim() : "";
  }

  function idOf(name, texts) {
    const hex = (byte) => "_" + byte.toString(16).toUpperCase().padStart(2, "0");
    const escaped = (text) =>
      text.replace(/[^A-Z0-9]+/g, (run) => Array.from(new TextEncoder().encode(run), hex).join(""));
    while (texts.at(-1) === "") texts.pop();
    return [name, ...texts.map((text) => escaped(text) || "-")].join(".");
  }

  function transformOf({ within, x, y }) {
    const move = `${svgNumber(x)}, ${svgNumber(y)}`;
    return move === "0, 0" ? within : `${within} translate(${move})`.trim();
  }

  /** Puts parts one after the other along +x, and stamps on their anchors. Gives the length of it all. */
  function place(parts, stamps, texts, start, into) {
    const onTop = [];
    let length = 0;
    for (const part of parts) {
      if (part.optional && !texts.get(part) && !part.text) continue;
      const snippet = catalogue.snippets[part.snippet];
      const plain = { ...start, x: start.x + length };
      let frame = plain;
      if (part.transform !== undefined)
        frame = { within: `${transformOf(frame)} ${part.transform}`.trim(), x: 0, y: 0 };
      into.push({ part, transform: transformOf(frame) });
      let end = snippet.length;
      for (const anchor of [...snippet.anchors, ...(part.fitted ?? [])]) {
        // An anchor that is kept from the bundled icon is measured before the part's transform.
        const from = snippet.anchors.includes(anchor) ? frame : plain;
        let x = anchor.x;
        for (const stamp of stamps.filter((each) => each.anchor === anchor.name)) {
          x += place(stamp.parts, [], texts, { ...from, x: from.x + x, y: from.y + anchor.y }, onTop);
          if (anchor.grows) end = Math.max(end, x);
        }
        stamps = stamps.filter((each) => each.anchor !== anchor.name);
      }
      length += end;
    }
    into.push(...onTop);
    for (const anchor of catalogue.outerAnchors) {
      for (const stamp of stamps.filter((each) => each.anchor === anchor)) {
        const alone = [];
        place(stamp.parts, [], texts, ORIGIN, alone);
        place(stamp.parts, [], texts, outside(boundsOf(into), anchor, boundsOf(alone)), into);
      }
    }
    return length;
  }

  /** Where a stamp clears all that is drawn so far. */
  function outside(drawn, anchor, own) {
    const x = { above: drawn.right + GAP - own.left, below: drawn.left - GAP - own.right }[anchor];
    const y = { beside: drawn.bottom + GAP - own.top, "beside-left": drawn.top - GAP - own.bottom }[anchor];
    const hundredths = (units) => Math.round(units * 100 + 0.01) / 100;
    return { within: "", x: hundredths(x ?? drawn.right - own.right), y: hundredths(y ?? 0) };
  }

  function boundsOf(placed) {
    const corners = placed.flatMap(({ part, transform }) => {
      if (!catalogue.bounds[part.snippet]) return [];
      const [left, top, right, bottom] = catalogue.bounds[part.snippet];
      const element = document.createElementNS("http://www.w3.org/2000/svg", "g");
      element.setAttribute("transform", transform);
      const matrix = element.transform.baseVal.consolidate()?.matrix;
      return [left, right].flatMap((x) => [top, bottom].map((y) => new DOMPoint(x, y).matrixTransform(matrix)));
    });
    const [xs, ys] = ["x", "y"].map((axis) => (corners.length ? corners.map((corner) => corner[axis]) : [0]));
    return { left: Math.min(...xs), top: Math.min(...ys), right: Math.max(...xs), bottom: Math.max(...ys) };
  }

  function group({ snippet: name, color: own }, transform, text, { colors: named, widths }) {
    const colors = own ? { ...named, primary: named[own], secondary: named[own] } : named;
    const { svg, pen, upright, label } = catalogue.snippets[name];
    let content = svg.replace(/(= ?["'])\$([\w-]+)(?=["'])/g, (_, start, color) => start + (colors[color] ?? "none"));
    if (upright && content) content = `<g transform="rotate(90)">${content}</g>`;
    if (label && text.trim()) {
      const { path, width } = lettering.draw(text, label);
      content +=
        `<path d="${path}" fill="none" stroke="${colors[label.color]}"` +
        ` stroke-width="${svgNumber(width)}" stroke-linecap="round"/>`;
    }
    return (
      `<g name="${name}"${transform && ` transform="${transform}"`} fill="${colors[pen]}" stroke="${colors[pen]}"` +
      ` stroke-width="${widths[pen]}" stroke-linejoin="round">${content}</g>`
    );
  }

  /** The groups that draw a figure round the origin. */
  function shapes({ icon, stamps, texts }, style, marked) {
    const placed = [];
    place(icon.parts, stamps, texts, ORIGIN, placed);
    if (marked && catalogue.mark && !icon.sample) placed.unshift({ part: { snippet: catalogue.mark }, transform: "" });
    const sample = icon.sample?.[style.name] ?? "";
    return (
      placed.map(({ part, transform }) => group(part, transform, texts.get(part) || (part.text ?? ""), style)).join("") +
      (style.plain ? sample.replace(/param\([a-z-]+\) /g, "") : sample)
    );
  }

  /** The bytes that Icon.svg(style) gives. */
  function svg(figure, style) {
    const path = figure.icon.rules[0].path;
    return (
      `<svg xmlns="http://www.w3.org/2000/svg" name="${figure.name}" class="svg-colored" width="250" height="250"` +
      ` viewBox="0 0 50 50"><g class="open-imx-icon ${path === "*" ? figure.icon.name : path}"` +
      ` transform="translate(25, 25)">${shapes(figure, style, true)}</g></svg>`
    );
  }

  /** A style with the defaults of its QGIS parameters in their place, which a browser can draw. */
  function plain(style) {
    const defaults = (map) =>
      Object.fromEntries(Object.entries(map).map(([key, value]) => [key, value.split(" ").pop()]));
    return { ...style, plain: true, colors: defaults(style.colors), widths: defaults(style.widths) };
  }

  return { stampGroups, figure, shapes, svg, plain };
})();
