package org.imxicons.imx;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;

/** Turns one XML file into objects and links. It holds one top-level object at a time. */
final class ObjectParser {
    private static final Set<String> SITUATIONS = Set.of("Situation", "InitialSituation", "NewSituation");
    private static final int BYTES_PER_PROPERTY = 64;
    private static final int BYTES_PER_POINT = 40;
    private static final int BYTES_PER_OBJECT = 160;

    private final String file;
    private final XmlInput input;
    private final XMLStreamReader xml;
    private final Consumer<String> warnings;
    private final Key keys = new Key(this::countNames);
    private final List<ObjectDraft> drafts = new ArrayList<>();
    private String situation = "";
    private char[] text = new char[1 << 12];
    private int textLength;
    private long elementSerial;
    private long objectBytes;
    private long nameBytes;

    ObjectParser(String file, InputStream in, Consumer<String> warnings) throws IOException {
        this.file = file;
        this.warnings = warnings;
        input = new XmlInput(file, in, warnings);
        xml = input.events;
    }

    void read(Consumer<? super ImxObject> objects, Consumer<? super MicroLink> links) {
        int situationDepth = 0;
        for (int event = input.next(); event != XMLStreamConstants.END_DOCUMENT; event = input.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                String tag = xml.getLocalName();
                objectBytes = 0;
                if (hasPuic() && !tag.equals("Project")) {
                    objects.accept(object(keys.object(tag), 0));
                } else if (tag.equals("MicroLink")) {
                    links.accept(link(object(keys.object(tag), 0).properties()));
                } else if (SITUATIONS.contains(tag)) {
                    situation = tag;
                    situationDepth = input.depth();
                } else {
                    countNamesOf(tag);
                }
            } else if (event == XMLStreamConstants.END_ELEMENT && input.depth() < situationDepth) {
                situation = "";
                situationDepth = 0;
            }
        }
    }

    private MicroLink link(Map<String, String> properties) {
        String older = properties.getOrDefault("@railConnectionRef", "");
        return new MicroLink(
                situation,
                properties.getOrDefault("@implementationObjectRef", older),
                properties.getOrDefault("FromMicroNode.@nodeRef", ""),
                properties.getOrDefault("ToMicroNode.@nodeRef", ""));
    }

    /** Reads from an object's start tag to its end tag; {@code level} counts the objects around it. */
    private ImxObject object(Key root, int level) {
        if (level == drafts.size()) {
            drafts.add(new ObjectDraft(root));
        }
        ObjectDraft draft = drafts.get(level);
        draft.begin(root, input.line());
        countObject(BYTES_PER_OBJECT);
        element(draft, root, level);
        if (SwitchSide.appliesTo(root.path())) {
            SwitchSide.derive(draft, problem -> warn(draft, problem));
        }
        return new ImxObject(draft, file, situation);
    }

    private void element(ObjectDraft draft, Key key, int level) {
        attributes(draft, key);
        long serial = elementSerial++;
        boolean isLeaf = key != draft.root;
        textLength = 0;
        for (int event = input.next(); event != XMLStreamConstants.END_ELEMENT; event = input.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                isLeaf = false;
                String tag = xml.getLocalName();
                if (hasPuic()) {
                    draft.children.add(object(draft.root.object(tag), level + 1));
                } else {
                    element(draft, draft.occurrence(key.element(tag), serial), level);
                }
            } else if (isLeaf && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                appendText();
            }
        }
        String value = isLeaf && textLength > 0 ? new String(text, 0, textLength).strip() : "";
        put(draft, key, value);
        if (key.role != Key.Role.NONE) {
            geometry(draft, key.role, value);
        }
    }

    private void attributes(ObjectDraft draft, Key element) {
        for (int i = 0, count = xml.getAttributeCount(); i < count; i++) {
            Key key = element.attribute(xml.getAttributeLocalName(i));
            String value = xml.getAttributeValue(i).strip();
            put(draft, key, value);
            if (key.role == Key.Role.AZIMUTH && !value.isEmpty()) {
                draft.azimuth = Coordinates.degrees(value);
                if (Double.isNaN(draft.azimuth)) {
                    warn(draft, "azimuth '" + XmlInput.excerpt(value) + "' is not a number");
                }
            }
        }
    }

    private void geometry(ObjectDraft draft, Key.Role role, String value) {
        if (role == Key.Role.POINT) {
            if (!draft.isPoint) {
                warn(draft, "its point has no coordinates");
            }
            draft.isPoint = true;
            return;
        }
        List<Point> points = Coordinates.parse(role == Key.Role.POINT_POSITION ? value.replaceAll("\\s+", ",") : value);
        countObject((long) BYTES_PER_POINT * points.size());
        boolean isLine = role == Key.Role.LINE_COORDINATES;
        draft.isPoint |= !isLine;
        if (isLine && points.size() > 1) {
            draft.lines.add(points);
        } else if (!isLine && points.size() == 1) {
            draft.point = points.get(0);
        } else {
            String expected = isLine ? "a line of x,y or x,y,z points" : "x,y or x,y,z";
            warn(draft, "coordinates '" + XmlInput.excerpt(value) + "' are not " + expected);
        }
    }

    private void put(ObjectDraft draft, Key key, String value) {
        if (!value.isEmpty()) {
            countObject(BYTES_PER_PROPERTY + value.length());
            draft.put(key, value);
        }
    }

    private boolean hasPuic() {
        for (int i = 0, count = xml.getAttributeCount(); i < count; i++) {
            if (xml.getAttributeLocalName(i).equals("puic")) {
                return true;
            }
        }
        return false;
    }

    private void appendText() {
        int length = xml.getTextLength();
        if (textLength + length > Limits.TEXT) {
            throw input.refusal(XmlText.tooLong());
        }
        if (textLength + length > text.length) {
            text = Arrays.copyOf(text, Math.min(Limits.TEXT, 2 * (textLength + length)));
        }
        System.arraycopy(xml.getTextCharacters(), xml.getTextStart(), text, textLength, length);
        textLength += length;
    }

    private void warn(ObjectDraft draft, String problem) {
        warnings.accept(ImxObject.describe(file, draft.line, draft.root.path(), draft.properties()) + ": " + problem);
    }

    private void countObject(long bytes) {
        objectBytes += bytes;
        if (objectBytes > Limits.OBJECT_MEGABYTES * Limits.MEGABYTE) {
            throw input.refusal("one object with its sub-objects takes more than " + Limits.OBJECT_MEGABYTES + " MB");
        }
    }

    /** StAX remembers every name that it meets, so those outside objects count too. */
    private void countNamesOf(String tag) {
        Key element = keys.element(tag);
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            element.attribute(xml.getAttributeLocalName(i));
        }
    }

    private void countNames(int bytes) {
        nameBytes += bytes;
        if (nameBytes > Limits.NAMES_MEGABYTES * Limits.MEGABYTE) {
            throw input.refusal("its different property names take more than " + Limits.NAMES_MEGABYTES + " MB");
        }
    }
}
