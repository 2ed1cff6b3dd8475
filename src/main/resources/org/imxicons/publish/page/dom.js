"use strict";
// Small helpers for building the page. Strings always become text nodes, so nothing from a file is ever markup.

const byId = (id) => document.getElementById(id);

const formatCount = (count) => count.toLocaleString("en");

const formatMetres = (length) => `${length.toLocaleString("en", { maximumFractionDigits: length < 1 ? 3 : 1 })} m`;

const countOf = (count, noun) => `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;

/** A Map from each key to its items, in their order. */
function groupBy(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key).push(item);
  }
  return groups;
}

/** A new element. Attributes that start with "on" are listeners; children may be nested, and false ones are left out. */
function element(tag, attributes, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else node.setAttribute(name, value);
  }
  node.append(...children.flat(Infinity).filter(Boolean));
  return node;
}

/** Marks one button of a group as the pressed one. */
function press(button) {
  for (const sibling of button.parentElement.children) sibling.setAttribute("aria-pressed", sibling === button);
}

/** The two lines of text in a row of a list. */
function rowText(title, subtitle) {
  return element("span", { class: "text" }, element("span", {}, title), subtitle && element("small", {}, subtitle));
}

/** A key such as hasArrowMarker, which may go on to the next line between its words. */
function breakable(key) {
  return key.split(/(?<=[a-z])(?=[A-Z])|(?<=\.)/).map((word, i) => [i > 0 && element("wbr", {}), word]);
}

function rowCount(count) {
  return element("span", { class: "count" }, formatCount(count));
}

function checkbox(value, checked, onchange) {
  return Object.assign(element("input", { type: "checkbox", value, onchange: ({ target }) => onchange(target.checked) }), { checked });
}

/** Gives an element new content. If the focus was on something with an id, it is on its successor. */
function refill(node, ...children) {
  const focused = node.contains(document.activeElement) && document.activeElement.id;
  node.replaceChildren(element("div", {}, children));
  if (focused) byId(focused)?.focus({ preventScroll: true });
}
