package org.imxicons.publish.table;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The rows of {@code resolve}, in one of its formats. */
interface ObjectTable {
    String EXPLANATION = "explanation";

    void add(ObjectRow object, @Nullable String explanation);

    /** Writes what is still buffered, and leaves the stream open. */
    void finish() throws IOException;
}
