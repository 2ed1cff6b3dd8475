package org.imxicons.definition.settings;

import java.util.Map;
import org.imxicons.definition.yaml.Scalar;

/**
 * The content of {@code findings.yaml}.
 *
 * @param looks how findings are marked, by their severity
 */
public record FindingSettings(Map<String, Look> looks) {
    public record Look(Scalar color, String mark) {}
}
