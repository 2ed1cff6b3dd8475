package org.imxicons.imx;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLStreamConstants;
import org.imxicons.error.BadInputException;

/**
 * What the root element of an XML file says.
 *
 * @param name the file's name in its {@link Source}
 * @param version empty if the file does not state it
 */
record Header(String name, String root, boolean isImx, String version) {
    private static final String NAMESPACE = "http://www.prorail.nl/IMSpoor";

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
                version = versionOfFirstChild(input);
            }
            return new Header(name, root, isImx, version);
        } catch (IOException e) {
            throw BadInputException.of(source.label(name), e);
        }
    }

    /** From 14.0.0 on, a container in one file has a bare root around its manifest and domains. */
    private static String versionOfFirstChild(XmlInput input) {
        while (input.depth() == 1) {
            input.next();
        }
        return input.depth() == 0 ? "" : input.attribute("imxVersion");
    }

    boolean isManifest() {
        return root.equals("Manifest");
    }

    /** Whether it is a whole design rather than one domain of a container. */
    boolean isWhole() {
        return root.equalsIgnoreCase("ImSpoor");
    }
}
