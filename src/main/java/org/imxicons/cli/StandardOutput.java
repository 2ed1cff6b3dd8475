package org.imxicons.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Remembers why a write failed, which a {@code PrintStream} on top of it would swallow. */
final class StandardOutput extends FileOutputStream {
    private @Nullable String failure;

    StandardOutput() {
        super(FileDescriptor.out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        try {
            super.write(bytes, offset, length);
        } catch (IOException e) {
            failure = String.valueOf(e.getMessage());
            throw e;
        }
    }

    /** A reader that stops early, as {@code head} does, is no failure. */
    Optional<String> failure() {
        return Optional.ofNullable(failure).filter(cause -> !cause.contains("pipe"));
    }
}
