package org.imxicons.imx;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import org.imxicons.definition.settings.NetworkSettings;

/**
 * What the root element of an XML file says.
 *
 * @param name the file's name in its {@link Source}
 * @param version empty if the file does not state it
 */
record Header(String name, String root, boolean isImx, String version) {
    static final String IS_VERSION_0 = "is IMX 0.x, which is a different format; only IMX 1 and later can be read";

    private static final int ELEMENTS_BEFORE_A_DOMAIN = 10_000;
    private static final Pattern VERSION = Pattern.compile("(?<!\\d\\.?)\\d{1,2}([._]\\d{1,2}){2}(?!\\.?\\d)");

    static Header read(String name, XmlInput input, NetworkSettings.Files names) {
        while (input.next() != XMLStreamConstants.START_ELEMENT) {
            // Comments may come first; a file without a root fails in next().
        }
        String root = input.events.getLocalName();
        String version = input.attribute(names.version());
        boolean isImx = !version.isEmpty()
                || names.roots().hasWord(root)
                || names.namespaces().has(String.valueOf(input.events.getNamespaceURI()));
        if (version.isEmpty() && isImx) {
            String schemas = input.attribute("schemaLocation") + " " + input.attribute("noNamespaceSchemaLocation");
            String within = versionWithin(input, names);
            version = within.isEmpty() ? versionOfSchema(schemas, names) : within;
        }
        return new Header(name, root, isImx, version);
    }

    /** Whether an element shows that its file is IMX 0.x. */
    static boolean isOfVersion0(String parentTag, String tag, NetworkSettings.Files names) {
        return names.version0().hasTagOf(parentTag + "." + tag);
    }

    /** From 14.0.0 on, a design in one file has a bare root, and each domain in it states the version. */
    private static String versionWithin(XmlInput input, NetworkSettings.Files names) {
        String[] openTags = new String[ReaderLimits.NESTING + 1];
        openTags[1] = input.events.getLocalName();
        for (int seen = 0; seen < ELEMENTS_BEFORE_A_DOMAIN && input.depth() > 0; ) {
            if (input.next() == XMLStreamConstants.START_ELEMENT) {
                seen++;
                String tag = input.events.getLocalName();
                openTags[input.depth()] = tag;
                String version = isOfVersion0(openTags[input.depth() - 1], tag, names)
                        ? "0.x"
                        : input.attribute(names.version());
                if (!version.isEmpty()
                        || (!input.attribute("puic").isEmpty()
                                && !names.wrappers().has(tag))) {
                    return version;
                }
            }
        }
        return "";
    }

    /** The last version number in the address of IMX's own schema, which may be listed among others. */
    private static String versionOfSchema(String locations, NetworkSettings.Files names) {
        String version = "";
        String previous = "";
        for (String word : locations.split("\\s+", -1)) {
            String lower = word.toLowerCase(Locale.ROOT);
            if (names.namespaces().has(previous)
                    || names.roots().names().stream().anyMatch(root -> lower.contains(root.toLowerCase(Locale.ROOT)))) {
                for (Matcher number = VERSION.matcher(word); number.find(); ) {
                    version = number.group().replace('_', '.');
                }
            }
            previous = word;
        }
        return version;
    }
}
