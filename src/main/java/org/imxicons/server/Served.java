package org.imxicons.server;

import java.util.List;
import org.imxicons.error.Finding;

/**
 * What the service answers from at one moment.
 *
 * @param live whether a folder is watched, so that the next moment may differ
 * @param findings what keeps the folder's last edit from being served, a line each
 */
record Served(LoadedCatalogue edition, boolean live, List<String> findings) {
    /** The warnings about the set that is served. Those of a refused edit are among its findings instead. */
    List<String> warnings() {
        return live && findings.isEmpty()
                ? edition.library.warnings().stream().map(Finding::toString).toList()
                : List.of();
    }

    /** The Cache-Control of an icon. */
    String iconPolicy() {
        return live ? Reply.REVALIDATE : "public, max-age=3600";
    }
}
