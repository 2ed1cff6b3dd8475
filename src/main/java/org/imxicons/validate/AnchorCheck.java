package org.imxicons.validate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.drawing.Snippet;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.index.IndexedIcon;
import org.imxicons.rule.index.VersionIndex;
import org.imxicons.support.Spelling;

/** Stamps and sub-objects have an anchor to go to. */
final class AnchorCheck {
    private static final int NAMES_SHOWN = 3;

    private final Definitions definitions;
    private final Set<String> allAnchors = new HashSet<>(Snippet.OUTER_ANCHORS);

    /** The overlay's stamps that had their anchor in an earlier version, so that its loss is not the user's mistake. */
    private final Set<String> anchored = new HashSet<>();

    AnchorCheck(Definitions definitions) {
        this.definitions = definitions;
        for (Snippet snippet : definitions.snippets().values()) {
            for (Snippet.Anchor anchor : snippet.anchors()) {
                allAnchors.add(anchor.name());
            }
        }
    }

    void run(VersionIndex index, Findings findings) {
        List<Stamp> stamps = index.catalogue().stamps();
        for (Stamp stamp : stamps) {
            if (definitions.isUnchecked(stamp.place())) {
                List<IndexedIcon> icons = new ArrayList<>(index.entries());
                icons.removeIf(entry -> entry.icon().paint() != null
                        || !(stamp.isForEveryPath() || isOn(stamp, entry.icon().path())));
                List<Stamp> others = new ArrayList<>(stamps);
                others.removeIf(other ->
                        !isOn(stamp, other.rule().path()) || other.key().equals(stamp.key()));
                checkGroupName(stamp, others, findings);
                checkHidden(stamp, stamps, findings);
                if (checkAnchor(stamp, icons, findings)) {
                    checkAlternatives(stamp, stamps, findings);
                }
            }
        }
        for (IndexedIcon entry : index.entries()) {
            checkKept(entry, findings);
            IconDefinition.Joint joint = entry.icon().joins();
            if (joint != null
                    && definitions.isUnchecked(joint.anchor().place())
                    && !allAnchors.contains(joint.anchor().text())) {
                findings.unknown("anchor", joint.anchor(), allAnchors);
            }
        }
    }

    /** A redrawing has a place for all that went on the bundled icon. */
    private void checkKept(IndexedIcon entry, Findings findings) {
        IconDefinition icon = entry.icon();
        for (String anchor : icon.undeclaredAnchors(definitions.snippets())) {
            if (!entry.anchors().contains(anchor)) {
                List<String> lost = entry.stamps().unplaced().stream()
                        .filter(stamp -> stamp.anchor().text().equals(anchor))
                        .map(stamp -> stamp.name().text())
                        .toList();
                findings.warning(
                        icon.place(),
                        icon.name() + " has no place for " + (lost.isEmpty() ? "what goes" : some(lost))
                                + " on the anchor '" + anchor
                                + "', as all its parts are optional; add a part that is always drawn, or declare the anchor");
            }
        }
    }

    /** A path's own stamp hides one for every path that has its name, which is a surprise where it is bundled. */
    private void checkHidden(Stamp stamp, List<Stamp> all, Findings findings) {
        List<String> paths = all.stream()
                .filter(other -> stamp.isForEveryPath()
                        && !definitions.isUnchecked(other.rule().place())
                        && other.name().folded().equals(stamp.name().folded()))
                .map(other -> other.path().text())
                .toList();
        if (!paths.isEmpty()) {
            findings.warning(
                    stamp.name().place(),
                    "a bundled stamp has the name " + stamp.name() + " too, and is drawn instead on " + some(paths)
                            + "; choose another name");
        }
    }

    /** Whether some icon takes the stamp. */
    private boolean checkAnchor(Stamp stamp, List<IndexedIcon> icons, Findings findings) {
        Scalar path = stamp.rule().path();
        Scalar anchor = stamp.anchor();
        Set<String> ofSome = new TreeSet<>();
        List<String> skipped = new ArrayList<>();
        for (IndexedIcon entry : icons) {
            ofSome.addAll(entry.anchors());
            if (!entry.anchors().contains(anchor.text())) {
                skipped.add(entry.icon().name().text());
            }
        }
        String identity = stamp.place() + " " + stamp.name() + (stamp.sharesEntry() ? path : "");
        if (icons.isEmpty()) {
            findings.error(
                    path.place(),
                    "path '" + path + "' has stamps but no icons"
                            + Spelling.hint(path.text(), definitions.declaredPaths()));
        } else if (skipped.size() < icons.size()) {
            if (!skipped.isEmpty() && stamp.rule().overlaid()) {
                Set<String> ofAll = new TreeSet<>(ofSome);
                icons.forEach(entry -> ofAll.retainAll(entry.anchors()));
                findings.warning(
                        anchor.place(),
                        "stamp " + stamp.name() + " skips the icons without the anchor '" + anchor + "': "
                                + some(skipped) + "; every icon" + (stamp.isForEveryPath() ? "" : " of " + path)
                                + " has " + String.join(", ", ofAll));
            }
            anchored.add(identity);
            return true;
        } else if (!findings.mayBeInUnreadableFile(anchor.text())) {
            String hint = Spelling.hint(anchor.text(), ofSome);
            String message = "unknown anchor '" + anchor + "'; the icons"
                    + (stamp.isForEveryPath() ? "" : " of " + path) + " have " + String.join(", ", ofSome) + hint;
            if (definitions.hasOverlay() && anchored.contains(identity)) {
                findings.warning(anchor.place(), message);
            } else {
                findings.error(anchor.place(), message);
            }
        }
        return false;
    }

    private void checkAlternatives(Stamp stamp, List<Stamp> all, Findings findings) {
        Set<Boolean> layers = new HashSet<>();
        for (Stamp other : all) {
            if (other.group().equals(stamp.group()) && isOn(stamp, other.rule().path())) {
                boolean own = definitions.isUnchecked(other.rule().place());
                String message =
                        "alternatives share an anchor, and stamp " + other.name() + " uses '" + other.anchor() + "'";
                if (layers.add(own)
                        && !other.anchor().text().equals(stamp.anchor().text())) {
                    if (own) {
                        findings.error(stamp.anchor().place(), message);
                    } else {
                        findings.warning(stamp.anchor().place(), message);
                    }
                }
            }
        }
    }

    /** A group with one stamp is most likely a mistyped one. */
    private static void checkGroupName(Stamp stamp, List<Stamp> others, Findings findings) {
        Scalar group = stamp.statedGroup();
        List<String> groups = others.stream().map(Stamp::group).toList();
        String hint = group == null || groups.contains(stamp.group()) ? "" : Spelling.hint(stamp.group(), groups);
        if (group != null
                && !hint.isEmpty()
                && !stamp.group().equals(stamp.name().folded())) {
            findings.warning(group.place(), "no other stamp has the group '" + stamp.group() + "'" + hint);
        }
    }

    private static boolean isOn(Stamp stamp, Scalar path) {
        return stamp.rule().path().text().equalsIgnoreCase(path.text());
    }

    private static String some(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(names.size(), NAMES_SHOWN)))
                + (names.size() > NAMES_SHOWN ? " and others" : "");
    }
}
