package org.imxicons.definition;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.imxicons.definition.drawing.Part;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.overlay.NameClashes;
import org.imxicons.definition.schema.DefinitionFile;
import org.imxicons.definition.schema.SchemaCheck;
import org.imxicons.definition.version.Version;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.YamlReader;
import org.imxicons.error.Finding;
import org.imxicons.rule.Conditions;
import org.imxicons.rule.Rule;
import org.imxicons.rule.index.Match;
import org.imxicons.rule.index.VersionIndex;
import org.imxicons.validate.Validator;
import org.junit.jupiter.api.Test;

/**
 * A random overlay is laid over a small first release, and then over a later one with random additions. Both draw their
 * words from the same few, so that they clash all the time.
 */
class LaterReleaseTest {
    private static final List<String> NAMES =
            List.of("Buoy", "Kite", "KiteFlag", "Sail", "Oar", "Hull", "Keel", "Raft");
    private static final List<String> STAMPS = List.of("Flag", "Bell", "FlagBell", "High");
    private static final List<String> PATHS =
            List.of("Signal", "Signal", "Signal", "Lock", "Bolt", "Buoy", "Yard.Signal");
    private static final List<String> KEYS = List.of("type", "place", "size");
    private static final List<String> VALUES = List.of("a", "b", "c");

    /** Files as lists of entries under a key, by file and key. */
    private record Folder(String name, Map<String, Map<String, List<String>>> files) {
        Folder add(String file, String key, String entry) {
            files.computeIfAbsent(file, first -> new TreeMap<>())
                    .computeIfAbsent(key, first -> new ArrayList<>())
                    .add(entry);
            return this;
        }

        Folder copy() {
            Folder copy = new Folder(name, new TreeMap<>());
            files.forEach((file, keys) ->
                    keys.forEach((key, entries) -> entries.forEach(entry -> copy.add(file, key, entry))));
            return copy;
        }

        DefinitionSet layer(boolean trusted, Findings findings) {
            List<DefinitionFile> documents = new ArrayList<>();
            files.forEach((file, keys) -> {
                StringBuilder yaml = new StringBuilder();
                keys.forEach((key, entries) -> yaml.append(key + ": "
                        + (Set.of("colors", "remove", "rename").contains(key)
                                ? "{" + String.join(",", entries) + "}"
                                : entries)
                        + "\n"));
                documents.add(DefinitionFile.at(
                        "a/" + file + ".yaml", YamlReader.read(name + "/" + file, yaml.toString(), findings)));
            });
            return DefinitionSet.of(documents, Map::of, trusted ? SchemaCheck.NONE : SchemaCheck.QUICK, findings);
        }
    }

    @Test
    void anOverlayStillLoadsAndItsRulesStillGiveItsIcons() {
        Set<String> warned = new TreeSet<>();
        int rules = 0;
        for (int seed = 0; seed < Integer.getInteger("seeds", 60); seed++) {
            Random random = new Random(seed);
            Folder first = firstRelease();
            Folder overlay = grown(new Folder("own", new TreeMap<>()), first, random);
            Folder later = grown(laterVersions(first, random), null, random);
            Definitions before = check(overlay, first).orThrow();
            Validator.Result after = check(overlay, later);
            String context = "seed " + seed + "\n" + overlay + "\n" + later + "\n" + after.findings();
            for (Finding finding : after.findings()) {
                assertFalse(finding.isError(), context);
                assertTrue(finding.file().startsWith("own/"), context);
                warned.add(finding.message());
            }
            for (Version version : after.definitions().versions()) {
                rules += compare(version, before, after.definitions(), context);
            }
        }
        assertTrue(rules > 300, rules + " rules");
        for (String clash : List.of(
                "ties with",
                "is called",
                "has a snippet",
                "has a colour",
                "is bundled too",
                "has the key",
                "this example")) {
            assertTrue(warned.stream().anyMatch(message -> message.contains(clash)), clash);
        }
    }

    /** Holds a version against the one that used to read its files, and gives the number of rules that were tried. */
    private static int compare(Version version, Definitions before, Definitions after, String context) {
        List<Version> earlier = new ArrayList<>(before.versions());
        boolean own = after.isUnchecked(version.number().place());
        earlier.removeIf(
                old -> Version.compare(old.number().text(), version.number().text()) > 0
                        || (!own && before.isUnchecked(old.number().place())));
        VersionIndex was = index(before, earlier.get(earlier.size() - 1));
        VersionIndex is = index(after, version);
        int tried = 0;
        for (IconDefinition icon : was.catalogue().icons()) {
            for (Rule rule : icon.rules()) {
                Map<String, String> object = new HashMap<>();
                rule.conditions()
                        .forEach(condition -> object.put(
                                condition.key().text(),
                                Conditions.shownValues(condition).get(0)));
                if (before.isUnchecked(rule.place())
                        && match(was, rule, object).entry().icon().equals(icon)) {
                    IconDefinition now = match(is, rule, object).entry().icon();
                    assertEquals(
                            icon.name().text(),
                            now.name().text(),
                            () -> version.number() + " " + object + " " + context);
                    assertEquals(drawing(icon, before), drawing(now, after), context);
                    assertEquals(
                            now,
                            is.named(icon.name().text()).orElseThrow().entry().icon(),
                            context);
                    tried++;
                }
            }
        }
        for (IconDefinition icon : is.catalogue().icons()) {
            assertTrue(
                    after.isUnchecked(icon.entry().place())
                            || !drawing(icon, after).contains("own"),
                    context);
        }
        return tried;
    }

    private static Match match(VersionIndex index, Rule rule, Map<String, String> object) {
        return index.rulesFor(rule.path().text()).orElseThrow().match(object, Map.of());
    }

    private static VersionIndex index(Definitions definitions, Version version) {
        return new VersionIndex(definitions.catalogue(version), definitions.snippets());
    }

    /** Its shapes, with the colour that they name and whose that is. */
    private static String drawing(IconDefinition icon, Definitions definitions) {
        StringBuilder drawing = new StringBuilder();
        for (Part part : icon.parts()) {
            String svg = definitions.snippets().get(part.snippet().text()).svg().text();
            String color = svg.replaceFirst(".*\\$([\\w-]+).*", "$1");
            drawing.append(svg.replace(
                    "$" + color, definitions.colors().get(color).place().file()));
        }
        return drawing.toString();
    }

    private static Folder firstRelease() {
        return new Folder("bundled", new TreeMap<>())
                .add("versions", "versions", "{version: 1.2.4}")
                .add("versions", "versions", "{version: 5.0.0, extends: 1.2.4}")
                .add("versions", "versions", "{version: 12.0.0, extends: 5.0.0}")
                .add("styles", "styles", "{name: svg, suffix: '', primary: &p {color: black, width: 1}, secondary: *p}")
                .add("styles", "colors", "red: red")
                .add("snippets", "snippets", "{name: foot, anchors: {post: {}, head: {}}, svg: '<g fill=\"$red\"/>'}")
                .add("v124", "icons", "{name: Unknown, path: '*', parts: [foot]}")
                .add("v124", "icons", "{name: SignalUnknown, path: Signal, parts: [foot]}")
                .add("v124", "icons", "{name: SignalHigh, path: Signal, when: {type: high}, parts: [foot]}")
                .add("v124", "icons", "{name: Permissive, path: Signal, when: {type: old}, parts: [foot]}")
                .add("v124", "icons", "{name: Lock, path: Lock, parts: [foot]}")
                .add("v1200", "remove", "icons: [Permissive]")
                .add("v1200", "icons", "{name: Repeat, path: Signal, when: {type: new}, parts: [foot]}");
    }

    /** With versions between and after, and perhaps with what 12.0.0 changed done earlier. */
    private static Folder laterVersions(Folder first, Random random) {
        Folder later = first.copy();
        later.files().get("versions").get("versions").remove(2);
        later.add("versions", "versions", "{version: 9.0.0, extends: 5.0.0}")
                .add("versions", "versions", "{version: 10.0.0, extends: 9.0.0}")
                .add("versions", "versions", "{version: 12.0.0, extends: 10.0.0}")
                .add("versions", "versions", "{version: 13.0.0, extends: 12.0.0}");
        if (random.nextBoolean()) {
            later.files().put("v900", later.files().remove("v1200"));
        }
        return later;
    }

    /** Adds random entries to an overlay, or to a set where it has no base, and keeps those that leave it valid. */
    private static Folder grown(Folder start, Folder base, Random random) {
        Folder folder = start;
        for (int i = 0; i < 14; i++) {
            Folder tried = folder.copy();
            change(base != null, i, random).accept(tried);
            folder = check(tried, base).findings().stream().anyMatch(Finding::isError) ? folder : tried;
        }
        return folder;
    }

    private static Consumer<Folder> change(boolean overlay, int step, Random random) {
        String file = pick(
                overlay
                        ? List.of("v124", "v500", "v500", "v1000", "v1200", "v1300")
                        : List.of("v124", "v500", "v900", "v1000", "v1200", "v1300"),
                random);
        String path = pick(PATHS, random);
        String rule = "path: " + path + ", parts: [foot, " + pick(List.of("foot", "disc"), random) + "]";
        String property = pick(KEYS, random) + ": " + pick(VALUES, random);
        String when = ", when: {" + property
                + (random.nextBoolean() ? "" : ", height: {below: " + random.nextInt(3) + "}") + "}";
        String name = pick(NAMES, random);
        // Without conditions on a bundled path, a bundled name asks for a redrawing and is no clash.
        String fallback = overlay && Set.of("Signal", "Lock", "Bolt").contains(path) ? "Plain" + path : name;
        String other = pick(NAMES, random);
        String stamp = "{name: " + pick(STAMPS, random) + ", group: " + pick(List.of("left", "top"), random)
                + ", anchor: " + pick(List.of("post", "head"), random);
        String removal =
                pick(List.of("icons: [Permissive]", "icons: [" + name + "]", "paths: [Lock]", "icons: [Lock]"), random);
        String renaming = pick(
                List.of(
                        "icons: {Permissive: " + name + "}",
                        "icons: {SignalHigh: " + name + "}",
                        "paths: {Lock: Bolt}"),
                random);
        String version = pick(
                List.of(
                        "10.0.0, extends: 5.0.0",
                        "10.0.0, extends: 12.0.0",
                        "13.0.0, extends: 5.0.0",
                        "130.0, extends: 12.0.0"),
                random);
        return switch (step < 2 ? step : 2 + random.nextInt(overlay ? 11 : 7)) {
            case 0 ->
                folder -> folder.add("styles", "colors", "teal: teal")
                        .add(
                                "snippets",
                                "snippets",
                                "{name: disc, svg: '<g class=\"" + folder.name() + "\" fill=\"$teal\"/>'}");
            case 1 ->
                overlay
                        ? folder -> folder.add("versions", "versions", "{version: " + version + "}")
                        : folder -> folder.add(file, "lines", "{name: " + name + ", path: Buoy, strokes: [{}]}");
            case 2, 3 -> folder -> folder.add(file, "icons", "{name: " + fallback + ", " + rule + "}");
            case 4, 5, 6 -> folder -> folder.add(file, "icons", "{name: " + name + ", " + rule + when + "}");
            case 7 -> folder -> folder.add(file, "stamps", stamp + ", " + rule + when + "}");
            case 8 -> folder -> folder.add(file, "icons", "{name: SignalHigh, " + rule + when + "}");
            case 9 -> folder -> folder.add(file, "remove", removal);
            case 10 -> folder -> folder.add(file, "rename", renaming);
            default ->
                folder -> folder.add(
                        file,
                        "examples",
                        "{path: Signal, properties: {" + property + "}, icon: "
                                + (step % 3 == 0 ? other : "SignalUnknown") + "}");
        };
    }

    private static Validator.Result check(Folder folder, Folder base) {
        Findings findings = new Findings();
        DefinitionSet own = folder.layer(false, findings);
        DefinitionSet below = base == null ? null : base.layer(true, new Findings());
        return Validator.check(
                below == null ? List.of(own) : List.of(below, NameClashes.resolve(below, own, findings)), findings);
    }

    private static String pick(List<String> words, Random random) {
        return words.get(random.nextInt(words.size()));
    }
}
