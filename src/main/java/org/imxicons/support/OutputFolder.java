package org.imxicons.support;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import org.imxicons.error.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Output that appears whole or not at all. Files go to a hidden staging folder and move into place on
 * {@link #commit()}; closing without it leaves the folder as it was. Other files in the folder are never touched.
 */
public final class OutputFolder implements AutoCloseable {
    /** Writes one file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** Moves a file in one step. A test stands in for Windows, which refuses that while a program has the file open. */
    @FunctionalInterface
    interface Mover {
        void move(Path from, Path to) throws IOException;
    }

    private record Move(Path from, Path to) {}

    static final Mover AT_ONCE =
            (from, to) -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);

    /** Spares a program that writes file after file a listing of their folder for each. */
    private static final AtomicReference<@Nullable Path> LAST_FILES_FOLDER = new AtomicReference<>();

    private final Path folder;
    private final StagingFolder staging;
    private final Path staged;
    /** The deepest come first. */
    private final Deque<Path> createdFolders = new ArrayDeque<>();

    private final Set<Path> files = new LinkedHashSet<>();
    private final Set<Path> subfolders = new HashSet<>();
    private final Thread onInterrupt = new Thread(this::discard);
    private boolean discarded;

    /** Starts output in a folder, which is made where needed, and removes what killed runs staged there. */
    public OutputFolder(Path folder) {
        this(folder, true);
    }

    private OutputFolder(Path folder, boolean tidy) {
        this.folder = folder;
        try {
            create(folder);
            if (tidy) {
                StagingFolder.removeAbandoned(folder);
            }
            staging = new StagingFolder(folder);
            staged = Files.createDirectory(staging.path.resolve("new"));
        } catch (IOException e) {
            throw BadInputException.of(folder, e);
        }
        Runtime.getRuntime().addShutdownHook(onInterrupt);
    }

    /** Writes a single file, whole or not at all. */
    public static void writeFile(Path file, Content content) {
        Path name = file.getFileName();
        if (name == null) {
            throw new BadInputException(file + ": is a folder, not a file");
        }
        Path folder = file.resolveSibling("");
        try (OutputFolder out = new OutputFolder(folder, !folder.equals(LAST_FILES_FOLDER.getAndSet(folder)))) {
            out.write(name.toString(), content);
            out.commit();
        }
    }

    /** Stages a text file as UTF-8. */
    public void write(String name, String text) {
        write(name, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Stages a file. One whose content fails is left out, so that a batch can go on. */
    public void write(String name, Content content) {
        Path relative = inside(name);
        boolean whole = false;
        try {
            try (OutputStream out = open(name)) {
                content.writeTo(out);
            }
            whole = true;
        } catch (IOException e) {
            throw BadInputException.of(folder.resolve(relative), e);
        } finally {
            if (!whole) {
                synchronized (this) {
                    files.remove(relative);
                }
            }
        }
    }

    /** Stages a file that the caller streams to and closes. */
    public synchronized OutputStream open(String name) throws IOException {
        if (discarded) {
            throw new IOException("the run was stopped");
        }
        Path relative = inside(name);
        Path parent = relative.getParent();
        if (parent != null && subfolders.add(parent)) {
            Files.createDirectories(staged.resolve(parent));
        }
        files.add(relative);
        return new BufferedOutputStream(Files.newOutputStream(staged.resolve(relative)));
    }

    /** Whether this run has written a file, by its path within the folder. */
    public synchronized boolean has(Path file) {
        return files.contains(file);
    }

    /** Moves every staged file into place. Where one cannot go there, the folder is left as it was. */
    public void commit() {
        commit(AT_ONCE);
    }

    synchronized void commit(Mover mover) {
        try {
            if (discarded) {
                throw new IOException("the run was stopped");
            }
            for (Path subfolder : subfolders) {
                checkFolder(subfolder);
            }
            for (Path file : files) {
                if (Files.isDirectory(folder.resolve(file))) {
                    throw new BadInputException(folder.resolve(file) + ": is a folder, not a file");
                }
            }
            for (Path subfolder : subfolders) {
                create(folder.resolve(subfolder));
            }
            moveAll(mover);
            createdFolders.clear();
        } catch (FileAlreadyExistsException e) {
            throw BadInputException.of(String.valueOf(e.getFile()), e);
        } catch (IOException e) {
            throw BadInputException.of(folder, e);
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onInterrupt);
        } catch (IllegalStateException alreadyStopping) {
            // The hook finds nothing left to do.
        }
    }

    private void create(Path place) throws IOException {
        Deque<Path> missing = new ArrayDeque<>();
        for (Path up = place.toAbsolutePath(); up != null && !Files.exists(up); up = up.getParent()) {
            missing.push(up);
        }
        missing.forEach(createdFolders::push);
        if (!Files.isDirectory(place)) {
            Files.createDirectories(place);
        }
    }

    private void moveAll(Mover mover) {
        Deque<Move> done = new ArrayDeque<>();
        for (Path file : files) {
            Path place = folder.resolve(file);
            List<Move> moves = new ArrayList<>();
            // A single file is replaced in one step. Of several, the old ones are kept until all new ones stand.
            if (files.size() > 1 && Files.exists(place, LinkOption.NOFOLLOW_LINKS)) {
                moves.add(new Move(place, staging.path.resolve("old-" + done.size())));
            }
            moves.add(new Move(staged.resolve(file), place));
            try {
                for (Move move : moves) {
                    mover.move(move.from(), move.to());
                    done.push(move);
                }
            } catch (IOException e) {
                String cause = String.valueOf(BadInputException.of(place, e).getMessage());
                throw new BadInputException(
                        cause.replaceFirst("[.\\s]+$", "") + "; if another program has it open, close it there. "
                                + (undo(done, mover) ? "Nothing was changed" : "Some files could not be put back"),
                        e);
            }
        }
    }

    private static boolean undo(Deque<Move> lastFirst, Mover mover) {
        boolean whole = true;
        for (Move move : lastFirst) {
            try {
                mover.move(move.to(), move.from());
            } catch (IOException e) {
                whole = false;
            }
        }
        return whole;
    }

    private Path inside(String name) {
        try {
            Path relative = folder.getFileSystem().getPath(name).normalize();
            if (relative.getRoot() == null
                    && !relative.startsWith("..")
                    && !relative.toString().isEmpty()) {
                return relative;
            }
        } catch (InvalidPathException e) {
            throw new BadInputException(folder + ": '" + name + "' cannot be a file name", e);
        }
        throw new BadInputException(folder + ": '" + name + "' would be written outside this folder");
    }

    private void checkFolder(Path subfolder) throws IOException {
        Path step = folder;
        for (Path name : subfolder) {
            step = step.resolve(name);
            if (Files.exists(step) && !Files.isDirectory(step)) {
                throw new FileAlreadyExistsException(step.toString());
            }
            if (Files.isSymbolicLink(step)) {
                throw new BadInputException(step + ": is a link, which could lead outside " + folder);
            }
        }
    }

    private synchronized void discard() {
        discarded = true;
        staging.close();
        try {
            for (Path created : createdFolders) {
                Files.delete(created);
            }
        } catch (IOException leftBehind) {
            // Tidying up must not hide the failure that led here.
        }
    }
}
