package org.imxicons.definition;

import java.util.List;

/** All that holds in one version after inheritance, in declared order. */
public record Catalogue(
        Version version, List<IconDefinition> icons, List<Stamp> stamps, List<Version.Derivation> derivations) {}
