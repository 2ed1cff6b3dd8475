// ESLint checks every script in the project, except the older ones that tsconfig.json excludes by name.
import { readFileSync } from "node:fs";
import js from "@eslint/js";
import globals from "globals";

const read = (/** @type {string} */ name) => readFileSync(new URL(name, import.meta.url), "utf8");
const olderScripts = JSON.parse(read("tsconfig.json")).exclude.map((/** @type {string} */ path) => path.replace("../../", ""));
const classicNames = [...read("classic-scripts.d.ts").matchAll(/^ {2}(?:class|const|function) (\w+)/gm)].map(([, name]) => [name, "readonly"]);

export default [
  { ignores: ["**/target/", "out/", ...olderScripts] },
  js.configs.recommended,
  { languageOptions: { globals: globals.browser } },
  { files: ["**/publish/page/**", "bench/map-frames.js"], languageOptions: { globals: Object.fromEntries(classicNames) } },
];
