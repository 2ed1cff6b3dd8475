package org.imxicons.imx;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamReader;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.imx.warning.Mention;
import org.imxicons.imx.warning.Quoting;
import org.imxicons.imx.warning.Warning;
import org.imxicons.imx.warning.WarningKind;
import org.imxicons.support.Decimals;
import org.jspecify.annotations.Nullable;

/** Turns one XML file into objects. It holds one top-level object at a time. */
final class ObjectParser {
    private static final int BYTES_PER_PROPERTY = 64;
    private static final int BYTES_PER_POINT = 40;
    private static final int BYTES_PER_OBJECT = 160;

    private final NetworkSettings names;
    private final XmlInput input;
    private final XMLStreamReader xml;
    private final ElementKinds kinds;
    private final Envelope envelope;
    private final UnaryOperator<String> shared;
    private final Consumer<Warning> warnings;
    private final PropertyKey keys;
    private final Supplier<String> prefixOfElement = this::usualPrefix;
    private final CoordinateSystems systems = new CoordinateSystems();
    private final ObjectDraft[] drafts = new ObjectDraft[ReaderLimits.NESTING];

    // For each open element, by its depth: its key, and a number that no other element has.
    private final PropertyKey[] openKeys = new PropertyKey[ReaderLimits.NESTING + 1];
    private final long[] openSerials = new long[ReaderLimits.NESTING + 1];

    /** For each open element, by its depth: the root whose path an object in that element continues. */
    private final PropertyKey[] holders = new PropertyKey[ReaderLimits.NESTING + 1];

    private int openObjects;
    private boolean inLeaf;
    private char[] text = new char[1 << 12];
    private int textLength;
    private long elementSerial;
    private long objectBytes;
    private long nameBytes;

    /** @param shared gives the string to keep for a value */
    ObjectParser(
            XmlInput input,
            ElementKinds kinds,
            Envelope envelope,
            UnaryOperator<String> shared,
            Consumer<Warning> warnings) {
        this.kinds = kinds;
        this.envelope = envelope;
        this.shared = shared;
        names = kinds.names;
        this.warnings = warnings;
        this.input = input;
        keys = new PropertyKey(names.locations(), this::countNames);
        xml = input.events;
        Arrays.setAll(
                drafts,
                level -> new ObjectDraft(
                        keys, new ShapeDraft(names.bounds(), (kind, values) -> warnOf(drafts[level], kind, values))));
    }

    void read(Consumer<? super ImxObject> objects) {
        for (int event = input.next(); event != XMLStreamConstants.END_DOCUMENT; event = input.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                readTopLevel(objects);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                envelope.end(input);
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                envelope.text(input);
            }
        }
    }

    /** Handles a start tag outside objects. If that starts an object or an extension, it is read to its end. */
    private void readTopLevel(Consumer<? super ImxObject> objects) {
        String tag = xml.getLocalName();
        boolean isWrapper = names.files().wrappers().has(tag);
        if (hasPuic() && !isWrapper) {
            objects.accept(readTree(keys.object(tag), null));
        } else if (kinds.isDelivered(tag)) {
            // The objects within an extension are top-level objects, as they are for a reader that skips extensions.
            objects.accept(kinds.isWhole ? readTree(keys, objects) : readTree(keys.object(tag), null));
        } else if (!isWrapper && kinds.needsPuic("", tag)) {
            warnOfNoPuic(tag);
            readTree(keys.object(tag), objects);
        } else {
            countNamesOf(tag);
            envelope.start(input);
        }
    }

    /**
     * One flat loop with one call of each step, because the JIT's time over this is a good part of a run.
     *
     * @param holder the root whose path the objects in this element continue
     * @param loose gets those objects if the element is not an object itself, and so cannot be their parent
     */
    private ImxObject readTree(PropertyKey holder, @Nullable Consumer<? super ImxObject> loose) {
        objectBytes = 0;
        for (int event = XMLStreamConstants.START_ELEMENT; ; event = input.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                openElement(openObjects == 0 || hasPuic() ? openObject(holder) : childKey());
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                PropertyKey key = openKeys[input.depth() + 1];
                if (key == current().root) {
                    ImxObject object = closeObject();
                    if (openObjects == 0) {
                        return object;
                    } else if (openObjects == 1 && loose != null) {
                        loose.accept(object);
                    } else {
                        current().children.add(object);
                    }
                } else {
                    closeElement(key);
                }
                inLeaf = false;
            } else if (inLeaf && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                appendText();
            }
        }
    }

    private ObjectDraft current() {
        return drafts[openObjects - 1];
    }

    /** Starts a draft, and gives the root of its keys. */
    private PropertyKey openObject(PropertyKey topHolder) {
        boolean isTop = openObjects == 0;
        PropertyKey root = (isTop ? keys : holders[input.depth() - 1]).object(xml.getLocalName());
        holders[input.depth()] = isTop ? topHolder : root;
        drafts[openObjects++].begin(root, input.line());
        current().statesPuic = !isTop || hasPuic();
        countObject(BYTES_PER_OBJECT);
        return root;
    }

    private ImxObject closeObject() {
        ObjectDraft draft = drafts[--openObjects];
        draft.shape.finish();
        if (names.switches().paths().has(draft.root.path())) {
            new SwitchSide(names.switches(), names.derived())
                    .derive(draft, key -> warn(draft, WarningKind.MISSING_PASSAGE, key));
        }
        ImxObject object = new ImxObject(draft, input.file, envelope.situation());
        if (draft.statesPuic && object.puic().isEmpty()) {
            warn(draft, WarningKind.EMPTY_PUIC, "");
        }
        return object;
    }

    private PropertyKey childKey() {
        int parent = input.depth() - 1;
        PropertyKey child = openKeys[parent].element(xml.getLocalName(), prefixOfElement);
        PropertyKey holder = holders[parent];
        if (child.needsPuic == null) {
            child.needsPuic = kinds.needsPuic(holder.path(), xml.getLocalName());
        }
        if (child.needsPuic) {
            holder = holder.object(xml.getLocalName());
            warnOfNoPuic(holder.path());
        }
        holders[parent + 1] = holder;
        return current().occurrence(child, openSerials[parent]);
    }

    /** Geometry keeps the prefix that the schemas give it, whichever one the file has chosen. */
    private String usualPrefix() {
        return switch (String.valueOf(xml.getNamespaceURI())) {
            case "http://www.opengis.net/gml" -> "gml:";
            case "http://www.opengis.net/gml3" -> "gml3:";
            default -> "";
        };
    }

    private void openElement(PropertyKey key) {
        openKeys[input.depth()] = key;
        openSerials[input.depth()] = elementSerial++;
        attributes(current(), key);
        inLeaf = true;
        textLength = 0;
    }

    private void closeElement(PropertyKey key) {
        String value = inLeaf && textLength > 0 ? new String(text, 0, textLength).strip() : "";
        put(current(), key, value);
        if (key.role != PropertyKey.Role.NONE) {
            geometry(current(), key, value);
        }
    }

    private void attributes(ObjectDraft draft, PropertyKey element) {
        for (int i = 0, count = xml.getAttributeCount(); i < count; i++) {
            PropertyKey key = element.attribute(i, xml.getAttributeLocalName(i));
            String value = xml.getAttributeValue(i).strip();
            countObject(BYTES_PER_PROPERTY + 2L * value.length());
            draft.put(key, shared.apply(value));
            if (key.role == PropertyKey.Role.AZIMUTH) {
                azimuth(draft, value);
            } else if (key.role == PropertyKey.Role.COORDINATE_SYSTEM && systems.isNewAndForeign(value)) {
                warnOfSystem(value);
            } else if (key.role == PropertyKey.Role.DIMENSION) {
                draft.shape.dimension = value;
            }
        }
    }

    private void azimuth(ObjectDraft draft, String value) {
        draft.azimuth = Decimals.read(value);
        if (Double.isNaN(draft.azimuth)) {
            warn(draft, value.isEmpty() ? WarningKind.EMPTY_AZIMUTH : WarningKind.UNREADABLE_AZIMUTH, value);
        } else if (Decimals.hasDecimalComma(value)) {
            warnOf(
                    draft,
                    WarningKind.AZIMUTH_COMMA,
                    Quoting.excerpt(value),
                    Quoting.excerpt(Decimals.withPoint(value)));
        }
    }

    private void geometry(ObjectDraft draft, PropertyKey key, String value) {
        int before = draft.shape.pending();
        draft.shape.close(key, value);
        countObject((long) BYTES_PER_POINT * Math.max(0, draft.shape.pending() - before));
    }

    private void put(ObjectDraft draft, PropertyKey key, String value) {
        if (!value.isEmpty()) {
            countObject(BYTES_PER_PROPERTY + 2L * value.length());
            draft.put(key, shared.apply(value));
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
        if (textLength + length > ReaderLimits.TEXT) {
            throw input.refusal(XmlText.tooLong());
        }
        if (textLength + length > text.length) {
            text = Arrays.copyOf(text, Math.min(ReaderLimits.TEXT, 2 * (textLength + length)));
        }
        System.arraycopy(xml.getTextCharacters(), xml.getTextStart(), text, textLength, length);
        textLength += length;
    }

    private void warn(ObjectDraft draft, WarningKind kind, String value) {
        warnOf(draft, kind, Quoting.excerpt(value));
    }

    private void warnOf(ObjectDraft draft, WarningKind kind, String... values) {
        Mention object =
                Mention.of(input.file, draft.line, envelope.situation(), draft.root.path(), draft.properties());
        warnings.accept(Warning.ofObjects(kind, List.of(object), values));
    }

    private void warnOfNoPuic(String path) {
        Mention element =
                new Mention(input.file, input.line(), envelope.situation(), path, "", input.attribute("name"), "");
        warnings.accept(Warning.ofObjects(WarningKind.NO_PUIC, List.of(element)));
    }

    private void warnOfSystem(String name) {
        countNames(BYTES_PER_PROPERTY + 2 * name.length());
        warnings.accept(Warning.ofFile(WarningKind.NOT_RD_NEW, input.file, input.line(), Quoting.excerpt(name)));
    }

    private void countObject(long bytes) {
        objectBytes += bytes;
        if (objectBytes > ReaderLimits.OBJECT_MEGABYTES * ReaderLimits.MEGABYTE) {
            throw input.refusal(
                    "one object with its sub-objects takes more than " + ReaderLimits.OBJECT_MEGABYTES + " MB");
        }
    }

    /** StAX remembers every name that it meets, so those outside objects count too. */
    private void countNamesOf(String tag) {
        PropertyKey element = keys.element(tag, prefixOfElement);
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            element.attribute(xml.getAttributeLocalName(i));
        }
    }

    private void countNames(int bytes) {
        nameBytes += bytes;
        if (nameBytes > ReaderLimits.NAMES_MEGABYTES * ReaderLimits.MEGABYTE) {
            throw input.refusal("its different property names take more than " + ReaderLimits.NAMES_MEGABYTES + " MB");
        }
    }
}
