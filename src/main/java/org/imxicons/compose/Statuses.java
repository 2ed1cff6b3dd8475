package org.imxicons.compose;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.imxicons.definition.drawing.Status;
import org.imxicons.definition.settings.StatusSettings;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.index.PropertyLookup;

/**
 * The stages of life that {@code statuses.yaml} declares, and which of them an object is in.
 *
 * @param all in declared order
 */
public record Statuses(PropertyLookup property, List<Status> all) {
    Statuses(StatusSettings settings) {
        this(new PropertyLookup(settings.keys()), settings.stages());
    }

    /** The status of an object with these properties; empty where it states none that is declared. */
    public Optional<Status> of(Map<String, ?> properties) {
        String stated = property.in(properties);
        // The last, so that a user's stage can take a value from a bundled one.
        for (int i = all.size() - 1; i >= 0; i--) {
            for (Scalar value : all.get(i).values()) {
                if (value.text().equalsIgnoreCase(stated)) {
                    return Optional.of(all.get(i));
                }
            }
        }
        return Optional.empty();
    }

    public Optional<Status> named(String name) {
        return all.stream().filter(status -> status.name().equals(name)).findFirst();
    }
}
