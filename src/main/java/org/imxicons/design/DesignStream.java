package org.imxicons.design;

import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.imxicons.Explanation;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.design.load.ContentCheck;
import org.imxicons.design.load.IconFinder;
import org.imxicons.design.load.ImxSubject;
import org.imxicons.design.load.StreamedModel;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.ImxReader;
import org.imxicons.imx.source.DesignReader;
import org.imxicons.imx.warning.Warning;
import org.imxicons.rule.Scopes;
import org.imxicons.support.Face;
import org.imxicons.support.Lazy;

/**
 * The point objects of a design with their icons, in one pass that holds one object at a time. It fits a small heap
 * whatever the size of the file, and needs no optional dependency. It knows nothing of tracks, so for directions, sides
 * and sections use {@link Design}.
 *
 * <p>The exception is a rule of your own that looks at an extension, a referenced or referring object, or the track. When
 * the first object needs one, the stream reads the whole design into memory and keeps it, which needs JTS as {@code
 * Design} does. It delivers the same objects in the same order. No bundled rule needs that.
 *
 * <pre>{@code
 * DesignStream.open(Path.of("station.xml"), IconLibrary.bundled(), ReadOptions.DEFAULT)
 *         .read(point -> System.out.println(point.imx().name() + " " + point.icon().name()), other -> {});
 * }</pre>
 */
public final class DesignStream {
    final DesignReader<ImxObject> reader;
    final IconFinder icons;

    private final NetworkSettings names;
    private final Path path;
    private final Consumer<Warning> warnings;
    private final LongConsumer progress;

    DesignStream(Path path, IconLibrary library, ReadOptions options, Consumer<Warning> warnings) {
        this.path = path;
        this.warnings = warnings;
        progress = options.progress;
        names = Face.Inner.of(library).settings().network();
        // An unknown version is refused before the file is touched.
        String wanted = options.version == null ? null : library.version(options.version);
        reader = ImxReader.forDesign(path, library, warnings);
        String version = wanted != null
                ? wanted
                : IconFinder.versionFor(path, reader.version(), library, options.strict, warnings);
        Scopes scopes = new Scopes(names);
        Lazy<StreamedModel> model = new Lazy<>(() -> {
            Design.JTS.require("A rule that looks beyond an object and its family");
            return new StreamedModel(path, ImxReader.forDesign(path, library, warning -> {}), names, warnings);
        });
        ImxSubject.Lookup lookup = object -> model.get().find(object);
        icons = new IconFinder(library, version, object -> new ImxSubject(object, scopes, lookup));
    }

    /**
     * Finds a design's files and chooses its version, without reading its objects yet.
     *
     * @param path an XML file, or a container as a zip or a folder
     * @param library the rules that give the objects their icons
     * @param options the version to use, and the listeners for warnings and progress
     * @return a stream that keeps no file open, and can be read more than once
     * @throws org.imxicons.error.BadInputException if the path cannot be read or holds no IMX, or if no version can be chosen
     * @throws org.imxicons.error.UnknownNameException if the options name a version that the library does not declare
     */
    public static DesignStream open(Path path, IconLibrary library, ReadOptions options) {
        return new DesignStream(path, library, options, warning -> options.warnings.accept(warning.message()));
    }

    /**
     * {@return the IMX version whose icons the objects get, such as {@code 5.0.0}} It is one that the library declares,
     * so it may differ from the file's own.
     */
    public String version() {
        return icons.version();
    }

    /** {@return the library that the stream was opened with, which gives the objects their icons} */
    public IconLibrary library() {
        return icons.library();
    }

    /**
     * Why a point object gets its icon.
     *
     * @param object one that this stream delivered
     * @return the rule that won and those that did not
     */
    public Explanation explain(ImxObject object) {
        return icons.explain(object, Icon.Geometry.POINT);
    }

    /**
     * Delivers every object and sub-object of every situation.
     *
     * @param points gets the point objects, in file order
     * @param others gets the lines, the areas and the objects without a place, in file order
     * @throws org.imxicons.error.BadInputException if a file turns out cut off, malformed or past a limit; what came before it has been
     *     delivered by then
     */
    public void read(Consumer<? super PointObject> points, Consumer<? super ImxObject> others) {
        ContentCheck content = new ContentCheck(names, 1);
        long[] count = {0};
        reader.read(top -> {
            content.check(top);
            deliverOthers(top, others);
            for (IconFinder.Icons point : icons.pointsIn(top)) {
                points.accept(new PointObject(point.imx(), point.icon(), point.symbol(), point.drawnByParent()));
                progress.accept(++count[0]);
            }
        });
        content.report(path, warnings);
    }

    private static void deliverOthers(ImxObject object, Consumer<? super ImxObject> others) {
        if (!object.isPoint()) {
            others.accept(object);
        }
        for (ImxObject child : object.children()) {
            deliverOthers(child, others);
        }
    }
}
