package org.imxicons.definition.version;

import java.util.List;
import java.util.Map;
import org.imxicons.definition.yaml.Place;
import org.imxicons.rule.Rule;
import org.jspecify.annotations.Nullable;

/**
 * What has to be checked of one version.
 *
 * @param catalogue at least all icons and stamps of the paths that are touched
 * @param causes for each {@linkplain Rule#tag tag} that an overlay touches, its line; null for a set that stands alone
 */
public record CatalogueToValidate(
        Catalogue catalogue, @Nullable Map<String, Place> causes) {
    public boolean touches(Rule rule) {
        return causes == null || causes.containsKey(rule.tag());
    }

    public @Nullable Place causeOf(Rule rule) {
        return causes == null ? null : causes.get(rule.tag());
    }

    /** Whether checking another would find just the same, as it does where its version changes none of this. */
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
