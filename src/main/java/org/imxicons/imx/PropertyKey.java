package org.imxicons.imx;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.imxicons.definition.settings.NameList;
import org.imxicons.definition.settings.NetworkSettings;
import org.jspecify.annotations.Nullable;

/**
 * A flattened property key, as a node in a tree that has a root for each object path. A file repeats the same few
 * hundred keys, so each is joined and classified once and then found by its last step.
 */
final class PropertyKey {
    /** What a key means to the reader, beyond being a property. */
    enum Role {
        NONE,
        AZIMUTH,
        COORDINATE_SYSTEM,
        DIMENSION,
        COORDINATES,
        POSITION,
        POSITIONS,
        RADIUS,
        STRAIGHT_SEGMENT,
        ARC,
        CIRCLE,
        CIRCLE_BY_CENTRE,
        LOCATION,
        UNSUPPORTED,
        POINT,
        FALLBACK_POINT,
        LINE,
        OUTER_RING,
        INNER_RING,
        POLYGON
    }

    private enum Step {
        OBJECT,
        ELEMENT,
        ATTRIBUTE,
        REPEAT
    }

    private static final int BYTES_PER_KEY = 300;

    private static final Pattern PREFIXES = Pattern.compile("gml3?:");
    private static final Pattern REPEATS = Pattern.compile("\\.\\d+");

    /** The elements of GML that only group or describe shapes. */
    private static final Pattern WITHOUT_SHAPE = Pattern.compile(
            "Multi(LineString|Curve|Polygon|Surface|Geometry)|Composite(Curve|Surface)|Surface|patches|segments"
                    + "|(Linear)?Ring|\\w+Members?|name|description|identifier");

    private static final Pattern RING = Pattern.compile("outerBoundaryIs|exterior|innerBoundaryIs|interior");

    final String text;
    final Role role;

    // How often this element has occurred in the parent element that is being read, and where its first values are.
    long lastParent = -1;
    int occurrences;
    int firstProperty;

    /** Whether this element should have been an object. The parser works that out when it first meets the element. */
    @Nullable
    Boolean needsPuic;

    private final @Nullable PropertyKey parent;
    private final Step step;
    private final String name;
    private final String path;
    private final NetworkSettings.Locations locations;
    private final IntConsumer onGrowth;
    private final Map<String, PropertyKey> objects = new HashMap<>();
    private final Map<String, PropertyKey> elements = new HashMap<>();
    private final Map<String, PropertyKey> attributes = new HashMap<>();
    private @Nullable PropertyKey[] usualAttributes = {};

    /** The root above all objects; {@code onGrowth} hears about how many bytes each new key takes. */
    PropertyKey(NetworkSettings.Locations locations, IntConsumer onGrowth) {
        this(null, Step.OBJECT, "", "", "", locations, onGrowth);
    }

    private PropertyKey(
            @Nullable PropertyKey parent,
            Step step,
            String name,
            String text,
            String path,
            NetworkSettings.Locations locations,
            IntConsumer onGrowth) {
        this.parent = parent;
        this.step = step;
        this.name = name;
        this.text = text;
        this.path = path;
        this.locations = locations;
        this.onGrowth = onGrowth;
        role = findRole();
    }

    /** The path of the object that this key belongs to. */
    String path() {
        return path;
    }

    /** The tag of an element, without its prefix or its number. */
    String tag() {
        return step == Step.REPEAT && parent != null ? parent.name : name;
    }

    /** The root for a sub-object's keys. */
    PropertyKey object(String tag) {
        PropertyKey known = objects.get(tag);
        return known != null ? known : add(objects, Step.OBJECT, tag, "", join(path, tag));
    }

    /** The prefix is only asked for when the key is new. */
    PropertyKey element(String tag, Supplier<String> prefix) {
        PropertyKey known = elements.get(tag);
        return known != null ? known : add(elements, Step.ELEMENT, tag, join(text, prefix.get() + tag), path);
    }

    PropertyKey attribute(String attribute) {
        PropertyKey known = attributes.get(attribute);
        return known != null ? known : add(attributes, Step.ATTRIBUTE, attribute, join(text, "@" + attribute), path);
    }

    /** As {@link #attribute(String)}, and quicker where the element had the same attribute in this position before. */
    PropertyKey attribute(int position, String attribute) {
        if (position >= usualAttributes.length) {
            usualAttributes = Arrays.copyOf(usualAttributes, position + 1);
        }
        PropertyKey usual = usualAttributes[position];
        if (usual == null || !usual.name.equals(attribute)) {
            usual = attribute(attribute);
            usualAttributes[position] = usual;
        }
        return usual;
    }

    /** {@code Child.2} for {@code Child}. No tag is a number, so these are kept among the elements. */
    PropertyKey repeat(int index) {
        String number = Integer.toString(index);
        PropertyKey known = elements.get(number);
        return known != null ? known : add(elements, Step.REPEAT, number, join(text, number), path);
    }

    /** This key with its beginning {@code from} replaced by {@code to}, or null if it does not begin so. */
    @Nullable
    PropertyKey moved(PropertyKey from, PropertyKey to) {
        if (this == from) {
            return to;
        }
        PropertyKey above = parent == null || step == Step.OBJECT ? null : parent.moved(from, to);
        if (above == null) {
            return null;
        }
        return switch (step) {
            case ATTRIBUTE -> above.attribute(name);
            case REPEAT -> above.repeat(Integer.parseInt(name));
            default -> above.element(name, this::prefix);
        };
    }

    private String prefix() {
        String before = text.substring(0, text.length() - name.length());
        return before.substring(before.lastIndexOf('.') + 1);
    }

    private PropertyKey add(
            Map<String, PropertyKey> siblings, Step newStep, String newName, String newText, String newPath) {
        onGrowth.accept(BYTES_PER_KEY + 2 * (newText.length() + newPath.length()));
        PropertyKey key = new PropertyKey(this, newStep, newName, newText, newPath, locations, onGrowth);
        siblings.put(newName, key);
        return key;
    }

    private static String join(String first, String second) {
        return first.isEmpty() ? second : first + "." + second;
    }

    private Role findRole() {
        if (text.endsWith("@srsName")) {
            return Role.COORDINATE_SYSTEM;
        }
        String key = REPEATS.matcher(text).replaceAll("");
        String inLocation = below(key, locations.elements());
        if (!inLocation.equals(key)) {
            return locations.azimuth().has(inLocation) ? Role.AZIMUTH : roleInGml(inLocation, Role.POINT);
        }
        if (locations.elements().names().stream().anyMatch(element -> (element + ".").startsWith(key + "."))) {
            return Role.LOCATION;
        }
        String inFallback = below(key, locations.pointElements());
        if (!inFallback.equals(key) && inFallback.matches("gml3?:Point\\b.*")) {
            return roleInGml(inFallback, Role.FALLBACK_POINT);
        }
        // A cable's line and a project's area have no Location round them.
        String bare = below(key, locations.shapeElements());
        return bare.startsWith("gml") && !bare.matches("gml3?:(Multi)?Point\\b.*")
                ? roleInGml(bare, Role.NONE)
                : Role.NONE;
    }

    /** The rest of a key if it starts with one of these elements, and otherwise the whole key. */
    private static String below(String key, NameList elements) {
        for (String element : elements.names()) {
            if (key.startsWith(element + ".")) {
                return key.substring(element.length() + 1);
            }
        }
        return key;
    }

    private static Role roleInGml(String prefixedKey, Role ofPoint) {
        String key = PREFIXES.matcher(prefixedKey).replaceAll("");
        String last = key.substring(key.lastIndexOf('.') + 1);
        boolean inRing = RING.matcher(key).find();
        return switch (last) {
            case "@srsDimension" -> Role.DIMENSION;
            case "coordinates" -> Role.COORDINATES;
            case "pos" -> Role.POSITION;
            case "posList" -> Role.POSITIONS;
            case "radius" -> Role.RADIUS;
            case "Point" -> key.equals("Point") ? ofPoint : Role.NONE;
            case "LineString" -> inRing ? Role.STRAIGHT_SEGMENT : Role.LINE;
            case "Curve" -> inRing ? Role.NONE : Role.LINE;
            case "LineStringSegment" -> Role.STRAIGHT_SEGMENT;
            case "Arc", "ArcString" -> Role.ARC;
            case "Circle" -> Role.CIRCLE;
            case "CircleByCenterPoint" -> Role.CIRCLE_BY_CENTRE;
            case "outerBoundaryIs", "exterior" -> Role.OUTER_RING;
            case "innerBoundaryIs", "interior" -> Role.INNER_RING;
            case "Polygon", "PolygonPatch" -> Role.POLYGON;
            default -> {
                boolean isGml = prefixedKey.startsWith("gml", prefixedKey.lastIndexOf('.') + 1);
                yield isGml && !WITHOUT_SHAPE.matcher(last).matches() ? Role.UNSUPPORTED : Role.NONE;
            }
        };
    }
}
