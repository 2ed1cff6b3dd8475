package org.imxicons.imx;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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
     * @throws BadInputException if the path cannot be read or holds no IMX
     */
    public static ImxReader open(Path path, Consumer<String> warnings) {
        try (Source source = new Source(path)) {
            ImxReader reader = new ImxReader(path, new Contents(path, source, warnings).dataFiles(), warnings);
            String version = reader.version().orElse("");
            for (Header file : reader.files) {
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

    /** The {@code imxVersion} that the design states, such as {@code 5.0.0}. */
    public Optional<String> version() {
        return files.stream()
                .map(Header::version)
                .filter(version -> !version.isEmpty())
                .findFirst();
    }

    /**
     * Delivers every top-level object of every situation, each with its sub-objects, in file order.
     *
     * @throws BadInputException if a file turns out cut off, malformed or past a limit; what came before it has been
     *     delivered by then
     */
    public void read(Consumer<? super ImxObject> objects) {
        read(objects, link -> {});
    }

    /** Delivers the objects as {@link #read(Consumer)} does, and in the same pass the links of the track topology. */
    public void read(Consumer<? super ImxObject> objects, Consumer<? super MicroLink> links) {
        try (Source source = new Source(path)) {
            for (Header file : files) {
                String label = source.label(file.name());
                try (InputStream in = source.open(file.name())) {
                    new ObjectParser(label, in, warnings).read(objects, links);
                } catch (IOException e) {
                    throw BadInputException.of(label, e);
                }
            }
        } catch (IOException e) {
            throw BadInputException.of(path, e);
        }
    }
}
