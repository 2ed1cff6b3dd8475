package org.imxicons.rule.index;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.imxicons.definition.version.Catalogue;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.rule.Rule;
import org.imxicons.rule.index.PathIndex.Route;
import org.imxicons.support.Lazy;

/** A version's rules for one kind of place, by path. A path's rules are compiled when it is first asked for. */
final class PathTable {
    private static final int PATH_SPELLINGS = 4096;

    private final Map<String, List<Route>> routesByPath = new HashMap<>();
    private final Map<String, Lazy<PathIndex>> byPath = new LinkedHashMap<>();
    private final FoldedTable<Optional<PathIndex>> bySpelling = new FoldedTable<>(PATH_SPELLINGS, this::longestEnding);

    /** Only before the first question. */
    void add(Route route, Catalogue catalogue) {
        String path = route.rule().path().folded();
        List<Route> known = routesByPath.get(path);
        List<Route> routes = known == null ? new ArrayList<>() : known;
        if (known == null) {
            routesByPath.put(path, routes);
            byPath.put(path, new Lazy<>(() -> new PathIndex(List.copyOf(routes), catalogue.derivations())));
        }
        routes.add(route);
    }

    boolean declares(String foldedPath) {
        return byPath.containsKey(foldedPath);
    }

    /** The rules of this exact path, else those of its longest declared ending. */
    Optional<PathIndex> rulesFor(String path) {
        return bySpelling.get(path);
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
}
