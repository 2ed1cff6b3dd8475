// Fits text to a label and draws it from glyphs, as LabelLettering.java does. GalleryEngineTest holds them equal.
"use strict";

/** A number as the engine writes it. */
function svgNumber(value, decimals = 4) {
  const unit = 10 ** decimals;
  return String((Math.sign(value) * Math.round(Math.abs(value) * unit)) / unit);
}

const lettering = (() => {
  const { capital, pen, gap, leading, narrowest, smallest, ellipsis, glyphs, formats } = catalogue.lettering;
  const LONGEST_VALUE = 64;
  /** For the value of an optional part that has no label: it is only in the id. */
  const UNSEEN = { width: 4, height: 1 };

  const widthOf = (text) => [...text].reduce((width, character) => width + (glyphs[character].width + gap), pen - gap);

  const widest = (lines) => Math.max(...lines.map(widthOf));

  /** One line where that has room at its full size, else two, parted at the space that leaves them narrowest. */
  function linesOf(text, label) {
    let best = [text];
    if (label.lines > 1 && (widthOf(text) * label.height) / (capital + pen) > label.width) {
      for (let space = text.indexOf(" "); space > 0; space = text.indexOf(" ", space + 1)) {
        const two = [text.slice(0, space), text.slice(space + 1)];
        if (widest(two) < widest(best)) best = two;
      }
    }
    return best;
  }

  const fits = (text, label) =>
    [...text].every((character) => glyphs[character]) &&
    (widest(linesOf(text, label)) * narrowest * smallest * label.height) / (capital + pen) <= label.width;

  /** Whether a browser can apply a format. Where it cannot, no value is better than a wrong one. */
  const knows = (format) => !format || formats[format].every(({ match }) => javaRegex(match));

  function rewritten(value, format) {
    for (const { match, show } of knows(format) ? formats[format] : []) {
      const groups = javaRegex(match).exec(value)?.groups;
      if (groups) return show.replace(/\\(.)|\$(\d)/g, (_, escaped, number) => escaped ?? groups[`g${number}`] ?? "");
    }
    return "";
  }

  /** What a label shows of a value: in capitals, formatted, and cut short or empty where it cannot fit. */
  function shown(value, format, label = UNSEEN) {
    if (!value) return "";
    const plain = value
      .slice(0, LONGEST_VALUE)
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .replace(/[ \t-\r]+/g, " ")
      .toUpperCase();
    const text = format ? rewritten(plain, format) : plain;
    if (fits(text, label)) return text;
    for (let end = text.length - 1; label.shorten && end > 0; end--) {
      const shortened = text.slice(0, end).trimEnd() + ellipsis;
      if (fits(shortened, label)) return shortened;
    }
    return "";
  }

  /** Path data for text that fits, and the width of the line to draw it with. */
  function draw(text, label) {
    const lines = linesOf(text, label);
    const across = Math.min(label.height / (capital + pen), label.width / widest(lines));
    const up = Math.min(label.height / (capital + pen), across / narrowest);
    let path = "";
    lines.forEach((line, row) => {
      const top = label.x + (capital / 2 + ((lines.length - 1) / 2 - row) * leading * (capital + pen)) * up;
      let left = (pen - widthOf(line)) / 2;
      for (const character of line) {
        const start = label.y + left * across;
        for (const [command, ...numbers] of glyphs[character].steps) {
          const points = [];
          for (let i = 0; i + 1 < numbers.length; i += 2) {
            points.push(svgNumber(top - numbers[i + 1] * up, 2), svgNumber(start + numbers[i] * across, 2));
          }
          path += command + points.join(" ");
        }
        left += glyphs[character].width + gap;
      }
    });
    return { path, width: pen * across };
  }

  return { knows, shown, draw };
})();
