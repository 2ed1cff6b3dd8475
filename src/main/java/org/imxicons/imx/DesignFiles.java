package org.imxicons.imx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLStreamReader;
import org.imxicons.IconLibrary;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.source.DataFile;
import org.imxicons.imx.source.DesignReader;
import org.imxicons.imx.warning.Quoting;
import org.imxicons.imx.warning.Warning;
import org.imxicons.imx.warning.WarningKind;
import org.imxicons.support.Face;

/** Finds the files of a design, and reads them with the names in a library's {@code network.yaml}. */
final class DesignFiles implements DesignReader<ImxObject> {
    final NetworkSettings names;

    private final Path path;
    private final List<Header> files;
    private final IconLibrary library;
    private final Consumer<Warning> warnings;

    DesignFiles(Path path, IconLibrary library, Consumer<Warning> warnings) {
        this.path = path;
        this.library = library;
        this.warnings = warnings;
        names = Face.Inner.of(library).settings().network();
        try (Source source = new Source(path)) {
            files = new Contents(path, source, names, warnings).dataFiles();
            String version = version().orElse("");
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
        } catch (IOException e) {
            throw BadInputException.of(path, e);
        }
    }

    @Override
    public Optional<String> version() {
        return files.stream()
                .map(Header::version)
                .filter(version -> !version.isEmpty())
                .findFirst();
    }

    @Override
    public void read(Consumer<? super ImxObject> objects) {
        read(false, Set.of(), situation -> {}, objects);
    }

    @Override
    public void readWhole(Consumer<String> situations, Consumer<? super ImxObject> elements) {
        read(true, Set.of(), situations, elements);
    }

    @Override
    public void readXml(BiConsumer<String, XMLStreamReader> parser) {
        try (Source source = new Source(path)) {
            Contents contents = new Contents(path, source, names, warning -> {});
            List<String> fileNames = new ArrayList<>(
                    contents.dataFiles().stream().map(Header::name).toList());
            fileNames.addAll(contents.manifestNames);
            for (String name : fileNames) {
                source.parse(name, warning -> {}, input -> parser.accept(input.file, input.guardedEvents()));
            }
        } catch (IOException e) {
            throw BadInputException.of(path, e);
        }
    }

    @Override
    public List<DataFile> dataFiles() {
        try (Source source = new Source(path)) {
            BaseReferences bases = new BaseReferences(source, files, names);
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

    void read(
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
}
