package org.imxicons.publish.scene;

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.imxicons.Icon;
import org.imxicons.svg.Box;

/** The icons that a map uses, each measured once. */
public final class SymbolTable {
    private final Map<Icon, MapSymbol> symbols = new LinkedHashMap<>();

    /** The symbol for an icon, which is added if it is new. */
    public MapSymbol of(Icon icon) {
        return symbols.computeIfAbsent(icon, absent -> {
            Box box = icon.bounds();
            Icon.Point origin = icon.insertionPoint();
            return new MapSymbol(
                    symbols.size(),
                    icon,
                    new Box(box.x() - origin.x(), box.y() - origin.y(), box.width(), box.height()));
        });
    }

    /** In the order of their numbers. */
    public Collection<MapSymbol> all() {
        return Collections.unmodifiableCollection(symbols.values());
    }
}
