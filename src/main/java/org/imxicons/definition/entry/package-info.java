/** The entries of a file such as {@code signal/v500.yaml}: icons, lines, areas and stamps. Not API. */
@NullMarked
package org.imxicons.definition.entry;

import org.jspecify.annotations.NullMarked;
