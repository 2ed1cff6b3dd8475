// The part of the panel that shows one annotation of the selected object.
/** @import { Annotation } from "./annotations.js" */
/** @import { MapObject } from "./design.js" */
/** @import { Store } from "./state.js" */
import { categoryMark } from "./annotations.js";

/** @param {Annotation} annotation @param {Store} store @param {Facts} facts @param {(by: number) => void} step */
export function annotationFacts({ category, facets, message, remarks, object, earlier, moved, related, details }, { design, look }, facts, step) {
  /** @type {(state: MapObject | undefined) => Content} */
  const symbol = (state) => element("td", {}, state
    ? [state.symbol && look.thumbnail(state.symbol), element("small", {}, breakable(state.symbol?.name ?? "No symbol"))]
    : element("small", {}, "Not there"));
  /** Of several words, those that the other value lacks are highlighted. @type {(state: MapObject | undefined, key: string, text?: string, other?: string) => Content} */
  const cell = (state, key, text, other) => {
    if (text === undefined) return element("td", {}, element("small", {}, "Not stated"));
    const words = text.split(/\s+/);
    if (other === undefined || words.length === 1) return element("td", {}, facts.value(state, key, text));
    const shared = new Set(["…", ...other.split(/\s+/)]);
    return element("td", {}, words.map((word) => [element(shared.has(word) ? "span" : "mark", {}, facts.value(state, key, word)), " "]));
  };
  return element("section", { class: "annotation", "aria-label": category.title },
    element("p", { class: "verdict" }, categoryMark(category, look), element("b", {}, category.title), moved > 0 && `and moved ${formatMetres(moved)}`),
    message !== category.title && element("p", {}, message),
    facets.length > 0 && element("p", { class: "chips" }, facets.map(({ title }) => element("span", {}, title))),
    remarks.map((remark) => element("p", { class: "note" }, remark)),
    element("p", { class: "steps" }, Object.entries({ Previous: -1, Next: 1 }).map(([way, by]) =>
      element("button", { class: "link", onclick: () => step(by) }, `${way} ${design.annotations?.noun}`))),
    related.map((other) => element("p", { class: "note" }, `${other.role} `, facts.named(other.object))),
    // With two sides, the object's old and new state stand side by side.
    element("table", {},
      design.sides && [
        element("tr", {}, [design.sides.before, design.sides.after].map(({ label }) => element("th", { scope: "col" }, label))),
        element("tr", { class: "symbols" }, symbol(earlier), symbol(object === earlier ? undefined : object)),
      ],
      details.map((detail) => [
        element("tr", {}, element("th", { colspan: design.sides ? 2 : 1, class: "key" }, breakable(detail.key.replaceAll("@", "")),
          detail.facet?.quiet && ` · ${detail.facet.title}`)),
        element("tr", { class: "values" }, design.sides && cell(earlier, detail.key, detail.earlier, detail.value), cell(object, detail.key, detail.value, detail.earlier)),
      ])));
}
