package org.imxicons.definition;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.imxicons.error.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * Notices changes to the definition files in a folder. It polls, which works alike on every system and network drive,
 * with editors that save by renaming, and with folders that come and go.
 */
public final class FolderWatcher {
    private static final String WATCHED = DefinitionFolder.YAML + "|.*\\.svgz?";
    private static final long POLL_MILLIS = 60;
    /** An editor may empty or move a file before it writes, so a change counts once the folder has been still. */
    private static final long STILL_MILLIS = 30;

    private record Sighting(
            Path file,
            FileTime modified,
            long size,
            @Nullable Object identity) {}

    private final Path folder;
    private List<Sighting> known;

    /** Changes count from now, so make the watcher before reading the folder. The folder must exist. */
    public FolderWatcher(Path folder) {
        this.folder = folder;
        DefinitionFolder.files(folder, WATCHED);
        known = look();
    }

    /** Runs the action after each change, until this thread is interrupted. */
    public void onEachChange(Runnable action) {
        try {
            while (true) {
                awaitChange();
                action.run();
            }
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }

    private void awaitChange() throws InterruptedException {
        List<Sighting> before;
        List<Sighting> now = known;
        do {
            before = now;
            Thread.sleep(before.equals(known) ? POLL_MILLIS : STILL_MILLIS);
            now = look();
        } while (now.equals(known) || !now.equals(before));
        known = now;
    }

    private List<Sighting> look() {
        List<Sighting> files = new ArrayList<>();
        try {
            for (Path file : DefinitionFolder.files(folder, WATCHED)) {
                BasicFileAttributes seen = Files.readAttributes(file, BasicFileAttributes.class);
                files.add(new Sighting(file, seen.lastModifiedTime(), seen.size(), seen.fileKey()));
            }
        } catch (IOException | BadInputException unreadable) {
            // That is a change too, and whoever reads the folder next reports the cause.
            return List.of(new Sighting(folder, FileTime.fromMillis(0), 0, null));
        }
        return files;
    }
}
