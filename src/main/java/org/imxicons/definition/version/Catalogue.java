package org.imxicons.definition.version;

import java.util.List;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.entry.Stamp;

/** All that holds in one version after inheritance, in declared order. */
public record Catalogue(
        Version version, List<IconDefinition> icons, List<Stamp> stamps, List<Version.Derivation> derivations) {}
