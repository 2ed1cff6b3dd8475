package org.imxicons.design.schematic;

import java.util.List;
import org.imxicons.Icon;
import org.imxicons.design.DesignObject;

/**
 * A rail connection on a schematic. The line symbol of its object says how to stroke it.
 *
 * @param object the rail connection
 * @param lines one line from the junction where it starts to the one where it ends, or two where it is cut
 */
public record SchematicConnection(DesignObject object, List<List<Icon.Point>> lines) {}
