package org.imxicons.rule.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.imxicons.definition.drawing.Snippet;
import org.imxicons.definition.entry.GeometryKind;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.definition.version.Catalogue;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.rule.Rule;
import org.imxicons.rule.index.PathIndex.Route;

/** One version's icons by name and by path. A path's rules are compiled when it is first asked for. */
public final class VersionIndex {
    private static final int PATH_SPELLINGS = 4096;
    private static final Set<String> ALL_OUTER = Set.copyOf(Snippet.OUTER_ANCHORS);

    private final Catalogue catalogue;
    private final Map<String, IndexedIcon> byName = new LinkedHashMap<>();
    private final Map<String, String> paths = new LinkedHashMap<>();

    /** By kind of place and folded path. */
    private final Map<String, List<Route>> routes = new HashMap<>();

    private final Map<String, PathIndex> compiled = new ConcurrentHashMap<>();
    private final FoldedTable<Optional<PathIndex>> points = pathTable(GeometryKind.POINT);
    private final FoldedTable<Optional<PathIndex>> lines = pathTable(GeometryKind.LINE);
    private final FoldedTable<Optional<PathIndex>> areas = pathTable(GeometryKind.AREA);

    public VersionIndex(Catalogue catalogue, Map<String, Snippet> snippets) {
        this.catalogue = catalogue;
        Map<String, List<Stamp>> stampsByPath = stampsByPath(catalogue.stamps());
        List<Stamp> ofEveryPath = stampsByPath.get(Rule.ANY_PATH);
        Set<String> names = ofEveryPath == null
                ? Set.of()
                : catalogue.icons().stream().map(IconDefinition::key).collect(Collectors.toSet());
        Map<String, Set<String>> outerAnchors = outerAnchors(catalogue, snippets);
        Map<List<Object>, StampSet> stampSets = new HashMap<>();
        for (IconDefinition icon : catalogue.icons()) {
            String path = icon.path().folded();
            Set<String> anchors = anchorsOf(icon, snippets);
            if (icon.paint() == null) {
                anchors.addAll(outerAnchors.getOrDefault(path, ALL_OUTER));
            }
            List<Stamp> stamps = icon.paint() == null ? stampsByPath.getOrDefault(path, ofEveryPath) : null;
            List<Stamp> barred = ofEveryPath == null ? List.of() : barred(icon, ofEveryPath, names);
            StampSet stampSet = stamps == null
                    ? StampSet.EMPTY
                    : stampSets.computeIfAbsent(
                            List.of(path, anchors, barred), first -> new StampSet(stamps, anchors, barred));
            IndexedIcon entry = new IndexedIcon(catalogue, icon, anchors, stampSet);
            byName.put(icon.name().folded(), entry);
            for (Rule rule : icon.rules()) {
                paths.putIfAbsent(rule.path().folded(), rule.path().text());
                routes.computeIfAbsent(icon.geometry() + rule.path().folded(), first -> new ArrayList<>())
                        .add(new Route(rule, entry));
            }
        }
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    public List<IndexedIcon> entries() {
        return List.copyOf(byName.values());
    }

    /** Whether it has an icon for any path. */
    public boolean hasPlaceholder() {
        return routes.containsKey(GeometryKind.POINT + Rule.ANY_PATH);
    }

    /** The declared paths, without the one for any path. */
    public List<String> paths() {
        return paths.values().stream()
                .filter(path -> !path.equals(Rule.ANY_PATH))
                .toList();
    }

    /** The rules of a path for a point; where it has none, those for a line or an area. */
    public Optional<PathIndex> rulesFor(String path) {
        Optional<PathIndex> rules = points.get(path);
        return rules.isPresent() ? rules : rulesFor(path, GeometryKind.LINE);
    }

    /** The rules of a path for one kind of place. A line's serve as an area's outline, and an area's strokes as a line. */
    public Optional<PathIndex> rulesFor(String path, GeometryKind kind) {
        if (kind == GeometryKind.POINT) {
            return points.get(path);
        }
        Optional<PathIndex> rules = (kind == GeometryKind.LINE ? lines : areas).get(path);
        return rules.isPresent() ? rules : (kind == GeometryKind.LINE ? areas : lines).get(path);
    }

    /** The icon with this name, stamps included, whatever the letter case. Of two, an overlay's counts. */
    public Optional<Match> named(String name) {
        String folded = CaseFolding.text(name);
        Match found = null;
        for (int end = Math.min(folded.length(), IconDefinition.LONGEST_NAME); end > 0; end--) {
            IndexedIcon entry = byName.get(folded.substring(0, end));
            int[] choice = entry == null ? null : entry.stamps().parse(folded.substring(end));
            if (entry != null && choice != null) {
                Match match = new Match(entry, choice, Match.NO_VALUES);
                found = found == null || (match.isOverlaid() && !found.isOverlaid()) ? match : found;
            }
        }
        return Optional.ofNullable(found);
    }

    private FoldedTable<Optional<PathIndex>> pathTable(GeometryKind kind) {
        return new FoldedTable<>(PATH_SPELLINGS, path -> longestEnding(kind, CaseFolding.key(path)));
    }

    /** The rules of this exact path, else those of its longest declared ending. */
    private Optional<PathIndex> longestEnding(GeometryKind kind, String path) {
        String key = kind + path;
        int dot = path.indexOf('.', path.length() - Rule.LONGEST_PATH - 1);
        for (; dot >= 0 && !routes.containsKey(key); dot = path.indexOf('.', dot + 1)) {
            key = kind + path.substring(dot + 1);
        }
        List<Route> found = routes.get(key);
        return found == null
                ? Optional.empty()
                : Optional.of(compiled.computeIfAbsent(key, first -> new PathIndex(found, catalogue.derivations())));
    }

    /** The stamps for every path that an icon does not take, because with them it would have another icon's name. */
    private static List<Stamp> barred(IconDefinition icon, List<Stamp> ofEveryPath, Set<String> names) {
        return ofEveryPath.stream()
                .filter(stamp -> names.contains(icon.key() + stamp.name().folded()))
                .toList();
    }

    /** For each folded path that has stamps, its own and then those for every path, of which its own hide namesakes. */
    private static Map<String, List<Stamp>> stampsByPath(List<Stamp> stamps) {
        Map<String, List<Stamp>> byPath = new HashMap<>();
        for (Stamp stamp : stamps) {
            byPath.computeIfAbsent(stamp.path().folded(), first -> new ArrayList<>())
                    .add(stamp);
        }
        for (Stamp general : List.copyOf(byPath.getOrDefault(Rule.ANY_PATH, List.of()))) {
            for (List<Stamp> ofPath : byPath.values()) {
                if (ofPath.stream()
                        .noneMatch(
                                own -> own.name().folded().equals(general.name().folded()))) {
                    ofPath.add(general);
                }
            }
        }
        return byPath;
    }

    /** For the paths on which a snippet declares the name of an outer anchor, the outer anchors that are left. */
    private static Map<String, Set<String>> outerAnchors(Catalogue catalogue, Map<String, Snippet> snippets) {
        Map<String, Set<String>> byPath = new HashMap<>();
        for (IconDefinition icon : catalogue.icons()) {
            Set<String> declared = anchorsOf(icon, snippets);
            if (!Collections.disjoint(declared, ALL_OUTER)) {
                byPath.computeIfAbsent(icon.path().folded(), first -> new HashSet<>(ALL_OUTER))
                        .removeAll(declared);
            }
        }
        return byPath;
    }

    /** Those that its snippets declare, and those that it keeps from the bundled drawing. */
    private static Set<String> anchorsOf(IconDefinition icon, Map<String, Snippet> snippets) {
        Set<String> anchors = icon.declaredAnchors(snippets);
        anchors.addAll(icon.keptAnchors(snippets));
        return anchors;
    }
}
