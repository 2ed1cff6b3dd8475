package org.imxicons.definition.version;

import java.util.List;
import java.util.Map;
import org.imxicons.definition.yaml.Place;
import org.imxicons.rule.Rule;
import org.jspecify.annotations.Nullable;

/**
 * The part of one version's catalogue that has to be validated.
 *
 * @param catalogue at least all icons and stamps of the paths that are affected
 * @param causes the overlay's line for each {@linkplain Rule#tag tag} that it affects; null without an overlay
 */
public record CatalogueToValidate(
        Catalogue catalogue, @Nullable Map<String, Place> causes) {
    public boolean touches(Rule rule) {
        return causes == null || causes.containsKey(rule.tag());
    }

    public @Nullable Place causeOf(Rule rule) {
        return causes == null ? null : causes.get(rule.tag());
    }

    /** Whether another has the very same entries, so that validating it would give the same findings. */
    public boolean isLike(CatalogueToValidate other) {
        return same(catalogue.icons(), other.catalogue.icons())
                && same(catalogue.stamps(), other.catalogue.stamps())
                && same(catalogue.derivations(), other.catalogue.derivations())
                && (causes == null || other.causes == null || causes.keySet().equals(other.causes.keySet()));
    }

    private static boolean same(List<?> some, List<?> others) {
        for (int i = 0; some.size() == others.size() && i < some.size(); i++) {
            if (some.get(i) != others.get(i)) {
                return false;
            }
        }
        return some.size() == others.size();
    }
}
