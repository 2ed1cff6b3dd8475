/**
 * The catalogue as a static site: fixed pages and scripts, and the definitions as data from which they compose icons.
 * Not API.
 */
@NullMarked
package org.imxicons.publish.gallery;

import org.jspecify.annotations.NullMarked;
