/** Prepares a folder to be laid over the bundled set, and writes new overlays. Not API. */
@NullMarked
package org.imxicons.definition.overlay;

import org.jspecify.annotations.NullMarked;
