package org.imxicons.publish.map;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.imxicons.DrawOptions;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.svg.Box;

/** The icons that a map uses, each measured once. */
final class Symbols {
    /**
     * An icon in use.
     *
     * @param number its place in {@link #all()}
     * @param bounds what it covers, in units from its insertion point
     */
    record Symbol(int number, Icon icon, Box bounds) {
        static final Comparator<Symbol> LEGEND_ORDER = Comparator.<Symbol, String>comparing(
                        symbol -> symbol.icon.family())
                .thenComparing(symbol -> symbol.icon.id());
    }

    private final IconLibrary library;
    private final Map<String, Symbol> byId = new LinkedHashMap<>();

    Symbols(IconLibrary library) {
        this.library = library;
    }

    /** A family's name in words: {@code Departure signal}. */
    static String title(String family) {
        String words = family.replaceAll("[-_]", " ");
        return words.isEmpty() ? "Other" : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1);
    }

    Symbol of(Icon icon) {
        return byId.computeIfAbsent(icon.id(), id -> {
            Box box = icon.bounds();
            Icon.Point origin = icon.insertionPoint();
            return new Symbol(
                    byId.size(), icon, new Box(box.x() - origin.x(), box.y() - origin.y(), box.width(), box.height()));
        });
    }

    Collection<Symbol> all() {
        return byId.values();
    }

    /** Without the insertion mark, in a style. A set of definitions that stands alone may have only the default. */
    DrawOptions style(String name) {
        DrawOptions plain = DrawOptions.DEFAULT.withoutMark();
        return library.styles().contains(name) ? plain.withStyle(name) : plain;
    }
}
