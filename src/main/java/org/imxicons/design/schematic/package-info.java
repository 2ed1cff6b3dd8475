/**
 * The schematic track plan of a situation: {@link org.imxicons.design.schematic.Schematic#of}. It is a list of placed
 * things in millimetres, and knows no file format.
 */
@NullMarked
package org.imxicons.design.schematic;

import org.jspecify.annotations.NullMarked;
