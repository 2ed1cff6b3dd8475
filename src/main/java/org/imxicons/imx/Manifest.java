package org.imxicons.imx;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.stream.XMLStreamConstants;
import org.imxicons.definition.settings.NetworkSettings;

/** Which files of a container are data, and which are attachments. Names match whatever their case, separator or compression. */
final class Manifest {
    private final Map<String, String> data = new LinkedHashMap<>();
    private final Set<String> media = new TreeSet<>();

    private String core = "";

    /** Takes the lists from a manifest file. Without this call, it stands for a container that has no manifest. */
    void read(String name, XmlInput input, NetworkSettings.Manifest names) {
        String folder = comparable(name).replaceFirst("[^/]*$", "");
        for (int event = input.next(); event != XMLStreamConstants.END_DOCUMENT; event = input.next()) {
            if (event != XMLStreamConstants.START_ELEMENT) {
                continue;
            }
            if (input.depth() == 1 && !input.attribute(names.core()).isEmpty()) {
                core = folder + comparable(input.attribute(names.core()));
            }
            String file = input.attribute(names.file());
            if (file.isEmpty()) {
                continue;
            }
            if (names.media().has(input.events.getLocalName())) {
                media.add(folder + comparable(file));
            } else {
                data.put(folder + comparable(file), file);
            }
            if (file.length() > ReaderLimits.FILE_NAME || data.size() + media.size() > ReaderLimits.ENTRIES) {
                throw input.refusal("lists more files, or longer names, than a container can hold");
            }
        }
    }

    boolean listsAsData(String name) {
        return data.containsKey(comparable(name)) || namesAsCore(name);
    }

    /** Whether this is the design that the container is about, and not the one that it was based on. */
    boolean namesAsCore(String name) {
        return core.equals(comparable(name));
    }

    boolean listsAsMedia(String name) {
        return media.contains(comparable(name)) && !listsAsData(name);
    }

    /** The data files that it names and that are not among these, as it spells them. */
    Iterable<String> missingFrom(Iterable<String> names) {
        Map<String, String> missing = new LinkedHashMap<>(data);
        names.forEach(name -> missing.remove(comparable(name)));
        return missing.values();
    }

    static String comparable(String name) {
        // macOS keeps an accent apart from its letter.
        String composed = Normalizer.normalize(Source.unpackedName(name), Normalizer.Form.NFC);
        return composed.replace('\\', '/').replaceFirst("^\\.?/", "").toLowerCase(Locale.ROOT);
    }
}
