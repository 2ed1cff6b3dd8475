/**
 * Turns a design or the catalogue into files for people: resolved objects, maps, galleries and sprites. Not API.
 */
@NullMarked
package org.imxicons.publish;

import org.jspecify.annotations.NullMarked;
