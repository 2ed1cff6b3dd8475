// The words by which a search finds objects and annotations.
/** @import { Annotation } from "./annotations.js" */
/** @import { ImxElement, MapObject } from "./design.js" */

/** @typedef {{name: string, text: string, puic: string, minor: string[]}} Words the minor words have to fit better than the text */

/** The words that find what has no place. */
export const NOT_PLACED = "not placed";

/** @type {WeakMap<MapObject | Annotation, Words>} */
const known = new WeakMap();

/** Lower case and without accents. @param {string} text */
export const fold = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** A few digits occur in many a puic by chance, so the shorter a word, the better it has to fit. @param {string} puic @param {string} word */
const inPuic = (puic, word) => (word.length < 4 ? puic === word : word.length < 6 ? puic.startsWith(word) : puic.includes(word));

/** Its tag, the steps of its keys, and the words of its values other than puics. @param {ImxElement} extension */
function wordsOfExtension(extension) {
  const steps = extension.kind.keys.flatMap((key) => key.split(/[.@]+/).filter((step) => !/^\d*$/.test(step)));
  const values = extension.properties.filter(([key]) => !extension.isReference(key)).map(([, value]) => value);
  return fold([extension.kind.path, ...steps, ...values].join(" ")).split(/\s+/);
}

/** Extensions and values hold many short numbers, so a short word has to be one of their words in full. @param {string[]} words @param {string} word */
const inWords = (words, word) => words.some((each) => (word.length < 5 ? each === word : each.includes(word)));

/** @param {MapObject} object @returns {Words} */
function wordsOfObject(object) {
  const { name, puic, kind, symbol, status, whyNotPlaced, doubt, extensions } = object;
  const words = [kind.path, symbol?.name, symbol?.id, status, whyNotPlaced && NOT_PLACED, doubt && "doubtful"];
  return { name: fold(name), text: fold(` ${name} ${words.filter(Boolean).join(" ")} `), puic: puic.toLowerCase(), minor: extensions.flatMap(wordsOfExtension) };
}

/** Its own words, and those of its object as that is and as it was. @param {Annotation} annotation @returns {Words} */
function wordsOfAnnotation({ category, message, facets, details, object, earlier }) {
  const states = [...new Set([object, earlier])].flatMap((state) => (state ? wordsOf(state) : []));
  const own = [category.key, message, ...facets.map(({ title }) => title), ...details.map(({ key }) => `${key} ${key.replaceAll("@", "")}`)];
  const values = details.flatMap((detail) => fold(`${detail.earlier ?? ""} ${detail.value ?? ""}`).split(/\s+/));
  return {
    name: states[0]?.name ?? "",
    puic: states[0]?.puic ?? "",
    text: `${states.map(({ text }) => text).join("")} ${fold(own.join(" "))} `,
    minor: [...values, ...states.flatMap(({ minor }) => minor)],
  };
}

/** @param {MapObject | Annotation} item @returns {Words} */
function wordsOf(item) {
  const words = known.get(item) ?? ("category" in item ? wordsOfAnnotation(item) : wordsOfObject(item));
  known.set(item, words);
  return words;
}

/**
 * How well something fits a folded query, from 0 for the best: a whole name, its start, a word of its own, the rest, and
 * last what has a word only among its minor words. It is Infinity if a word is missing.
 * @param {MapObject | Annotation} item @param {string} query
 */
export function rankOf(item, query) {
  const { name, text, puic, minor } = wordsOf(item);
  const words = query.split(/\s+/);
  const lacking = words.filter((word) => !text.includes(word) && !inPuic(puic, word));
  if (!lacking.every((word) => inWords(minor, word))) return Infinity;
  return [name === query, name.startsWith(query), words.every((word) => text.includes(` ${word} `)), text.includes(query), lacking.length === 0, true].indexOf(true);
}
