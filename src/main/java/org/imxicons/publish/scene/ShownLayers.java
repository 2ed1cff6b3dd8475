package org.imxicons.publish.scene;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.error.BadInputException;

/** Which of the lines and areas that are off by default have been asked for. */
public final class ShownLayers {
    private final MapStyle style;
    private final Set<String> asked = new HashSet<>();

    /** Takes names of families or of symbols in any case, and refuses one that is no line or area of the version. */
    public ShownLayers(List<String> names, IconLibrary library, String version, MapStyle style) {
        this.style = style;
        if (names.isEmpty()) {
            return;
        }
        List<Icon> shapes = library.icons(version).stream()
                .filter(icon -> icon.geometry() != Icon.Geometry.POINT)
                .toList();
        for (String name : names) {
            if (shapes.stream().flatMap(ShownLayers::keys).noneMatch(key(name)::equals)) {
                throw new BadInputException("there are no lines or areas '" + name + "' to show; off by default are "
                        + shapes.stream()
                                .filter(style::isHidden)
                                .map(Icon::family)
                                .distinct()
                                .sorted()
                                .collect(Collectors.joining(", ")));
            }
            asked.add(key(name));
        }
    }

    boolean shows(Icon shape) {
        return !style.isHidden(shape) || keys(shape).anyMatch(asked::contains);
    }

    private static Stream<String> keys(Icon icon) {
        return Stream.of(key(icon.family()), key(icon.name()));
    }

    /** So that {@code Work zones} is {@code work-zone}. */
    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]|s$", "");
    }
}
