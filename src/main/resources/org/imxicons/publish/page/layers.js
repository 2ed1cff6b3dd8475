"use strict";
// The layers and statuses of the situation that is shown, which set the filter.

class Layers {
  static GROUPS = { points: "Objects", shapes: "Lines and areas", overlays: "Sections and zones" };

  constructor(state, repaint, search) {
    Object.assign(this, { state, repaint, search });
    for (const option of ["names", "everything"]) {
      state.filter[option] = byId(option).checked;
      byId(option).addEventListener("change", ({ target }) => {
        state.filter[option] = target.checked;
        repaint();
      });
    }
  }

  /** The objects that a placement can draw. */
  static drawnIn({ marks, shapes, patches, texts }) {
    return [...new Set([marks, shapes, patches, texts].flat().map(({ object }) => object))].filter((object) => object?.symbol);
  }

  /** Each layer's objects. Among points, the layers with the most main objects come first. */
  static of(objects) {
    const main = (layer) => (layer[0].symbol.paint ? 0 : layer.filter(({ symbol }) => symbol.rank === 0).length);
    const groups = Object.keys(Layers.GROUPS);
    return [...groupBy(objects, ({ symbol }) => symbol.layer).values()]
      .map((layer) => ({ ...layer[0].symbol, objects: layer, main: main(layer) }))
      .sort((a, b) => groups.indexOf(a.group) - groups.indexOf(b.group) || b.main - a.main || a.family.localeCompare(b.family, "en"));
  }

  update() {
    const { placement, situation } = this.state;
    const objects = Layers.drawnIn(placement);
    const groups = groupBy(Layers.of(objects), ({ group }) => group);
    const lost = situation.objects.filter(({ whyNotPlaced }) => whyNotPlaced).length;
    refill(byId("families"),
      objects.length === 0 && element("p", { class: "note heading" }, "This design has nothing to draw."),
      [...groups].map(([group, layers]) => this.group(group, layers)),
      this.statuses(objects),
      lost > 0 && element("div", { class: "heading" },
        element("button", { id: "not-placed", class: "link", onclick: () => this.search.ask(Search.NOT_PLACED) }, `${countOf(lost, "object")} could not be placed`)));
  }

  /** For a choice that other rows show too. */
  change(change) {
    change(this.state.filter);
    this.update();
    this.repaint();
  }

  group(group, layers) {
    const all = (title, on) => {
      const onclick = () => this.change((filter) => layers.forEach(({ layer }) => filter.layers.set(layer, on)));
      return element("button", { id: `${group}-${title.toLowerCase()}`, class: "link", onclick }, title);
    };
    return [
      element("div", { class: "heading" }, element("h2", {}, Layers.GROUPS[group]), all("All", true), all("None", false)),
      layers.map((layer) => this.layer(layer)),
    ];
  }

  layer({ layer, family, objects }) {
    const { filter, look } = this.state;
    const [[typical]] = [...groupBy(objects, ({ symbol }) => symbol)]
      .sort(([a, m], [b, n]) => a.placeholder - b.placeholder || a.rank - b.rank || n.length - m.length);
    const on = objects.filter((object) => filter.isLayerOn(object)).length;
    const box = checkbox(family, on > 0, (checked) => {
      filter.layers.set(layer, checked);
      this.repaint();
    });
    box.indeterminate = on > 0 && on < objects.length;
    return element("label", { class: "row" }, box, look.thumbnail(typical), rowText(family), rowCount(objects.length));
  }

  statuses(objects) {
    const statuses = [...groupBy(objects, ({ status }) => status)].sort(([a], [b]) => !a - !b || a.localeCompare(b, "en"));
    const { filter } = this.state;
    // What is picked out stays in the list where it does not occur, so that it can be let go.
    if (filter.pickedStatus !== undefined && !statuses.some(([status]) => status === filter.pickedStatus)) statuses.push([filter.pickedStatus, []]);
    return (statuses.length > 1 || statuses[0]?.[0]) && element("div", { id: "statuses" },
      element("div", { class: "heading" }, element("h2", {}, "Status")),
      statuses.map(([status, { length }], i) => {
        const picked = status === filter.pickedStatus;
        const onclick = () => this.change(() => {
          filter.pickedStatus = picked ? undefined : status;
          filter.hiddenStatuses.delete(status);
        });
        const box = checkbox(status, !filter.hiddenStatuses.has(status), (checked) => {
          filter.hiddenStatuses[checked ? "delete" : "add"](status);
          this.repaint();
        });
        return element("label", { class: "row" }, box, rowText(status || "Not stated"),
          element("button", { id: `pick-${i}`, class: "link pick", "aria-pressed": picked, title: "Draw the others faintly", onclick }, "Pick out"),
          rowCount(length));
      }));
  }
}
