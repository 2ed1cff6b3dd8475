// The legend: a row for each name in use, and another for each status that changes its look.
/** @import { Search } from "./search.js" */
/** @import { Store } from "./state.js" */
import { layersOf } from "./layers.js";

/** @param {Store} store @param {Search} search */
export function connectLegend(store, search) {
  // It has a picture for every symbol, so it is made only while its tab is open.
  store.follow(({ tab }) => [tab, store.placement, store.look], ({ tab }) => refill(byId("legend"), tab === "legend" && layersOf(store.placement).map(({ family, objects }) => [
    element("div", { class: "heading" }, element("h2", {}, family)),
    [...groupBy(objects, ({ symbol, status, statusShows }) => (statusShows ? `${symbol.name} (${status})` : symbol.name))]
      .sort(([a], [b]) => a.localeCompare(b, "en", { numeric: true }))
      .map(([title, alike]) => {
        const [{ symbol, status, statusShows }] = alike;
        const onclick = () => search.ask(statusShows ? `${symbol.name} ${status}` : symbol.name);
        return element("button", { class: "row", title: `Find ${title}`, onclick },
          store.look.thumbnail(symbol), rowText(breakable(title), symbol.description), rowCount(alike.length));
      }),
  ])));
}
