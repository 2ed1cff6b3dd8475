package org.imxicons.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import org.imxicons.error.BadInputException;
import tools.jackson.core.exc.JacksonIOException;

/** Work that fills an {@link OutputFolder}. */
@FunctionalInterface
public interface StagedWriting {
    void stage(OutputFolder folder) throws IOException;

    /** Does the work and moves its files into place. A failure to write is reported with the folder's name. */
    static void to(Path path, StagedWriting work) {
        try (OutputFolder folder = new OutputFolder(path)) {
            work.stage(folder);
            folder.commit();
        } catch (IOException e) {
            throw BadInputException.of(path, e);
        } catch (JacksonIOException | UncheckedIOException e) {
            throw BadInputException.of(path, (IOException) Objects.requireNonNull(e.getCause()));
        }
    }
}
