package org.imxicons.imx;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.imx.source.DataFile;

/** Reads which other files each file of a design was made for, and hashes those that are there. */
final class BaseReferences {
    private final Source source;
    private final NetworkSettings names;
    private final Map<String, String> filesByName = new HashMap<>();
    private final Map<String, String> hashes = new HashMap<>();

    BaseReferences(Source source, List<Header> files, NetworkSettings names) {
        this.source = source;
        this.names = names;
        files.forEach(file -> filesByName.putIfAbsent(withoutFolder(file.name()), file.name()));
    }

    List<DataFile.Base> of(Header file) {
        List<DataFile.Base> stated = new ArrayList<>();
        source.parse(file.name(), warning -> {}, input -> read(input, stated));
        return stated.stream()
                .map(base -> new DataFile.Base(base.line(), base.name(), base.statedHash(), hashOf(base.name())))
                .toList();
    }

    /** The references stand in the metadata at the start of a file, so this stops at the first other element. */
    private void read(XmlInput input, List<DataFile.Base> bases) {
        NetworkSettings.Bases keys = names.bases();
        for (int event = input.next(); event != XMLStreamConstants.END_DOCUMENT; event = input.next()) {
            if (event != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            String tag = input.events.getLocalName();
            if (keys.tags().has(tag) && bases.size() < ReaderLimits.ENTRIES) {
                bases.add(new DataFile.Base(
                        input.line(), input.attribute(keys.file()), input.attribute(keys.hash()), ""));
            } else if (input.depth() == 2 && !names.files().metadata().has(tag)) {
                return;
            }
        }
    }

    private String hashOf(String name) {
        String file = name.isEmpty() ? null : filesByName.get(withoutFolder(name));
        return file == null ? "" : hashes.computeIfAbsent(file, source::sha256);
    }

    private static String withoutFolder(String name) {
        String comparable = Manifest.comparable(name);
        return comparable.substring(comparable.lastIndexOf('/') + 1);
    }
}
