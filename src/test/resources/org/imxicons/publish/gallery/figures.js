// Run in the gallery by GalleryEngineTest. Gives, as JSON, what the page makes of every base icon and of a seeded
// sample of stamps, values and styles.
const VALUES = [
  "80",
  "25",
  "130",
  "0",
  "12.5",
  "1:9",
  "12.4/12.9",
  "25 kV",
  "1500",
  "Unknown",
  " 7 ",
  "a  b",
  "Zoë",
  "straße",
  "ıi",
  "Track 3b",
  "+/-",
  "<b>&\"'",
  "日本",
  "🚂",
  "$1\\",
  "Leeuwarden",
  "Leeuwarden Camminghaburen west",
  "W".repeat(70),
];
let seed = 20;
const pick = (list) => list[(seed = (seed * 48271) % 2147483647) % list.length];

function described(figure, version, style) {
  const object = recipe.objectFor(figure);
  const pairs = (wanted) =>
    Object.fromEntries(
      object.properties.filter(({ additional }) => additional === wanted).map(({ key, value }) => [key, value]),
    );
  return {
    version: version.number,
    style: style.name,
    name: figure.name,
    values: Object.fromEntries(figure.values),
    id: figure.id,
    svg: compose.svg(figure, style),
    object: object && {
      path: object.path,
      geometry: figure.icon.geometry,
      properties: pairs(false),
      additional: pairs(true),
    },
  };
}

const figures = [];
const seen = new Set();
// Each is tried in the first version that has it and in the last, since those between took it over.
const hasIcon = (icon) => (version) => version.icons.includes(icon);
const isAtAnEnd = (icon, version) =>
  [catalogue.versions.find(hasIcon(icon)), catalogue.versions.findLast(hasIcon(icon))].includes(version);
for (const version of catalogue.versions) {
  for (const icon of version.icons.filter((each) => isAtAnEnd(each, version))) {
    figures.push(described(compose.figure(icon), version, pick(catalogue.styles)));
    const groups = compose.stampGroups(icon);
    const keys = [icon, ...groups.flat()].flatMap(({ parts }) => parts.flatMap(drawnKeys));
    const samples = seen.has(icon) ? 0 : Math.min(groups.length, 4) + (keys.length ? VALUES.length : 0);
    seen.add(icon);
    for (let i = 0; i < samples; i++) {
      const stamps = groups.map((group) => pick([undefined, ...group])?.name);
      const values = new Map(
        keys.map((key, n) => [foldKey(key), n ? pick(["", ...VALUES]) : VALUES[i % VALUES.length]]),
      );
      figures.push(described(compose.figure(icon, stamps, values), version, pick(catalogue.styles)));
    }
  }
}
return JSON.stringify(figures);
