package org.imxicons.cli.design;

import static org.imxicons.publish.annotation.FindingAnnotations.wordFor;

import java.io.PrintStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.design.DesignFinding;
import org.imxicons.design.DesignFinding.Origin;
import org.imxicons.design.DesignFinding.Severity;

/** Counts findings for standard error. Those that a project mends are counted apart, since the design is rid of them. */
record FindingSummary(List<DesignFinding> findings) {
    static boolean remains(DesignFinding finding) {
        return !finding.origin().equals(Optional.of(Origin.MENDED));
    }

    /** Such as {@code Findings: 1 error, 2 warnings, 0 notes}. */
    String line() {
        return findings.isEmpty()
                ? "Findings: none"
                : Stream.of(Severity.values())
                                .map(severity -> {
                                    int count = count(each -> each.severity() == severity && remains(each));
                                    return number(count) + " " + wordFor(severity) + (count == 1 ? "" : "s");
                                })
                                .collect(Collectors.joining(", ", "Findings: ", ""))
                        + origins();
    }

    int total() {
        return count(each -> true);
    }

    /** Prints a line for each check that has findings. */
    void printByCheck(PrintStream err) {
        Map<String, List<DesignFinding>> byCheck = findings.stream()
                .collect(Collectors.groupingBy(DesignFinding::check, LinkedHashMap::new, Collectors.toList()));
        byCheck.forEach((check, some) -> {
            FindingSummary own = new FindingSummary(some);
            err.printf(
                    Locale.ROOT,
                    "%,8d  %-7s  %s%s%s%n",
                    own.count(FindingSummary::remains),
                    wordFor(some.get(0).severity()),
                    check,
                    own.origins(),
                    own.total() > some.size() ? "; cut off, so not all are listed" : "");
        });
    }

    private String origins() {
        int introduced = countOf(Origin.INTRODUCED);
        int existing = countOf(Origin.EXISTING);
        int mended = countOf(Origin.MENDED);
        return introduced + existing + mended == 0
                ? ""
                : " (" + number(introduced) + " introduced by the project, " + number(existing) + " existing"
                        + (mended == 0 ? "" : "; " + number(mended) + " more mended") + ")";
    }

    private int countOf(Origin origin) {
        return count(each -> each.origin().equals(Optional.of(origin)));
    }

    private int count(Predicate<DesignFinding> which) {
        return findings.stream().filter(which).mapToInt(DesignFinding::count).sum();
    }

    private static String number(int count) {
        return String.format(Locale.ROOT, "%,d", count);
    }
}
