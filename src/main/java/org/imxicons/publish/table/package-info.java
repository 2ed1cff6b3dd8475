/** A row for each point object, written in one pass over a design of any size. Not API. */
@NullMarked
package org.imxicons.publish.table;

import org.jspecify.annotations.NullMarked;
