/**
 * Small helpers that several packages share: decoding text, writing output safely, suggesting a spelling. Not API.
 */
@NullMarked
package org.imxicons.support;

import org.jspecify.annotations.NullMarked;
