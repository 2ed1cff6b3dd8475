/**
 * Finds what a schema cannot see: broken references, unsafe SVG, clashing names, rules that can tie and rules
 * that cannot fire. Not API.
 */
@NullMarked
package org.imxicons.validate;

import org.jspecify.annotations.NullMarked;
