// The one state of the page. A control only changes it; the lists, the map, the counts, the panel and the address follow it.
/** @import { Annotation } from "./annotations.js" */
/** @import { Design, MapObject } from "./design.js" */
/** @import { Situation } from "./situation.js" */
import { Filter } from "./filter.js";

// The address holds each field of these three under its own name, unless it has the value that it has here.

/** An empty tab or theme is the one that the page opens with. */
export const CHOICES = { tab: "", search: "", theme: "" };

/** What the map draws. A layer that is neither shown nor hidden here is as the page was written. */
export const LAYERS = {
  shownLayers: /** @type {string[]} */ ([]),
  hiddenLayers: /** @type {string[]} */ ([]),
  hiddenStatuses: /** @type {string[]} */ ([]),
  pickedStatuses: /** @type {string[]} */ ([]),
  names: true,
  everything: false,
};

/** Which annotations are listed, marked and counted. The search and the layers narrow them too. */
export const FILTERS = {
  hiddenCategories: /** @type {string[]} */ ([]),
  /** An annotation needs one of these from each group that is named. */
  facets: /** @type {string[]} */ ([]),
  type: "",
  property: "",
};

/**
 * @typedef {object} Position
 * @property {Situation} situation
 * @property {boolean} wantsSchematic stays true in a situation that has no schematic
 * @property {Point & {scale: number}} [at] the middle of the map
 * @property {MapObject} [selected]
 * @property {Annotation} [annotation] the one that was selected last, from which stepping goes on
 * @typedef {Position & typeof CHOICES & {layers: typeof LAYERS, filters: typeof FILTERS}} State
 */

export class Store {
  /** @type {(() => void)[]} */
  #followers = [];

  /** @param {Design} design @param {Record<Theme, Look>} looks @param {Partial<State>} opening */
  constructor(design, looks, opening) {
    this.design = design;
    this.looks = looks;
    /** @type {Readonly<State>} */
    this.state = { situation: design.firstSituation, wantsSchematic: false, ...CHOICES, layers: LAYERS, filters: FILTERS };
    this.filter = new Filter(this);
    this.set(opening);
  }

  get placement() {
    const { situation, wantsSchematic } = this.state;
    return (wantsSchematic && situation.schematic) || situation.map;
  }

  /** The id of the list that is open. */
  get tab() {
    const { tab } = this.state;
    return tab === "layers" || tab === "legend" || (tab === "annotations" && this.design.annotations) ? tab : this.design.firstTab;
  }

  get look() {
    const { theme } = this.state;
    return this.looks[theme === "light" || theme === "dark" ? theme : this.design.theme];
  }

  /** The annotation that the reader looks at: one of the selected object, or one that has no object. */
  get current() {
    const { selected, annotation } = this.state;
    return annotation && (selected ? selected.annotations.includes(annotation) : !annotation.object) ? annotation : undefined;
  }

  /** Closes the panel. */
  deselect() {
    this.set({ selected: undefined, annotation: this.state.annotation?.object && this.state.annotation });
  }

  /** @param {Partial<State>} changes */
  set(changes) {
    const inputs = () => [this.state.layers, this.state.filters, this.state.search, this.tab, this.placement];
    const before = inputs();
    const state = { ...this.state, ...changes };
    this.state = state;
    if (inputs().some((input, i) => input !== before[i])) this.filter = new Filter(this);
    // The selection follows its object into another situation, so that switching compares that object's two states.
    state.selected &&= state.situation.twinOf(state.selected);
    const own = state.selected?.annotations.filter((each) => this.filter.passes(each)) ?? [];
    if (!own.some((each) => each === state.annotation)) state.annotation = own[0] ?? state.annotation;
    if (state.selected && !state.annotation?.object) state.annotation = undefined;
    for (const follower of this.#followers) follower();
  }

  /** @param {Partial<typeof LAYERS>} changes */
  setLayers(changes) {
    this.set({ layers: { ...this.state.layers, ...changes } });
  }

  /** @param {Partial<typeof FILTERS>} changes */
  setFilters(changes) {
    this.set({ filters: { ...this.state.filters, ...changes } });
  }

  /**
   * Shows a part of the page now, and again whenever one of the values that it depends on is another.
   * @param {(state: State) => unknown[]} dependencies
   * @param {(state: State) => void} show
   */
  follow(dependencies, show) {
    /** @type {unknown[]} */
    let shown;
    const follower = () => {
      const values = dependencies(this.state);
      if (shown?.every((value, i) => value === values[i])) return;
      shown = values;
      show(this.state);
    };
    this.#followers.push(follower);
    follower();
  }
}

/** A copy of a list, with or without some items. @param {string[]} list @param {string[]} items @param {boolean} included */
export function toggled(list, items, included) {
  return list.filter((item) => !items.includes(item)).concat(included ? items : []);
}
