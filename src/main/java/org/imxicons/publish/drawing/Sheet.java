package org.imxicons.publish.drawing;

import org.imxicons.svg.Box;

/** A finished drawing on paper of a size in millimetres. A writer decides nothing about how it looks. */
public record Sheet(String title, Box size, Group content) {}
