package org.imxicons.publish.scene;

import java.util.List;
import java.util.function.ObjLongConsumer;

/**
 * All that an output is handed.
 *
 * @param version the IMX version whose symbols are used
 * @param situations in file order; at least one
 * @param first the one that a plan shows, and that a page or a project opens with
 * @param progress takes what an output is doing, and how many objects it has done
 */
public record Scene(
        String title,
        String version,
        MapStyle style,
        SymbolTable symbols,
        List<PlacedSituation> situations,
        PlacedSituation first,
        ObjLongConsumer<String> progress) {}
