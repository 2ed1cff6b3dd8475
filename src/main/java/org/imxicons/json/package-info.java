/**
 * The JSON forms of a request for an icon and of its answer, shared by the command line and the service. Not API.
 */
@NullMarked
package org.imxicons.json;

import org.jspecify.annotations.NullMarked;
