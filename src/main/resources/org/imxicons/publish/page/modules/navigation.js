// Makes the map follow the state, and takes the reader to another object, situation or placement.
/** @import { Annotation } from "./annotations.js" */
/** @import { MapObject } from "./design.js" */
/** @import { Situation } from "./situation.js" */
/** @import { State, Store } from "./state.js" */
import { AnnotationPainter } from "./annotation-painter.js";

export class Navigation {
  /** Whether the page, and not the reader, turned from both sides to the old one. */
  leftBothSides = false;

  /** @param {Store} store */
  constructor(store) {
    this.store = store;
    const { scales, annotations } = store.design;
    /** What View, Painting and Background read. */
    const drawn = { annotate: (/** @type {Painting} */ painting) => annotations && new AnnotationPainter(painting, store, annotations) };
    const view = (this.view = new View(scales, drawn, (selected) => store.set({ selected })));
    const background = new Background(view.map, drawn);
    store.follow(({ selected }) => [store.placement, store.look, store.filter, selected], ({ situation, selected }) => {
      Object.assign(drawn, { situation, selected, placement: store.placement, look: store.look, filter: store.filter });
      view.paintSoon();
    });
    // The map is a control too: where it comes to rest is the state's place.
    /** @type {State["at"]} */
    let rest;
    view.map.on("moveend", () => store.set({ at: (rest = { ...view.middle, scale: view.scale }) }));
    store.follow(({ at }) => [at], ({ at }) => at && at !== rest && view.show(at, at.scale));
    store.follow(() => [store.placement], () => background.update());
  }

  /** For an address that names no place. @param {boolean} isNewPlacement */
  findPlace(isNewPlacement) {
    const { selected } = this.store.state;
    if (isNewPlacement) this.view.open();
    if (selected) this.visit(selected);
    else if (!isNewPlacement) this.store.set({ at: { ...this.view.middle, scale: this.view.scale } });
  }

  /** A comparison's map opens on both sides. @param {boolean} wantsSchematic */
  switchTo(wantsSchematic) {
    const { design: { sides }, state: { situation, selected }, placement } = this.store;
    if (wantsSchematic === Boolean(placement.isSheet)) return;
    const candidates = sides ? [situation, selected?.situation, sides.after, sides.before] : [situation];
    const target = wantsSchematic ? candidates.find((each) => each?.hasSchematic) : (sides ?? situation);
    if (target) this.show(target, wantsSchematic);
    if (wantsSchematic && selected && this.onlyOnOldSchematic(selected)) this.visit(selected);
  }

  /** Goes to another situation or placement, and keeps the reader at the same objects. @param {Situation} situation @param {boolean} wantsSchematic */
  show(situation, wantsSchematic) {
    const { store, view } = this;
    const { placement: from, state: { selected }, design: { scales } } = store;
    this.leftBothSides = false;
    store.set({ situation, wantsSchematic });
    const to = store.placement;
    if (to === from || !(from.isSheet || to.isSheet)) return;
    const figure = store.state.selected && to.figureOf(store.state.selected);
    if (from.isSheet && to.isSheet) {
      const [before, after] = selected && figure && from.figureOf(selected) ? [from.figureOf(selected), figure] : this.twins(from, to);
      const { x, y } = view.middle;
      if (before && after) view.show({ x: x + after.middle.x - before.middle.x, y: y + after.middle.y - before.middle.y }, view.scale);
      else view.open();
      return;
    }
    const target = figure ?? (view.scale <= 2 * scales.names && this.twins(from, to)[1]);
    if (target) view.goTo(target, scales.detail);
    else view.open();
  }

  /** The figures in two placements of the object nearest the middle that has one in both. @param {Placement} from @param {Placement} to */
  twins(from, to) {
    const { x, y } = this.view.middle;
    const twinOf = (/** @type {Mark} */ { object }) => to.figures.get(this.store.state.situation.twinOf(object));
    const nearest = from.marks.toSorted((a, b) => Math.hypot(a.x - x, a.y - y) - Math.hypot(b.x - x, b.y - y)).find(twinOf);
    return [nearest, nearest && twinOf(nearest)];
  }

  /** Whether the schematic of both sides is shown, and lacks the track of this removed object. @param {MapObject} object */
  onlyOnOldSchematic(object) {
    const { design: { sides }, state: { situation }, placement } = this.store;
    return situation === sides && placement.isSheet && situation.twinOf(object)?.situation === sides.before && sides.before.hasSchematic && !placement.figures.has(object);
  }

  /** Selects an object and brings it into view, if need be in another situation. @param {MapObject} object @param {Annotation} [annotation] */
  visit(object, annotation) {
    const { store } = this;
    const { design: { sides }, state: { situation, wantsSchematic } } = store;
    // Outside a comparison, an annotation is about its object in one situation only.
    const isElsewhere = !situation.twinOf(object) || (!sides && annotation?.object === object && object.situation !== situation);
    if (isElsewhere || this.leftBothSides) this.show(sides && (sides.hasSchematic || !store.placement.isSheet) ? sides : object.situation, wantsSchematic);
    if (this.onlyOnOldSchematic(object)) {
      this.show(object.situation, true);
      this.leftBothSides = true;
    }
    store.set({ selected: object, annotation: annotation ?? store.state.annotation });
    const { placement, state: { selected = object } } = store;
    const figure = [selected, ...selected.limits].map((each) => placement.figureOf(each)).find(Boolean);
    const ties = selected.annotations.flatMap((each) => placement.ties.get(each)?.line.lines ?? []);
    if (figure) this.view.goTo({ box: boxRound([...(figure instanceof Shape ? figure.lines : [[figure]]), ...ties].flat()) });
  }
}
