"use strict";
// Small helpers for building the page. Strings always become text nodes, so nothing from a file is ever markup.

const byId = (id) => document.getElementById(id);

const formatCount = (count) => count.toLocaleString("en");

const countOf = (count, noun) => `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;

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
