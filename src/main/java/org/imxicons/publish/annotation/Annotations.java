package org.imxicons.publish.annotation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.imxicons.design.DesignObject;

/** All the annotations from one source, such as a comparison, with what the source says about the whole. */
public interface Annotations {
    /**
     * The objects that have no annotation, where those are drawn faintly.
     *
     * @param title such as {@code Unchanged}
     */
    record Faded(String title, int count, double opacity) {
        /** Its word in file names and ids. */
        public String key() {
            return title.toLowerCase(Locale.ROOT);
        }
    }

    /** How the mark of a quiet annotation is drawn. Its size is a part of the full size. */
    record QuietMark(double size, double opacity) {
        public static final QuietMark FULL = new QuietMark(1, 1);
    }

    /** A line of a summary. Its value is a string or a number. */
    record Note(String label, Object value) {}

    /** A small table in a summary, such as the number of objects for each changed key. */
    record Tally(String title, String unit, Map<String, Integer> counts) {}

    /** One of the {@link Annotation#tableFields()} as a column of a sheet, with its width in characters. */
    record Column(String field, int width) {}

    /** What one annotation is called, such as {@code change}. With an {@code s} it names the files. */
    String noun();

    /** In the order of a legend. The first is drawn on top. */
    List<Category> categories();

    /** In the order of a list. An object may have several. */
    List<Annotation> all();

    /** The first columns of a sheet. The details and the object's properties follow them. */
    List<Column> columns();

    /** All the facets that its annotations can have, in the order of a legend. */
    default List<Facet> facets() {
        return List.of();
    }

    default long count(Facet facet) {
        return all().stream().filter(each -> each.facets().contains(facet)).count();
    }

    /** The group of facets by which a list is arranged. Without one, it is arranged by type of object. */
    default Optional<String> listedBy() {
        return Optional.empty();
    }

    default QuietMark quietMark() {
        return QuietMark.FULL;
    }

    /** The facets that tell quiet annotations from the others, such as the levels. None if no annotation is quiet. */
    default List<Facet> levels() {
        List<String> groups = facets().stream()
                .filter(facet -> facet.quiet() && count(facet) > 0)
                .map(Facet::group)
                .toList();
        return facets().stream().filter(facet -> groups.contains(facet.group())).toList();
    }

    /** Empty where the rest of the map keeps its full strength. */
    default Optional<Faded> faded() {
        return Optional.empty();
    }

    /** The category in whose look a legend explains ties. Empty for a source that has no ties. */
    default Optional<Category> tieCategory() {
        return Optional.empty();
    }

    /** Whether a plan on paper shows them. */
    default boolean isPrinted() {
        return true;
    }

    /** What the source left out, as a phrase for each reason. */
    default List<String> omissions() {
        return List.of();
    }

    /** The lines that a summary starts with. */
    default List<Note> notes() {
        return List.of();
    }

    default List<Tally> tallies() {
        return List.of();
    }

    /** A title for a legend, such as {@code Added (1,204)}. */
    static String counted(String title, long count) {
        return String.format(Locale.ROOT, "%s (%,d)", title, count);
    }

    default String titleOf(Category category) {
        return counted(
                category.title(),
                all().stream().filter(each -> each.category().equals(category)).count());
    }

    /** Builds an index of the annotations by their object, and by that object as it was. */
    default Map<DesignObject, List<Annotation>> byObject() {
        Map<DesignObject, List<Annotation>> index = new HashMap<>();
        for (Annotation each : all()) {
            Stream.concat(each.object().stream(), each.earlier().stream())
                    .distinct()
                    .forEach(object -> index.computeIfAbsent(object, absent -> new ArrayList<>(1))
                            .add(each));
        }
        return index;
    }
}
