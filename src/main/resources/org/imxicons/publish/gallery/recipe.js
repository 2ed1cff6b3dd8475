// Finds an object that gets a figure, and writes the Java call and the command for it.
"use strict";

const recipe = (() => {
  /** Stands for the value of a property that only has to be present. */
  const ANY_VALUE = "1";
  const MOST_PAIRS_IN_MAP_OF = 10;

  const holds = ({ values }, value) =>
    value !== undefined && (values.length === 0 || values.some((allowed) => fold(allowed) === fold(value)));

  /** Conditions as an IMX file meets them: one on a derived property becomes what that is derived from. */
  const stated = (conditions, version) =>
    conditions.flatMap((condition) => {
      const satisfies = ([key, value]) => foldKey(key) === foldKey(condition.key) && holds(condition, value);
      return version.derivations.find(({ set }) => Object.entries(set).some(satisfies))?.when ?? condition;
    });

  /** Properties that meet a rule and a figure's stamps, and that carry its values. */
  function propertiesFor(rule, figure, version) {
    const conditions = stated(
      [rule, ...figure.stamps].flatMap(({ when }) => when),
      version,
    );
    const drawn = [...figure.texts.keys()].map((part) => ({ key: part.value, values: [], additional: false }));
    const properties = new Map();
    for (const { key, additional } of [...conditions, ...drawn]) {
      const demands = conditions.filter((condition) => foldKey(condition.key) === foldKey(key));
      const typed = figure.values.get(foldKey(key))?.trim() || undefined;
      const candidates = [typed, ...demands.flatMap(({ values }) => values), demands.length ? ANY_VALUE : undefined];
      const value = candidates.find((candidate) => candidate && demands.every((demand) => holds(demand, candidate)));
      if (value && !properties.has(foldKey(key))) properties.set(foldKey(key), { key, value, additional });
    }
    return [...properties.values()];
  }

  /** The id that the engine gives an object: of the rules that hold, the one with the most conditions wins. */
  function resolve(path, properties, version) {
    const given = new Map(properties.map(({ key, value }) => [foldKey(key), value]));
    const met =
      (facts) =>
      ({ when }) =>
        when.every((condition) => holds(condition, facts.get(foldKey(condition.key))));
    const derived = version.derivations.filter(met(given)).flatMap(({ set }) => Object.entries(set));
    const facts = new Map([...given, ...derived.map(([key, value]) => [foldKey(key), value])]);
    const winner = (rules) => rules.filter(met(facts)).sort((a, b) => b.when.length - a.when.length)[0];
    const rules = version.icons
      .map((position) => catalogue.icons[position])
      .flatMap((icon) =>
        icon.rules.filter((rule) => fold(rule.path) === fold(path)).map(({ when }) => ({ when, icon })),
      );
    const { icon } = winner(rules);
    const stampNames = compose.stampGroups(icon).map((group) => winner(group)?.name);
    return compose.figure(icon, stampNames, facts).id;
  }

  /** A path and properties that give exactly this figure; undefined where only its id does. */
  const objectFor = (figure, version) =>
    figure.icon.rules
      .filter(({ path }) => path !== "*")
      .map((rule) => ({ path: rule.path, properties: propertiesFor(rule, figure, version) }))
      .filter(({ properties }) => properties.length <= MOST_PAIRS_IN_MAP_OF)
      .find(({ path, properties }) => resolve(path, properties, version) === figure.id);

  function java(figure, object, version, style) {
    const text = JSON.stringify;
    const mapOf = (pairs) => `Map.of(${pairs.map(({ key, value }) => `\n    ${text(key)}, ${text(value)}`).join(",")})`;
    let call = `byName(${text(version.number)}, ${text(figure.id)})`;
    if (object) {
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
      ...["--imx-version", version.number],
      ...(style.name === "svg" ? [] : ["--style", style.name]),
      ...(catalogue.bundled ? [] : ["--definitions", "DIR"]),
    ];
  }

  const quoted = (word) => (/^[\w@=.,:+/-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

  function of(figure, version, style) {
    const object = objectFor(figure, version);
    const args = commandArguments(figure, object, version, style);
    return { java: java(figure, object, version, style), args, command: ["imx-icons", ...args.map(quoted)].join(" ") };
  }

  return { stated, objectFor, of };
})();
