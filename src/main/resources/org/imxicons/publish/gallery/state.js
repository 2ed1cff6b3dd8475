// All that the page shows follows from the URL's fragment:
// #version=5.0.0&style=qgis&family=signal&q=high&icon=SignalHigh&stamps=Danger,Arrow&value.speed=80&view=map
"use strict";

const state = (() => {
  const VALUE = "value.";
  const parameters = () => new URLSearchParams(location.hash.slice(1));

  const versionSpelled = (spelling = "") =>
    catalogue.versions.find(({ number, key }) =>
      [number, key, `v${number}`, `imx-v${number}`].includes(fold(spelling)),
    );
  const styleNamed = (name) => catalogue.styles.find((style) => style.name === name);
  const usualStyle = () =>
    (matchMedia("(prefers-color-scheme: dark)").matches && styleNamed("svg_dark")) || styleNamed("svg");

  function read() {
    const given = parameters();
    const text = (key) => given.get(key) ?? "";
    const version =
      versionSpelled(text("version")) ?? versionSpelled(document.body.dataset.version) ?? catalogue.versions.at(-1);
    const values = [...given].filter(([key]) => key.startsWith(VALUE));
    return {
      version,
      icons: version.icons,
      style: styleNamed(text("style")) ?? usualStyle(),
      family: text("family"),
      query: text("q"),
      iconName: text("icon"),
      stampNames: text("stamps").split(",").filter(Boolean),
      values: new Map(values.map(([key, value]) => [foldKey(key.slice(VALUE.length)), value])),
      upright: text("view") !== "map",
    };
  }

  /** The present fragment with changes, of which an empty one removes its key. Another icon starts afresh. */
  function link(changes) {
    const next = parameters();
    if ("icon" in changes) {
      [...next.keys()].filter((key) => key === "stamps" || key.startsWith(VALUE)).forEach((key) => next.delete(key));
    }
    for (const [key, value] of Object.entries(changes)) {
      if (value) next.set(key, value);
      else next.delete(key);
    }
    return `#${next}`.replaceAll("%2C", ",");
  }

  const valueChange = (key, value) => ({ [VALUE + foldKey(key)]: value });

  /** A link to an icon's page, which then shows this figure. */
  const linkTo = ({ icon, stamps, values }, version) =>
    link(
      Object.assign(
        { version: version.number, icon: icon.name, stamps: stamps.map(({ name }) => name).join() },
        ...[...values].map(([key, value]) => valueChange(key, value)),
      ),
    );

  /** Changes the view at once. Only a step that Back should undo is remembered. */
  function go(fragment, { remember = false } = {}) {
    history[remember ? "pushState" : "replaceState"](null, "", location.href.split("#")[0] + fragment);
    dispatchEvent(new HashChangeEvent("hashchange"));
  }

  return { read, link, linkTo, valueChange, go, change: (changes) => go(link(changes)) };
})();
