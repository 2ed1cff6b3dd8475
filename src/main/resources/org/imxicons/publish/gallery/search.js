// Finds icons by name, RS number, path, description and conditions, the best match first.
"use strict";

const search = (() => {
  const simplified = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  const words = new Map();

  /** 253a/b stands for rs253a and rs253b. */
  const rsNumbers = ({ rs }) =>
    (fold(rs).match(/[^/]+/g) ?? []).map((part) => `rs${/^\d/.test(part) ? "" : rs.match(/^\d*/)[0]}${part}`);

  function wordsOf(icon) {
    if (!words.has(icon)) {
      const about = [icon.name, icon.rs && `rs${icon.rs}`, ...rsNumbers(icon), icon.family, icon.description];
      const rules = icon.rules.flatMap(({ path, when }) => [path, ...when.flatMap(({ values }) => values)]);
      words.set(icon, simplified([...about, ...rules].join(" ")));
    }
    return words.get(icon);
  }

  /** The stamps whose names spell a suffix; undefined where none do. */
  function stampsIn(suffix, groups) {
    if (!suffix) return [];
    for (const [position, group] of groups.entries()) {
      for (const { name } of group.filter((stamp) => suffix.startsWith(fold(stamp.name)))) {
        const rest = stampsIn(suffix.slice(name.length), groups.slice(position + 1));
        if (rest) return [name, ...rest];
      }
    }
    return undefined;
  }

  /** How an icon matches, with a lower rank for a better match. A stamped name finds its base icon. */
  function match(icon, terms) {
    const whole = terms.join("");
    const name = fold(icon.name);
    const stamps = whole.startsWith(name) ? stampsIn(whole.slice(name.length), compose.stampGroups(icon)) : undefined;
    if (stamps) return { icon, stamps, rank: stamps.length ? 1 : 0 };
    const endsInPath = (term) => icon.rules.some(({ path }) => term.endsWith(`.${fold(path)}`));
    if (!terms.every((term) => wordsOf(icon).includes(term) || endsInPath(term))) return [];
    const isNumber = rsNumbers(icon).includes(whole.replace(/^(rs)?/, "rs"));
    const tests = [isNumber, name.startsWith(whole), name.includes(whole), true];
    return { icon, stamps: [], rank: 1 + tests.findIndex(Boolean) };
  }

  return (icons, query) => {
    const terms = simplified(query)
      .replace(/\brs\s+(?=\d)/g, "rs")
      .split(/\s+/)
      .filter(Boolean);
    if (terms.length === 0) return icons.map((icon) => ({ icon, stamps: [] }));
    return icons.flatMap((icon) => match(icon, terms)).sort((a, b) => a.rank - b.rank);
  };
})();
