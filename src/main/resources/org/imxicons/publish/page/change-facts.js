"use strict";
// The part of the panel that sets an object's old and new state side by side.

function changeFacts({ kind, before, after, moved, counterpart, properties }, facts, look) {
  const symbol = (object) => element("td", {}, object
    ? [object.symbol && look.thumbnail(object.symbol), element("small", {}, breakable(object.symbol?.name ?? "No symbol"))]
    : element("small", {}, "Not there"));
  const value = (object, key, text) => element("td", {}, text === undefined ? element("small", {}, "Not stated") : facts.value(object, key, text));
  return element("section", { id: "change", "aria-label": "Change" },
    element("p", { class: "verdict" }, changeMark(kind, look), element("b", {}, kind.title), moved > 0 && `and moved ${formatMetres(moved)}`),
    element("p", { class: "steps" }, ["Previous", "Next"].map((way) =>
      element("button", { class: "link", onclick: () => byId(`${way.toLowerCase()}-change`).click() }, `${way} change`))),
    counterpart && element("p", { class: "note" }, after ? "It seems to replace " : "It seems to be replaced by ", facts.named(counterpart.object)),
    element("table", {},
      element("tr", {}, ["Old", "New"].map((side) => element("th", { scope: "col" }, side))),
      element("tr", { class: "symbols" }, symbol(before), symbol(after)),
      properties.map(({ key, was, is }) => [
        element("tr", {}, element("th", { colspan: 2, class: "key" }, breakable(key.replaceAll("@", "")))),
        element("tr", { class: "values" }, value(before, key, was), value(after, key, is)),
      ])));
}
