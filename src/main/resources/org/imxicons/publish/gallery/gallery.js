// The bar at the top, the keys, and the step between the overview and an icon's page.
"use strict";

(() => {
  const searchField = byId("search");
  let shown;
  let overviewScroll = 0;

  function buildBar() {
    byId("version").append(
      ...catalogue.versions.map(({ number }) => element("option", { value: number }, `IMX ${number}`)),
    );
    byId("styles").append(
      ...catalogue.styles.map(({ name }) =>
        element("label", {}, element("input", { type: "radio", name: "style", value: name }), name),
      ),
    );
    byId("version").addEventListener("change", ({ target }) => state.change({ version: target.value }));
    byId("styles").addEventListener("change", ({ target }) => state.change({ style: target.value }));
    searchField.addEventListener("input", () =>
      state.go(state.link({ q: searchField.value, icon: "" }), { remember: Boolean(shown.iconName) }),
    );
  }

  function updateBar({ version, style, query }) {
    document.documentElement.dataset.theme = pictures.needsDarkPage(style) ? "dark" : "light";
    byId("home").href = state.link({ icon: "", q: "", family: "" });
    byId("version").value = version.number;
    byId("styles")
      .querySelectorAll("input")
      .forEach((radio) => (radio.checked = radio.value === style.name));
    if (searchField.value !== query) searchField.value = query;
  }

  /** An icon's page starts at its top, and leaving it leads back to its card. */
  function placeReader(before, view) {
    if (view.iconName) {
      if (view.iconName === before.iconName) return;
      scrollTo(0, 0);
      if (!document.activeElement.matches("#previous[href], #next[href]"))
        byId("icon-name").focus({ preventScroll: true });
    } else if (view.query !== before.query || view.family !== before.family) {
      scrollTo(0, 0);
    } else if (before.iconName) {
      scrollTo(0, overviewScroll);
      document.querySelector(`.card[data-icon="${CSS.escape(before.iconName)}"]`)?.focus();
    }
  }

  function show() {
    const [before, view] = [shown, state.read()];
    if (!before?.iconName) overviewScroll = scrollY;
    shown = view;
    updateBar(view);
    byId("overview").hidden = Boolean(view.iconName);
    byId("icon-page").hidden = !view.iconName;
    (view.iconName ? iconPage : overview).show(view);
    if (before) placeReader(before, view);
  }

  function onKey(event) {
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    const typing = event.target.matches("input[type=text], input[type=search]");
    const firstCard = event.target === searchField && !shown.iconName && document.querySelector(".card");
    if (event.key === "/" && !typing) {
      searchField.focus();
      searchField.select();
    } else if (event.key === "Escape" && shown.iconName) {
      state.go(state.link({ icon: "" }), { remember: true });
    } else if (event.key === "Enter" && firstCard) {
      firstCard.click();
    } else if (event.key === "ArrowDown" && firstCard) {
      firstCard.focus();
    } else {
      return;
    }
    event.preventDefault();
  }

  buildBar();
  byId("skip").addEventListener("click", () =>
    (shown.iconName ? byId("icon-name") : document.querySelector(".card"))?.focus(),
  );
  addEventListener("hashchange", show);
  addEventListener("keydown", onKey);
  show();
})();
