package org.imxicons.publish.gallery;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.imxicons.compose.Engine;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.definition.drawing.Status;
import org.imxicons.definition.entry.Declaration;
import org.imxicons.definition.version.Version;
import org.imxicons.publish.gallery.PictureChanges.Difference;
import org.imxicons.rule.index.VersionIndex;
import org.imxicons.support.Plural;
import org.jspecify.annotations.Nullable;

/** The icons, lines, areas and stamps that differ between two sets of definitions, in any version. */
public final class SymbolChanges {
    /** In the order of the page. Redrawings come last, because one edit can make hundreds. */
    enum Kind {
        ADDED("Added"),
        REMOVED("Removed"),
        CONDITIONS("Only its conditions changed"),
        OTHER("Changed in other ways"),
        REDRAWN("Redrawn");

        final String title;

        Kind(String title) {
            this.title = title;
        }
    }

    /** Something about a symbol that differs. It is empty on a side that lacks it. */
    record Fact(String heading, String before, String after) {}

    /** One way in which a symbol differs, and the versions in which it does. */
    record Change(
            Kind kind,
            @Nullable ComparedSymbol before,
            @Nullable ComparedSymbol after,
            List<Difference> pictures,
            List<Fact> facts,
            Set<String> versions) {
        ComparedSymbol symbol() {
            return Objects.requireNonNull(after != null ? after : before);
        }
    }

    /** The versions of both sets, oldest first. */
    final List<String> versions;

    /** What differs and belongs to no single symbol, a sentence each. */
    final List<String> notes = new ArrayList<>();

    /** By the symbol's name and kind, and then by all that tells its changes apart. */
    private final Map<String, Map<List<Object>, Change>> changes = new TreeMap<>();

    private final PictureChanges pictures;

    public SymbolChanges(Engine before, Engine after) {
        pictures = new PictureChanges(before, after);
        versions = union(before.versions(), after.versions()).stream()
                .sorted(Version::compare)
                .toList();
        for (String version : versions) {
            Map<String, ComparedSymbol> old = symbols(before, version, "old");
            Map<String, ComparedSymbol> fresh = symbols(after, version, "new");
            union(old.keySet(), fresh.keySet()).forEach(key -> compare(old.get(key), fresh.get(key), version));
        }
        Map<String, String> old = shared(before, pictures.styles);
        Map<String, String> fresh = shared(after, pictures.styles);
        for (String thing : union(old.keySet(), fresh.keySet())) {
            if (!Objects.equals(old.get(thing), fresh.get(thing))) {
                notes.add(thing
                        + (!old.containsKey(thing)
                                ? " is new."
                                : fresh.containsKey(thing) ? " has changed." : " is gone."));
            }
        }
    }

    /** A sentence that says how many symbols differ. */
    public String summary() {
        int count = changes.size();
        return (count == 0 ? "No symbol" : Plural.of(count, "symbol"))
                + (count > 1 ? " differ" : " differs")
                + (notes.isEmpty()
                        ? "."
                        : ", and there " + (notes.size() == 1 ? "is " : "are ")
                                + Plural.of(notes.size(), "other change") + ".");
    }

    /** The changes of each symbol that has any, by kind and then by name. */
    List<List<Change>> bySymbol() {
        return changes.values().stream()
                .map(each -> List.copyOf(each.values()))
                .sorted(Comparator.comparing(each -> each.get(0).kind))
                .toList();
    }

    /** A set that lacks the version is represented by the one that it would draw such a design with. */
    private Map<String, ComparedSymbol> symbols(Engine engine, String version, String side) {
        String nearest = engine.versions().stream()
                .filter(declared -> Version.compare(declared, version) <= 0)
                .reduce(engine.versions().get(0), (earlier, later) -> later);
        if (!nearest.equals(version)) {
            notes.add("The " + side + " set has no IMX " + version + ", so its " + nearest + " is compared instead.");
        }
        VersionIndex index = engine.index(nearest);
        Map<String, ComparedSymbol> symbols = new LinkedHashMap<>();
        Stream.<Declaration<?>>concat(index.catalogue().icons().stream(), index.catalogue().stamps().stream())
                .forEach(entry -> symbols.put(entry.key(), new ComparedSymbol(engine, index, entry)));
        return symbols;
    }

    private void compare(@Nullable ComparedSymbol before, @Nullable ComparedSymbol after, String version) {
        Map<String, String> old = before == null ? Map.of() : before.facts();
        Map<String, String> fresh = after == null ? Map.of() : after.facts();
        boolean both = before != null && after != null;
        List<Fact> facts = union(old.keySet(), fresh.keySet()).stream()
                .filter(heading -> both || heading.equals(ComparedSymbol.CONDITIONS))
                .map(heading -> new Fact(heading, old.getOrDefault(heading, ""), fresh.getOrDefault(heading, "")))
                .filter(fact -> !fact.before.equals(fact.after))
                .toList();
        List<Difference> redrawn = before != null && after != null ? pictures.between(before, after) : List.of();
        if (facts.isEmpty() && redrawn.isEmpty()) {
            return;
        }
        Kind kind = Kind.REDRAWN;
        if (!both) {
            kind = before == null ? Kind.ADDED : Kind.REMOVED;
        } else if (redrawn.isEmpty()) {
            boolean onlyConditions = facts.stream().allMatch(fact -> fact.heading.equals(ComparedSymbol.CONDITIONS));
            kind = onlyConditions ? Kind.CONDITIONS : Kind.OTHER;
        }
        ComparedSymbol symbol = Objects.requireNonNull(after != null ? after : before);
        Change change = new Change(
                kind,
                before,
                after,
                redrawn.isEmpty() ? List.of(pictures.usual(symbol)) : redrawn,
                facts,
                new LinkedHashSet<>());
        changes.computeIfAbsent(
                        symbol.entry().name().folded() + " " + symbol.entry().kind(), first -> new LinkedHashMap<>())
                .computeIfAbsent(
                        List.of(facts, symbol.drawing(), before == null ? "" : before.drawing()), first -> change)
                .versions
                .add(version);
    }

    /** What any symbol may be drawn with, by its name in a sentence. Showing each symbol for these would bury the rest. */
    private static Map<String, String> shared(Engine engine, List<String> styles) {
        Definitions set = engine.definitions();
        Map<String, String> shared = new TreeMap<>();
        for (IconStyle style : engine.styles()) {
            shared.put("The style " + style.name(), style.suffix().text());
        }
        for (Status status : engine.composer().statuses().all()) {
            List<String> colors = Stream.of(status.color(), status.strike())
                    .filter(Objects::nonNull)
                    .flatMap(color -> styles.stream().map(style -> set.color(color.text(), engine.style(style))))
                    .toList();
            shared.put("The look of the status " + status.name(), status + " " + colors);
        }
        set.mark()
                .ifPresent(mark -> shared.put(
                        "The mark on the insertion point",
                        set.snippet(mark).svg().text()));
        return shared;
    }

    static Set<String> union(Collection<String> first, Collection<String> second) {
        Set<String> all = new LinkedHashSet<>(first);
        all.addAll(second);
        return all;
    }
}
