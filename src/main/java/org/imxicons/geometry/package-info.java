/**
 * Where things are and which way they face: track lines, chained rail connections, directions, and RD New as WGS 84.
 * Not API; it needs the optional dependencies JTS and proj4j.
 */
@NullMarked
package org.imxicons.geometry;

import org.jspecify.annotations.NullMarked;
