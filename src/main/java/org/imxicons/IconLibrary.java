package org.imxicons;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.imxicons.compose.Engine;
import org.imxicons.compose.IconIds;
import org.imxicons.definition.BundledSet;
import org.imxicons.definition.schema.SchemaCheck;
import org.imxicons.definition.version.Version;
import org.imxicons.error.Finding;
import org.imxicons.error.InvalidDefinitionsException;
import org.imxicons.error.UnknownNameException;
import org.imxicons.rule.Rule;
import org.imxicons.rule.index.Match;
import org.imxicons.rule.index.PathIndex;
import org.imxicons.rule.index.VersionIndex;
import org.imxicons.support.BoundedCache;
import org.imxicons.support.Face;
import org.imxicons.support.Lazy;
import org.imxicons.validate.Validator;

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
public final class IconLibrary extends Face<Engine> {
    private static final int CACHED_ICONS = 4096;
    private static final int CACHED_EXPLANATIONS = 512;
    private static final Lazy<IconLibrary> BUNDLED =
            new Lazy<>(() -> new IconLibrary(new Engine(BundledSet.definitions()), List.of()));

    private final Engine engine;
    private final Lazy<IconLibrary> withBundledLines;
    private final List<Finding> warnings;
    private final BoundedCache<Match, Icon> icons;
    private final BoundedCache<PathIndex.View, Explanation> explanations;

    private IconLibrary(Engine engine, List<Finding> warnings) {
        super(engine);
        this.engine = engine;
        this.warnings = warnings;
        withBundledLines =
                new Lazy<>(() -> new IconLibrary(new Engine(engine.definitions().bundledInTheseStyles()), List.of()));
        this.icons = new BoundedCache<>(CACHED_ICONS, match -> Icon.of(engine, match));
        this.explanations =
                new BoundedCache<>(CACHED_EXPLANATIONS, object -> new Explanation(icons.get(object.match()), object));
    }

    /** {@return the library with the definitions inside the jar, which is the same instance on every call} */
    public static IconLibrary bundled() {
        return BUNDLED.get();
    }

    /**
     * A library with your own folder of definitions, laid over the bundled set. A whole set, which declares the style
     * {@code svg}, snippets and a version that extends none, stands alone.
     *
     * @param folder a folder of YAML definitions
     * @return a new library, whose {@link #warnings()} are worth showing
     * @throws InvalidDefinitionsException with the findings, where there are errors
     * @throws org.imxicons.error.BadInputException if the folder cannot be read
     */
    public static IconLibrary load(Path folder) {
        Validator.Result result = Validator.folder(folder, SchemaCheck.QUICK);
        return new IconLibrary(new Engine(result.orThrow()), result.findings());
    }

    /**
     * {@return the mistakes that did not keep {@link #load} from loading the folder, in the order of file and line} An
     * example is a rule that can never hold. The bundled library has none.
     */
    public List<Finding> warnings() {
        return warnings;
    }

    /**
     * Checks a folder of definitions as {@link #load} does, without refusing it for its errors.
     *
     * @param folder a folder of YAML definitions
     * @return its errors and warnings in the order of file and line; past 1,000 a last one says that there are more
     * @throws org.imxicons.error.BadInputException if the folder cannot be read
     */
    public static List<Finding> validate(Path folder) {
        return Validator.folder(folder, SchemaCheck.FULL).findings();
    }

    /**
     * Gives an object its icon.
     *
     * @param version an IMX version, such as {@code 5.0.0} or {@code v500}
     * @param path the object's path, such as {@code Signal.IlluminatedSign}
     * @param properties the object's properties by key, and those of the enclosing object as {@code parent.KEY}; null
     *     and empty values mean absent
     * @return the icon of the rule that wins, with the stamps that apply and the values that it draws
     * @throws UnknownNameException if the version is not declared, or the path has no icons
     */
    public Icon resolve(String version, String path, Map<String, ?> properties) {
        return resolve(version, path, properties, Map.of());
    }

    /**
     * Gives an object its icon, with facts about it that IMX does not hold.
     *
     * @param version an IMX version, such as {@code 5.0.0} or {@code v500}
     * @param path the object's path, such as {@code Signal.IlluminatedSign}
     * @param properties the object's properties by key, and those of the enclosing object as {@code parent.KEY}; null
     *     and empty values mean absent
     * @param additional facts that IMX does not hold, which override the object's own properties
     * @return the icon of the rule that wins, with the stamps that apply and the values that it draws
     * @throws UnknownNameException if the version is not declared, or the path has no icons
     */
    public Icon resolve(String version, String path, Map<String, ?> properties, Map<String, ?> additional) {
        return icons.get(RuleLookup.rules(engine.index(version), path).match(properties, additional));
    }

    /**
     * Gives an object its icon, where its version and path are known.
     *
     * @param version an IMX version, such as {@code 5.0.0} or {@code v500}
     * @param path the object's path, such as {@code Signal.IlluminatedSign}
     * @param properties the object's properties by key, and those of the enclosing object as {@code parent.KEY}; null
     *     and empty values mean absent
     * @return the icon; empty where the version is not declared or the path has no icons
     */
    public Optional<Icon> find(String version, String path, Map<String, ?> properties) {
        return find(version, path, properties, Map.of());
    }

    /**
     * Gives an object its icon, with facts about it that IMX does not hold, where its version and path are known.
     *
     * @param version an IMX version, such as {@code 5.0.0} or {@code v500}
     * @param path the object's path, such as {@code Signal.IlluminatedSign}
     * @param properties the object's properties by key, and those of the enclosing object as {@code parent.KEY}; null
     *     and empty values mean absent
     * @param additional facts that IMX does not hold, which override the object's own properties
     * @return the icon; empty where the version is not declared or the path has no icons
     */
    public Optional<Icon> find(String version, String path, Map<String, ?> properties, Map<String, ?> additional) {
        return engine.findIndex(version)
                .flatMap(index -> index.rulesFor(path))
                .map(rules -> icons.get(rules.match(properties, additional)));
    }

    /**
     * Gives an object that is a point its icon, whatever its path.
     *
     * @param version an IMX version, such as {@code 5.0.0} or {@code v500}
     * @param path the object's path, such as {@code Signal.IlluminatedSign}
     * @param properties the object's properties by key, and those of the enclosing object as {@code parent.KEY}; null
     *     and empty values mean absent
     * @return the icon, or the generic placeholder where the path has no icons
     * @throws UnknownNameException if the version is not declared
     */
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
        if (RuleLookup.lacksLines(index, path, geometry)) {
            IconLibrary bundled = withBundledLines.get();
            return bundled.resolveOrPlaceholder(
                    bundled.nearestVersion(RuleLookup.numberOf(index)), path, properties, geometry);
        }
        return icons.get(RuleLookup.rulesOrPlaceholder(index, path, geometry).match(properties, Map.of()));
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
        if (RuleLookup.lacksLines(index, path, geometry)) {
            IconLibrary bundled = withBundledLines.get();
            return bundled.explain(bundled.nearestVersion(RuleLookup.numberOf(index)), path, properties, geometry);
        }
        return explain(RuleLookup.rulesOrPlaceholder(index, path, geometry), properties, Map.of());
    }

    /**
     * Says why an object gets its icon. A path without icons is explained as getting the generic placeholder.
     *
     * @param version an IMX version, such as {@code 5.0.0} or {@code v500}
     * @param path the object's path, such as {@code Signal.IlluminatedSign}
     * @param properties the object's properties by key, and those of the enclosing object as {@code parent.KEY}; null
     *     and empty values mean absent
     * @return the rule that won and those that did not
     * @throws UnknownNameException if the version is not declared
     */
    public Explanation explain(String version, String path, Map<String, ?> properties) {
        return explain(version, path, properties, Map.of());
    }

    /**
     * Says why an object gets its icon, with facts about it that IMX does not hold. A path without icons is explained
     * as getting the generic placeholder.
     *
     * @param version an IMX version, such as {@code 5.0.0} or {@code v500}
     * @param path the object's path, such as {@code Signal.IlluminatedSign}
     * @param properties the object's properties by key, and those of the enclosing object as {@code parent.KEY}; null
     *     and empty values mean absent
     * @param additional facts that IMX does not hold, which override the object's own properties
     * @return the rule that won and those that did not
     * @throws UnknownNameException if the version is not declared
     */
    public Explanation explain(String version, String path, Map<String, ?> properties, Map<String, ?> additional) {
        VersionIndex index = engine.index(version);
        return explain(
                index.rulesFor(path).orElseGet(() -> RuleLookup.rulesOrPlaceholder(index, path, Icon.Geometry.POINT)),
                properties,
                additional);
    }

    private Explanation explain(PathIndex rules, Map<String, ?> properties, Map<String, ?> additional) {
        return explanations.get(rules.view(properties, additional));
    }

    /**
     * Finds an icon without an object, by its name or its {@linkplain Icon#id() id}.
     *
     * @param version an IMX version, such as {@code 5.0.0} or {@code v500}
     * @param name a name in any letter case, such as {@code SignalHighDanger}, or an id such as {@code RS314.8}
     * @return that icon
     * @throws UnknownNameException if the version is not declared, or has no such icon
     */
    public Icon byName(String version, String name) {
        VersionIndex index = engine.index(version);
        return findByName(version, name)
                .orElseThrow(() -> RuleLookup.unknown(
                        "icon",
                        name,
                        index,
                        index.entries().stream()
                                .map(entry -> entry.icon().name().text())
                                .toList()));
    }

    /**
     * Finds an icon by its name or its {@linkplain Icon#id() id}, where there is one.
     *
     * @param version an IMX version, such as {@code 5.0.0} or {@code v500}
     * @param name a name in any letter case, such as {@code SignalHighDanger}, or an id such as {@code RS314.8}
     * @return that icon; empty where the version is not declared or has no such icon
     */
    public Optional<Icon> findByName(String version, String name) {
        return engine.findIndex(version)
                .flatMap(index -> IconIds.parse(name, index, engine.composer())
                        .map(composition -> new Icon(engine, composition))
                        .or(() -> bundledLine(index, name)));
    }

    /** {@return the numbers of the IMX versions that this library has rules for, oldest first} */
    public List<String> versions() {
        return engine.versions();
    }

    /**
     * The number of a declared IMX version from any of its spellings.
     *
     * @param spelling such as {@code 5.0.0}, {@code v500} or {@code IMX-v5.0.0}
     * @return the number, such as {@code 5.0.0}
     * @throws UnknownNameException if the version is not declared
     */
    public String version(String spelling) {
        return RuleLookup.numberOf(engine.index(spelling));
    }

    /**
     * The number of an IMX version from any of its spellings, where it is declared.
     *
     * @param spelling such as {@code 5.0.0}, {@code v500} or {@code IMX-v5.0.0}
     * @return the number, such as {@code 5.0.0}; empty where it is not declared
     */
    public Optional<String> findVersion(String spelling) {
        return engine.findIndex(spelling).map(RuleLookup::numberOf);
    }

    /**
     * The declared IMX version to read a file of any version with.
     *
     * @param number the version that the file states
     * @return that version if it is declared, else the nearest earlier one, else the oldest
     * @throws UnknownNameException if it is neither a number nor the spelling of a declared version
     */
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

    /**
     * The name of an IMX version's files and folders.
     *
     * @param version an IMX version, such as {@code 5.0.0} or {@code v500}
     * @return its key, such as {@code v500}
     * @throws UnknownNameException if the version is not declared
     */
    public String versionKey(String version) {
        return engine.index(version).catalogue().version().key();
    }

    /** {@return the names of the styles that icons can be drawn in, such as {@code svg}, in declared order} */
    public List<String> styles() {
        return List.copyOf(engine.definitions().styles().keySet());
    }

    /**
     * What the name of a file gets when its icon is drawn in a style.
     *
     * @param style one of {@link #styles()}
     * @return the suffix, such as {@code -qgis-dark}; empty for the style {@code svg}
     * @throws UnknownNameException if the style is not declared
     */
    public String styleSuffix(String style) {
        return engine.style(style).suffix().text();
    }

    /**
     * The object paths that have icons: the declared ones, and the schema's point paths that end in one.
     *
     * @param version an IMX version, such as {@code 5.0.0} or {@code v500}
     * @return the paths, sorted
     * @throws UnknownNameException if the version is not declared
     */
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

    /**
     * The catalogue of an IMX version: its icons, lines and areas.
     *
     * @param version an IMX version, such as {@code 5.0.0} or {@code v500}
     * @return each without stamps or values, in declared order
     * @throws UnknownNameException if the version is not declared
     */
    public List<Icon> icons(String version) {
        return engine.index(version).entries().stream()
                .map(entry -> Icon.of(engine, new Match(entry, 0)))
                .toList();
    }

    /**
     * The icons that objects of one path can get.
     *
     * @param version an IMX version, such as {@code 5.0.0} or {@code v500}
     * @param path the object's path, such as {@code Signal.IlluminatedSign}
     * @return each without stamps or values, in declared order
     * @throws UnknownNameException if the version is not declared, or the path has no icons
     */
    public List<Icon> icons(String version, String path) {
        return RuleLookup.rules(engine.index(version), path).routes().stream()
                .map(PathIndex.Route::entry)
                .distinct()
                .map(entry -> Icon.of(engine, new Match(entry, 0)))
                .toList();
    }

    /**
     * Every name in an IMX version: each icon with each choice of its stamps, which are small additions such as a
     * danger sign. Reading the stream throws {@link org.imxicons.error.BadInputException} at an icon with more than
     * 10,000 choices.
     *
     * @param version an IMX version, such as {@code 5.0.0} or {@code v500}
     * @return the icons without values, made as the stream is read
     * @throws UnknownNameException if the version is not declared
     */
    public Stream<Icon> combinations(String version) {
        return icons(version).stream().flatMap(Icon::combinations);
    }

    private Optional<Icon> bundledLine(VersionIndex index, String name) {
        if (!RuleLookup.lacksLines(index, Rule.ANY_PATH, Icon.Geometry.LINE)) {
            return Optional.empty();
        }
        IconLibrary bundled = withBundledLines.get();
        return bundled.findByName(bundled.nearestVersion(RuleLookup.numberOf(index)), name)
                .filter(icon -> icon.geometry() != Icon.Geometry.POINT);
    }
}
