/**
 * What is said about the objects of a map, such as that they changed. Outputs show annotations without knowing where
 * they come from. Not API.
 */
@NullMarked
package org.imxicons.publish.annotation;

import org.jspecify.annotations.NullMarked;
