// One icon's page: its picture, stamps, values, conditions, code and downloads.
"use strict";

const iconPage = (() => {
  /** The controls are built once for an icon, so that they keep the focus while they are used. */
  let builtFor;
  let current;

  const named = (icons, name) => icons.find((icon) => fold(icon.name) === fold(name));
  const code = (text) => element("code", {}, text);
  const between = (nodes, word) => nodes.flatMap((node, i) => (i ? [word, node] : node));

  function stampToggle(stamp, group) {
    const box = element("input", { type: "checkbox", value: stamp.name });
    box.addEventListener("change", () => {
      const others = current.figure.stamps.filter((each) => !group.includes(each));
      state.change({ stamps: [...others, ...(box.checked ? [stamp] : [])].map(({ name }) => name).join() });
    });
    return element("label", { class: "chip", title: stamp.description }, box, stamp.name);
  }

  function valueField(key, icon) {
    const sample = icon.samples[foldKey(key)];
    const field = element("input", {
      type: "text",
      "data-key": foldKey(key),
      maxlength: "64",
      autocomplete: "off",
      spellcheck: "false",
      placeholder: sample && `such as ${sample}`,
    });
    field.addEventListener("input", () => state.change(state.valueChange(key, field.value)));
    return element("label", { class: "field" }, code(key), field, element("output", { class: "hint" }));
  }

  function buildControls(icon) {
    const groups = compose.stampGroups(icon);
    // Parts are listed from the foot up, and fields read from the top down.
    const parts = [...[...icon.parts].reverse(), ...groups.flat().flatMap((stamp) => stamp.parts)];
    const keys = parts.flatMap(drawnKeys);
    const distinctKeys = [...new Map(keys.map((key) => [foldKey(key), key])).values()];
    byId("stamps").replaceChildren(...groups.flatMap((group) => group.map((stamp) => stampToggle(stamp, group))));
    byId("values").replaceChildren(...distinctKeys.map((key) => valueField(key, icon)));
    byId("stamps").closest("section").hidden = groups.length === 0;
    byId("values").closest("section").hidden = keys.length === 0;
    builtFor = icon;
  }

  function remarkOn(parts, texts) {
    if (!parts.every(({ format }) => lettering.knows(format)))
      return "A browser cannot apply this value's format; the command can.";
    return parts.some((part) => texts.get(part)) ? "" : "This value is not drawn.";
  }

  function updateControls({ stamps, values, texts }) {
    for (const box of byId("stamps").querySelectorAll("input")) {
      box.checked = stamps.some(({ name }) => name === box.value);
    }
    for (const field of byId("values").querySelectorAll("input")) {
      const value = values.get(field.dataset.key) ?? "";
      const parts = [...texts.keys()].filter((part) => drawnKeys(part).map(foldKey).includes(field.dataset.key));
      if (field.value !== value) field.value = value;
      field.nextElementSibling.textContent = value.trim() ? remarkOn(parts, texts) : "";
    }
  }

  function demand({ values, range, not }) {
    if (values.length) return [" is ", ...between(values.map(code), " or ")];
    const kind = range ? ` is a number ${range}` : " has any value";
    return not ? [`${kind} except `, ...between(not.map(code), " and ")] : kind;
  }

  const conditionList = ({ when, priority }) => [
    ...when.map((condition) =>
      element(
        "div",
        {},
        code(condition.key),
        demand(condition),
        condition.additional && element("span", { class: "hint" }, " (additional property)"),
      ),
    ),
    ...(priority ? [element("div", { class: "hint" }, `Priority ${priority}`)] : []),
  ];

  function conditions({ icon, stamps }) {
    const row = (head, lines) => element("div", {}, element("dt", {}, head), element("dd", {}, lines));
    const rules = icon.rules.map(({ path, when, priority }, i) =>
      row(
        [i > 0 && element("span", { class: "hint" }, "or "), ...breakable(path === "*" ? "Any path" : path)],
        when.length || priority
          ? conditionList({ when, priority })
          : `Where no other rule ${path === "*" ? "" : "of this path "}holds`,
      ),
    );
    const added = stamps.map((stamp) =>
      row(`+ ${stamp.name}`, [...conditionList(stamp), element("div", { class: "hint" }, stamp.description)]),
    );
    return [...rules, ...added];
  }

  const badges = ({ rs, placeholder, generic, geometry }) =>
    [
      geometry !== "POINT" && element("span", { class: "badge" }, geometry === "LINE" ? "Line" : "Area"),
      rs && element("span", { class: "badge" }, `RS ${rs}`),
      placeholder && element("span", { class: "badge caution" }, "Placeholder: the kind of object is not known"),
      generic && element("span", { class: "badge caution" }, "Generic likeness: not the real face"),
    ].filter(Boolean);

  function versionLinks({ iconName, version }) {
    const has = ({ icons }) => named(icons, iconName);
    const link = (other) =>
      element(
        "a",
        { href: state.link({ version: other.number }), "aria-current": other === version && "true" },
        other.number,
      );
    return between(catalogue.versions.filter(has).map(link), " · ");
  }

  function showNeighbours(icon, view) {
    const listed = overview.listed(view);
    const at = listed.findIndex((figure) => figure.icon === icon);
    for (const [id, figure] of [
      ["previous", listed[at - 1]],
      ["next", at >= 0 && listed[at + 1]],
    ]) {
      if (figure) byId(id).href = state.linkTo(figure, view.version);
      else byId(id).removeAttribute("href");
    }
  }

  function showMissing(view) {
    const elsewhere = versionLinks(view);
    byId("missing").replaceChildren(
      `IMX ${view.version.number} has no icon named `,
      code(view.iconName),
      ...(elsewhere.length ? [". It is in ", ...elsewhere, "."] : ["."]),
    );
  }

  function show(view) {
    const icon = named(view.icons, view.iconName);
    byId("back").href = state.link({ icon: "" });
    byId("missing").hidden = Boolean(icon);
    byId("sheet").hidden = !icon;
    showNeighbours(icon, view);
    if (!icon) {
      showMissing(view);
      return;
    }
    const figure = compose.figure(icon, view.stampNames, view.values);
    const { java, command } = recipe.of(figure, view.version, view.style);
    const picture = pictures.of(figure, view.style, { upright: view.upright, marked: true });
    current = { figure, style: view.style };
    if (builtFor !== icon) buildControls(icon);
    updateControls(figure);
    byId("picture").replaceChildren(picture);
    pictures.crop([picture]);
    byId("picture").setAttribute("aria-label", `The icon ${figure.id}`);
    byId("travel").textContent = `${view.upright ? "↑" : "→"} direction of travel`;
    byId("upright").checked = view.upright;
    byId("icon-family").textContent = familyTitle(icon.family);
    byId("icon-family").href = state.link({ icon: "", q: "", family: icon.family });
    byId("icon-name").replaceChildren(...breakable(figure.name));
    byId("description").textContent = icon.description;
    byId("badges").replaceChildren(...badges(icon));
    byId("conditions").replaceChildren(...conditions(figure));
    byId("icon-id").textContent = figure.id;
    byId("source").textContent = icon.source;
    byId("icon-versions").replaceChildren(...versionLinks(view));
    byId("java").textContent = java;
    byId("command").textContent = command;
    for (const [part, text] of Object.entries(recipe.overlay(icon, view.version))) {
      byId(`yaml-${part}`).textContent = text;
      byId(`yaml-${part}`).closest("section").hidden = !text;
    }
    document.title = `${figure.name} · IMX ${view.version.number} icons`;
  }

  async function copy(button) {
    const source = byId(button.dataset.copies);
    try {
      await navigator.clipboard.writeText(source.textContent);
      button.textContent = "Copied";
      setTimeout(() => (button.textContent = "Copy"), 1500);
    } catch {
      getSelection().selectAllChildren(source); // A page over plain HTTP has no clipboard.
    }
  }

  byId("upright").addEventListener("change", ({ target }) => state.change({ view: target.checked ? "" : "map" }));
  byId("save-svg").addEventListener("click", () => pictures.saveSvg(current.figure, current.style));
  byId("save-png").addEventListener("click", () => pictures.savePng(current.figure, current.style));
  document.querySelectorAll("[data-copies]").forEach((button) => button.addEventListener("click", () => copy(button)));

  return { show };
})();
