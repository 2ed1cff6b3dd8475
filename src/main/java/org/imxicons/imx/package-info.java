/**
 * Reads IMX files, zips and folders as a stream of objects; start at {@link org.imxicons.imx.ImxReader}.
 * It knows nothing of icons.
 */
@NullMarked
package org.imxicons.imx;

import org.jspecify.annotations.NullMarked;
