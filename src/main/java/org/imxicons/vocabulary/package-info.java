/**
 * What an IMX version can say: its object paths, property keys and enumeration values. Generates that data from XSDs
 * and answers questions about it. Not API.
 */
@NullMarked
package org.imxicons.vocabulary;

import org.jspecify.annotations.NullMarked;
