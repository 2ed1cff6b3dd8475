package org.imxicons.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.imxicons.definition.CaseFolding;
import org.imxicons.definition.Catalogue;
import org.imxicons.definition.IconDefinition;
import org.imxicons.definition.Part;
import org.imxicons.definition.Rule;
import org.imxicons.definition.Snippet;
import org.imxicons.definition.Stamp;
import org.imxicons.match.PathIndex.Route;
import org.imxicons.support.Lazy;

/** One version's icons by name and by path. A path's rules are compiled when it is first asked for. */
public final class VersionIndex {
    private static final int PATH_SPELLINGS = 4096;

    private final Catalogue catalogue;
    private final Map<String, IndexedIcon> byName = new LinkedHashMap<>();
    private final Map<String, Lazy<PathIndex>> byPath = new LinkedHashMap<>();
    private final List<String> paths = new ArrayList<>();
    private final FoldedTable<Optional<PathIndex>> bySpelling = new FoldedTable<>(PATH_SPELLINGS, this::longestEnding);

    public VersionIndex(Catalogue catalogue, Map<String, Snippet> snippets) {
        this.catalogue = catalogue;
        Map<String, List<Stamp>> stampsByPath = new HashMap<>();
        for (Stamp stamp : catalogue.stamps()) {
            stampsByPath
                    .computeIfAbsent(stamp.rule().path().folded(), first -> new ArrayList<>())
                    .add(stamp);
        }
        Map<List<Object>, StampSet> stampSets = new HashMap<>();
        Map<String, List<Route>> routesByPath = new HashMap<>();
        for (IconDefinition icon : catalogue.icons()) {
            Set<String> anchors = anchorsOf(icon, snippets);
            String path = icon.path().folded();
            List<Stamp> stamps = stampsByPath.get(path);
            StampSet stampSet = stamps == null
                    ? StampSet.EMPTY
                    : stampSets.computeIfAbsent(List.of(path, anchors), first -> fitting(stamps, anchors));
            IndexedIcon entry = new IndexedIcon(catalogue, icon, anchors, stampSet);
            byName.put(icon.name().folded(), entry);
            for (Rule rule : icon.rules()) {
                routesByPath
                        .computeIfAbsent(rule.path().folded(), first -> declare(rule))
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

    /** The declared paths, without the one for any path. */
    public List<String> paths() {
        return paths.stream().filter(path -> !path.equals(Rule.ANY_PATH)).toList();
    }

    public List<PathIndex> pathIndexes() {
        return byPath.values().stream().map(Lazy::get).toList();
    }

    /** The rules of this exact path, else those of its longest declared ending. */
    public Optional<PathIndex> rulesFor(String path) {
        return bySpelling.get(path);
    }

    /** The icon with this name, stamps included, whatever the letter case. */
    public Optional<Match> named(String name) {
        String folded = CaseFolding.text(name);
        for (int end = Math.min(folded.length(), IconDefinition.LONGEST_NAME); end > 0; end--) {
            IndexedIcon entry = byName.get(folded.substring(0, end));
            int choice = entry == null ? StampSet.NO_CHOICE : entry.stamps().parse(folded.substring(end));
            if (entry != null && choice != StampSet.NO_CHOICE) {
                return Optional.of(new Match(entry, choice));
            }
        }
        return Optional.empty();
    }

    private List<Route> declare(Rule first) {
        List<Route> routes = new ArrayList<>();
        paths.add(first.path().text());
        byPath.put(
                first.path().folded(), new Lazy<>(() -> new PathIndex(List.copyOf(routes), catalogue.derivations())));
        return routes;
    }

    private Optional<PathIndex> longestEnding(String path) {
        String folded = CaseFolding.key(path);
        Lazy<PathIndex> rules = byPath.get(folded);
        int dot = folded.indexOf('.', folded.length() - Rule.LONGEST_PATH - 1);
        while (rules == null && dot >= 0) {
            rules = byPath.get(folded.substring(dot + 1));
            dot = folded.indexOf('.', dot + 1);
        }
        return rules == null ? Optional.empty() : Optional.of(rules.get());
    }

    private static StampSet fitting(List<Stamp> stamps, Set<String> anchors) {
        List<Stamp> fitting = new ArrayList<>(stamps);
        fitting.removeIf(stamp -> !anchors.contains(stamp.anchor().text()));
        return new StampSet(fitting);
    }

    private static Set<String> anchorsOf(IconDefinition icon, Map<String, Snippet> snippets) {
        Set<String> anchors = new HashSet<>();
        for (Part part : icon.parts()) {
            Snippet snippet = snippets.get(part.snippet().text());
            if (snippet != null) {
                for (Snippet.Anchor anchor : snippet.anchors()) {
                    anchors.add(anchor.name());
                }
            }
        }
        return Set.copyOf(anchors);
    }
}
