// Builds the page from nodes and never from markup, so that names and descriptions stay text.
"use strict";

const byId = (id) => document.getElementById(id);

/** An element with attributes and content. An attribute or child that is false or empty is left out. */
function element(tag, attributes = {}, ...children) {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (value) node.setAttribute(name, value);
  }
  node.append(...children.flat().filter(Boolean));
  return node;
}

/** A name that may break before each of its words. */
const breakable = (name) => name.split(/(?=[A-Z][a-z])/).flatMap((word, i) => (i ? [element("wbr"), word] : word));

const familyTitle = (family) => family.replaceAll("-", " ").replace(/^./, (first) => first.toUpperCase());

const counted = (count, noun) => `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
