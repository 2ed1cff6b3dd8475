// The list of families and the cards of the icons.
"use strict";

const overview = (() => {
  const PROMINENCE = ["main", "normal", "detail"];
  /** Cards are kept while the version, style and view last, so that typing only moves them. */
  let cards = new Map();
  let look = "";

  /** The families that a map shows first lead, and a family's placeholders come last. */
  function byFamily(icons) {
    const families = new Map();
    for (const icon of [...icons].sort((a, b) => a.placeholder - b.placeholder)) {
      if (!families.has(icon.family)) families.set(icon.family, []);
      families.get(icon.family).push(icon);
    }
    const rank = (members) =>
      Math.round(members.reduce((sum, icon) => sum + PROMINENCE.indexOf(icon.prominence), 0) / members.length);
    return new Map([...families].sort(([, a], [, b]) => rank(a) - rank(b) || b.length - a.length));
  }

  /** The figures that match the search, in the order of their cards and whatever their family. */
  function matches({ icons, query }) {
    const samplesOf = (icon) => new Map(Object.entries(icon.samples));
    return search([...byFamily(icons).values()].flat(), query).map(({ icon, stamps }) =>
      compose.figure(icon, stamps, samplesOf(icon)),
    );
  }

  const inFamily = (figures, family) => figures.filter(({ icon }) => !family || icon.family === family);

  function card(figure, view) {
    if (!cards.has(figure.name)) {
      const { name, description, rs, placeholder, generic } = figure.icon;
      const notes = [rs && `RS ${rs}`, placeholder && "placeholder", generic && "generic"].filter(Boolean);
      const link = element(
        "a",
        { class: "card", title: description, "data-icon": name },
        element("span", { class: "picture" }, pictures.of(figure, view.style, view)),
        element("span", { class: "name" }, breakable(figure.name)),
        element("span", { class: "note" }, notes.join(" · ")),
      );
      cards.set(figure.name, link);
    }
    const link = cards.get(figure.name);
    link.href = state.linkTo(figure, view.version);
    return link;
  }

  const section = (title, figures, view) =>
    element(
      "section",
      {},
      element("h2", {}, title, element("span", { class: "count" }, String(figures.length))),
      element(
        "div",
        { class: "cards" },
        figures.map((figure) => card(figure, view)),
      ),
    );

  function showFamilies(families, found, view) {
    const item = (family) => {
      const count = inFamily(found, family).length;
      return element(
        "a",
        {
          href: state.link({ family }),
          "data-family": family,
          class: !count && "empty",
          "aria-current": family === view.family && "true",
        },
        element("span", {}, family ? familyTitle(family) : "All families"),
        element("span", { class: "count" }, String(count)),
      );
    };
    const list = byId("families");
    const hadFocus = list.contains(document.activeElement);
    list.replaceChildren(...["", ...families].map(item));
    const chosen = list.querySelector("[aria-current]");
    if (hadFocus) chosen?.focus();
    if (chosen && view.family) list.scrollLeft = chosen.offsetLeft - (list.clientWidth - chosen.offsetWidth) / 2;
  }

  function summary(shown, found, { icons, query, family, version }) {
    if (shown.length === 0) {
      const elsewhere =
        found.length > 0 &&
        element("a", { href: state.link({ family: "" }) }, `Show ${found.length} in other families`);
      return [`No icon ${family ? "of this family " : ""}in IMX ${version.number} matches. `, elsewhere || ""];
    }
    if (query.trim() || family) return [`${shown.length} of ${counted(icons.length, "icon")} in IMX ${version.number}`];
    return [
      `${counted(icons.length, "icon")} in IMX ${version.number}. Open one to add stamps and values, and to get its code.`,
    ];
  }

  function show(view) {
    const wanted = [view.version.number, view.style.name, view.upright].join();
    if (look !== wanted) [cards, look] = [new Map(), wanted];
    const families = [...byFamily(view.icons).keys()];
    const found = matches(view);
    const shown = inFamily(found, view.family);
    const groups = view.query.trim()
      ? [["Matches", shown]]
      : families.map((family) => [familyTitle(family), inFamily(shown, family)]);
    showFamilies(families, found, view);
    byId("summary").replaceChildren(...summary(shown, found, view));
    byId("results").replaceChildren(
      ...groups.filter(([, figures]) => figures.length).map(([title, figures]) => section(title, figures, view)),
    );
    pictures.crop([...byId("results").querySelectorAll("svg:not([viewBox])")]);
    document.title = `IMX ${view.version.number} icons`;
  }

  /** The card that an arrow key, Home or End leads to. */
  function neighbour(from, key) {
    const all = [...document.querySelectorAll(".card")];
    const at = all.indexOf(from);
    const inNextRow = (candidates) => {
      const top = candidates.find((other) => other.offsetTop !== from.offsetTop)?.offsetTop;
      const distance = (other) => Math.abs(other.offsetLeft - from.offsetLeft);
      return candidates.filter((other) => other.offsetTop === top).sort((a, b) => distance(a) - distance(b))[0];
    };
    const moves = {
      ArrowLeft: () => all[at - 1],
      ArrowRight: () => all[at + 1],
      ArrowUp: () => inNextRow(all.slice(0, at).reverse()) ?? byId("search"),
      ArrowDown: () => inNextRow(all.slice(at + 1)),
      Home: () => all[0],
      End: () => all.at(-1),
    };
    return moves[key]?.();
  }

  byId("results").addEventListener("keydown", (event) => {
    const next = !event.altKey && !event.metaKey && neighbour(event.target, event.key);
    if (next) {
      event.preventDefault();
      next.focus();
    }
  });

  return { show, listed: (view) => inFamily(matches(view), view.family) };
})();
