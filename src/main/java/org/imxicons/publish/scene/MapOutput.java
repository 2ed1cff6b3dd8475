package org.imxicons.publish.scene;

import java.io.IOException;
import org.imxicons.support.OutputFolder;

/** One form of a map. It decides nothing about what is drawn, which way it faces or in what colour. */
@FunctionalInterface
public interface MapOutput {
    /** Stages its files; the caller commits them. */
    void write(Scene scene, OutputFolder folder) throws IOException;
}
