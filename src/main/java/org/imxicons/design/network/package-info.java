/** The track graph of a situation: connections, junctions and legs, and where objects are on it. Not API. */
@NullMarked
package org.imxicons.design.network;

import org.jspecify.annotations.NullMarked;
