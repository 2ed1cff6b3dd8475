package org.imxicons.imx;

import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import org.imxicons.error.BadInputException;

/**
 * What the root element of an XML file says.
 *
 * @param name the file's name in its {@link Source}
 * @param version empty if the file does not state it
 */
record Header(String name, String root, boolean isImx, String version) {
    static final String SITUATION_OF_VERSION_0 = "ActualSituation";
    static final String IS_VERSION_0 = "is IMX 0.x, which is a different format; only IMX 1 and later can be read";

    private static final String NAMESPACE = "http://www.prorail.nl/IMSpoor";
    private static final int ELEMENTS_BEFORE_A_DOMAIN = 10_000;
    private static final Pattern VERSION = Pattern.compile("(?<!\\d\\.?)\\d{1,2}([._]\\d{1,2}){2}(?!\\.?\\d)");

    static Header read(Source source, String name) {
        try (InputStream in = source.open(name)) {
            XmlInput input = new XmlInput(source.label(name), in, warning -> {});
            while (input.next() != XMLStreamConstants.START_ELEMENT) {
                // Comments may come first; a file without a root fails in next().
            }
            String root = input.events.getLocalName();
            String version = input.attribute("imxVersion");
            boolean isImx = !version.isEmpty()
                    || root.equalsIgnoreCase("ImSpoor")
                    || Objects.equals(input.events.getNamespaceURI(), NAMESPACE);
            if (version.isEmpty() && isImx) {
                String ofSchema = versionOfSchema(
                        input.attribute("schemaLocation") + " " + input.attribute("noNamespaceSchemaLocation"));
                String within = versionWithin(input);
                version = within.isEmpty() ? ofSchema : within;
            }
            return new Header(name, root, isImx, version);
        } catch (IOException e) {
            throw BadInputException.of(source.label(name), e);
        }
    }

    /** From 14.0.0 on, a design in one file has a bare root, and each domain in it states the version. */
    private static String versionWithin(XmlInput input) {
        for (int seen = 0; seen < ELEMENTS_BEFORE_A_DOMAIN && input.depth() > 0; ) {
            if (input.next() == XMLStreamConstants.START_ELEMENT) {
                seen++;
                String tag = input.events.getLocalName();
                String version = tag.equals(SITUATION_OF_VERSION_0) ? "0.x" : input.attribute("imxVersion");
                if (!version.isEmpty() || (!input.attribute("puic").isEmpty() && !tag.equals("Project"))) {
                    return version;
                }
            }
        }
        return "";
    }

    /** The last version number in the address of IMX's own schema, which may be listed among others. */
    private static String versionOfSchema(String locations) {
        String version = "";
        String previous = "";
        for (String word : locations.split("\\s+", -1)) {
            if (previous.equals(NAMESPACE) || word.toLowerCase(Locale.ROOT).contains("imspoor")) {
                for (Matcher number = VERSION.matcher(word); number.find(); ) {
                    version = number.group().replace('_', '.');
                }
            }
            previous = word;
        }
        return version;
    }

    boolean isVersion0() {
        return version.startsWith("0.");
    }

    boolean isManifest() {
        return root.equals("Manifest");
    }

    /** Whether it is a whole design rather than one domain of a container. */
    boolean isWhole() {
        return root.equalsIgnoreCase("ImSpoor");
    }
}
