/** Writes a design or the catalogue as files for people. {@link org.imxicons.publish.Publish} is the way in. */
@NullMarked
package org.imxicons.publish;

import org.jspecify.annotations.NullMarked;
