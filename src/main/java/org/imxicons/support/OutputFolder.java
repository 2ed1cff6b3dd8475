package org.imxicons.support;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.imxicons.error.BadInputException;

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

    private final Path folder;
    private final Path staging;
    private final List<Path> createdFolders = new ArrayList<>();
    private final Set<Path> files = new LinkedHashSet<>();
    private final Set<Path> subfolders = new HashSet<>();
    private final Thread onInterrupt = new Thread(this::discard);
    private boolean discarded;

    public OutputFolder(Path folder) {
        this.folder = folder;
        for (Path up = folder.toAbsolutePath(); up != null && !Files.exists(up); up = up.getParent()) {
            createdFolders.add(up);
        }
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            staging = Files.createTempDirectory(folder, ".imx-icons-");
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
        try (OutputFolder out = new OutputFolder(file.resolveSibling(""))) {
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
                files.remove(relative);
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
            Files.createDirectories(staging.resolve(parent));
        }
        files.add(relative);
        return new BufferedOutputStream(Files.newOutputStream(staging.resolve(relative)));
    }

    /** Moves every staged file into place, after checking that each has a place to go. */
    public synchronized void commit() {
        try {
            for (Path subfolder : subfolders) {
                checkFolder(subfolder);
            }
            for (Path file : files) {
                if (Files.isDirectory(folder.resolve(file))) {
                    throw new BadInputException(folder.resolve(file) + ": is a folder, not a file");
                }
            }
            for (Path subfolder : subfolders) {
                Files.createDirectories(folder.resolve(subfolder));
            }
            for (Path file : files) {
                Files.move(staging.resolve(file), folder.resolve(file), StandardCopyOption.ATOMIC_MOVE);
            }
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

    private Path inside(String name) {
        try {
            Path relative = Path.of(name).normalize();
            if (relative.getRoot() == null && !relative.startsWith("..") && !relative.equals(Path.of(""))) {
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
        try (Stream<Path> staged = Files.walk(staging)) {
            for (Path path : staged.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
            for (Path created : createdFolders) {
                Files.delete(created);
            }
        } catch (IOException leftBehind) {
            // Tidying up must not hide the failure that led here.
        }
    }
}
