package org.imxicons.vocabulary;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.imxicons.error.BadInputException;
import org.imxicons.support.DottedNames;
import org.imxicons.support.Lazy;
import org.jspecify.annotations.Nullable;

/**
 * The object paths, property keys, enumeration values and references of one IMX version. Immutable; every answer is
 * sorted. A question about the keys of a path also takes the tag of one of the {@link #extensions()}.
 */
public final class Vocabulary {
    /** A type that holds itself is followed into itself once. */
    static final int OCCURRENCES = 2;

    private static final int MAX_ENTRIES = 100_000;
    private static final int MAX_DEPTH = 100;

    /** Topography, such as a tree, has its geometry in GML 3. */
    private static final List<String> POINT_TAGS = List.of("gml:Point", "gml3:Point");

    private static final List<String> LINE_OR_AREA_TAGS = List.of(
            "gml:LineString",
            "gml:MultiLineString",
            "gml:Polygon",
            "gml:MultiPolygon",
            "gml3:LineString",
            "gml3:Curve",
            "gml3:Polygon",
            "gml3:Surface",
            "gml3:MultiSurface");

    /** The {@link VocabularyEntries}, with no words under a heading that it lacks. */
    private final Function<String, List<String>> entries;

    private final Map<String, Type> decoded = new ConcurrentHashMap<>();
    private final TypeTable types = new TypeTable(this::type);

    private final Map<String, List<String>> pathsByReference = new ConcurrentHashMap<>();
    private final Map<String, Map<String, List<String>>> referencesByPath = new ConcurrentHashMap<>();
    private final Lazy<List<String>> paths = new Lazy<>(this::findPaths);
    private final Lazy<Map<String, List<String>>> pathsByType = new Lazy<>(this::findPathsByType);

    /** Null for a packed one. */
    private final @Nullable VocabularyEntries source;

    Vocabulary(Function<String, List<String>> entries, @Nullable VocabularyEntries source) {
        this.entries = entries;
        this.source = source;
    }

    /**
     * The vocabulary in a whole file that fits {@code vocabulary.schema.json}, given as plain maps, lists and strings. A name
     * that refers to nothing counts as free text.
     */
    public static Vocabulary of(Map<String, Object> tree) {
        return of(new VocabularyEntries(tree, null));
    }

    private static Vocabulary of(VocabularyEntries source) {
        return new Vocabulary(source::get, source);
    }

    /** The vocabulary in a file that extends this one, given as for {@link #of}. */
    public Vocabulary with(Map<String, Object> difference) {
        // An older release wrote its difference against a vocabulary without the types of extensions.
        Map<String, Object> base = isDetailed() && !VocabularyTree.isDetailed(difference) ? tree(false) : tree();
        return of(new VocabularyEntries(VocabularyTree.changed(base, difference), source));
    }

    Map<String, List<String>> allEntries() {
        return (source != null ? source : new VocabularyEntries(tree(), null)).all();
    }

    /** What a whole file of it holds. */
    Map<String, Object> tree() {
        return source != null ? source.tree : tree(isDetailed());
    }

    private Map<String, Object> tree(boolean detailed) {
        Map<String, List<String>> objects = new TreeMap<>();
        for (String path : paths()) {
            if (!path.contains(".")) {
                objects.put(path, entries.apply(VocabularyEntries.PATH + path));
            }
        }
        Map<String, List<String>> extensions = new TreeMap<>();
        extensions().forEach(tag -> extensions.put(tag, entries.apply(VocabularyEntries.EXTENSION + tag)));
        return VocabularyTree.of(objects, detailed ? extensions : null, types, this::valuesOf);
    }

    /**
     * Whether it knows the extensions, the keys that hold numbers and what each reference may name. A file that a release
     * before 1.2.0 generated does not, even where it extends one that does.
     */
    public boolean isDetailed() {
        return !entries.apply(VocabularyEntries.DETAILED).isEmpty();
    }

    /** The tags of the elements outside objects that have no puic and name an object, such as {@code ErtmsSignal}. */
    public List<String> extensions() {
        return entries.apply(VocabularyEntries.EXTENSIONS);
    }

    /** Every object path, such as {@code Signal.IlluminatedSign}. */
    public List<String> paths() {
        return paths.get();
    }

    private List<String> findPaths() {
        Set<String> found = new TreeSet<>();
        for (String tag : entries.apply(VocabularyEntries.TAGS)) {
            found.addAll(entries.apply(VocabularyEntries.TAG + tag));
        }
        return List.copyOf(found);
    }

    /** The tags that its paths end in. */
    public List<String> tags() {
        return paths().stream().map(DottedNames::last).distinct().sorted().toList();
    }

    /** Whether this is one of its {@link #paths()}. */
    public boolean hasPath(String path) {
        return !entries.apply(VocabularyEntries.PATH + path).isEmpty();
    }

    /** The paths that can have a point of their own. */
    public List<String> pointPaths() {
        return paths().stream().filter(this::canBePoint).toList();
    }

    /** The paths whose last steps are these, in any letter case. */
    public List<String> pathsEndingIn(String ending) {
        String folded = "." + ending.toLowerCase(Locale.ROOT);
        Set<String> found = new TreeSet<>();
        for (String path : entries.apply(VocabularyEntries.TAG + DottedNames.last(folded))) {
            if (("." + path.toLowerCase(Locale.ROOT)).endsWith(folded)) {
                found.add(path);
            }
        }
        return List.copyOf(found);
    }

    /** The name of every attribute and element, whatever holds it. */
    public List<String> names() {
        return entries.apply(VocabularyEntries.NAMES);
    }

    /**
     * Each property key of a path, without {@code @} or repeat indexes, with its enumeration values: none for free
     * text. A path that is not among {@link #paths()} has no keys.
     */
    public Map<String, List<String>> keys(String path) {
        return withValues(new KeyWalk(null).of(path));
    }

    /** Those of a path's {@linkplain #keys(String) keys} that are this one, or lie below it, in any letter case. */
    public Map<String, List<String>> keys(String path, String key) {
        return withValues(new KeyWalk(key).of(path));
    }

    /** The keys of a path that are known to hold one number. */
    public List<String> numberKeys(String path) {
        Map<String, Set<String>> keys = new KeyWalk(null).of(path);
        keys.values().removeIf(held -> !held.equals(Set.of(Type.NUMBER)));
        return isDetailed() ? List.copyOf(keys.keySet()) : List.of();
    }

    /**
     * The keys of a path that are known to be references, each with the paths of the objects that it may name. Those are
     * all {@link #paths()} where the schemas do not say, as before IMX 1.3.0.
     */
    public Map<String, List<String>> references(String path) {
        return isDetailed() ? referencesByPath.computeIfAbsent(path, this::findReferences) : Map.of();
    }

    private Map<String, List<String>> findReferences(String path) {
        Map<String, List<String>> references = new TreeMap<>();
        new KeyWalk(null).of(path).forEach((key, held) -> {
            for (String name : held) {
                if (Type.isReference(name)) {
                    references.merge(key, pathsByReference.computeIfAbsent(name, this::namedBy), Vocabulary::either);
                }
            }
        });
        return Collections.unmodifiableMap(references);
    }

    /** A kind is a tag or a type, and stands for its subtypes too. One that is no object rules nothing out. */
    private List<String> namedBy(String reference) {
        Set<String> named = new TreeSet<>();
        List<String> words = List.of(reference.split("/", -1));
        for (String kind : words.subList(1, words.size())) {
            List<String> ofKind = new ArrayList<>(pathsEndingIn(kind));
            // The schemas call the type of a tag after it, with a t before it where other types derive from it.
            ofKind.addAll(pathsByType.get().getOrDefault(kind, List.of()));
            ofKind.addAll(pathsByType.get().getOrDefault("t" + kind, List.of()));
            if (ofKind.isEmpty()) {
                return paths();
            }
            named.addAll(ofKind);
        }
        return named.isEmpty() ? paths() : List.copyOf(named);
    }

    private Map<String, List<String>> findPathsByType() {
        Map<String, List<String>> byType = new HashMap<>();
        for (String path : paths()) {
            for (String type : types.withIncluded(entries.apply(VocabularyEntries.PATH + path))) {
                byType.computeIfAbsent(type, first -> new ArrayList<>()).add(path);
            }
        }
        return byType;
    }

    private Map<String, List<String>> withValues(Map<String, Set<String>> held) {
        Map<String, List<String>> keys = new TreeMap<>();
        for (Map.Entry<String, Set<String>> key : held.entrySet()) {
            for (String name : key.getValue()) {
                keys.merge(key.getKey(), valuesOf(name), Vocabulary::either);
            }
        }
        return Collections.unmodifiableMap(keys);
    }

    private List<String> valuesOf(String enumeration) {
        return entries.apply(VocabularyEntries.VALUES + enumeration);
    }

    /** Whether objects of a path can have a point of their own. */
    public boolean canBePoint(String path) {
        return canHold(path, POINT_TAGS);
    }

    /** Whether objects of a path can have a line or an area of their own. */
    public boolean canBeLineOrArea(String path) {
        return canHold(path, LINE_OR_AREA_TAGS);
    }

    private boolean canHold(String path, List<String> tags) {
        List<String> own = entries.apply(VocabularyEntries.PATH + path);
        List<String> location = types.child(own, "Location");
        // A cable has no Location round its geometry.
        location = location.isEmpty() && !tags.equals(POINT_TAGS) ? own : location;
        for (Type geometry : types.content(types.child(location, "GeographicLocation"))) {
            if (!Collections.disjoint(geometry.elements().keySet(), tags)) {
                return true;
            }
        }
        return false;
    }

    private @Nullable Type type(String name) {
        Type type = decoded.get(name);
        List<String> words = type == null ? entries.apply(VocabularyEntries.TYPE + name) : List.of();
        if (!words.isEmpty()) {
            type = Type.of(words);
            decoded.put(name, type);
        }
        return type;
    }

    static void checkSize(int entries, int depth) {
        if (entries > MAX_ENTRIES || depth > MAX_DEPTH) {
            throw new BadInputException("the vocabulary has more than " + MAX_ENTRIES
                    + " paths or keys, or nests more than " + MAX_DEPTH + " deep");
        }
    }

    /** Flattens one object's content, stopping at sub-objects. Each key has the names of what it holds. */
    private final class KeyWalk {
        private final Map<String, Set<String>> keys = new TreeMap<>();
        private final List<String> enclosing = new ArrayList<>();
        private final String[] wanted;
        private int visited;

        KeyWalk(@Nullable String only) {
            wanted = only == null ? new String[0] : only.split("\\.", -1);
        }

        Map<String, Set<String>> of(String path) {
            List<String> own = entries.apply(VocabularyEntries.PATH + path);
            add("", types.content(own.isEmpty() ? entries.apply(VocabularyEntries.EXTENSION + path) : own));
            return keys;
        }

        private void add(String prefix, List<Type> content) {
            for (Type type : content) {
                for (Map.Entry<String, String> attribute : type.attributes().entrySet()) {
                    if (isWanted(attribute.getKey())) {
                        put(prefix + attribute.getKey(), attribute.getValue());
                    }
                }
                for (Map.Entry<String, String> element : type.elements().entrySet()) {
                    if (isWanted(element.getKey())) {
                        addElement(prefix + element.getKey(), element.getKey(), element.getValue());
                    }
                }
            }
        }

        private boolean isWanted(String name) {
            return enclosing.size() >= wanted.length || wanted[enclosing.size()].equalsIgnoreCase(name);
        }

        private void addElement(String key, String tag, String name) {
            checkSize(++visited + keys.size(), enclosing.size());
            List<Type> content = types.content(Set.of(name));
            if (content.isEmpty()) {
                put(key, name);
            } else if (!Type.isObject(tag, content) && Collections.frequency(enclosing, name) < OCCURRENCES) {
                for (Type type : content) {
                    if (!type.text().isEmpty()) {
                        put(key, type.text());
                    }
                }
                enclosing.add(name);
                add(key + ".", content);
                enclosing.remove(enclosing.size() - 1);
            }
        }

        private void put(String key, String held) {
            if (enclosing.size() + 1 >= wanted.length) {
                keys.computeIfAbsent(key, first -> new TreeSet<>()).add(held);
            }
        }
    }

    /** What a key allows when it is declared twice. Free text allows everything. */
    private static List<String> either(List<String> some, List<String> others) {
        Set<String> all = new TreeSet<>(some);
        all.addAll(others);
        return some.isEmpty() || others.isEmpty() ? List.of() : List.copyOf(all);
    }
}
