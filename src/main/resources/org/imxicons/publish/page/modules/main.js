// Makes the state, and connects the parts of the page to it.
import { Address, readAddress } from "./address.js";
import { AnnotationList } from "./annotation-list.js";
import { readDesign } from "./design.js";
import { Details } from "./details.js";
import { connectLayers } from "./layers.js";
import { connectLegend } from "./legend.js";
import { Navigation } from "./navigation.js";
import { Search } from "./search.js";
import { Store } from "./state.js";

const design = readDesign(byId("design").textContent);
const { situations, sides, annotations } = design;
const lookOf = (/** @type {Theme} */ theme) =>
  new Look(theme, Object.fromEntries(design.colours.map((colour) => [colour.name, colour[theme]])), () => navigation.view.paintSoon());

// The store and the navigation are exported for scripts in the browser's console, such as the benchmark.
export const store = new Store(design, { light: lookOf("light"), dark: lookOf("dark") }, readAddress(design, design.firstSituation));
export const navigation = new Navigation(store);
connectTabs();
const address = new Address(store);
const search = new Search(store, (object) => navigation.visit(object), (by) => list?.step(by));
const list = annotations && new AnnotationList(store, annotations, navigation);
new Details(store, (object) => address.undoable(() => navigation.visit(object)), (by) => list?.step(by));
connectLayers(store, search);
connectLegend(store, search);
connectSituations();
connectTools();

if (!store.state.at) navigation.findPlace(true);
window.addEventListener("hashchange", () => {
  const { placement, state } = store;
  store.set(readAddress(design, state.situation));
  if (!store.state.at) navigation.findPlace(store.placement !== placement);
});
document.addEventListener("keydown", onKey);
document.body.dataset.ready = "true";

function connectSituations() {
  byId("situations").hidden = situations.length < 2;
  byId("situations").append(...situations.map((situation) => {
    const onclick = () => navigation.show(situation, store.state.wantsSchematic);
    return element("button", { title: situation.title, onclick }, situation.label);
  }));
  store.follow(({ situation }) => [situation], ({ situation }) => {
    press(byId("situations").children[situations.indexOf(situation)]);
    byId("show-schematic").toggleAttribute("disabled", !(sides ? situations : [situation]).some(({ hasSchematic }) => hasSchematic));
    const summary = sides
      ? [sides.before, sides.after].map(({ label, title, version }) => `${label}: ${title} · IMX ${version}`)
      : [`IMX ${situation.version} · ${countOf(situation.objects.length, "object")}`];
    byId("summary").replaceChildren(...summary.map((line) => element("span", { title: line }, line)));
  });
}

/** A tab is named by the id of its list. */
function connectTabs() {
  const tabs = ["annotations", "layers", "legend"];
  for (const tab of tabs) byId(`show-${tab}`).addEventListener("click", () => store.set({ tab: tab === design.firstTab ? "" : tab }));
  store.follow(() => [store.tab], () => {
    press(byId(`show-${store.tab}`));
    for (const each of tabs) byId(each).hidden = each !== store.tab;
  });
}

function connectTools() {
  byId("views").hidden = !situations.some(({ hasSchematic }) => hasSchematic);
  byId("show-map").addEventListener("click", () => navigation.switchTo(false));
  byId("show-schematic").addEventListener("click", () => navigation.switchTo(true));
  byId("fit").addEventListener("click", () => navigation.view.fit(store.placement.area));
  byId("theme").addEventListener("click", () => store.set({ theme: store.look.theme === "dark" ? "light" : "dark" }));
  store.follow(() => [store.placement, store.look], () => {
    const { placement, look } = store;
    document.body.dataset.view = placement.isSheet ? "schematic" : "map";
    press(byId(`show-${document.body.dataset.view}`));
    document.documentElement.dataset.theme = look.theme;
    document.documentElement.style.setProperty("--paper", look.paper);
    byId("theme").setAttribute("aria-pressed", `${look.theme === "dark"}`);
  });
}

/** @param {KeyboardEvent} event */
function onKey(event) {
  const typing = event.target === search.input || event.ctrlKey || event.metaKey || event.altKey;
  const letter = !typing && event.key.toLowerCase();
  if (event.key === "/" && event.target !== search.input) {
    event.preventDefault();
    search.input.focus();
    search.input.select();
  } else if (event.key === "Escape" && (store.state.selected || store.current)) {
    event.preventDefault();
    store.deselect();
  } else if (event.key === "Escape" && store.state.search) {
    search.ask("");
  } else if (letter === "s") {
    navigation.switchTo(!store.placement.isSheet);
  } else if ((letter === "n" || letter === "p") && list) {
    // The list of properties would take it for the start of a name.
    event.preventDefault();
    list.step(letter === "n" ? 1 : -1);
  }
}
