package org.imxicons.definition;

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

/** Collects findings. One that holds in several IMX versions is reported once, naming them all. */
public final class Findings {
    private final Map<Finding, Set<String>> versionsByFinding;
    private final List<String> unreadableTexts;
    private final List<String> version;

    public Findings() {
        this(new LinkedHashMap<>(), new ArrayList<>(), List.of());
    }

    private Findings(Map<Finding, Set<String>> found, List<String> unreadableTexts, List<String> version) {
        this.versionsByFinding = found;
        this.unreadableTexts = unreadableTexts;
        this.version = version;
    }

    /** The same collection, for findings that depend on the version. */
    public Findings in(String imxVersion) {
        return new Findings(versionsByFinding, unreadableTexts, List.of(imxVersion));
    }

    public void error(Place place, String message) {
        add(place, Severity.ERROR, message);
    }

    public void warning(Place place, String message) {
        add(place, Severity.WARNING, message);
    }

    /** Reports a reference to something that is not declared. */
    public void unknown(String kind, Scalar name, Collection<String> valid) {
        if (!mayBeInUnreadableFile(name.text())) {
            error(name.place(), "unknown " + kind + " '" + name + "'" + Spelling.hint(name.text(), valid));
        }
    }

    /** Whether a file with a syntax error holds this name, so that its absence says nothing new. */
    public boolean mayBeInUnreadableFile(String name) {
        return unreadableTexts.stream().anyMatch(text -> text.contains(name));
    }

    public boolean hasErrors() {
        return versionsByFinding.keySet().stream().anyMatch(Finding::isError);
    }

    void unreadable(String text) {
        unreadableTexts.add(text);
    }

    /** In the order of file, line and column. */
    public List<Finding> sorted() {
        List<Finding> all = new ArrayList<>();
        versionsByFinding.forEach((found, versions) -> {
            String message = found.message() + (versions.isEmpty() ? "" : " (IMX " + String.join(", ", versions) + ")");
            all.add(new Finding(found.file(), found.line(), found.column(), found.severity(), message));
        });
        all.sort(Comparator.comparing(Finding::file)
                .thenComparingInt(Finding::line)
                .thenComparingInt(Finding::column));
        return List.copyOf(all);
    }

    private void add(Place place, Severity severity, String message) {
        String oneLine = message.replaceAll("\\p{Cntrl}+", " ");
        versionsByFinding
                .computeIfAbsent(
                        new Finding(place.file(), place.line(), place.column(), severity, oneLine),
                        first -> new LinkedHashSet<>())
                .addAll(version);
    }
}
