package org.imxicons.error;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.Objects;

/** Input that cannot be used. The message is written for the person who supplied it. */
public class BadInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /**
     * Refuses some input.
     *
     * @param message what the input is, where in it the fault lies, and why
     */
    public BadInputException(String message) {
        super(message);
    }

    /**
     * Refuses some input, and keeps the underlying failure for a debugger.
     *
     * @param message what the input is, where in it the fault lies, and why
     * @param cause the failure that showed it
     */
    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /**
     * Says in plain words why a file could not be read or written.
     *
     * @param file what to name in the message
     * @param failure what went wrong
     * @return a refusal with a message such as {@code a.xml: no such file or folder}
     */
    public static BadInputException of(Object file, IOException failure) {
        return new BadInputException(file + ": " + reason(failure), failure);
    }

    private static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NotDirectoryException || failure instanceof FileAlreadyExistsException) {
            return "a file stands where a folder is needed";
        }
        String reason = failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
        return Objects.requireNonNullElse(reason, "cannot be read or written");
    }
}
