/** The map as a scale drawing on paper. Not API. */
@NullMarked
package org.imxicons.publish.plan;

import org.jspecify.annotations.NullMarked;
