package org.imxicons.testing;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The yardstick for reading speed: a StAX pass that only counts elements. Usage: {@code BareStax FILE}. */
public final class BareStax {
    private BareStax() {}

    public static void main(String[] args) throws IOException, XMLStreamException {
        System.out.println(countElements(Path.of(args[0])) + " elements");
    }

    public static long countElements(Path file) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
            XMLStreamReader xml = factory.createXMLStreamReader(in);
            long elements = 0;
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamConstants.START_ELEMENT) {
                    elements++;
                }
            }
            return elements;
        }
    }
}
