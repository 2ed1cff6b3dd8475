/**
 * The HTTP service: its routes, their OpenAPI document, the landing page and the live preview.
 * Not API; it needs the optional dependency Jetty.
 */
@NullMarked
package org.imxicons.server;

import org.jspecify.annotations.NullMarked;
