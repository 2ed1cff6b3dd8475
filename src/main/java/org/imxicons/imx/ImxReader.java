package org.imxicons.imx;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.imxicons.IconLibrary;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.source.DesignReader;
import org.imxicons.imx.warning.Warning;

/**
 * The objects of an IMX file, zip or folder, one top-level object at a time, so that a design of any size fits a small
 * heap. A reader keeps no file open between calls, and can read more than once.
 *
 * <pre>{@code
 * ImxReader imx = ImxReader.open(Path.of("station.xml"), System.err::println);
 * imx.read(top -> top.tree().filter(ImxObject::isPoint).forEach(object -> System.out.println(object.path())));
 * }</pre>
 */
public final class ImxReader {
    private final DesignFiles files;

    private ImxReader(DesignFiles files) {
        this.files = files;
    }

    /**
     * Finds a design's files and its version, without reading its objects yet. The reader knows IMX's elements by the
     * names in the bundled {@code network.yaml}.
     *
     * @param path an XML file, or a container as a zip or a folder
     * @param warnings gets a line, now or while reading, for each flaw that does not stop the work
     * @return a reader that keeps no file open
     * @throws BadInputException if the path cannot be read, holds no IMX, or holds IMX 0.x
     */
    public static ImxReader open(Path path, Consumer<String> warnings) {
        return new ImxReader(
                new DesignFiles(path, IconLibrary.bundled(), warning -> warnings.accept(warning.message())));
    }

    /**
     * Opens a reader for a design, which has its own library. This is not API: its types are not exported.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"}) // Error Prone does not know that a method can be hidden.
    public static DesignReader<ImxObject> forDesign(Path path, IconLibrary library, Consumer<Warning> warnings) {
        return new DesignFiles(path, library, warnings);
    }

    /**
     * The IMX version that the design states: its {@code imxVersion}, or else the one in its {@code schemaLocation}.
     *
     * @return such as {@code 5.0.0}; empty if it states none
     */
    public Optional<String> version() {
        return files.version();
    }

    /**
     * Delivers every top-level object of every situation, each with its sub-objects, in file order.
     *
     * @param objects gets each top-level object
     * @throws BadInputException if a file turns out cut off, malformed or past a limit; what came before it has been
     *     delivered by then
     */
    public void read(Consumer<? super ImxObject> objects) {
        files.read(objects);
    }

    /**
     * Delivers every top-level object of every situation, and in the same pass the links of the track topology.
     *
     * @param objects gets each top-level object with its sub-objects, in file order
     * @param links gets the junctions of each rail connection, in file order
     * @throws BadInputException if a file turns out cut off, malformed or past a limit; what came before it has been
     *     delivered by then
     * @deprecated Open a {@code Design}, which builds the track network from the links.
     */
    @Deprecated(since = "1.2.0")
    public void read(Consumer<? super ImxObject> objects, Consumer<? super MicroLink> links) {
        NetworkSettings.Links keys = files.names.links();
        readIncluding(Set.copyOf(keys.tags().names()), object -> {
            Map<String, String> stated = object.properties();
            if (keys.tags().has(object.path()) && object.puic().isEmpty()) {
                links.accept(new MicroLink(
                        object.situation(),
                        keys.connection().text(stated),
                        keys.from().text(stated),
                        keys.to().text(stated)));
            } else {
                objects.accept(object);
            }
        });
    }

    /**
     * Delivers every top-level object, and with them some elements that have no puic, for a caller that keeps what it
     * gets: values that repeat share one string.
     *
     * @param tags the elements outside objects to deliver too, such as {@code UserArea}; each has its tag as its path
     *     and an empty puic
     * @param objects gets the objects and those elements, in file order
     * @throws BadInputException if a file turns out cut off, malformed or past a limit; what came before it has been
     *     delivered by then
     * @deprecated Open a {@code Design}, which reads the topology and a project's areas.
     */
    @Deprecated(since = "1.2.0")
    public void readIncluding(Set<String> tags, Consumer<? super ImxObject> objects) {
        files.read(false, Set.copyOf(tags), situation -> {}, objects);
    }
}
