package org.imxicons.publish.annotation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.imxicons.definition.settings.FindingSettings;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.design.Design;
import org.imxicons.design.DesignFinding;
import org.imxicons.design.DesignFinding.Origin;
import org.imxicons.design.DesignFinding.Severity;
import org.imxicons.design.DesignObject;
import org.imxicons.error.BadInputException;
import org.imxicons.support.Lazy;
import org.jspecify.annotations.Nullable;

/** The findings of a design as annotations. No output knows more about checks than this class tells it. */
public final class FindingAnnotations implements Annotations {
    private static final String CHECK = "check";

    private final Design design;
    private final Supplier<List<DesignFinding>> findings;
    private final Map<Severity, Category> categories = new EnumMap<>(Severity.class);
    private final Lazy<List<Annotation>> annotations;

    /**
     * Does not ask for the findings until they are needed, so another thread can still be working on them.
     *
     * @param fileNames gives the name under which a finding's file is written
     * @param colors gives the value of each named colour, to refuse a look that would not show
     */
    public FindingAnnotations(
            Design design,
            Supplier<List<DesignFinding>> findings,
            UnaryOperator<String> fileNames,
            FindingSettings settings,
            UnaryOperator<String> colors) {
        this.design = design;
        this.findings = findings;
        addCategory(Severity.ERROR, "Error", 32, settings, colors);
        addCategory(Severity.WARNING, "Warning", -32, settings, colors);
        addCategory(Severity.NOTE, "Note", 180, settings, colors);
        annotations = new Lazy<>(() -> findings.get().stream()
                .<Annotation>map(each -> new OfFinding(
                        each, Objects.requireNonNull(categories.get(each.severity())), fileNames.apply(each.file())))
                .toList());
    }

    /** A finding as a record in a file. Scripts rely on the names and the order of these fields. */
    public static Map<String, @Nullable Object> fieldsOf(DesignFinding finding) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("check", finding.check());
        fields.put("severity", wordFor(finding.severity()));
        fields.put("situation", finding.situation());
        fields.put("puic", finding.puic().orElse(null));
        fields.put("imx_path", finding.path());
        fields.put("name", finding.name());
        fields.put("message", finding.message());
        fields.put("related", finding.related().stream().map(DesignObject::puic).toList());
        fields.put("file", finding.file());
        fields.put("line", finding.line());
        fields.put("origin", finding.origin().map(FindingAnnotations::wordFor).orElse(null));
        fields.put("mismatch", finding.mismatch());
        fields.put("count", finding.count());
        return fields;
    }

    /** A severity or an origin as files and messages spell it. */
    public static String wordFor(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String noun() {
        return "finding";
    }

    @Override
    public List<Category> categories() {
        return List.copyOf(categories.values());
    }

    @Override
    public List<Annotation> all() {
        return annotations.get();
    }

    /** The severity is the category, so these are the origins and the checks that occur. */
    @Override
    public List<Facet> facets() {
        return all().stream()
                .flatMap(each -> each.facets().stream())
                .distinct()
                .sorted(Comparator.comparing(Facet::group).reversed())
                .toList();
    }

    @Override
    public Optional<String> listedBy() {
        return Optional.of(CHECK);
    }

    @Override
    public boolean isPrinted() {
        return false;
    }

    @Override
    public List<Column> columns() {
        return List.of(
                new Column("severity", 11),
                new Column("name", 16),
                new Column("check", 26),
                new Column("message", 70),
                new Column("origin", 12),
                new Column("situation", 16),
                new Column("puic", 38),
                new Column("imx_path", 20),
                new Column("mismatch", 30),
                new Column("related", 38),
                new Column("file", 24),
                new Column("line", 9));
    }

    @Override
    public List<String> omissions() {
        List<String> phrases = new ArrayList<>();
        int shown = findings.get().stream().mapToInt(DesignFinding::count).sum();
        int known = design.findings().stream().mapToInt(DesignFinding::count).sum() - shown;
        if (known > 0) {
            phrases.add(String.format(Locale.ROOT, "%,d of the design's %,d findings", known, known + shown));
        }
        findings.get().stream()
                .filter(each -> each.count() > 1)
                .forEach(each -> phrases.add(each.check() + ": " + each.message()));
        return phrases;
    }

    @Override
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>(List.of(new Note("Design", design.toString())));
        omissions().forEach(phrase -> notes.add(new Note("Left out", phrase)));
        return notes;
    }

    @Override
    public List<Tally> tallies() {
        Map<String, Integer> byCheck = new LinkedHashMap<>();
        Map<String, Integer> byOrigin = new LinkedHashMap<>();
        for (DesignFinding each : findings.get()) {
            byCheck.merge(each.check(), each.count(), Integer::sum);
            each.origin().ifPresent(origin -> byOrigin.merge(wordFor(origin), each.count(), Integer::sum));
        }
        return List.of(new Tally("Check", "Findings", byCheck), new Tally("Origin", "Findings", byOrigin));
    }

    private void addCategory(
            Severity severity, String title, double markAngle, FindingSettings settings, UnaryOperator<String> colors) {
        FindingSettings.Look look = Objects.requireNonNull(settings.looks().get(wordFor(severity)));
        Scalar color = look.color();
        if (colors.apply(color.text()).equals("none")) {
            throw new BadInputException(color.place() + ": no styles.yaml names a colour '" + color.text()
                    + "', so a finding of the severity " + wordFor(severity) + " would not show");
        }
        Mark mark = Mark.valueOf(look.mark().toUpperCase(Locale.ROOT));
        categories.put(
                severity,
                new Category(wordFor(severity), title, new Look(color.text(), mark, markAngle, List.of(), false)));
    }

    private record OfFinding(DesignFinding finding, Category category, String file) implements Annotation {
        @Override
        public String message() {
            return finding.message();
        }

        @Override
        public Optional<DesignObject> object() {
            return finding.object();
        }

        @Override
        public Map<String, @Nullable Object> fields() {
            Map<String, @Nullable Object> fields = fieldsOf(finding);
            fields.put("file", file);
            return fields;
        }

        @Override
        public List<Facet> facets() {
            Facet check = new Facet(CHECK, finding.check(), finding.check(), false);
            return finding.origin()
                    .map(origin -> List.of(facetOf(origin), check))
                    .orElse(List.of(check));
        }

        private static Facet facetOf(Origin origin) {
            String title = switch (origin) {
                case INTRODUCED -> "Introduced by the project";
                case EXISTING -> "Existing before the project";
                case MENDED -> "Mended by the project";
            };
            return new Facet("origin", wordFor(origin), title, origin == Origin.MENDED);
        }

        @Override
        public List<String> remarks() {
            return Stream.of(finding.description(), file + (finding.line() == 0 ? "" : ", line " + finding.line()))
                    .filter(remark -> !remark.isEmpty())
                    .toList();
        }

        @Override
        public Set<String> highlightedFields() {
            return Set.of("severity");
        }

        @Override
        public List<Related> related() {
            return finding.related().stream()
                    .map(other -> new Related("It involves", other))
                    .toList();
        }
    }
}
