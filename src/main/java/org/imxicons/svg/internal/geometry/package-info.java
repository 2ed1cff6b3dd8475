/** Measuring and placing: shapes, bounding boxes, view boxes, and one document within another. Not API. */
@NullMarked
package org.imxicons.svg.internal.geometry;

import org.jspecify.annotations.NullMarked;
