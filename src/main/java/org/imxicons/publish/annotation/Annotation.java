package org.imxicons.publish.annotation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.imxicons.design.DesignObject;
import org.imxicons.design.Situation;
import org.imxicons.design.compare.KeyPattern;
import org.imxicons.imx.Point;
import org.jspecify.annotations.Nullable;

/** Something that is said about an object, such as that it changed. */
public interface Annotation {
    /**
     * A property that an annotation is about.
     *
     * @param earlier its value in the {@link Annotation#earlier() earlier object}; null if that does not state it
     * @param value null if the object does not state it
     * @param facet what kind of detail it is, such as its level; null if the source does not say
     */
    record Detail(
            String key,
            @Nullable String earlier,
            @Nullable String value,
            @Nullable Facet facet) {
        public Detail(String key, @Nullable String earlier, @Nullable String value) {
            this(key, earlier, value, null);
        }

        /** The key without the numbers of repeated children, by which details are grouped. */
        public String generalKey() {
            return KeyPattern.withoutRepeats(key);
        }
    }

    /**
     * Another object that is involved.
     *
     * @param role the words that go before its name, such as {@code It seems to replace}
     */
    record Related(String role, DesignObject object) {}

    Category category();

    /** What is said, in a few words. */
    String message();

    /** The object as it last was, in any situation of the map. Empty if the annotation concerns no object. */
    Optional<DesignObject> object();

    /**
     * The annotation as a record in a file, with the fields in order. A value is null, a string, a number, a
     * {@link Detail}, or a list of those.
     */
    Map<String, @Nullable Object> fields();

    /** The fields for a table, such as a sheet or a QGIS layer. They may add a summary that a filter can search. */
    default Map<String, @Nullable Object> tableFields() {
        return fields();
    }

    /** The names of the fields that a table highlights in the category's colour. */
    default Set<String> highlightedFields() {
        return Set.of();
    }

    /** Those of the source's {@link Annotations#facets()} that it has. */
    default List<Facet> facets() {
        return List.of();
    }

    /** Whether it matters less than others, so that a picture draws it less strongly. */
    default boolean isQuiet() {
        return facets().stream().anyMatch(Facet::quiet);
    }

    /** Whether its object is drawn in the colour of its category. A quiet annotation only gives it a mark. */
    default boolean recolors() {
        return category().look().recolors() && !isQuiet();
    }

    /** Lines that follow its message, such as where to find it in a file. */
    default List<String> remarks() {
        return List.of();
    }

    default List<Detail> details() {
        return List.of();
    }

    default List<Related> related() {
        return List.of();
    }

    /** The object in an earlier situation. If it no longer exists, this is the same as {@link #object()}. */
    default Optional<DesignObject> earlier() {
        return Optional.empty();
    }

    /** The form that a key has in both the object and the earlier one, which may spell it in different ways. */
    default String commonKey(String key) {
        return KeyPattern.fold(key);
    }

    /** The line from the object's old place to its new one, in RD New. It is empty if the object did not move. */
    default List<Point> tie() {
        return List.of();
    }

    /** Whether a drawing of one situation shows it: its object is in that situation, or was in an earlier one. */
    default boolean concerns(Situation situation) {
        return earlier().isPresent()
                || object().filter(object -> object.situation().equals(situation))
                        .isPresent();
    }
}
