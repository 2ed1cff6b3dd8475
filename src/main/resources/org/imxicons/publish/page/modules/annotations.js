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
 * A quality that annotations of any category may have, such as a level or the check that found them.
 * @typedef {object} Facet
 * @property {string} group
 * @property {string} key
 * @property {string} title
 * @property {number} quiet 1 if an annotation that has it is drawn less strongly
 */

/**
 * @typedef {object} Annotation
 * @property {Category} category
 * @property {Facet[]} facets
 * @property {string} message
 * @property {string[]} remarks
 * @property {MapObject} [object] as it last was
 * @property {MapObject} [earlier] the object in an earlier situation
 * @property {{key: string, generalKey: string, earlier?: string, value?: string, facet?: Facet}[]} details
 * @property {{role: string, object: MapObject}[]} related
 * @property {number[]} tie the steps of a line from the old place to the new one
 * @property {number} moved the length of that line
 */

/**
 * @typedef {object} AnnotationSource
 * @property {string} noun such as "change"
 * @property {Category[]} categories the first is drawn on top
 * @property {Facet[]} facets
 * @property {string} [listedBy] the group of facets by which the list is arranged
 * @property {Annotation[]} all in the order of the list
 * @property {string[]} omissions
 * @property {Category} [tieCategory]
 * @property {{title: string, count: number, opacity: number}} [faded] the objects without an annotation
 * @typedef {AnnotationSource & Record<"line" | "otherLine" | "thinLine" | "markRadius" | "markRim" | "oldPlaceOpacity" | "quietSize" | "quietOpacity", number>} Annotations
 */

/** Its name in the address. @param {Facet} facet */
export const idOf = ({ group, key }) => `${group}:${key}`;

/** @param {Annotation} annotation */
export const typeOf = ({ object }) => object?.kind.path ?? "No object";

/** The facet that makes it quiet, if any. @param {Annotation} annotation */
export const quietFacetOf = ({ facets }) => facets.find(({ quiet }) => quiet);

/** The title of the group that it is listed in. @param {Annotation} annotation @param {AnnotationSource} source */
export const groupOf = (annotation, { listedBy }) => annotation.facets.find(({ group }) => group === listedBy)?.title ?? typeOf(annotation);

/**
 * Sorts the annotations and their details, with the quiet ones last, and gives each object its own.
 * @param {Annotations} source @param {Category[]} categories @param {Facet[]} facets @returns {Annotations}
 */
export function readAnnotations(source, categories, facets) {
  const { compare } = new Intl.Collator("en", { numeric: true });
  const level = (/** @type {Annotation} */ annotation) => facets.findIndex((facet) => facet.quiet && annotation.facets.includes(facet));
  const all = source.all.toSorted((a, b) => level(a) - level(b) || categories.indexOf(a.category) - categories.indexOf(b.category)
    || compare(groupOf(a, source), groupOf(b, source)) || compare(typeOf(a), typeOf(b)) || compare(a.object?.name ?? "", b.object?.name ?? ""));
  for (const annotation of all) {
    annotation.details.sort((a, b) => (a.facet?.quiet ?? 0) - (b.facet?.quiet ?? 0));
    for (const object of new Set([annotation.object, annotation.earlier])) object?.annotations.push(annotation);
  }
  return { ...source, categories, facets, all };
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
