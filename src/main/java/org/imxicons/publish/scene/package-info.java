/**
 * What the outputs of a map are handed: symbols with their place, their direction and the scales at which they show.
 * Not API.
 */
@NullMarked
package org.imxicons.publish.scene;

import org.jspecify.annotations.NullMarked;
