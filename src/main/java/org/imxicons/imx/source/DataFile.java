package org.imxicons.imx.source;

import java.util.List;

/**
 * What one file of a design says about itself.
 *
 * @param label its name in messages, which is also the {@code file()} of its objects
 * @param version the IMX version that it states, or else that of the design; empty if no file states one
 */
public record DataFile(String label, String version, List<Base> bases) {
    /**
     * A file that this one was made for.
     *
     * @param statedHash the SHA-256 hash that the base had then
     * @param actualHash the one that it has now; empty if the design has no file of that name
     */
    public record Base(int line, String name, String statedHash, String actualHash) {}
}
