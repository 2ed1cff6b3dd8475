package org.imxicons.imx;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javax.xml.XMLConstants;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.imx.warning.Quoting;
import org.imxicons.imx.warning.Warning;
import org.imxicons.imx.warning.WarningKind;

/** Follows the elements outside the objects of a design: it keeps track of situations, and counts unread data. */
final class Envelope {
    private static final int MOST_TAGS_NAMED = 20;

    private final NetworkSettings names;
    private final Consumer<String> situations;
    private final Map<String, Long> unread = new LinkedHashMap<>();
    private final String[] openTags = new String[ReaderLimits.NESTING + 1];
    private String situation = "";
    private int situationDepth;

    /** The depth of the open element whose content is not counted, because it is known or already counted; or 0. */
    private int accountedDepth;

    /** @param situations gets the tag of each situation as it starts, so also of one that is empty */
    Envelope(NetworkSettings names, Consumer<String> situations) {
        this.names = names;
        this.situations = situations;
        openTags[0] = "";
    }

    /** The situation that is being read, or an empty string. */
    String situation() {
        return situation;
    }

    void start(XmlInput input) {
        String tag = input.events.getLocalName();
        int depth = input.depth();
        openTags[depth] = tag;
        if (Header.isOfVersion0(openTags[depth - 1], tag, names.files())) {
            throw input.refusal(Header.IS_VERSION_0);
        } else if (names.situations().has(tag)) {
            situation = tag;
            situationDepth = depth;
            situations.accept(tag);
        } else if (accountedDepth == 0) {
            if (names.files().metadata().has(tag) || names.isPartOfDesign(tag)) {
                accountedDepth = depth;
            } else if (hasAttributes(input) && !isWrapper(input)) {
                count(depth);
            }
        }
    }

    void text(XmlInput input) {
        if (accountedDepth == 0 && input.depth() > 0 && !input.events.isWhiteSpace()) {
            String tag = openTags[input.depth()];
            // Stray text between the children of a root or a situation must not hide the rest of them.
            if (input.depth() > 1 && !names.situations().has(tag)) {
                count(input.depth());
            }
        }
    }

    void end(XmlInput input) {
        if (input.depth() < situationDepth) {
            situation = "";
            situationDepth = 0;
        }
        if (input.depth() < accountedDepth) {
            accountedDepth = 0;
        }
    }

    /** Gives one warning for all unread data of a design, with the most frequent tag first. */
    void report(String design, Consumer<Warning> warnings) {
        if (!unread.isEmpty()) {
            String counts = unread.entrySet().stream()
                    .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
                    .limit(MOST_TAGS_NAMED)
                    .map(tag -> tag.getValue() + " " + Quoting.name(tag.getKey()))
                    .collect(Collectors.joining(", "));
            int more = unread.size() - MOST_TAGS_NAMED;
            warnings.accept(Warning.ofFile(
                    WarningKind.UNREAD_ELEMENTS, design, 0, more > 0 ? counts + " and " + more + " more" : counts));
        }
    }

    private void count(int depth) {
        unread.merge(openTags[depth], 1L, Long::sum);
        accountedDepth = depth;
    }

    /** The attributes of a root, a project or a domain describe the file and not the railway. */
    private boolean isWrapper(XmlInput input) {
        return input.depth() == 1
                || names.files().wrappers().has(input.events.getLocalName())
                || !input.attribute(names.files().version()).isEmpty();
    }

    private static boolean hasAttributes(XmlInput input) {
        for (int i = 0; i < input.events.getAttributeCount(); i++) {
            if (!XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI.equals(input.events.getAttributeNamespace(i))
                    && !input.events.getAttributeValue(i).isBlank()) {
                return true;
            }
        }
        return false;
    }
}
