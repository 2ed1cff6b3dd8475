package org.imxicons;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.version.Version.Derivation;
import org.imxicons.rule.Condition;
import org.imxicons.rule.Conditions;
import org.imxicons.rule.Rule;

/**
 * One way to get an icon. Each key maps to the values of which it must have one, or to {@code *} for any value.
 * A range is given as one number in it, and {@code not} as {@code *}, which there stands for any value but those named.
 *
 * @param path the path, or the ending of one
 * @param properties conditions on the object's own properties; a derived one is given as what it is derived from
 * @param additionalProperties conditions on additional properties
 */
public record IconRule(
        String path, Map<String, List<String>> properties, Map<String, List<String>> additionalProperties) {
    static IconRule of(Rule rule, List<Condition> conditions, List<Derivation> derivations) {
        Map<String, List<String>> properties = new LinkedHashMap<>();
        Map<String, List<String>> additional = new LinkedHashMap<>();
        for (Condition condition : Derivation.asStated(conditions, derivations)) {
            (condition.additional() ? additional : properties)
                    .put(condition.key().text(), Conditions.shownValues(condition));
        }
        return new IconRule(
                rule.path().text(), Collections.unmodifiableMap(properties), Collections.unmodifiableMap(additional));
    }
}
