package org.imxicons.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.imxicons.IconLibrary;
import org.imxicons.compose.Engine;
import org.imxicons.definition.entry.Check;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.definition.version.Catalogue;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.design.check.CheckedSituation;
import org.imxicons.design.check.DesignChecker;
import org.imxicons.design.check.Observation;
import org.imxicons.design.check.ProjectChanges;
import org.imxicons.design.check.SchemaInspection;
import org.imxicons.design.load.DesignLoader;
import org.imxicons.design.load.IconFinder;
import org.imxicons.design.load.SituationWarnings;
import org.imxicons.design.model.SituationModel;
import org.imxicons.design.xsd.FileValidator;
import org.imxicons.design.xsd.SchemaSet;
import org.imxicons.design.xsd.Violation;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.source.DataFile;
import org.imxicons.imx.source.DesignReader;
import org.imxicons.imx.warning.Warning;
import org.imxicons.imx.warning.WarningKind;
import org.imxicons.imx.warning.WarningReport;
import org.imxicons.support.Background;
import org.imxicons.support.Face;
import org.imxicons.support.Lazy;
import org.imxicons.support.OptionalLibrary;

/**
 * An IMX design in memory: its situations and their objects, each with its symbol and with what the track network says
 * of it. A design is immutable and thread-safe. Opening one needs {@code org.locationtech.jts:jts-core}.
 *
 * <pre>{@code
 * Design design = Design.open(Path.of("station.xml"), IconLibrary.bundled());
 * for (DesignObject object : design.defaultSituation().objects()) {
 *     object.symbol().ifPresent(symbol -> System.out.println(object.name() + " " + symbol.id()));
 * }
 * }</pre>
 */
public final class Design extends Face<WarningReport> {
    static final OptionalLibrary JTS =
            new OptionalLibrary("org.locationtech.jts:jts-core", "org.locationtech.jts.geom.Geometry");

    /** The declared version that is nearest to the one that the file states, also where another gives the icons. */
    final String schemaVersion;
    /** The values of which {@link #warnings()} gives the messages. */
    final List<Warning> flaws;

    private final String name;
    private final IconFinder icons;
    private final List<Observation> violations;
    private final List<DataFile> files;
    private final List<Situation> situations;
    private final Set<String> listedChanges;
    private final Lazy<List<DesignFinding>> findings = new Lazy<>(this::runChecks);

    private Design(Path path, IconLibrary library, ReadOptions options) {
        super(new WarningReport(path, new ArrayList<>()));
        Path file = path.toAbsolutePath().normalize().getFileName();
        name = file == null ? "" : file.toString();
        List<Warning> found = Face.Inner.of(this).warnings();
        Consumer<Warning> warnings = warning -> {
            options.warnings.accept(warning.message());
            found.add(warning);
        };
        NetworkSettings names = Face.Inner.of(library).settings().network();
        DesignStream stream = new DesignStream(path, library, options, warnings);
        icons = stream.icons;
        schemaVersion = stream.reader
                .version()
                .filter(stated -> stated.matches("\\d{1,9}(\\.\\d{1,9}){2}"))
                .map(library::nearestVersion)
                .orElse(icons.version());
        Supplier<List<Violation>> validation = validate(stream.reader, names, options);
        DesignLoader loader = new DesignLoader(path, names, warnings, options.progress);
        List<SituationModel> models = loader.load(stream.reader);
        listedChanges = loader.listedChanges();
        situations = models.stream()
                .map(model -> new Situation(model, icons.within(model)))
                .toList();
        situations.forEach(situation -> SituationWarnings.of(path, situation.model, warnings)
                .warn(WarningKind.NOT_PLACED, situation.notPlaced()));
        files = stream.reader.dataFiles();
        flaws = List.copyOf(found);
        violations = SchemaInspection.locate(validation.get(), models);
    }

    /** Validates on another thread, while the design is loaded. */
    private Supplier<List<Violation>> validate(
            DesignReader<ImxObject> reader, NetworkSettings names, ReadOptions options) {
        Path schemas = options.schemas;
        if (schemas == null) {
            return List::of;
        }
        String version = options.version == null ? reader.version().orElse("") : icons.version();
        List<String> keys = names.files().version().names().stream()
                .map(key -> key.replace("@", ""))
                .toList();
        return new Background<>(
                "schemas", () -> FileValidator.violationsIn(reader, SchemaSet.in(schemas, version, keys)))::get;
    }

    /**
     * Reads a design with the icons of its own IMX version, or else of the nearest that the library declares.
     *
     * @param path an XML file, or a container as a zip or a folder
     * @param library the rules that give the objects their symbols
     * @return the whole design; {@link #warnings()} lists its flaws
     * @throws BadInputException if the path cannot be read, is not IMX, states no version or is past a limit
     * @throws IllegalStateException if the optional dependency {@code org.locationtech.jts:jts-core} is absent
     */
    public static Design open(Path path, IconLibrary library) {
        return open(path, library, ReadOptions.DEFAULT);
    }

    /**
     * Reads a design, with options that choose its version or listen for warnings and progress.
     *
     * @param path an XML file, or a container as a zip or a folder
     * @param library the rules that give the objects their symbols
     * @param options how to read it
     * @return the whole design; {@link #warnings()} lists its flaws
     * @throws BadInputException if the path cannot be read, is not IMX or is past a limit, or if no version can be chosen
     * @throws org.imxicons.error.UnknownNameException if the options name a version that the library does not declare
     * @throws IllegalStateException if the optional dependency {@code org.locationtech.jts:jts-core} is absent
     */
    public static Design open(Path path, IconLibrary library, ReadOptions options) {
        JTS.require("Opening a design");
        return new Design(path, library, options);
    }

    /** {@return the name of the design's file or folder, such as {@code station.xml}} */
    public String name() {
        return name;
    }

    /**
     * {@return the IMX version whose symbols the objects have, such as {@code 5.0.0}} It is one that the library
     * declares, so it may differ from the file's own.
     */
    public String version() {
        return icons.version();
    }

    /** {@return the library that the design was opened with, which gave the objects their symbols} */
    public IconLibrary library() {
        return icons.library();
    }

    /**
     * {@return the states of the railway that the design describes, of which there is at least one} A project's initial
     * situation comes before its new one, whatever their order in the file.
     */
    public List<Situation> situations() {
        return situations;
    }

    /** {@return the new situation of a project, or the only situation of any other design} */
    public Situation defaultSituation() {
        return situations.get(situations.size() - 1);
    }

    /**
     * One situation, by its name.
     *
     * @param name such as {@code NewSituation} or just {@code new}, in any letter case
     * @return that situation
     * @throws BadInputException if the design has none of that name; the message lists those that it has
     */
    public Situation situation(String name) {
        for (Situation each : situations) {
            if (each.isCalled(name)) {
                return each;
            }
        }
        List<String> names = situations.stream()
                .map(Situation::name)
                .filter(each -> !each.isEmpty())
                .toList();
        throw new BadInputException("the design has no situation '" + name + "'; it has "
                + (names.isEmpty() ? "none" : String.join(" and ", names)));
    }

    /**
     * {@return a line for each flaw that did not stop the reading, such as broken coordinates} Each line names the
     * file. They are in the order in which they were found.
     */
    public List<String> warnings() {
        return flaws.stream().map(Warning::message).toList();
    }

    /**
     * {@return what the checks of the library's definitions find wrong with the design} They include its
     * {@linkplain #warnings() warnings}. Errors come first, and then warnings and notes; within those they are ordered
     * by check, by {@linkplain DesignFinding#origin() origin} and by their place in the file. The checks run on the
     * first call.
     *
     * @since 1.2.0
     */
    public List<DesignFinding> findings() {
        return findings.get();
    }

    private List<DesignFinding> runChecks() {
        Engine engine = Face.Inner.of(library());
        Path path = Face.Inner.of(this).design();
        List<CheckedSituation> checked = new ArrayList<>();
        Situation earlier = null;
        for (Situation each : situations) {
            Situation old = earlier;
            ProjectChanges changes = new ProjectChanges(
                    new Lazy<>(() -> old == null ? List.of() : Comparison.changesWithin(this, old, each)),
                    listedChanges);
            checked.add(new CheckedSituation(
                    path,
                    engine.definitions(),
                    schemaVersion,
                    files,
                    flaws,
                    violations,
                    each.icons,
                    each.model,
                    changes,
                    old == null ? null : old.model));
            earlier = each;
        }
        Catalogue catalogue = engine.index(version()).catalogue();
        List<Check> checks = engine.definitions().checks(catalogue.version(), new Findings());
        List<DesignFinding> found = new ArrayList<>();
        new DesignChecker(checks, catalogue.derivations(), checked)
                .run((finding, presence) -> found.add(new DesignFinding(finding, presence, situations)));
        return List.copyOf(found);
    }

    /** {@return the design's name and version, such as {@code station.xml (IMX 5.0.0)}} */
    @Override
    public String toString() {
        return name + " (IMX " + version() + ")";
    }
}
