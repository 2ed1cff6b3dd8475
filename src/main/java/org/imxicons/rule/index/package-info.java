/**
 * Immutable indexes by version and path that pick the icon and its stamps for a set of properties. Not API.
 */
@NullMarked
package org.imxicons.rule.index;

import org.jspecify.annotations.NullMarked;
