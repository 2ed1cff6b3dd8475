/**
 * The geometry of a schematic: where tracks run, and where there is room for what stands along them. It knows boxes,
 * not symbols. {@link org.imxicons.design.schematic.layout.TrackLayout} runs the steps.
 */
@NullMarked
package org.imxicons.design.schematic.layout;

import org.jspecify.annotations.NullMarked;
