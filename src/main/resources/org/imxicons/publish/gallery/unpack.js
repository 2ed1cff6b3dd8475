// Makes the catalogue whole. An icon that is `like` an earlier one states only what differs, and a version names its
// icons as runs of [first position, count].
"use strict";

catalogue.icons.forEach((icon, position, all) => {
  all[position] = "like" in icon ? { ...all[icon.like], ...icon } : icon;
});
for (const version of catalogue.versions) {
  version.icons = version.runs.flatMap(([first, count]) => catalogue.icons.slice(first, first + count));
}
