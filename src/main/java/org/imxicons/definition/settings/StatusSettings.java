package org.imxicons.definition.settings;

import java.util.List;
import org.imxicons.definition.drawing.Status;
import org.imxicons.definition.yaml.Scalar;

/**
 * The content of {@code statuses.yaml}.
 *
 * @param keys the properties that can state an object's stage of life; the first that it has counts
 */
public record StatusSettings(List<Scalar> keys, List<Status> stages) {}
