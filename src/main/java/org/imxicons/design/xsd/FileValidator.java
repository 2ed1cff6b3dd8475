package org.imxicons.design.xsd;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import javax.xml.transform.stax.StAXSource;
import javax.xml.validation.Schema;
import javax.xml.validation.Validator;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.source.DesignReader;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Hands one file to the JDK's validator, and keeps track of the elements that are open when that complains. */
public final class FileValidator extends StreamReaderDelegate {
    private static final int LONGEST_TEXT = 400;

    /** The validator follows a message about a value with one of these, which only says whose value it was. */
    private static final Pattern SEQUEL = Pattern.compile("cvc-(attribute\\.3|type\\.3\\.1\\.3|complex-type\\.2\\.2):");

    private static final Pattern ATTRIBUTE = Pattern.compile("[Aa]ttribute '([^']*)'");
    private static final Pattern QUOTED = Pattern.compile("'([^']*)'");
    private static final Pattern CODE_OR_NAMESPACE = Pattern.compile("^cvc-[\\w.-]+: |\"[^\" ]*\":");

    private final String file;
    private final List<Violation> violations;
    private final Deque<Violation.Element> open = new ArrayDeque<>();

    private FileValidator(String file, XMLStreamReader xml, List<Violation> violations) {
        super(xml);
        this.file = file;
        this.violations = violations;
    }

    /** The violations in all files of a design, in file order, against the schema that fits their roots best. */
    public static List<Violation> violationsIn(DesignReader<ImxObject> design, List<Supplier<Schema>> alternatives) {
        List<Violation> best = List.of();
        long fewest = Long.MAX_VALUE;
        for (int i = 0; i < alternatives.size() && fewest > 0; i++) {
            Schema schema = alternatives.get(i).get();
            List<Violation> violations = new ArrayList<>();
            design.readXml((file, xml) -> new FileValidator(file, xml, violations).validate(schema));
            long atTheRoot = violations.stream()
                    .filter(each -> each.elements().size() <= 2)
                    .count();
            if (atTheRoot < fewest) {
                fewest = atTheRoot;
                best = violations;
            }
        }
        return best;
    }

    @Override
    public int next() throws XMLStreamException {
        // The root stays, for what is found only at the end of the file.
        if (isEndElement() && open.size() > 1) {
            open.pop();
        }
        int event = super.next();
        if (isStartElement()) {
            String puic = Objects.toString(getAttributeValue(null, "puic"), "").strip();
            open.push(new Violation.Element(getLocalName(), getLocation().getLineNumber(), puic));
        }
        return event;
    }

    private void validate(Schema schema) {
        Validator validator = schema.newValidator();
        validator.setErrorHandler(new DefaultHandler() {
            @Override
            public void error(SAXParseException violation) {
                add(String.valueOf(violation.getMessage()));
            }
        });
        try {
            validator.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            validator.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "");
            validator.setProperty(SchemaSet.LANGUAGE, Locale.ROOT);
            validator.validate(new StAXSource(this));
        } catch (SAXException | IOException e) {
            throw new BadInputException(file + ": cannot be validated: " + e.getMessage(), e);
        }
    }

    private void add(String message) {
        Matcher attribute = ATTRIBUTE.matcher(message);
        String key = attribute.find() ? attribute.group(1) : open.getFirst().tag();
        List<Violation.Element> elements = List.copyOf(open);
        int last = violations.size() - 1;
        if (SEQUEL.matcher(message).lookingAt()
                && last >= 0
                && violations.get(last).elements().equals(elements)) {
            String cause = violations.get(last).text();
            Matcher value = QUOTED.matcher(cause);
            violations.set(
                    last, new Violation(file, elements, key, value.find() ? value.group(1) : "", key + ": " + cause));
        } else {
            String text = CODE_OR_NAMESPACE.matcher(message).replaceAll("");
            text = text.length() > LONGEST_TEXT ? text.substring(0, LONGEST_TEXT) + "…" : text;
            violations.add(new Violation(file, elements, key, "", text));
        }
    }
}
