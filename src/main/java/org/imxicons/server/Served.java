package org.imxicons.server;

import java.util.List;

/**
 * What the service answers from at one moment.
 *
 * @param live whether a folder is watched, so that the next moment may differ
 * @param findings what keeps the folder's last edit from being served, a line each
 */
record Served(LoadedCatalogue edition, boolean live, List<String> findings) {
    /** The Cache-Control of an icon. */
    String iconPolicy() {
        return live ? Reply.REVALIDATE : "public, max-age=3600";
    }
}
