package org.imxicons.error;

import java.util.List;
import java.util.stream.Collectors;

/** A set of definitions that was refused. The message has a line for each finding. */
public final class InvalidDefinitionsException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final List<Finding> findings;

    /**
     * Refuses a set of definitions.
     *
     * @param findings what is wrong with it, of which at least one is an error
     */
    public InvalidDefinitionsException(List<Finding> findings) {
        super(findings.stream()
                .map(Finding::toString)
                .collect(Collectors.joining("\n", "the definitions are not valid:\n", "")));
        this.findings = List.copyOf(findings);
    }

    /**
     * What is wrong with the refused definitions.
     *
     * @return the errors and the warnings, in the order of file and line
     */
    public List<Finding> findings() {
        return findings;
    }
}
