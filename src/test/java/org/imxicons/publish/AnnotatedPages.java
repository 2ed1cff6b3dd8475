package org.imxicons.publish;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.imxicons.design.Design;
import org.imxicons.publish.annotation.Annotations;
import org.imxicons.publish.page.MapPage;
import org.imxicons.support.OutputFolder;

/** Writes the page of a design with annotations that no command gives. */
public final class AnnotatedPages {
    private AnnotatedPages() {}

    public static Path write(Design design, Annotations annotations, Path out) throws IOException {
        try (OutputFolder folder = new OutputFolder(out)) {
            new MapPage(true)
                    .write(
                            new SceneBuilder(design, MapOptions.DEFAULT.choices).build(Optional.of(annotations)),
                            folder);
            folder.commit();
        }
        return out;
    }
}
