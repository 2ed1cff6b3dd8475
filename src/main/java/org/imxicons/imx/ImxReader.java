package org.imxicons.imx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLStreamReader;
import org.imxicons.IconLibrary;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.warning.DataFile;
import org.imxicons.imx.warning.Quoting;
import org.imxicons.imx.warning.Warning;
import org.imxicons.imx.warning.WarningKind;
import org.imxicons.support.Face;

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
    private final Path path;
    private final List<Header> files;
    private final IconLibrary library;
    private final Consumer<Warning> warnings;

    private ImxReader(Path path, List<Header> files, IconLibrary library, Consumer<Warning> warnings) {
        this.path = path;
        this.files = files;
        this.library = library;
        this.warnings = warnings;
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
        return open(path, IconLibrary.bundled(), warning -> warnings.accept(warning.message()));
    }

    /**
     * Opens a reader for a design, which has its own library. This is not API: it takes types that are not exported.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"}) // Error Prone does not know that a method can be hidden.
    public static ImxReader open(Path path, IconLibrary library, Consumer<Warning> warnings) {
        NetworkSettings names = Face.Inner.of(library).settings().network();
        try (Source source = new Source(path)) {
            List<Header> files = new Contents(path, source, names, warnings).dataFiles();
            ImxReader reader = new ImxReader(path, files, library, warnings);
            String version = reader.version().orElse("");
            for (Header file : files) {
                String label = source.label(file.name());
                if (file.version().startsWith("0.")) {
                    throw new BadInputException(label + ": " + Header.IS_VERSION_0);
                } else if (!file.version().isEmpty() && !file.version().equals(version)) {
                    warnings.accept(Warning.ofFile(
                            WarningKind.MIXED_VERSIONS,
                            label,
                            0,
                            Quoting.excerpt(file.version()),
                            Quoting.excerpt(version)));
                }
            }
            return reader;
        } catch (IOException e) {
            throw BadInputException.of(path, e);
        }
    }

    /**
     * The IMX version that the design states: its {@code imxVersion}, or else the one in its {@code schemaLocation}.
     *
     * @return such as {@code 5.0.0}; empty if it states none
     */
    public Optional<String> version() {
        return files.stream()
                .map(Header::version)
                .filter(version -> !version.isEmpty())
                .findFirst();
    }

    /**
     * Delivers every top-level object of every situation, each with its sub-objects, in file order.
     *
     * @param objects gets each top-level object
     * @throws BadInputException if a file turns out cut off, malformed or past a limit; what came before it has been
     *     delivered by then
     */
    public void read(Consumer<? super ImxObject> objects) {
        read(false, Set.of(), situation -> {}, objects);
    }

    /**
     * Reads all that the model of a design holds. By the time it returns, strays outside the Netherlands have lost their
     * geometry. This is not API.
     *
     * @param situations gets the tag of each situation, also of an empty one
     * @param elements gets the top-level objects, the extensions and the project areas
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag")
    public void readWhole(Consumer<String> situations, Consumer<? super ImxObject> elements) {
        read(true, Set.of(), situations, elements);
    }

    /**
     * Hands over each file as XML events, with a container's manifest last. The parser is the one that reads objects,
     * so it keeps the same limits and refuses a DTD. This is not API.
     *
     * @param parser gets the name of each file, and its events from the start of the document
     * @hidden
     */
    @SuppressWarnings("InvalidBlockTag")
    public void readXml(BiConsumer<String, XMLStreamReader> parser) {
        try (Source source = new Source(path)) {
            Contents contents =
                    new Contents(path, source, Face.Inner.of(library).settings().network(), warning -> {});
            List<String> names = new ArrayList<>(
                    contents.dataFiles().stream().map(Header::name).toList());
            names.addAll(contents.manifestNames);
            for (String name : names) {
                source.parse(name, warning -> {}, input -> parser.accept(input.file, input.guardedEvents()));
            }
        } catch (IOException e) {
            throw BadInputException.of(path, e);
        }
    }

    /**
     * Reads what each file says about itself. This is not API.
     *
     * @return the files that hold the design
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"})
    public List<DataFile> dataFiles() {
        try (Source source = new Source(path)) {
            BaseReferences bases = new BaseReferences(
                    source, files, Face.Inner.of(library).settings().network());
            return files.stream()
                    .map(file -> new DataFile(
                            source.label(file.name()),
                            file.version().isEmpty() ? version().orElse("") : file.version(),
                            bases.of(file)))
                    .toList();
        } catch (IOException e) {
            throw BadInputException.of(path, e);
        }
    }

    private void read(
            boolean isWhole, Set<String> otherTags, Consumer<String> situations, Consumer<? super ImxObject> objects) {
        ElementKinds kinds = new ElementKinds(library, version().orElse(""), isWhole, otherTags);
        Envelope envelope = new Envelope(kinds.names, situations);
        UnaryOperator<String> shared = kinds.isKept() ? new RecentStrings() : UnaryOperator.identity();
        StrayObjects strays = new StrayObjects(kinds.names.bounds(), isWhole);
        Consumer<Warning> flaws = warnings.andThen(strays::notice);
        Consumer<ImxObject> checked = object -> {
            if (isWhole) {
                object.useFallbackPoints();
            }
            strays.check(object);
            objects.accept(object);
        };
        try (Source source = new Source(path)) {
            for (Header file : files) {
                source.parse(
                        file.name(),
                        warnings,
                        input -> new ObjectParser(input, kinds, envelope, shared, flaws).read(checked));
            }
            strays.finish(path, warnings);
            envelope.report(path.toString(), warnings);
        } catch (IOException e) {
            throw BadInputException.of(path, e);
        }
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
        NetworkSettings.Links keys = Face.Inner.of(library).settings().network().links();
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
        read(false, Set.copyOf(tags), situation -> {}, objects);
    }
}
