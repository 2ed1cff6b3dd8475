package org.imxicons.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A hidden folder that one run works in. The run holds a lock on a file in it, which the operating system lets go
 * however the run ends, so a later run can tell an abandoned folder from one in use.
 */
final class StagingFolder implements AutoCloseable {
    private static final String PREFIX = ".imx-icons-";
    private static final Pattern NAME = Pattern.compile(Pattern.quote(PREFIX) + "\\d+");
    private static final String LOCK = ".imx-icons-lock";
    /** For a folder without a lock: that of release 1.0.0, or one on a share that has no locks. */
    private static final Duration LONGEST_PAUSE = Duration.ofDays(1);
    /** POSIX drops a process's lock when it closes any handle of that file, so these are never tried. */
    private static final Set<String> OURS = ConcurrentHashMap.newKeySet();

    final Path path;

    private final @Nullable FileChannel lock;

    StagingFolder(Path parent) throws IOException {
        path = Files.createTempDirectory(parent, PREFIX);
        OURS.add(name(path));
        lock = lock(path);
    }

    /** Removes what killed runs left in a folder, as far as it is allowed to. */
    static void removeAbandoned(Path parent) {
        try (DirectoryStream<Path> found = Files.newDirectoryStream(parent, StagingFolder::isOfAnotherProcess)) {
            for (Path staging : found) {
                if (isAbandoned(staging)) {
                    delete(staging);
                }
            }
        } catch (IOException | DirectoryIteratorException cannotBeListed) {
            // It may still be written to.
        }
    }

    @Override
    public void close() {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException goneWithTheProcess) {
            // The folder can go all the same.
        }
        delete(path);
        OURS.remove(name(path));
    }

    /** Null where the file system has no locks. The file gets its name once it is locked, so no run finds it free. */
    private static @Nullable FileChannel lock(Path staging) throws IOException {
        Path draft = staging.resolve(LOCK + "-draft");
        FileChannel channel = FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        try {
            channel.lock();
            Files.move(draft, staging.resolve(LOCK));
            return channel;
        } catch (IOException | UnsupportedOperationException noLocks) {
            channel.close();
            return null;
        }
    }

    private static boolean isOfAnotherProcess(Path entry) {
        String name = name(entry);
        return NAME.matcher(name).matches()
                && !OURS.contains(name)
                && Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS);
    }

    private static boolean isAbandoned(Path staging) {
        try {
            if (!Files.isRegularFile(staging.resolve(LOCK))) {
                Instant changed = Files.getLastModifiedTime(staging).toInstant();
                return changed.plus(LONGEST_PAUSE).isBefore(Instant.now());
            }
            try (FileChannel channel = FileChannel.open(staging.resolve(LOCK), StandardOpenOption.WRITE)) {
                return channel.tryLock() != null;
            }
        } catch (IOException | OverlappingFileLockException cannotTell) {
            return false;
        }
    }

    /** The lock's file goes last, so that the next run finishes what is left. */
    private static void delete(Path staging) {
        try (Stream<Path> tree = Files.walk(staging)) {
            Path lockFile = staging.resolve(LOCK);
            List<Path> contents = tree.skip(1)
                    .filter(path -> !path.equals(lockFile))
                    .sorted(Comparator.reverseOrder())
                    .toList();
            for (Path path : contents) {
                Files.deleteIfExists(path);
            }
            Files.deleteIfExists(lockFile);
            Files.delete(staging);
        } catch (IOException | UncheckedIOException leftBehind) {
            // Tidying up must not hide the failure that led here.
        }
    }

    private static String name(Path path) {
        return String.valueOf(path.getFileName());
    }
}
