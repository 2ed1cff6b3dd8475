package org.imxicons.imx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.imxicons.error.BadInputException;

/** Picks the files that hold a design from an untidy container, by their root elements and the manifest. */
final class Contents {
    private final Path path;
    private final Source source;
    private final Consumer<String> warnings;

    Contents(Path path, Source source, Consumer<String> warnings) {
        this.path = path;
        this.source = source;
        this.warnings = warnings;
    }

    /** The files to read, at least one: the signalling design first and the rest by name. */
    List<Header> dataFiles() throws IOException {
        return source.isContainer() ? ofContainer(source.xmlFiles()) : List.of(loneFile());
    }

    private Header loneFile() {
        Header header = Header.read(source, "");
        if (!header.isImx()) {
            throw new BadInputException(path + ": is not IMX: its root element is <" + header.root() + ">");
        }
        if (header.isManifest()) {
            throw new BadInputException(path + ": is only the manifest of a container; give its folder or zip");
        }
        return header;
    }

    private List<Header> ofContainer(List<String> names) {
        List<Header> headers = new ArrayList<>();
        Map<String, BadInputException> unreadable = new LinkedHashMap<>();
        for (String name : names) {
            try {
                headers.add(Header.read(source, name));
            } catch (BadInputException e) {
                unreadable.put(name, e);
            }
        }
        headers.removeIf(header -> !header.isImx());
        Manifest manifest = manifest(headers);
        headers.removeIf(header -> header.isManifest() || manifest.listsAsMedia(header.name()));
        unreadable.keySet().removeIf(manifest::listsAsMedia);
        // Nothing tells that a file which cannot be opened is no part of the design, so it cannot be skipped.
        if (!unreadable.isEmpty()) {
            throw unreadable.values().iterator().next();
        }
        if (headers.isEmpty()) {
            throw new BadInputException(path + ": holds no IMX file");
        }
        List<Header> files = withoutCopies(headers, manifest);
        files.sort(Comparator.comparing(header -> !header.root().equals("SignalingDesign")));
        for (String missing : manifest.missingFrom(names)) {
            warnings.accept(path + ": the manifest names " + XmlInput.oneLine(missing) + ", which is not there");
        }
        return files;
    }

    /** The outermost manifest: a deeper one belongs to a copy that rides along. */
    private Manifest manifest(List<Header> headers) {
        List<Header> manifests = headers.stream()
                .filter(Header::isManifest)
                .sorted(Comparator.comparingLong(Contents::depth))
                .toList();
        if (manifests.size() > 1 && depth(manifests.get(0)) == depth(manifests.get(1))) {
            throw ambiguous(manifests.get(0), manifests.get(1));
        }
        return manifests.isEmpty()
                ? new Manifest()
                : new Manifest(source, manifests.get(0).name());
    }

    /** Of two files for the same domain, only the manifest can say which counts. */
    private List<Header> withoutCopies(List<Header> headers, Manifest manifest) {
        List<Header> kept = new ArrayList<>();
        Comparator<Header> surestFirst = Comparator.<Header, Boolean>comparing(
                        header -> !manifest.namesAsCore(header.name()))
                .thenComparing(header -> !manifest.listsAsData(header.name()));
        for (Header header : headers.stream().sorted(surestFirst).toList()) {
            Header rival = kept.stream()
                    .filter(other -> other.root().equals(header.root()) || other.isWhole() || header.isWhole())
                    .findFirst()
                    .orElse(null);
            boolean listed = manifest.listsAsData(header.name());
            if (rival == null) {
                kept.add(header);
            } else if (listed && !manifest.namesAsCore(rival.name())) {
                kept.add(header);
                warnings.accept(source.label(header.name()) + ": read together with " + XmlInput.oneLine(rival.name())
                        + ", because the manifest names both; objects that are in both appear twice");
            } else if (manifest.listsAsData(rival.name())) {
                warnings.accept(source.label(header.name()) + ": not read, because the manifest names "
                        + XmlInput.oneLine(rival.name()) + (listed ? " as its coreFileName" : " instead"));
            } else {
                throw ambiguous(rival, header);
            }
        }
        kept.sort(Comparator.comparing(Header::name));
        return kept;
    }

    private BadInputException ambiguous(Header first, Header second) {
        String both = XmlInput.oneLine(first.name() + " and " + second.name());
        return new BadInputException(path + ": holds more than one design (" + both + "); give one of them");
    }

    private static long depth(Header header) {
        return header.name().chars().filter(c -> c == '/' || c == '\\').count();
    }
}
