/**
 * What the library says when input is wrong. Every message names the file, the place and the cause.
 */
@NullMarked
package org.imxicons.error;

import org.jspecify.annotations.NullMarked;
