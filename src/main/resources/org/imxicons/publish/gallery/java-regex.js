// Formats are written in Java's dialect of regular expressions, which has more than a browser's.
"use strict";

/** A regular expression for a whole value, with group 1 named g1 and so on; undefined where Java's has no equal. */
function javaRegex(source) {
  const TOKEN =
    /\\p\{\w+\}|\\u\w{4}|\\x\w\w|\\.|\[(?:\\.|[^\]\\])*\]|\((?:\?(?:<?[=!]|[:>]))?|(?:[?*+]|\{[\d,]+\})[?+]?|./gis;
  // A browser would accept these, and read them differently.
  if (/\\[AEGHQRVXZaehvz]|&&/.test(source.replaceAll("\\\\", ""))) return undefined;
  const open = [{ start: "", terms: [] }];
  let groups = 0;
  let atomics = 0;
  // A lookahead never gives back what it has matched.
  const atomic = (term) => `(?=(?<a${++atomics}>${term}))\\k<a${atomics}>`;
  for (const token of source.match(TOKEN) ?? []) {
    const { terms } = open.at(-1);
    if (token.startsWith("(")) {
      open.push({ start: token === "(" ? `(?<g${++groups}>` : token, terms: [] });
    } else if (token === ")") {
      const { start } = open.pop();
      open.at(-1)?.terms.push(start === "(?>" ? `(?:${atomic(terms.join(""))})` : `${start}${terms.join("")})`);
    } else if (/^[?*+{].*\+$/.test(token)) {
      terms.push(atomic(terms.pop() + token.slice(0, -1)));
    } else {
      terms.push(token.replace(/^\\([1-9])$/, "\\k<g$1>"));
    }
  }
  try {
    return new RegExp(`^(?<g0>${open[0].terms.join("")})$`, /\\p\{/i.test(source) ? "iu" : "i");
  } catch {
    return undefined;
  }
}
