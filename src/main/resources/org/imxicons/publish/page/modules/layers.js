// The list of the layers and statuses that the placement has.
/** @import { MapObject, MapSymbol } from "./design.js" */
/** @import { Search } from "./search.js" */
/** @import { Store } from "./state.js" */
import { toggled } from "./state.js";
import { NOT_PLACED } from "./words.js";

/** @typedef {MapSymbol & {objects: (MapObject & {symbol: MapSymbol})[]}} Layer */

const GROUPS = { points: "Objects", shapes: "Lines and areas", overlays: "Sections and zones" };

/** The objects that a placement can draw, by layer. Among points, the layers with the most main objects come first. @param {Placement} placement */
export function layersOf({ marks, shapes, patches, texts }) {
  const drawn = [...new Set([marks, shapes, patches, texts].flat().map(({ object }) => object))].filter((object) => object?.symbol);
  const groups = Object.keys(GROUPS);
  return [...groupBy(/** @type {Layer["objects"]} */ (drawn), ({ symbol }) => symbol.layer).values()]
    .map((objects) => ({ ...objects[0].symbol, objects, main: objects.filter(({ symbol }) => !symbol.paint && symbol.rank === 0).length }))
    .sort((a, b) => groups.indexOf(a.group) - groups.indexOf(b.group) || b.main - a.main || a.family.localeCompare(b.family, "en"));
}

/** @param {Store} store @param {Search} search */
export function connectLayers(store, search) {
  for (const option of /** @type {const} */ (["names", "everything"])) {
    const box = /** @type {HTMLInputElement} */ (byId(option));
    box.addEventListener("change", () => store.setLayers({ [option]: box.checked }));
    store.follow(({ layers }) => [layers], ({ layers }) => (box.checked = layers[option]));
  }
  store.follow(({ layers }) => [layers, store.placement, store.look], ({ situation }) => {
    const layers = layersOf(store.placement);
    const lost = situation.objects.filter(({ whyNotPlaced }) => whyNotPlaced).length;
    refill(byId("families"),
      layers.length === 0 && element("p", { class: "note heading" }, "This design has nothing to draw."),
      [...groupBy(layers, ({ group }) => group)].map(([group, members]) => [
        element("div", { class: "heading" }, element("h2", {}, GROUPS[group]), ["All", "None"].map((title) =>
          element("button", { id: `${group}-${title.toLowerCase()}`, class: "link", onclick: () => turn(store, members, title === "All") }, title))),
        members.map((layer) => layerRow(store, layer)),
      ]),
      statusRows(store, layers.flatMap(({ objects }) => objects)),
      lost > 0 && element("div", { class: "heading" },
        element("button", { id: "not-placed", class: "link", onclick: () => search.ask(NOT_PLACED) }, `${countOf(lost, "object")} could not be placed`)));
  });
}

/** @param {Store} store @param {Layer[]} layers @param {boolean} on */
function turn(store, layers, on) {
  const { shownLayers, hiddenLayers } = store.state.layers;
  const names = layers.map(({ layer }) => layer);
  store.setLayers({ shownLayers: toggled(shownLayers, names, on), hiddenLayers: toggled(hiddenLayers, names, !on) });
}

/** A box has an id, so that it keeps the focus when the list is made again. @param {Store} store @param {Layer} layer */
function layerRow(store, layer) {
  const { family, objects } = layer;
  const [[typical]] = [...groupBy(objects, ({ symbol }) => symbol)]
    .sort(([a, m], [b, n]) => a.placeholder - b.placeholder || a.rank - b.rank || n.length - m.length);
  const on = objects.filter((object) => store.filter.isLayerOn(object)).length;
  const box = checkbox(family, on > 0, (checked) => turn(store, [layer], checked));
  Object.assign(box, { id: `layer-${encodeURIComponent(layer.layer)}`, indeterminate: on > 0 && on < objects.length });
  return element("label", { class: "row" }, box, store.look.thumbnail(typical), rowText(family), rowCount(objects.length));
}

/** @param {Store} store @param {MapObject[]} objects */
function statusRows(store, objects) {
  const { hiddenStatuses, pickedStatuses } = store.state.layers;
  const statuses = [...groupBy(objects, ({ status }) => status)].sort(([a], [b]) => Number(!a) - Number(!b) || a.localeCompare(b, "en"));
  // What is picked out stays in the list where it does not occur, so that it can be let go.
  for (const chosen of pickedStatuses) if (!statuses.some(([status]) => status === chosen)) statuses.push([chosen, []]);
  return (statuses.length > 1 || statuses[0]?.[0] || hiddenStatuses.includes("")) && element("div", { id: "statuses" },
    element("div", { class: "heading" }, element("h2", {}, "Status")),
    statuses.map(([status, { length }], i) => {
      const picked = pickedStatuses.includes(status);
      const onclick = () => store.setLayers({ pickedStatuses: picked ? [] : [status], hiddenStatuses: toggled(hiddenStatuses, [status], false) });
      const box = checkbox(status, !hiddenStatuses.includes(status), (on) => store.setLayers({ hiddenStatuses: toggled(hiddenStatuses, [status], !on) }));
      return element("label", { class: "row" }, Object.assign(box, { id: `status-${i}` }), rowText(status || "Not stated"),
        element("button", { id: `pick-${i}`, class: "link pick", "aria-pressed": picked, title: "Draw the others faintly", onclick }, "Pick out"),
        rowCount(length));
    }));
}
