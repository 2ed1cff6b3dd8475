package org.imxicons.error;

import java.util.List;
import java.util.stream.Collectors;

/** A set of definitions that was refused. The message has a line for each finding. */
public final class InvalidDefinitionsException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final List<Finding> findings;

    /** A refusal for these findings, of which at least one is an error. */
    public InvalidDefinitionsException(List<Finding> findings) {
        super(findings.stream()
                .map(Finding::toString)
                .collect(Collectors.joining("\n", "the definitions are not valid:\n", "")));
        this.findings = List.copyOf(findings);
    }

    /** Every finding, warnings too, in the order of file and line. */
    public List<Finding> findings() {
        return findings;
    }
}
