/**
 * A design as a whole: its situations and their objects, each with its symbol and with what the track network says of
 * it. Start at {@link org.imxicons.design.Design}, or at {@link org.imxicons.design.DesignStream} for one pass in
 * little memory.
 */
@NullMarked
package org.imxicons.design;

import org.jspecify.annotations.NullMarked;
