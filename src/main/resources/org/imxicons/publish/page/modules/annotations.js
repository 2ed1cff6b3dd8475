// What is said about the objects, such as that they changed. AnnotationRows.java writes these fields.
/** @import { MapObject } from "./design.js" */

/**
 * @typedef {object} Category
 * @property {string} key
 * @property {string} title
 * @property {string} colour the name of one
 * @property {number} recolours 1 if its objects are drawn in that colour, and 0 if they only get its mark
 * @property {number[]} dashes in widths of a line
 * @property {string} mark a path from -1 to 1
 * @property {number} right from the object to its mark, in millimetres
 * @property {number} down
 */

/**
 * @typedef {object} Annotation
 * @property {Category} category
 * @property {string} message
 * @property {MapObject} [object] as it last was
 * @property {MapObject} [earlier] the object in an earlier situation
 * @property {{key: string, generalKey: string, earlier?: string, value?: string}[]} details
 * @property {{role: string, object: MapObject}[]} related
 * @property {number[]} tie the steps of a line from the old place to the new one
 * @property {number} moved the length of that line
 */

/**
 * @typedef {object} AnnotationSource
 * @property {string} noun such as "change"
 * @property {Category[]} categories the first is drawn on top
 * @property {Annotation[]} all in the order of the list
 * @property {string[]} omissions
 * @property {Category} [tieCategory]
 * @property {{title: string, count: number, opacity: number}} [faded] the objects without an annotation
 * @typedef {AnnotationSource & Record<"line" | "otherLine" | "thinLine" | "markRadius" | "markRim" | "oldPlaceOpacity", number>} Annotations
 */

/** Sorts the annotations, and gives each object its own. @param {Annotations} source @param {Category[]} categories @returns {Annotations} */
export function readAnnotations(source, categories) {
  const { compare } = new Intl.Collator("en", { numeric: true });
  const all = source.all.toSorted((a, b) => categories.indexOf(a.category) - categories.indexOf(b.category)
    || compare(a.object?.kind.path ?? "", b.object?.kind.path ?? "") || compare(a.object?.name ?? "", b.object?.name ?? ""));
  for (const annotation of all) {
    for (const object of new Set([annotation.object, annotation.earlier])) object?.annotations.push(annotation);
  }
  return { ...source, categories, all };
}

/** The mark of a category, for a list. @param {Category} category @param {Look} look */
export function categoryMark({ mark, colour, title }, look) {
  const svg = document.createElementNS("http://www.w3.org/2000/svg", "svg");
  const path = svg.appendChild(document.createElementNS(svg.namespaceURI, "path"));
  for (const [name, value] of Object.entries({ class: "category-mark", viewBox: "-1 -1 2 2", role: "img", "aria-label": title })) svg.setAttribute(name, value);
  path.setAttribute("d", mark);
  path.setAttribute("fill", look.colours[colour]);
  return svg;
}
