package org.imxicons.imx;

import java.io.IOException;
import java.io.InputStream;
import java.util.MissingResourceException;
import java.util.function.Consumer;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.imxicons.definition.settings.NameList;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.warning.Quoting;
import org.imxicons.imx.warning.Warning;
import org.imxicons.imx.warning.WarningKind;

/** A StAX parser that fetches nothing, keeps to the limits, and fails with one line that names the file and place. */
final class XmlInput {
    private static final String UNDECLARED = "the namespace prefix '$1' is not declared";

    final XMLStreamReader events;

    final String file;
    private final XmlText text;
    private boolean started;
    private boolean rootSeen;
    private int depth;

    XmlInput(String file, InputStream in, Consumer<Warning> warnings) throws IOException {
        this.file = file;
        text = new XmlText(in, () -> warnings.accept(Warning.ofFile(WarningKind.NOT_UTF_8, file, line())));
        try {
            events = factory().createXMLStreamReader(text);
        } catch (XMLStreamException e) {
            throw malformed(e);
        }
        started = true;
    }

    /** Moves to the next event and gives its type. */
    int next() {
        int event;
        try {
            event = events.next();
        } catch (XMLStreamException e) {
            throw malformed(e);
        } catch (MissingResourceException e) {
            throw refusal(Prolog.HAS_DOCTYPE); // The JDK lacks the message for a bad character in one.
        }
        text.progress();
        if (event == XMLStreamConstants.START_ELEMENT) {
            rootSeen = true;
            if (++depth > ReaderLimits.NESTING) {
                throw refusal("elements are nested more than " + ReaderLimits.NESTING + " deep");
            }
        } else if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.DTD) {
            throw refusal(Prolog.HAS_DOCTYPE);
        }
        return event;
    }

    /** The events for code that steps through them itself, with the same limits as {@link #next()}. */
    XMLStreamReader guardedEvents() {
        return new StreamReaderDelegate(events) {
            @Override
            public int next() {
                return XmlInput.this.next();
            }
        };
    }

    /** How many elements are open; the root is 1. */
    int depth() {
        return depth;
    }

    int line() {
        return started ? events.getLocation().getLineNumber() : 1;
    }

    /** An attribute of the current element, trimmed; empty if it is absent. */
    String attribute(String name) {
        String value = events.getAttributeValue(null, name);
        return value == null ? "" : value.strip();
    }

    /** The first of these attributes that the current element has; empty if it has none. */
    String attribute(NameList keys) {
        return keys.names().stream()
                .map(key -> attribute(key.replace("@", "")))
                .filter(value -> !value.isEmpty())
                .findFirst()
                .orElse("");
    }

    BadInputException refusal(String cause) {
        return new BadInputException(file + ":" + line() + ": " + cause);
    }

    private BadInputException malformed(XMLStreamException failure) {
        Location place = failure.getLocation();
        int line = place == null ? 1 : Math.max(1, place.getLineNumber());
        return new BadInputException(file + ":" + line + ": " + cause(failure), failure);
    }

    private String cause(XMLStreamException failure) {
        if (failure.getNestedException() instanceof IOException reading && reading.getMessage() != null) {
            return reading.getMessage();
        }
        if (text.ended() && (depth > 0 || !rootSeen)) {
            return rootSeen ? "the file is cut off: it ends inside an element" : "the file is empty or cut off";
        }
        String message =
                Quoting.oneLine(String.valueOf(failure.getMessage())).replaceFirst("^ParseError .*?Message: ", "");
        // For mistakes with namespaces, the JDK gives a message's key and arguments instead of the message.
        return "not well-formed XML: "
                + message.replaceFirst("^http\\S*#ElementPrefixUnbound\\?([^&]*).*", UNDECLARED)
                        .replaceFirst("^http\\S*#AttributePrefixUnbound\\?.*&(.*)", UNDECLARED)
                        .replaceFirst("^http\\S*#AttributeNotUnique\\?(.*)&(.*)", "<$1> has the attribute '$2' twice");
    }

    private static XMLInputFactory factory() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Without a DTD nothing expands, but from JDK 24 on these would refuse a large file for its many &amp;.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        return factory;
    }
}
