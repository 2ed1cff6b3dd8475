/**
 * Icons packed as a MapLibre sprite sheet and as SVG symbols, each with its insertion point at the centre.
 * Not API.
 */
@NullMarked
package org.imxicons.publish.sprite;

import org.jspecify.annotations.NullMarked;
