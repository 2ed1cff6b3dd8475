package org.imxicons.publish.annotation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.Icon;
import org.imxicons.definition.settings.CompareSettings;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.design.Change;
import org.imxicons.design.ChangeKind;
import org.imxicons.design.ChangeLevel;
import org.imxicons.design.ComparedSide;
import org.imxicons.design.Comparison;
import org.imxicons.design.Design;
import org.imxicons.design.DesignObject;
import org.imxicons.design.PropertyChange;
import org.imxicons.error.BadInputException;
import org.imxicons.imx.Point;
import org.jspecify.annotations.Nullable;

/** A comparison as annotations. No output knows more of comparing than this class tells it. */
public final class ChangeAnnotations implements Annotations {
    private static final List<Facet> LEVELS = List.of(
            new Facet("level", ChangeLevel.DESIGN.key(), "Design", false),
            new Facet("level", ChangeLevel.BOOKKEEPING.key(), "Bookkeeping", true),
            new Facet("level", ChangeLevel.FORMAT.key(), "Format", true));

    private static final Facet MOVED = new Facet("motion", "moved", "Moved", false);
    private static final Facet TURNED = new Facet("motion", "turned", "Turned", false);

    private final Comparison comparison;
    private final Map<ChangeKind, Category> categories = new EnumMap<>(ChangeKind.class);
    private final List<Annotation> changes;
    private final Faded unchanged;
    private final QuietMark quietMark;

    /** Takes the value of each named colour, to refuse a look that would not show. */
    public ChangeAnnotations(Comparison comparison, CompareSettings.Looks looks, UnaryOperator<String> colors) {
        this.comparison = comparison;
        addCategory(ChangeKind.ADDED, "Added", 32, looks.added(), colors);
        addCategory(ChangeKind.REMOVED, "Removed", -32, looks.removed(), colors);
        addCategory(ChangeKind.CHANGED, "Changed", 180, looks.changed(), colors);
        List<DesignObject> newAreas = comparison.newSide().situation().projectAreas();
        ProjectAreas areas = new ProjectAreas(
                newAreas.isEmpty() ? comparison.oldSide().situation().projectAreas() : newAreas);
        changes = comparison.changes().stream()
                .<Annotation>map(
                        change -> new OfChange(change, Objects.requireNonNull(categories.get(change.kind())), areas))
                .toList();
        unchanged = new Faded("Unchanged", comparison.unchanged(), looks.unchangedOpacity());
        quietMark = new QuietMark(looks.quiet().size(), looks.quiet().opacity());
    }

    /** The title of a map of these changes. */
    public String title() {
        Design design = comparison.newSide().design();
        return comparison.oldSide().design().equals(design)
                ? "Changes in " + design.name()
                : "Changes from " + comparison.oldSide().title() + " to "
                        + comparison.newSide().title();
    }

    /** Names both sides, and what was left out. */
    public String subtitle() {
        return Stream.of(comparison.oldSide(), comparison.newSide())
                        .map(side -> side.title() + " (IMX " + side.design().version() + ")")
                        .collect(Collectors.joining(" to "))
                + (omissions().isEmpty() ? "" : " · Left out: " + String.join("; ", omissions()));
    }

    @Override
    public String noun() {
        return "change";
    }

    @Override
    public List<Category> categories() {
        return List.copyOf(categories.values());
    }

    @Override
    public List<Annotation> all() {
        return changes;
    }

    @Override
    public List<Facet> facets() {
        return Stream.concat(LEVELS.stream(), Stream.of(MOVED, TURNED)).toList();
    }

    @Override
    public List<Column> columns() {
        return List.of(
                new Column("change", 11),
                new Column("name", 16),
                new Column("puic", 38),
                new Column("level", 13),
                new Column("moved_m", 12),
                new Column("turned_deg", 14),
                new Column("project_area", 15),
                new Column("changed_keys", 36),
                new Column("old_symbol", 24),
                new Column("new_symbol", 24),
                new Column("replaces", 12),
                new Column("replaced_by", 15));
    }

    @Override
    public QuietMark quietMark() {
        return quietMark;
    }

    @Override
    public Optional<Faded> faded() {
        return Optional.of(unchanged);
    }

    @Override
    public Optional<Category> tieCategory() {
        return Optional.ofNullable(categories.get(ChangeKind.CHANGED));
    }

    @Override
    public List<String> omissions() {
        return comparison.leftOut();
    }

    @Override
    public List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        notes.add(new Note("Old", describe(comparison.oldSide())));
        notes.add(new Note("New", describe(comparison.newSide())));
        notes.add(new Note("Unchanged objects", unchanged.count()));
        (omissions().isEmpty() ? List.of("nothing") : omissions())
                .forEach(phrase -> notes.add(new Note("Left out", phrase)));
        comparison.warnings().forEach(warning -> notes.add(new Note("Warning", warning)));
        return notes;
    }

    @Override
    public List<Tally> tallies() {
        return List.of(
                new Tally("Changed key", "Objects", comparison.changedKeys()),
                new Tally(
                        "Key that only one of the two IMX versions has",
                        "Values",
                        comparison.omissions().inOneVersion()));
    }

    private void addCategory(
            ChangeKind kind, String title, double markAngle, CompareSettings.Look look, UnaryOperator<String> colors) {
        Scalar color = look.color();
        if (colors.apply(color.text()).equals("none")) {
            throw new BadInputException(color.place() + ": no styles.yaml names a colour '" + color.text()
                    + "', so what is " + kind.key() + " would not show");
        }
        Mark mark = Mark.valueOf(look.mark().toUpperCase(Locale.ROOT));
        categories.put(
                kind, new Category(kind.key(), title, new Look(color.text(), mark, markAngle, look.dashes(), true)));
    }

    private static String describe(ComparedSide side) {
        String file = side.design().name();
        return (side.title().startsWith(file) ? "" : file + ", ") + side.title() + ", IMX "
                + side.design().version();
    }

    private record OfChange(Change change, Category category, ProjectAreas areas) implements Annotation {
        @Override
        public String message() {
            return object().isPresent()
                    ? category.title()
                    : category.title() + " " + change.object().path() + " of " + change.puic();
        }

        @Override
        public Optional<DesignObject> object() {
            return Optional.of(change.object()).filter(OfChange::isOnMap);
        }

        @Override
        public Optional<DesignObject> earlier() {
            return change.oldObject().filter(OfChange::isOnMap);
        }

        @Override
        public String commonKey(String key) {
            return change.commonKey(key);
        }

        @Override
        public List<Facet> facets() {
            List<Facet> facets = new ArrayList<>(List.of(facetOf(change.level())));
            if (change.hasMoved()) {
                facets.add(MOVED);
            }
            if (change.hasTurned()) {
                facets.add(TURNED);
            }
            return facets;
        }

        @Override
        public List<String> remarks() {
            return change.hasTurned()
                    ? List.of("It has turned " + Math.round(change.turned().orElseThrow()) + "°.")
                    : List.of();
        }

        @Override
        public List<Point> tie() {
            return change.tie();
        }

        /** An added or a removed object has none, because its properties are simply its own. */
        @Override
        public List<Detail> details() {
            return change.kind() == ChangeKind.CHANGED || object().isEmpty() ? properties() : List.of();
        }

        @Override
        public List<Related> related() {
            String role = change.kind() == ChangeKind.ADDED ? "It seems to replace" : "It seems to be replaced by";
            return change.counterpart().stream()
                    .map(other -> new Related(role, other.object()))
                    .toList();
        }

        /** Others script against these names. */
        @Override
        public Map<String, @Nullable Object> fields() {
            DesignObject object = change.object();
            String counterpart =
                    change.counterpart().map(other -> other.object().puic()).orElse(null);
            Map<String, @Nullable Object> fields = new LinkedHashMap<>();
            fields.put("puic", change.puic());
            fields.put("imx_path", object.path());
            fields.put("name", object.name().isEmpty() ? null : object.name());
            fields.put("change", change.kind().key());
            fields.put("level", change.level().key());
            fields.put("moved_m", rounded(change.moved()));
            fields.put("turned_deg", rounded(change.turned()));
            fields.put("old_symbol", change.oldSymbol().map(Icon::id).orElse(null));
            fields.put("new_symbol", change.newSymbol().map(Icon::id).orElse(null));
            fields.put("replaces", change.kind() == ChangeKind.ADDED ? counterpart : null);
            fields.put("replaced_by", change.kind() == ChangeKind.REMOVED ? counterpart : null);
            fields.put("properties", properties());
            return fields;
        }

        @Override
        public Map<String, @Nullable Object> tableFields() {
            Map<String, @Nullable Object> fields = fields();
            fields.put(
                    "project_area",
                    object().filter(object -> !object.puic().isEmpty())
                            .flatMap(areas::around)
                            .orElse(null));
            fields.put("changed_keys", String.join(", ", change.changedKeys()));
            return fields;
        }

        @Override
        public Set<String> highlightedFields() {
            Set<String> fields = new HashSet<>(Set.of("change"));
            if (change.hasMoved()) {
                fields.add("moved_m");
            }
            if (change.hasTurned()) {
                fields.add("turned_deg");
            }
            if (change.kind() == ChangeKind.CHANGED
                    && !change.oldSymbol()
                            .map(Icon::id)
                            .equals(change.newSymbol().map(Icon::id))) {
                fields.addAll(Set.of("old_symbol", "new_symbol"));
            }
            return fields;
        }

        /** False for an extension. */
        private static boolean isOnMap(DesignObject object) {
            return !object.puic().isEmpty()
                    || object.situation().projectAreas().contains(object)
                    || object.situation().objects().contains(object);
        }

        private List<Detail> properties() {
            Iterator<ChangeLevel> levels = change.propertyLevels().iterator();
            List<Detail> details = new ArrayList<>();
            for (PropertyChange each : change.properties()) {
                details.add(new Detail(each.key(), each.oldValue(), each.newValue(), facetOf(levels.next())));
            }
            return details;
        }

        private static Facet facetOf(ChangeLevel level) {
            return LEVELS.stream()
                    .filter(facet -> facet.key().equals(level.key()))
                    .findFirst()
                    .orElseThrow();
        }

        private static @Nullable BigDecimal rounded(OptionalDouble number) {
            return number.isEmpty()
                    ? null
                    : BigDecimal.valueOf(Math.round(number.getAsDouble() * 1000), 3)
                            .stripTrailingZeros();
        }
    }
}
