package org.imxicons.server;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.publish.gallery.Gallery;
import org.imxicons.support.BoundedCache;
import org.imxicons.support.Face;
import org.imxicons.support.Lazy;

/** One set of definitions with the answers that are worth keeping. A reload replaces the whole, so none goes stale. */
final class LoadedCatalogue {
    private static final int KEPT_PICTURES = 1024;
    private static final int KEPT_LISTS = 8;

    /** An icon in a style. */
    record Picture(Icon icon, String style) {}

    private record Selection(String version, List<String> paths) {}

    final IconLibrary library;
    /** Tells an open page that it is out of date, also across a restart. */
    final String id = UUID.randomUUID().toString();

    private final List<String> stylesByLongestSuffix;
    private final BoundedCache<Picture, Body> pictures;
    private final BoundedCache<String, List<String>> paths;
    private final BoundedCache<Selection, Body> mappings;
    private final Lazy<Map<String, Body>> gallery = new Lazy<>(this::drawGallery);
    private final Lazy<Showcase> showcase;

    LoadedCatalogue(IconLibrary library) {
        this.library = library;
        showcase = new Lazy<>(() -> Showcase.of(library));
        stylesByLongestSuffix = library.styles().stream()
                .sorted(Comparator.comparingInt(
                        style -> -library.styleSuffix(style).length()))
                .toList();
        pictures = new BoundedCache<>(KEPT_PICTURES, key -> Body.text(key.icon().svg(key.style())));
        paths = new BoundedCache<>(KEPT_LISTS, library::paths);
        mappings = new BoundedCache<>(KEPT_LISTS, key -> Mapping.of(library, key.version(), key.paths()));
    }

    /** A version number as URLs spell it. */
    static String inUrl(String version) {
        return "IMX-v" + version;
    }

    /** A style's declared name, from any letter case. */
    String style(String spelling) {
        return Face.Inner.of(library).style(spelling).name().text();
    }

    /** The path of a picture's URL from the root, without an extension. {@link #find} reads its last part. */
    String location(Picture picture) {
        Icon icon = picture.icon();
        return inUrl(icon.version()) + "/svg/" + icon.id() + library.styleSuffix(picture.style());
    }

    /** The picture with a name or an id that may end in a style's suffix. */
    Optional<Picture> find(String version, String name) {
        for (String style : stylesByLongestSuffix) {
            String suffix = library.styleSuffix(style);
            int end = name.length() - suffix.length();
            Optional<Icon> icon = name.regionMatches(true, end, suffix, 0, suffix.length())
                    ? library.findByName(version, name.substring(0, end))
                    : Optional.empty();
            if (icon.isPresent()) {
                return Optional.of(new Picture(icon.get(), style));
            }
        }
        return Optional.empty();
    }

    Body svg(Picture picture) {
        return pictures.get(picture);
    }

    List<String> paths(String version) {
        return paths.get(version);
    }

    Body mapping(String version, List<String> ofPaths) {
        return mappings.get(new Selection(version, ofPaths));
    }

    Showcase showcase() {
        return showcase.get();
    }

    /** The gallery's files by name. */
    Map<String, Body> gallery() {
        return gallery.get();
    }

    private Map<String, Body> drawGallery() {
        Map<String, Body> files = new HashMap<>();
        Gallery.files(Face.Inner.of(library)).forEach((name, bytes) -> files.put(name, new Body(bytes)));
        return Map.copyOf(files);
    }
}
