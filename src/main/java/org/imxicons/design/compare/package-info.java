/** Finds what differs between two objects, and what is only written in another way. */
@NullMarked
package org.imxicons.design.compare;

import org.jspecify.annotations.NullMarked;
