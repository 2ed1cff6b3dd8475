package org.imxicons.definition.settings;

import java.util.Map;
import org.imxicons.definition.yaml.Scalar;

/**
 * The content of {@code findings.yaml}.
 *
 * @param looks how findings are marked, by their severity
 * @param unknownValue the value that IMX has for what is not known
 */
public record FindingSettings(Map<String, Look> looks, String unknownValue) {
    public record Look(Scalar color, String mark) {}
}
