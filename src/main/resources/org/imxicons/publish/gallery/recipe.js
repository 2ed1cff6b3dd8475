// Writes the Java call, the command and the YAML for a figure. Java has worked out which object gets each icon and stamp.
"use strict";

const recipe = (() => {
  const MOST_PAIRS_IN_MAP_OF = 10;

  /**
   * A text that is equal for two values if a condition treats them alike.
   * @param {{values: string[], low?: number, withLow?: boolean, high?: number, withHigh?: boolean}} test
   * @param {string} value
   */
  function outcome({ values, low = -Infinity, withLow, high = Infinity, withHigh }, value) {
    const isNumber = /^[-+]?(\d+,\d+|(\d+\.?\d*|\.\d+)(e[-+]?\d+)?)$/i.test(value);
    const number = isNumber ? Number(value.replace(",", ".")) : NaN;
    const inRange = (withLow ? number >= low : number > low) && (withHigh ? number <= high : number < high);
    return `${values.includes(fold(value))} ${(low === -Infinity && high === Infinity) || (inRange && Number.isFinite(number))}`;
  }

  /** A path and properties that give exactly this figure; undefined where only its id is known to. */
  function objectFor({ icon, stamps, values, texts, id }) {
    const { path, properties, decisive, tests } = icon.recipe;
    const added = stamps.map(({ name }) => icon.recipe.stamps?.[name]);
    if (!path || added.includes(undefined) || added.filter(({ entangled }) => entangled).length > 1) return undefined;
    const all = [properties, ...added.map((stamp) => stamp.properties)].flat();
    const byKey = new Map(all.map((property) => [foldKey(property.key), property]));
    for (const key of [...texts.keys()].flatMap((part) => part.values ?? part.value)) {
      const value = values.get(foldKey(key))?.trim();
      const own = byKey.get(foldKey(key));
      const isAlike = value && own && tests?.[foldKey(key)]?.every((test) => outcome(test, value) === outcome(test, own.value));
      if (value && (isAlike || !decisive.includes(foldKey(key))))
        byKey.set(foldKey(key), { key, additional: false, ...own, value });
    }
    const drawn = compose.figure(
      icon,
      stamps.map(({ name }) => name),
      new Map([...byKey].map(([key, { value }]) => [key, value])),
    );
    return drawn.id === id && byKey.size <= MOST_PAIRS_IN_MAP_OF ? { path, properties: [...byKey.values()] } : undefined;
  }

  function java(figure, object, version, style) {
    const text = JSON.stringify;
    const mapOf = (pairs) => `Map.of(${pairs.map(({ key, value }) => `\n    ${text(key)}, ${text(value)}`).join(",")})`;
    let call = `byName(${text(version.number)}, ${text(figure.id)})`;
    if (object && figure.icon.geometry !== "POINT") {
      call = `resolveOrPlaceholder(${text(version.number)}, ${text(object.path)}, ${mapOf(object.properties)}, Icon.Geometry.${figure.icon.geometry})`;
    } else if (object) {
      const own = object.properties.filter(({ additional }) => !additional);
      const more = object.properties.filter(({ additional }) => additional);
      call = `resolve(${text(version.number)}, ${text(object.path)}, ${mapOf(own)}${more.length ? `, ${mapOf(more)}` : ""})`;
    }
    return [
      `IconLibrary icons = IconLibrary.${catalogue.bundled ? "bundled()" : 'load(Path.of("DIR"))'};`,
      `Icon icon = icons.${call};`,
      `String svg = icon.svg(${style.name === "svg" ? "" : text(style.name)});`,
    ].join("\n");
  }

  function commandArguments(figure, object, version, style) {
    // The command line reads an argument that starts with @ as a file of arguments, and a key needs none.
    const pair = ({ key, value, additional }) => [
      ...(additional ? ["--additional"] : []),
      `${key.replace(/^@/, "")}=${value}`,
    ];
    return [
      "icon",
      ...(object ? [object.path, ...object.properties.flatMap(pair)] : ["--name", figure.id]),
      ...(object && figure.icon.geometry !== "POINT" ? ["--geometry", fold(figure.icon.geometry)] : []),
      ...["--imx-version", version.number],
      ...(style.name === "svg" ? [] : ["--style", style.name]),
      ...(catalogue.bundled ? [] : ["--definitions", "DIR"]),
    ];
  }

  const quoted = (word) => (/^[\w@=.,:+/-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

  function of(figure, version, style) {
    const object = objectFor(figure);
    const args = commandArguments(figure, object, version, style);
    return { java: java(figure, object, version, style), args, command: ["imx-icons", ...args.map(quoted)].join(" ") };
  }

  /** The files of an overlay that redraws an icon as it is, and the command that writes them. */
  function overlay(icon, version) {
    const listed = icon.snippets.filter((name) => catalogue.snippetYaml[name].listed);
    const snippets = [
      `# my-icons/${icon.family}/snippets.yaml\n`,
      listed.length ? `replaces: [${listed.join(", ")}]\n` : "",
      "snippets:\n",
      ...icon.snippets.map((name) => catalogue.snippetYaml[name].yaml),
    ];
    return {
      icon: `# my-icons/${icon.family}/${version.key}.yaml\n${icon.yaml}`,
      snippets: icon.snippets.length ? snippets.join("") : "",
      command: catalogue.bundled ? `imx-icons extract ${icon.name} --imx-version ${version.number} --out my-icons` : "",
    };
  }

  return { objectFor, of, overlay };
})();
