package org.imxicons.server;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.imxicons.IconLibrary;
import org.imxicons.error.BadInputException;
import org.imxicons.error.Finding;
import org.imxicons.error.InvalidDefinitionsException;
import org.imxicons.publish.gallery.Gallery;
import org.imxicons.support.Face;

/** Holds the last good set of a folder that is being edited; until there is one, the bundled set. */
final class LivePreview implements Supplier<Served> {
    private static final int WARM_UP_ROUNDS = 4;

    private final Path folder;
    private final Consumer<String> log;
    private volatile Served served = new Served(new LoadedCatalogue(IconLibrary.bundled()), true, List.of());

    LivePreview(Path folder, Consumer<String> log) {
        this.folder = folder;
        this.log = log;
    }

    @Override
    public Served get() {
        return served;
    }

    /** Loads the folder. Doing the work of a save a few times warms the compiler up for the first real one. */
    void start() {
        for (int round = 0; round < WARM_UP_ROUNDS; round++) {
            IconLibrary.validate(folder);
            Gallery.files(Face.Inner.of(IconLibrary.bundled()));
        }
        reload();
    }

    void reload() {
        try {
            served = new Served(new LoadedCatalogue(IconLibrary.load(folder)), true, List.of());
            served.warnings().forEach(log);
            log.accept("Loaded " + folder);
            // An open page is about to ask for it.
            served.edition().gallery();
        } catch (InvalidDefinitionsException e) {
            refuse(e.findings().stream()
                    .sorted(Comparator.comparing(Finding::severity))
                    .map(Finding::toString)
                    .toList());
        } catch (BadInputException e) {
            refuse(List.of(String.valueOf(e.getMessage())));
        } catch (RuntimeException e) {
            // Whatever an edit does, the next one must still be seen.
            refuse(List.of(folder + ": cannot be loaded: " + e));
        }
    }

    private void refuse(List<String> findings) {
        served = new Served(served.edition(), true, findings);
        findings.forEach(log);
        log.accept("Not loaded; the last good set is still served");
    }
}
