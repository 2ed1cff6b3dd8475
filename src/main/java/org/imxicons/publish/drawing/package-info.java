/**
 * A sheet on which everything has its place, and a writer for each format that a sheet can take. Not API.
 */
@NullMarked
package org.imxicons.publish.drawing;

import org.jspecify.annotations.NullMarked;
