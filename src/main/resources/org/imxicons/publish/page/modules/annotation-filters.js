// The key to the annotations, and the controls that narrow them. Each count says what choosing that entry would list.
/** @import { Annotation, Annotations } from "./annotations.js" */
/** @import { Store } from "./state.js" */
import { categoryMark, idOf, typeOf } from "./annotations.js";
import { FILTERS, LAYERS, toggled } from "./state.js";

/** @param {Store} store @param {Annotations} source */
export function connectFilters(store, source) {
  store.follow(() => [store.filter, store.look], () => {
    const { filter, state: { filters, layers } } = store;
    const keysOf = (/** @type {Annotation} */ { details }) => [...new Set(details.map(({ generalKey }) => generalKey))];
    const hidden = source.all.length - filter.listed.length;
    const byLayers = filter.passingWithout("layers").length - filter.listed.length;
    const showAll = () => store.set({ filters: FILTERS, search: "", layers: { ...layers, hiddenLayers: LAYERS.hiddenLayers, hiddenStatuses: LAYERS.hiddenStatuses } });
    refill(byId("categories"), key(store, source));
    refill(byId("filters"),
      [...groupBy(source.facets, ({ group }) => group)].map(([group, facets]) => {
        const passing = filter.passingWithout(`facet ${group}`);
        const ids = facets.map(idOf);
        if (group === source.listedBy) {
          const choose = (/** @type {string} */ id) => store.setFilters({ facets: toggled(toggled(filters.facets, ids, false), [id], Boolean(id)) });
          const values = passing.flatMap((annotation) => annotation.facets.filter((facet) => facet.group === group).map(idOf));
          return menu(group, values, filters.facets.find((id) => ids.includes(id)) ?? "", choose, (id) => facets[ids.indexOf(id)].title);
        }
        return element("div", { class: "chips", role: "group", "aria-label": group }, facets.map((facet, i) => {
          const on = filters.facets.includes(ids[i]);
          const onclick = () => store.setFilters({ facets: toggled(filters.facets, [ids[i]], !on) });
          return element("button", { id: `${group}-${facet.key}`, "aria-pressed": on, onclick },
            facet.title, " ", rowCount(passing.filter((annotation) => annotation.facets.includes(facet)).length));
        }));
      }),
      menu("type", filter.passingWithout("type").map(typeOf), filters.type, (type) => store.setFilters({ type }), (path) => path),
      source.all.some(({ details }) => details.length > 0) && menu("property", filter.passingWithout("property").flatMap(keysOf), filters.property,
        (property) => store.setFilters({ property }), (name) => name.replaceAll("@", "")),
      hidden > 0 && element("p", { id: "unlisted", class: "note" }, `${formatCount(hidden)} not shown`, byLayers > 0 && `, ${formatCount(byLayers)} by the layers alone`, ". ",
        element("button", { id: "show-all", class: "link", onclick: showAll }, "Show all")));
  });
}

/**
 * A menu of values with how often each occurs, the most frequent first.
 * @param {string} name @param {string[]} values @param {string} chosen @param {(value: string) => void} choose @param {(value: string) => string} titleOf
 */
function menu(name, values, chosen, choose, titleOf) {
  const groups = groupBy(values, (value) => value);
  if (chosen && !groups.has(chosen)) groups.set(chosen, []);
  const select = element("select", { id: name, "aria-label": name, autocomplete: "off" }, element("option", { value: "" }, `Any ${name}`),
    [...groups].sort(([, a], [, b]) => b.length - a.length).map(([value, { length }]) => element("option", { value }, `${titleOf(value)} (${formatCount(length)})`)));
  return Object.assign(select, { value: chosen, onchange: () => choose(select.value) });
}

/** @param {Store} store @param {Annotations} source */
function key(store, { categories, faded, tieCategory, line, thinLine }) {
  const { look, filter, state: { filters: { hiddenCategories } } } = store;
  /** @type {(colour: string, millimetres: number, dashes?: number[], opacity?: number) => Content} */
  const sample = (colour, millimetres, dashes = [], opacity = 1) => {
    const [ink, width] = [look.colours[colour], millimetres * PIXELS_PER_MM];
    const [dash, gap] = dashes.map((widths) => widths * width);
    const background = dash ? `repeating-linear-gradient(90deg, ${ink} 0 ${dash}px, transparent 0 ${dash + gap}px)` : ink;
    return element("span", { class: "category-line", style: `height: ${width}px; background: ${background}; opacity: ${opacity}` });
  };
  const passing = filter.passingWithout("category");
  return [
    categories.map((category, i) => {
      const { key, colour, dashes, title, recolours } = category;
      const box = checkbox(key, !hiddenCategories.includes(key), (on) => store.setFilters({ hiddenCategories: toggled(hiddenCategories, [key], !on) }));
      return element("label", { class: "row" }, Object.assign(box, { id: `category-${i}` }), categoryMark(category, look),
        recolours && sample(colour, line, dashes), rowText(title), rowCount(passing.filter((each) => each.category === category).length));
    }),
    tieCategory && filter.listed.some(({ tie }) => tie.length > 0) && element("p", { class: "row key" }, sample(tieCategory.colour, thinLine), rowText("Tie to the old place")),
    faded && element("p", { class: "row key" }, sample("map-ink", line, [], faded.opacity), rowText(faded.title), rowCount(faded.count)),
  ];
}
