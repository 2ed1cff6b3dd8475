package org.imxicons.definition.version;

import java.util.List;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.entry.Stamp;

/** The icons, stamps and derivations of one version after inheritance, in the order of declaration. */
public record Catalogue(
        Version version, List<IconDefinition> icons, List<Stamp> stamps, List<Version.Derivation> derivations) {}
