/** A design in memory: its objects, where they are on the track, and how they refer to each other. Not API. */
@NullMarked
package org.imxicons.design.model;

import org.jspecify.annotations.NullMarked;
