package org.imxicons.check;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.imxicons.definition.CaseFolding;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.Findings;
import org.imxicons.definition.IconStyle;
import org.imxicons.definition.Scalar;
import org.imxicons.definition.Stamp;
import org.imxicons.match.IndexedIcon;
import org.imxicons.match.StampSet;
import org.imxicons.match.VersionIndex;

/** Every name, with any stamps and any style's suffix, is a file name of its own on any system. */
final class NameCheck {
    private static final Pattern DEVICE = Pattern.compile("con|prn|aux|nul|(com|lpt)\\d");

    private final Definitions definitions;
    private final Findings findings;
    private final Map<StampSet, Set<String>> suffixes = new HashMap<>();

    private NameCheck(Definitions definitions, Findings findings) {
        this.definitions = definitions;
        this.findings = findings;
    }

    static void run(VersionIndex index, Definitions definitions, Findings findings) {
        NameCheck check = new NameCheck(definitions, findings);
        Map<String, IndexedIcon> byName = new HashMap<>();
        for (IndexedIcon entry : index.entries()) {
            byName.put(entry.icon().name().folded(), entry);
            check.checkWord(entry.icon().name());
            check.suffixes.computeIfAbsent(entry.stamps(), stamps -> check.suffixesOf(entry));
        }
        index.catalogue().stamps().forEach(stamp -> check.checkWord(stamp.name()));
        for (IndexedIcon entry : index.entries()) {
            String name = entry.icon().name().folded();
            for (int end = 1; end < name.length(); end++) {
                IndexedIcon shorter = byName.get(name.substring(0, end));
                if (shorter != null) {
                    check.checkPair(shorter, entry, name.substring(end));
                }
            }
        }
    }

    private void checkWord(Scalar name) {
        String folded = name.folded();
        // The schema's pattern passes over what YAML takes for a number.
        if (folded.matches("[-+.\\d]+") && !folded.matches("\\d+")) {
            findings.error(name.place(), "a name has only letters, digits, - and _");
        }
        if (DEVICE.matcher(folded).matches() || folded.equals("with")) {
            findings.error(
                    name.place(), "the name '" + name + "' is reserved: it cannot be a file name or part of an id");
        }
        for (IconStyle style : definitions.styles().values()) {
            if (!style.suffix().text().isEmpty()
                    && folded.endsWith(style.suffix().text())) {
                findings.error(name.place(), "'" + name + "' ends like a file in the style " + style.name());
            }
        }
    }

    private Set<String> suffixesOf(IndexedIcon entry) {
        StampSet stamps = entry.stamps();
        Set<String> all = new LinkedHashSet<>();
        if (stamps.combinations() > StampSet.MOST_COMBINATIONS) {
            Stamp last = stamps.groups().get(stamps.groups().size() - 1).get(0);
            findings.error(
                    last.name().place(),
                    "the stamps of " + entry.icon().name() + " make more than " + StampSet.MOST_COMBINATIONS
                            + " combinations");
            return all;
        }
        for (int choice = 0; choice < stamps.combinations(); choice++) {
            if (!all.add(CaseFolding.text(stamps.suffix(choice)))) {
                List<Stamp> chosen = stamps.chosen(choice);
                findings.error(
                        chosen.get(chosen.size() - 1).name().place(),
                        "duplicate name: two choices of stamps give the suffix " + stamps.suffix(choice));
                break;
            }
        }
        return all;
    }

    /** The longer name, with some stamps, may be the shorter one with others. */
    private void checkPair(IndexedIcon shorter, IndexedIcon longer, String difference) {
        Set<String> ofShorter = suffixes.getOrDefault(shorter.stamps(), Set.of());
        for (String suffix : suffixes.getOrDefault(longer.stamps(), Set.of())) {
            if (ofShorter.contains(difference + suffix)) {
                Scalar name = longer.icon().name();
                Scalar culprit = culprit(shorter, longer, difference + suffix);
                findings.error(
                        culprit.place(),
                        "duplicate name: '" + name + "' and '" + shorter.icon().name() + "' at "
                                + shorter.icon().name().place() + " get the same name once stamps are added");
                return;
            }
        }
    }

    /** The word in a clash that the user can change. */
    private Scalar culprit(IndexedIcon shorter, IndexedIcon longer, String suffix) {
        Stream<Scalar> stamps = shorter.stamps().groups().stream()
                .flatMap(List::stream)
                .map(Stamp::name)
                .filter(stamp -> suffix.contains(stamp.folded()));
        return Stream.concat(Stream.of(longer.icon().name(), shorter.icon().name()), stamps)
                .filter(word -> definitions.isUnchecked(word.place()))
                .findFirst()
                .orElse(longer.icon().name());
    }
}
