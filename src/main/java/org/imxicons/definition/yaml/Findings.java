package org.imxicons.definition.yaml;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.imxicons.error.Finding;
import org.imxicons.error.Finding.Severity;
import org.imxicons.support.Spelling;
import org.jspecify.annotations.Nullable;

/** Collects findings. One that holds in several IMX versions is reported once, with those versions. */
public final class Findings {
    /** How many are reported. Errors go before warnings. */
    public static final int MOST = 1000;

    private static final int LONGEST_MESSAGE = 1000;
    private static final int SHORTEST_RUN = 3;

    private record Found(Place place, String message, boolean error, Set<String> versions) {}

    /** What all views of one collection share. */
    private static final class Collected {
        final Map<String, Found> errors = new LinkedHashMap<>();
        final Map<String, Found> warnings = new LinkedHashMap<>();
        final List<String> unreadableTexts = new ArrayList<>();
        List<String> allVersions = List.of();
        Set<String> bundledFiles = Set.of();
        boolean overflowed;
    }

    private final Collected all;
    private final List<String> versions;
    private final @Nullable Place culprit;

    public Findings() {
        this(new Collected(), List.of(), null);
    }

    private Findings(Collected all, List<String> versions, @Nullable Place culprit) {
        this.all = all;
        this.versions = versions;
        this.culprit = culprit;
    }

    /** Tells the versions that there are, oldest first, and the files that no finding may blame. */
    public void concern(List<String> allVersions, Set<String> bundledFiles) {
        all.allVersions = allVersions;
        all.bundledFiles = bundledFiles;
    }

    /** The same collection, for findings that hold in these versions. */
    public Findings in(List<String> imxVersions) {
        return new Findings(all, imxVersions, culprit);
    }

    /** The same collection, where what is found in a bundled file is reported at the user's line that causes it. */
    public Findings blaming(@Nullable Place cause) {
        return cause == null ? this : new Findings(all, versions, cause);
    }

    public void error(Place place, String message) {
        add(place, true, message);
    }

    public void warning(Place place, String message) {
        add(place, false, message);
    }

    /** Reports a reference to something that is not declared. */
    public void unknown(String kind, Scalar name, Collection<String> valid) {
        if (!mayBeInUnreadableFile(name.text())) {
            error(
                    name.place(),
                    "unknown " + kind + " '" + name + "'" + (isFull() ? "" : Spelling.hint(name.text(), valid)));
        }
    }

    /** Adds a name to those that were seen, under a key. Where that key was seen before, it reports a duplicate. */
    public boolean isUnique(String key, Scalar name, Map<String, Scalar> seen) {
        Scalar first = seen.putIfAbsent(key, name);
        if (first != null) {
            duplicate(name, first);
        }
        return first == null;
    }

    public void duplicate(Scalar name, Scalar first) {
        error(name.place(), "duplicate name '" + name + "', first at " + first.place());
    }

    /** Reports what another collection holds. */
    public void addAll(Findings other) {
        other.all.errors.values().forEach(found -> error(found.place, found.message));
        other.all.warnings.values().forEach(found -> warning(found.place, found.message));
    }

    /** Whether a file with a syntax error holds this name, so that its absence says nothing new. */
    public boolean mayBeInUnreadableFile(String name) {
        for (String text : all.unreadableTexts) {
            if (text.contains(name)) {
                return true;
            }
        }
        return false;
    }

    public boolean hasErrors() {
        return !all.errors.isEmpty();
    }

    /** Whether nothing more will be reported, so that looking further is of no use. */
    public boolean isFull() {
        return all.overflowed && all.errors.size() == MOST;
    }

    /** Whether one more warning would still be reported. */
    public boolean hasRoomForWarnings() {
        return all.warnings.size() < MOST;
    }

    void unreadable(String text) {
        all.unreadableTexts.add(text);
    }

    /** In the order of file, line and column. Where they are cut off, a last one says so. */
    public List<Finding> sorted() {
        List<Found> found = new ArrayList<>(all.errors.values());
        found.addAll(all.warnings.values());
        List<Finding> findings = new ArrayList<>();
        for (Found each : found.subList(0, Math.min(found.size(), MOST))) {
            findings.add(new Finding(
                    each.place.file(),
                    each.place.line(),
                    each.place.column(),
                    each.error ? Severity.ERROR : Severity.WARNING,
                    each.message + (each.versions.isEmpty() ? "" : " (IMX " + shown(each.versions) + ")")));
        }
        if (findings.size() > 1) {
            findings.sort(Comparator.comparing(Finding::file)
                    .thenComparingInt(Finding::line)
                    .thenComparingInt(Finding::column));
        }
        if (all.overflowed || found.size() > MOST) {
            Finding last = findings.get(findings.size() - 1);
            findings.add(new Finding(
                    last.file(),
                    last.line(),
                    last.column(),
                    Severity.WARNING,
                    "there are more findings; only the first " + MOST + " are shown"));
        }
        return List.copyOf(findings);
    }

    /** Versions that follow each other are given by the first and the last. */
    private String shown(Set<String> some) {
        List<String> runs = new ArrayList<>();
        List<String> known = all.allVersions;
        for (int start = 0, end = 0; end <= known.size(); end++) {
            if (end == known.size() || !some.contains(known.get(end))) {
                runs.addAll(
                        end - start < SHORTEST_RUN
                                ? known.subList(start, end)
                                : List.of(known.get(start) + " to " + known.get(end - 1)));
                start = end + 1;
            }
        }
        return String.join(", ", runs);
    }

    private void add(Place given, boolean error, String message) {
        Place place = culprit != null && all.bundledFiles.contains(given.file()) ? culprit : given;
        String text = (message.length() > LONGEST_MESSAGE ? message.substring(0, LONGEST_MESSAGE) + "…" : message)
                        .replaceAll("\\p{Cntrl}+", " ")
                + (place.file().equals(given.file()) ? "" : " (see " + given + ")");
        Map<String, Found> same = error ? all.errors : all.warnings;
        String key = place + ":" + place.column() + ":" + text;
        if (same.size() < MOST) {
            same.putIfAbsent(key, new Found(place, text, error, new LinkedHashSet<>()));
        }
        Found found = same.get(key);
        if (found == null) {
            all.overflowed = true;
        } else {
            found.versions.addAll(versions);
        }
    }
}
