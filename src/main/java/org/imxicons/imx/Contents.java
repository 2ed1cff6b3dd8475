package org.imxicons.imx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.imxicons.definition.settings.NameList;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.warning.Quoting;
import org.imxicons.imx.warning.Warning;
import org.imxicons.imx.warning.WarningKind;

/** Picks the files that hold a design from an untidy container, by their root elements and the manifest. */
final class Contents {
    /** Word and Excel keep such a file beside each document that is open. */
    private static final Pattern LOCK_FILE = Pattern.compile("(^|[/\\\\])~\\$[^/\\\\]*$");

    private final String path;
    private final Source source;
    private final NetworkSettings names;
    private final Consumer<Warning> warnings;
    private final List<Header> headers = new ArrayList<>();
    private final Manifest manifest = new Manifest();

    /** The manifest that {@link #dataFiles()} read, if there was one. */
    final List<String> manifestNames = new ArrayList<>();

    Contents(Path path, Source source, NetworkSettings names, Consumer<Warning> warnings) {
        this(path.toString(), source, names, warnings);
    }

    private Contents(String path, Source source, NetworkSettings names, Consumer<Warning> warnings) {
        this.path = path;
        this.source = source;
        this.names = names;
        this.warnings = warnings;
    }

    /** The files to read, at least one: the signalling design first and the rest by name. */
    List<Header> dataFiles() throws IOException {
        List<Header> files = source.isContainer() ? ofContainer("") : loneFile();
        if (files.isEmpty()) {
            throw new BadInputException(path + ": holds no IMX file");
        }
        return files;
    }

    private List<Header> loneFile() {
        readHeader("");
        Header header = headers.get(0);
        if (!header.isImx()) {
            throw new BadInputException(path + ": is not IMX: its root element is <" + header.root() + ">");
        }
        if (isManifest(header)) {
            throw new BadInputException(path + ": is only the manifest of a container; give its folder or zip");
        }
        return headers;
    }

    /** @param within empty for the container that was opened, or the name of a zip in it followed by {@code /} */
    private List<Header> ofContainer(String within) throws IOException {
        List<String> fileNames = new ArrayList<>();
        List<String> zips = new ArrayList<>();
        for (String name : source.files(within)) {
            if (LOCK_FILE.matcher(name).find()) {
                passOver(name, "it is the lock file of an editor");
            } else {
                (Source.isZip(name) ? zips : fileNames).add(name);
            }
        }
        Map<String, BadInputException> unreadable = new LinkedHashMap<>();
        for (String name : fileNames) {
            try {
                readHeader(name);
            } catch (BadInputException e) {
                unreadable.put(name, e);
            }
        }
        headers.removeIf(header -> !header.isImx());
        readManifest();
        headers.removeIf(header -> isManifest(header) || manifest.listsAsMedia(header.name()));
        unreadable.keySet().removeIf(manifest::listsAsMedia);
        unreadable.forEach(this::passOverOrRefuse);
        if (headers.isEmpty()) {
            zips.removeIf(manifest::listsAsMedia);
            return ofOnlyZipWithDesign(zips);
        }
        List<Header> files = withoutCopies();
        files.sort(Comparator.comparing(header -> !names.files().first().has(header.root())));
        for (String missing : manifest.missingFrom(fileNames)) {
            warnings.accept(Warning.ofFile(WarningKind.FILE_MISSING, path, 0, Quoting.oneLine(missing)));
        }
        return files;
    }

    /** A file that cannot be opened may be part of the design, so it is passed over only where that is unlikely. */
    private void passOverOrRefuse(String name, BadInputException failure) {
        if (manifest.listsAsData(name)) {
            throw failure;
        } else if (source.isBlank(name)) {
            passOver(name, "it is empty");
        } else if (failure.getCause() instanceof Compression.UnsupportedException packed
                && isPacked(name)
                && !headers.isEmpty()) {
            passOver(name, "it " + packed.getMessage());
        } else {
            throw failure;
        }
    }

    /** The files of the design in one of these zips; none if no zip holds a design. */
    private List<Header> ofOnlyZipWithDesign(List<String> zips) throws IOException {
        List<Header> found = List.of();
        for (String zip : zips) {
            Contents inner = new Contents(source.label(zip), source, names, warnings);
            List<Header> files = inner.ofContainer(zip + "/");
            manifestNames.addAll(files.isEmpty() ? List.of() : inner.manifestNames);
            if (!files.isEmpty() && !found.isEmpty()) {
                throw ambiguous(found.get(0), files.get(0));
            }
            found = files.isEmpty() ? found : files;
        }
        return found;
    }

    private void passOver(String name, String reason) {
        warnings.accept(Warning.ofFile(WarningKind.FILE_PASSED_OVER, source.label(name), 0, reason));
    }

    private static boolean isPacked(String name) {
        return !Source.unpackedName(name).equals(name);
    }

    private void readHeader(String name) {
        source.parse(name, warning -> {}, input -> headers.add(Header.read(name, input, names.files())));
    }

    /** Reads the outermost manifest: a deeper one belongs to an attached copy. */
    private void readManifest() {
        List<Header> manifests = headers.stream()
                .filter(this::isManifest)
                .filter(header -> !isPacked(header.name())
                        || headers.stream().noneMatch(other -> other.name().equals(Source.unpackedName(header.name()))))
                .sorted(Comparator.comparingLong(Contents::depth))
                .toList();
        if (manifests.size() > 1 && depth(manifests.get(0)) == depth(manifests.get(1))) {
            throw ambiguous(manifests.get(0), manifests.get(1));
        } else if (!manifests.isEmpty()) {
            String name = manifests.get(0).name();
            manifestNames.add(name);
            source.parse(name, warning -> {}, input -> manifest.read(name, input, names.manifest()));
        }
    }

    /** Of two files for the same domain, only the manifest can say which counts. */
    private List<Header> withoutCopies() {
        NameList wholeDesigns = names.files().roots();
        List<Header> kept = new ArrayList<>();
        Comparator<Header> surestFirst = Comparator.<Header, Boolean>comparing(
                        header -> !manifest.namesAsCore(header.name()))
                .thenComparing(header -> !manifest.listsAsData(header.name()))
                .thenComparing(header -> isPacked(header.name()));
        for (Header header : headers.stream().sorted(surestFirst).toList()) {
            Header rival = kept.stream()
                    .filter(other -> other.root().equals(header.root())
                            || wholeDesigns.hasWord(other.root())
                            || wholeDesigns.hasWord(header.root()))
                    .findFirst()
                    .orElse(null);
            boolean listed = manifest.listsAsData(header.name());
            if (rival == null) {
                kept.add(header);
            } else if (isPacked(header.name())
                    && !isPacked(rival.name())
                    && (!listed || Source.unpackedName(header.name()).equals(rival.name()))) {
                passOver(header.name(), "it is taken for a compressed copy of " + Quoting.oneLine(rival.name()));
            } else if (listed && !manifest.namesAsCore(rival.name())) {
                kept.add(header);
                warn(WarningKind.FILES_OVERLAP, header, rival);
            } else if (manifest.listsAsData(rival.name())) {
                warn(listed ? WarningKind.FILE_NOT_CORE : WarningKind.FILE_NOT_LISTED, header, rival);
            } else {
                throw ambiguous(rival, header);
            }
        }
        kept.sort(Comparator.comparing(Header::name));
        return kept;
    }

    private void warn(WarningKind kind, Header file, Header rival) {
        warnings.accept(Warning.ofFile(kind, source.label(file.name()), 0, Quoting.oneLine(rival.name())));
    }

    private boolean isManifest(Header header) {
        return names.manifest().tags().has(header.root());
    }

    private BadInputException ambiguous(Header first, Header second) {
        String both = Quoting.oneLine(first.name() + " and " + second.name());
        return new BadInputException(path + ": holds more than one design (" + both + "); give one of them");
    }

    private static long depth(Header header) {
        return header.name().chars().filter(c -> c == '/' || c == '\\').count();
    }
}
