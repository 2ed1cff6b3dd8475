package org.imxicons.validate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.drawing.IconStyle;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.index.IndexedIcon;
import org.imxicons.rule.index.StampSet;
import org.imxicons.rule.index.VersionIndex;

/**
 * Every name, with any stamps and any style's suffix, is a file name of its own on any system. A clash that a bundled
 * word has a part in is a warning, since a later release may have brought that word. So is a clash by a stamp for every
 * path, which release 1.1.0 put on the placeholder alone.
 */
record NameCheck(Definitions definitions, Findings findings) {
    private static final Pattern RESERVED = Pattern.compile("con|prn|aux|nul|(com|lpt)\\d|with");
    private static final Pattern FRACTION_OR_SIGNED = Pattern.compile("(?!\\d+$)[-+.\\d]+");
    private static final String YOURS_WINS = "; the name draws yours, so choose another";

    void run(VersionIndex index) {
        Map<String, IndexedIcon> byName = new HashMap<>();
        Set<StampSet> stampSets = new HashSet<>();
        for (IndexedIcon entry : index.entries()) {
            byName.put(entry.icon().name().folded(), entry);
            checkWord(entry.icon().name());
            checkBarred(entry);
            if (stampSets.add(entry.stamps())) {
                checkChoices(entry.stamps().groups());
            }
        }
        for (Stamp stamp : index.catalogue().stamps()) {
            checkWord(stamp.name());
        }
        for (IndexedIcon entry : index.entries()) {
            String name = entry.icon().name().folded();
            for (int end = 1; end < name.length(); end++) {
                IndexedIcon shorter = byName.get(name.substring(0, end));
                if (shorter != null) {
                    checkPair(shorter, entry, name.substring(end));
                }
            }
        }
    }

    /** An icon goes without a stamp for every path that would give it another icon's name. */
    private void checkBarred(IndexedIcon entry) {
        Scalar name = entry.icon().name();
        for (Stamp stamp : entry.stamps().unplaced()) {
            if (entry.anchors().contains(stamp.anchor().text())) {
                findings.warning(
                        stamp.name().place(),
                        "stamp " + stamp.name() + " skips " + name + ", because " + name + stamp.name()
                                + " is the name of another icon; give the stamp another name");
            }
        }
    }

    private void checkWord(Scalar name) {
        String folded = name.folded();
        // The schema's pattern passes over what YAML takes for a number.
        if (isOwn(name) && FRACTION_OR_SIGNED.matcher(folded).matches()) {
            findings.error(name.place(), "a name has only letters, digits, - and _");
        }
        if (isOwn(name) && RESERVED.matcher(folded).matches()) {
            findings.error(
                    name.place(), "the name '" + name + "' is reserved: it cannot be a file name or part of an id");
        }
        for (IconStyle style : definitions.styles().values()) {
            Scalar suffix = style.suffix();
            if (!suffix.text().isEmpty() && folded.endsWith(suffix.text())) {
                report(
                        List.of(name, suffix),
                        "'" + name + "' ends like a file in the style " + style.name(),
                        "",
                        List.of());
            }
        }
    }

    private void checkChoices(List<List<Stamp>> groups) {
        List<Stamp> own = StampClash.within(own(groups));
        List<Stamp> clash = own.isEmpty() ? StampClash.within(groups) : own;
        if (!clash.isEmpty()) {
            List<Scalar> words = words(List.of(), clash);
            words.sort(Comparator.comparingInt(word -> -word.text().length()));
            report(
                    words,
                    "duplicate name: two choices of stamps give the suffix " + StampClash.suffix(clash),
                    YOURS_WINS,
                    clash);
        }
    }

    /** The longer name, with some stamps, may be the shorter one with others. */
    private void checkPair(IndexedIcon shorter, IndexedIcon longer, String difference) {
        List<List<Stamp>> ofShorter = shorter.stamps().groups();
        List<List<Stamp>> ofLonger = longer.stamps().groups();
        List<Stamp> clash = StampClash.between(ofShorter, ofLonger, difference);
        if (!clash.isEmpty()) {
            Scalar name = longer.icon().name();
            Scalar other = shorter.icon().name();
            List<Stamp> own = StampClash.between(own(ofShorter), own(ofLonger), difference);
            report(
                    words(List.of(name, other), own.isEmpty() ? clash : own),
                    "duplicate name: '" + name + "' and '" + other + "' at " + other.place()
                            + " get the same name once stamps are added",
                    YOURS_WINS,
                    own.isEmpty() ? clash : own);
        }
    }

    /** Reports a clash at the first of its words that the user can change. */
    private void report(List<Scalar> words, String message, String outcome, List<Stamp> stamps) {
        List<Scalar> own = words.stream().filter(this::isOwn).toList();
        Stamp general = stamps.stream()
                .filter(stamp -> stamp.isForEveryPath() && isOwn(stamp.name()))
                .findFirst()
                .orElse(null);
        if (general != null) {
            findings.warning(general.name().place(), message + "; give stamp " + general.name() + " another name");
        } else if (own.size() == words.size()) {
            findings.error(own.get(0).place(), message);
        } else if (!own.isEmpty()) {
            findings.warning(own.get(0).place(), message + outcome);
        }
    }

    private boolean isOwn(Scalar word) {
        return definitions.isUnchecked(word.place());
    }

    private List<List<Stamp>> own(List<List<Stamp>> groups) {
        List<List<Stamp>> own = new ArrayList<>();
        for (List<Stamp> group : groups) {
            List<Stamp> stamps = new ArrayList<>(group);
            stamps.removeIf(stamp -> !isOwn(stamp.name()));
            own.add(stamps);
        }
        return own;
    }

    private static List<Scalar> words(List<Scalar> names, List<Stamp> stamps) {
        List<Scalar> words = new ArrayList<>(names);
        stamps.forEach(stamp -> words.add(stamp.name()));
        return words;
    }
}
