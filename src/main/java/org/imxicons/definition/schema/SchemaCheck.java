package org.imxicons.definition.schema;

import java.util.Set;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.YamlNode;

/** How files are checked against their schemas. Only json-schema-validator ever refuses one. */
public enum SchemaCheck {
    /** Not at all, because the build has validated them. */
    NONE,
    /** By the {@link SchemaWalker}, so that the validator is loaded only for a file with a mistake. */
    QUICK,
    /** Every file by the validator. */
    FULL;

    /** Reports every violation, and returns the places of the nodes that contain one. */
    public Set<Place> run(DefinitionFile file, Findings findings) {
        boolean passes = this == NONE
                || file.root().kind() == YamlNode.Kind.NULL
                || (this == QUICK && SchemaWalker.accepts(file));
        return passes ? Set.of() : SchemaValidator.run(file, findings);
    }
}
