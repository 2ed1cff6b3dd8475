package org.imxicons;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.imxicons.check.Validator;
import org.imxicons.compose.Engine;
import org.imxicons.compose.IconIds;
import org.imxicons.compose.Internals;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.GeometryKind;
import org.imxicons.definition.Layer;
import org.imxicons.definition.Rule;
import org.imxicons.definition.Version;
import org.imxicons.error.Finding;
import org.imxicons.error.InvalidDefinitionsException;
import org.imxicons.error.UnknownNameException;
import org.imxicons.match.Match;
import org.imxicons.match.PathIndex;
import org.imxicons.match.VersionIndex;
import org.imxicons.support.BoundedCache;
import org.imxicons.support.Lazy;
import org.imxicons.support.Spelling;

/**
 * Gives an IMX object its icon. A library is immutable and thread-safe.
 *
 * <pre>{@code
 * Icon icon = IconLibrary.bundled()
 *         .resolve("5.0.0", "Signal", Map.of("signalType", "Controlled", "signalPosition", "High"));
 * String svg = icon.svg();
 * }</pre>
 *
 * <p>A version may be spelled {@code 5.0.0}, {@code v500} or {@code IMX-v5.0.0}. Paths, keys and values match whatever
 * their letter case and surrounding space, and a key may have an {@code @}. A value counts as its {@code toString()};
 * null and empty mean absent. Unless a method says otherwise, an unknown version, path, style or name throws an
 * {@link UnknownNameException} that names the nearest valid ones.
 */
public final class IconLibrary {
    private static final int CACHED_ICONS = 4096;
    private static final int CACHED_EXPLANATIONS = 512;
    private static final int SUGGESTIONS = 3;
    private static final Lazy<IconLibrary> BUNDLED =
            new Lazy<>(() -> new IconLibrary(new Engine(new Definitions(List.of(Layer.bundled()))), List.of()));

    static {
        Internals.ENGINE.grant(library -> ((IconLibrary) library).engine);
    }

    private final Engine engine;
    private final Lazy<IconLibrary> withBundledLines;
    private final List<Finding> warnings;
    private final BoundedCache<Match, Icon> icons;
    private final BoundedCache<PathIndex.View, Explanation> explanations;

    private IconLibrary(Engine engine, List<Finding> warnings) {
        this.engine = engine;
        this.warnings = warnings;
        withBundledLines =
                new Lazy<>(() -> new IconLibrary(new Engine(engine.definitions().bundledInTheseStyles()), List.of()));
        this.icons = new BoundedCache<>(CACHED_ICONS, match -> Icon.of(engine, match));
        this.explanations =
                new BoundedCache<>(CACHED_EXPLANATIONS, object -> new Explanation(icons.get(object.match()), object));
    }

    /** The library with the definitions inside the jar. */
    public static IconLibrary bundled() {
        return BUNDLED.get();
    }

    /**
     * A library with your own folder of definitions, laid over the bundled set. A whole set, which declares the style
     * {@code svg}, snippets and a version that extends none, stands alone.
     *
     * @throws InvalidDefinitionsException with every finding, where there are errors
     */
    public static IconLibrary load(Path folder) {
        Validator.Result result = Validator.folder(folder);
        return new IconLibrary(new Engine(result.orThrow()), result.findings());
    }

    /** What {@link #load} found that did not keep the folder from loading, such as a rule that cannot fire. */
    public List<Finding> warnings() {
        return warnings;
    }

    /** Every error and warning in a folder that {@link #load} could be given, in the order of file and line. */
    public static List<Finding> validate(Path folder) {
        return Validator.folder(folder).findings();
    }

    /** The icon for an object. */
    public Icon resolve(String version, String path, Map<String, ?> properties) {
        return resolve(version, path, properties, Map.of());
    }

    /** The icon for an object with additional properties: facts that IMX does not hold. They override its own. */
    public Icon resolve(String version, String path, Map<String, ?> properties, Map<String, ?> additional) {
        return icons.get(rules(engine.index(version), path).match(properties, additional));
    }

    /** The icon for an object; empty where the version or the path is unknown. */
    public Optional<Icon> find(String version, String path, Map<String, ?> properties) {
        return find(version, path, properties, Map.of());
    }

    /** The icon for an object with additional properties; empty where the version or the path is unknown. */
    public Optional<Icon> find(String version, String path, Map<String, ?> properties, Map<String, ?> additional) {
        return engine.findIndex(version)
                .flatMap(index -> index.rulesFor(path))
                .map(rules -> icons.get(rules.match(properties, additional)));
    }

    /** The icon for an object, or the generic placeholder where its path has no icons. */
    public Icon resolveOrPlaceholder(String version, String path, Map<String, ?> properties) {
        return resolveOrPlaceholder(version, path, properties, Icon.Geometry.POINT);
    }

    /**
     * The symbol for an object whose kind of place you know. One path may be a point in one file and an area in the
     * next. Where a path has rules only for areas, their strokes serve its lines, and the other way round.
     *
     * @param version an IMX version, such as {@code 5.0.0}
     * @param path the object's path, such as {@code SingleSwitch.Passage}
     * @param properties the object's properties by key
     * @param geometry whether the object is a point, a line or an area
     * @return its symbol, or the generic placeholder of that kind where its path has none
     * @throws UnknownNameException if the version is not declared
     */
    public Icon resolveOrPlaceholder(String version, String path, Map<String, ?> properties, Icon.Geometry geometry) {
        VersionIndex index = engine.index(version);
        if (lacksLines(index, path, geometry)) {
            IconLibrary bundled = withBundledLines.get();
            return bundled.resolveOrPlaceholder(bundled.nearestVersion(numberOf(index)), path, properties, geometry);
        }
        return icons.get(rulesOrPlaceholder(index, path, geometry).match(properties, Map.of()));
    }

    /**
     * Why an object whose kind of place you know gets its symbol.
     *
     * @param version an IMX version, such as {@code 5.0.0}
     * @param path the object's path, such as {@code SingleSwitch.Passage}
     * @param properties the object's properties by key
     * @param geometry whether the object is a point, a line or an area
     * @return the rule that won and those that did not
     * @throws UnknownNameException if the version is not declared
     */
    public Explanation explain(String version, String path, Map<String, ?> properties, Icon.Geometry geometry) {
        VersionIndex index = engine.index(version);
        if (lacksLines(index, path, geometry)) {
            IconLibrary bundled = withBundledLines.get();
            return bundled.explain(bundled.nearestVersion(numberOf(index)), path, properties, geometry);
        }
        return explain(rulesOrPlaceholder(index, path, geometry), properties, Map.of());
    }

    /** Why an object gets its icon. A path without icons is explained as getting the generic placeholder. */
    public Explanation explain(String version, String path, Map<String, ?> properties) {
        return explain(version, path, properties, Map.of());
    }

    /** Why an object with additional properties gets its icon. */
    public Explanation explain(String version, String path, Map<String, ?> properties, Map<String, ?> additional) {
        VersionIndex index = engine.index(version);
        return explain(
                index.rulesFor(path).orElseGet(() -> rulesOrPlaceholder(index, path, Icon.Geometry.POINT)),
                properties,
                additional);
    }

    private Explanation explain(PathIndex rules, Map<String, ?> properties, Map<String, ?> additional) {
        return explanations.get(rules.view(properties, additional));
    }

    /** The icon with this name, stamps included, or with this {@linkplain Icon#id() id}. */
    public Icon byName(String version, String name) {
        VersionIndex index = engine.index(version);
        return findByName(version, name)
                .orElseThrow(() -> unknown(
                        "icon",
                        name,
                        index,
                        index.entries().stream()
                                .map(entry -> entry.icon().name().text())
                                .toList()));
    }

    /** The icon with this name or id; empty where the version or the name is unknown. */
    public Optional<Icon> findByName(String version, String name) {
        return engine.findIndex(version)
                .flatMap(index -> IconIds.parse(name, index, engine.composer())
                        .map(composition -> new Icon(engine, composition))
                        .or(() -> bundledLine(index, name)));
    }

    /** The declared versions, oldest first. */
    public List<String> versions() {
        return engine.versions();
    }

    /** The number of a version, such as {@code 5.0.0}, from any of its spellings. */
    public String version(String spelling) {
        return numberOf(engine.index(spelling));
    }

    /** The number of a version from any of its spellings; empty where it is not declared. */
    public Optional<String> findVersion(String spelling) {
        return engine.findIndex(spelling).map(IconLibrary::numberOf);
    }

    /** The version to read a file of any version with: its own, else the nearest earlier one, else the oldest. */
    public String nearestVersion(String number) {
        if (!number.strip().matches("(?i)((imx-)?v(?=.*\\.))?\\d+(\\.\\d+)*")) {
            return version(number);
        }
        List<String> versions = versions();
        return findVersion(number)
                .orElseGet(() -> versions.stream()
                        .filter(declared -> Version.compare(declared, number) <= 0)
                        .reduce(versions.get(0), (earlier, later) -> later));
    }

    /** The name of a version's files and folders, such as {@code v500}. */
    public String versionKey(String version) {
        return engine.index(version).catalogue().version().key();
    }

    /** The names of the styles. */
    public List<String> styles() {
        return List.copyOf(engine.definitions().styles().keySet());
    }

    /** The end of file names in a style, such as {@code -qgis-dark}. */
    public String styleSuffix(String style) {
        return engine.style(style).suffix().text();
    }

    /** The paths that have icons, sorted: the declared ones, and the schema's point paths that end in one. */
    public List<String> paths(String version) {
        VersionIndex index = engine.index(version);
        TreeSet<String> paths = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        engine.definitions()
                .vocabulary(index.catalogue().version())
                .ifPresent(vocabulary -> paths.addAll(vocabulary.pointPaths()));
        paths.removeIf(path -> index.rulesFor(path).isEmpty());
        paths.addAll(index.paths());
        return List.copyOf(paths);
    }

    /** A version's icons without stamps or values, in declared order. */
    public List<Icon> icons(String version) {
        return engine.index(version).entries().stream()
                .map(entry -> Icon.of(engine, new Match(entry, 0)))
                .toList();
    }

    /** The icons, without stamps or values, that objects of a path can get. */
    public List<Icon> icons(String version, String path) {
        return rules(engine.index(version), path).routes().stream()
                .map(PathIndex.Route::entry)
                .distinct()
                .map(entry -> Icon.of(engine, new Match(entry, 0)))
                .toList();
    }

    /** Every name in a version: each icon with each choice of its stamps, made as the stream is read. */
    public Stream<Icon> combinations(String version) {
        return icons(version).stream().flatMap(Icon::combinations);
    }

    private static PathIndex rules(VersionIndex index, String path) {
        Optional<PathIndex> rules = index.rulesFor(path);
        if (rules.isEmpty()) {
            throw unknown("path", path, index, index.paths());
        }
        return rules.get();
    }

    private static PathIndex rulesOrPlaceholder(VersionIndex index, String path, Icon.Geometry geometry) {
        Optional<PathIndex> own = index.rulesFor(path, kindOf(geometry));
        return own.isPresent()
                ? own.get()
                : index.rulesFor(Rule.ANY_PATH, kindOf(geometry))
                        .orElseThrow(() -> unknown("path", path, index, index.paths()));
    }

    /** A whole set need not declare lines and areas, and then has the bundled ones. */
    private static boolean lacksLines(VersionIndex index, String path, Icon.Geometry geometry) {
        return geometry != Icon.Geometry.POINT
                && index.rulesFor(path, GeometryKind.LINE).isEmpty()
                && index.rulesFor(Rule.ANY_PATH, GeometryKind.LINE).isEmpty();
    }

    private static GeometryKind kindOf(Icon.Geometry geometry) {
        return geometry == Icon.Geometry.POINT
                ? GeometryKind.POINT
                : geometry == Icon.Geometry.LINE ? GeometryKind.LINE : GeometryKind.AREA;
    }

    private Optional<Icon> bundledLine(VersionIndex index, String name) {
        if (!lacksLines(index, Rule.ANY_PATH, Icon.Geometry.LINE)) {
            return Optional.empty();
        }
        IconLibrary bundled = withBundledLines.get();
        return bundled.findByName(bundled.nearestVersion(numberOf(index)), name)
                .filter(icon -> icon.geometry() != Icon.Geometry.POINT);
    }

    private static UnknownNameException unknown(
            String kind, String name, VersionIndex index, Collection<String> valid) {
        return new UnknownNameException(
                kind + " '" + name + "' in IMX " + numberOf(index),
                Spelling.nearest(kind.equals("icon") ? name.split("\\.", 2)[0] : name, valid, SUGGESTIONS));
    }

    private static String numberOf(VersionIndex index) {
        return index.catalogue().version().number().text();
    }
}
