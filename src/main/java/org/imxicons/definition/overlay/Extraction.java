package org.imxicons.definition.overlay;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.imxicons.definition.BundledSet;
import org.imxicons.definition.DefinitionSet;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.drawing.Part;
import org.imxicons.definition.entry.Check;
import org.imxicons.definition.entry.Declaration;
import org.imxicons.definition.entry.FamilyFile;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.definition.version.Catalogue;
import org.imxicons.definition.version.FirstReleaseNames;
import org.imxicons.definition.version.Version;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.definition.yaml.YamlWriter;
import org.imxicons.error.BadInputException;
import org.imxicons.rule.Rule;
import org.jspecify.annotations.Nullable;

/**
 * Writes icons and their snippets as an overlay that changes no picture until it is edited. Each entry only redraws its
 * icon, so that the icon keeps following the set's rules. Those rules are written beside it as comments.
 */
public final class Extraction {
    private static final Set<String> RULE_KEYS =
            Set.of("path", "when", "additional", "priority", "beyondSchema", "also");
    private static final Set<String> FILE_KEYS = Set.of("file", "width", "black");
    private static final Set<String> CHANGEABLE_CHECK_KEYS = Set.of("name", "severity", "expect", "message");
    private static final String CHECKS = "checks";
    private static final String CHECKS_HEADER = """
            # Each entry changes the bundled check of its name, from this file's IMX version on.
            # Keep only what you change. The comments show the rest of the check.
            """;
    private static final String COMMENT = "    # ";
    private static final String ICONS_HEADER = """
            # Each entry redraws the bundled one of its name, from this file's IMX version on.
            # To change when it applies too, take the # from before all its rules and edit them.
            """;
    private static final String SNIPPETS_HEADER = """
            # A snippet with a bundled name replaces that one in every icon that uses it.
            # To change only your own icons, give it another name, here and in their parts.
            """;

    private final Definitions definitions;

    /** Entries by family, by the key of a version, by the key at the top of the file, and by name. */
    private final Map<String, Map<String, Map<String, Map<String, String>>>> entries = new TreeMap<>();

    private final Map<String, String> familyBySnippet = new LinkedHashMap<>();
    private final Map<String, Catalogue> catalogues = new HashMap<>();

    public Extraction(Definitions definitions) {
        this.definitions = definitions;
    }

    /** Adds an icon and some of its stamps from a version on, and again for each later version that draws them anew. */
    public void add(Version from, IconDefinition icon, List<Stamp> stamps) {
        String family = icon.about().family();
        follow(from, icon, family, version -> catalogue(version).icons());
        stamps.forEach(stamp ->
                follow(from, stamp, family, version -> catalogue(version).stamps()));
    }

    /** Adds a check from a version on, and again for each later version that changes it. */
    public void add(Version from, Check check) {
        follow(from, check, CHECKS, version -> definitions.checks(version, new Findings()));
    }

    private Catalogue catalogue(Version version) {
        return catalogues.computeIfAbsent(version.key(), key -> definitions.catalogue(version));
    }

    /**
     * The text of each file, by its name below a folder. What that folder has is left alone: its snippets are not written
     * again, and a family whose files are there gets a folder beside it.
     */
    public Map<String, String> filesFor(Path folder) {
        DefinitionSet there = Files.isDirectory(folder) ? DefinitionSet.read(folder) : null;
        Map<String, String> files = new TreeMap<>();
        entries.forEach((family, byVersion) -> {
            Map<String, String> own = new TreeMap<>();
            byVersion.forEach((key, sections) -> own.put(key + ".yaml", iconsFile(key, sections, there)));
            List<String> snippets = new ArrayList<>(familyBySnippet.keySet());
            snippets.removeIf(name -> !family.equals(familyBySnippet.get(name))
                    || (there != null && there.snippets().containsKey(name)));
            if (!snippets.isEmpty()) {
                own.put("snippets.yaml", snippetsFile(snippets));
            }
            String free = family;
            for (int number = 2; isTaken(folder.resolve(free), own.keySet()); number++) {
                free = family + "-" + number;
            }
            for (Map.Entry<String, String> file : own.entrySet()) {
                files.put(free + "/" + file.getKey(), file.getValue());
            }
        });
        return files;
    }

    /** One icon as the whole of a file. The rules of a user's own are no comments. */
    public String yamlOf(IconDefinition icon) {
        return sectionOf(icon) + ":\n"
                + entryOf(icon, definitions.isUnchecked(icon.rules().get(0).place()) ? "    " : COMMENT);
    }

    /** One check as an item of the list in its file, with all that it inherits. */
    public static String yamlOf(Check check) {
        return YamlWriter.item(check.whole());
    }

    /** One snippet as an item of the list in its file, with the shapes of any file that it names. */
    public String yamlOfSnippet(String name) {
        return YamlWriter.item(Objects.requireNonNull(definitions.snippets().get(name), name)
                .entry()
                .only(key -> !FILE_KEYS.contains(key)));
    }

    /** Whether an overlay has to list a snippet under {@code replaces} to replace it. */
    public static boolean needsListing(String snippet) {
        return BundledSet.get().snippets().containsKey(snippet) && !FirstReleaseNames.had("snippet", snippet);
    }

    @SuppressWarnings("ReferenceEquality") // An entry that is inherited is the same instance, under whatever name.
    private <T extends Declaration<T>> void follow(
            Version from, T first, String family, Function<Version, List<T>> kind) {
        T last = first;
        put(family, from, first);
        for (Version version : definitions.versionTree().descendants(from)) {
            for (T each : kind.apply(version)) {

                boolean shared = each instanceof Stamp stamp && stamp.sharesEntry();
                if ((each.entry() == last.entry() && !shared) || each.key().equals(last.key())) {
                    if (!YamlWriter.item(drawingOf(each)).equals(YamlWriter.item(drawingOf(last)))) {
                        put(family, version, each);
                    }
                    last = each;
                    break;
                }
            }
        }
    }

    private void put(String family, Version version, Declaration<?> declared) {
        entries.computeIfAbsent(family, first -> new TreeMap<>())
                .computeIfAbsent(version.key(), first -> new TreeMap<>())
                .computeIfAbsent(sectionOf(declared), first -> new LinkedHashMap<>())
                .put(declared.key(), entryOf(declared, COMMENT));
        snippetsOf(declared).forEach(snippet -> familyBySnippet.putIfAbsent(snippet, family));
    }

    /** The snippets that an icon or a stamp draws with. */
    public static Set<String> snippetsOf(Declaration<?> declared) {
        Set<String> snippets = new LinkedHashSet<>();
        for (String key : List.of("parts", "marks")) {
            Part.all(declared.entry().get(key))
                    .forEach(part -> snippets.add(part.snippet().text()));
        }
        return snippets;
    }

    private static String sectionOf(Declaration<?> declared) {
        return declared instanceof Check
                ? CHECKS
                : declared instanceof Stamp ? "stamps" : declared.geometry().section();
    }

    private static YamlNode drawingOf(Declaration<?> declared) {
        return declared instanceof Check check
                ? check.whole().only(CHANGEABLE_CHECK_KEYS::contains)
                : declared.entry().only(key -> !RULE_KEYS.contains(key));
    }

    private static String entryOf(Declaration<?> declared, String beforeRules) {
        if (declared instanceof Check check) {
            return YamlWriter.item(drawingOf(check))
                    + YamlWriter.lines(check.whole().only(key -> !CHANGEABLE_CHECK_KEYS.contains(key)), beforeRules);
        }
        YamlNode entry = declared.entry();
        Place place = entry.place();
        String pathText = declared.path().text();
        YamlNode path =
                pathText.equals(Rule.ANY_PATH) ? YamlNode.quoted(pathText, place) : YamlNode.plain(pathText, place);
        YamlNode drawing = drawingOf(declared)
                .with("name", entry.get("name").saying(declared.name().text()));
        YamlNode rules = entry.only(key -> RULE_KEYS.contains(key) && !key.equals("path"));
        // A stamp is known by its path and name together.
        return declared instanceof Stamp
                ? YamlWriter.item(drawing.with("path", path)) + YamlWriter.lines(rules, beforeRules)
                : YamlWriter.item(drawing)
                        + YamlWriter.lines(
                                YamlNode.nothing(place).with("path", path).with(rules), beforeRules);
    }

    private static String iconsFile(
            String key, Map<String, Map<String, String>> sections, @Nullable DefinitionSet there) {
        StringBuilder yaml =
                new StringBuilder((sections.containsKey(CHECKS) ? CHECKS_HEADER : ICONS_HEADER) + "format: 1\n");
        sections.forEach((section, byName) -> {
            yaml.append(section).append(":\n").append(String.join("", byName.values()));
            for (FamilyFile file : there == null ? List.<FamilyFile>of() : there.familyFiles()) {
                for (Declaration<?> own : section.equals(CHECKS)
                        ? file.checks()
                        : section.equals("stamps") ? file.stamps() : file.icons()) {
                    if (file.file().name().equals(key) && byName.containsKey(own.key())) {
                        throw new BadInputException(
                                own.name().place() + ": declares " + own.name() + " already; nothing was written");
                    }
                }
            }
        });
        return yaml.toString();
    }

    private String snippetsFile(List<String> names) {
        List<String> listed = names.stream().filter(Extraction::needsListing).toList();
        StringBuilder yaml = new StringBuilder(SNIPPETS_HEADER + "format: 1\n");
        yaml.append(listed.isEmpty() ? "" : "replaces: " + listed + "\n").append("snippets:\n");
        names.forEach(name -> yaml.append(yamlOfSnippet(name)));
        return yaml.toString();
    }

    private static boolean isTaken(Path family, Set<String> files) {
        return files.stream().anyMatch(file -> Files.exists(family.resolve(file)));
    }
}
