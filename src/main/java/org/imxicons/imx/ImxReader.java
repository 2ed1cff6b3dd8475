package org.imxicons.imx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.imxicons.error.BadInputException;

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
    private final Consumer<String> warnings;

    private ImxReader(Path path, List<Header> files, Consumer<String> warnings) {
        this.path = path;
        this.files = files;
        this.warnings = warnings;
    }

    /**
     * A reader that knows the design's version and has not read its objects yet.
     *
     * @param path an XML file, or a container as a zip or a folder
     * @param warnings gets a line, now or while reading, for each flaw that does not stop the work
     * @return a reader that keeps no file open
     * @throws BadInputException if the path cannot be read, holds no IMX, or holds IMX 0.x
     */
    public static ImxReader open(Path path, Consumer<String> warnings) {
        try (Source source = new Source(path)) {
            ImxReader reader = new ImxReader(path, new Contents(path, source, warnings).dataFiles(), warnings);
            String version = reader.version().orElse("");
            for (Header file : reader.files) {
                if (file.isVersion0()) {
                    throw new BadInputException(source.label(file.name()) + ": " + Header.IS_VERSION_0);
                }
                if (!file.version().isEmpty() && !file.version().equals(version)) {
                    warnings.accept(source.label(file.name()) + ": is IMX " + XmlInput.excerpt(file.version())
                            + ", but the design is " + XmlInput.excerpt(version));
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
        parse(Set.of(), UnaryOperator.identity(), objects);
    }

    /**
     * Delivers every top-level object of every situation, and in the same pass the links of the track topology.
     *
     * @param objects gets each top-level object with its sub-objects, in file order
     * @param links gets the junctions of each rail connection, in file order
     * @throws BadInputException if a file turns out cut off, malformed or past a limit; what came before it has been
     *     delivered by then
     */
    public void read(Consumer<? super ImxObject> objects, Consumer<? super MicroLink> links) {
        parse(Set.of(MicroLink.TAG), UnaryOperator.identity(), object -> {
            if (object.path().equals(MicroLink.TAG) && object.puic().isEmpty()) {
                links.accept(MicroLink.of(object));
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
     */
    public void readIncluding(Set<String> tags, Consumer<? super ImxObject> objects) {
        parse(Set.copyOf(tags), new RecentStrings(), objects);
    }

    private void parse(Set<String> tags, UnaryOperator<String> shared, Consumer<? super ImxObject> objects) {
        try (Source source = new Source(path)) {
            for (Header file : files) {
                String label = source.label(file.name());
                try (InputStream in = source.open(file.name())) {
                    new ObjectParser(label, in, tags, shared, warnings).read(objects);
                } catch (IOException e) {
                    throw BadInputException.of(label, e);
                }
            }
        } catch (IOException e) {
            throw BadInputException.of(path, e);
        }
    }
}
