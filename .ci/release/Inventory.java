import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.imxicons.Icon;
import org.imxicons.IconLibrary;
import org.imxicons.IconRule;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Lists what the jar on the class path offers, a line each. It is compiled against a release and run with both. */
public final class Inventory {
    private static final PrintStream OUT =
            new PrintStream(new BufferedOutputStream(System.out), false, StandardCharsets.UTF_8);
    /** One that speed formats take, and one that is too long for most labels. */
    private static final List<String> DRAWN_VALUES = List.of("80", "Vraag toestemming 38-9");

    private Inventory() {}

    public static void main(String[] args) throws IOException {
        switch (args[0]) {
            case "names" -> names();
            case "names-among" -> namesAmong(Path.of(args[1]));
            case "pictures" -> pictures(Path.of(args[1]));
            case "overlay-words" -> files(Path.of(args[1])).forEach(Inventory::overlayWords);
            default -> throw new IllegalArgumentException(args[0]);
        }
        OUT.flush();
    }

    private static void names() {
        IconLibrary library = IconLibrary.bundled();
        for (String version : library.versions()) {
            library.combinations(version).forEach(icon -> OUT.println(version + " " + icon.name()));
        }
    }

    /** The lines of {@link #names} that can still be drawn. */
    private static void namesAmong(Path list) throws IOException {
        for (String line : Files.readAllLines(list)) {
            String[] words = line.split(" ");
            IconLibrary.bundled()
                    .findByName(words[0], words[1])
                    .ifPresent(icon -> OUT.println(icon.version() + " " + icon.name()));
        }
    }

    /** Each name of a whole set with its pictures, and what an object that meets each of its rules gets. */
    private static void pictures(Path definitions) throws IOException {
        IconLibrary library = IconLibrary.load(definitions);
        Set<String> drawnKeys = files(definitions)
                .flatMap(file -> file.findValues("value").stream())
                .flatMap(keys -> keys.isArray() ? keys.valueStream() : Stream.of(keys))
                .map(JsonNode::asString)
                .collect(Collectors.toSet());
        for (String version : library.versions()) {
            library.combinations(version).forEach(icon -> OUT.println(version + " " + fingerprint(library, icon)));
            for (Icon icon : library.icons(version)) {
                for (IconRule rule : icon.rules()) {
                    for (String value : DRAWN_VALUES) {
                        Map<String, String> properties = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
                        drawnKeys.forEach(key -> properties.put(key, value));
                        properties.putAll(meeting(rule.properties(), value));
                        Icon found = library.resolve(
                                version, rule.path(), properties, meeting(rule.additionalProperties(), value));
                        OUT.println(version + " " + rule.path() + " " + new TreeMap<>(rule.properties()) + " with '"
                                + value + "' gives " + fingerprint(library, found));
                    }
                }
            }
        }
    }

    private static Map<String, String> meeting(Map<String, List<String>> conditions, String anyValue) {
        Map<String, String> properties = new TreeMap<>();
        conditions.forEach((key, values) -> properties.put(key, values.contains("*") ? anyValue : values.get(0)));
        return properties;
    }

    private static String fingerprint(IconLibrary library, Icon icon) {
        CRC32 sum = new CRC32();
        library.styles().forEach(style -> sum.update(icon.svg(style).getBytes(StandardCharsets.UTF_8)));
        return icon.id() + " " + Long.toHexString(sum.getValue());
    }

    /** What a file of the bundled set gives an overlay to refer to. */
    private static void overlayWords(JsonNode file) {
        for (JsonNode snippet : file.path("snippets")) {
            String name = snippet.path("name").asString();
            OUT.println("snippet " + name);
            snippet.path("anchors").propertyNames().forEach(anchor -> OUT.println("anchor " + anchor + " of " + name));
            if (snippet.has("label")) {
                OUT.println("label of " + name);
            }
        }
        file.path("styles")
                .forEach(style -> OUT.println("style " + style.path("name").asString()));
        Map.of("colors", "colour", "formats", "format", "glyphs", "glyph")
                .forEach((key, kind) ->
                        file.path(key).propertyNames().forEach(name -> OUT.println(kind + " '" + name + "'")));
    }

    private static Stream<JsonNode> files(Path definitions) throws IOException {
        Stream.Builder<JsonNode> trees = Stream.builder();
        try (Stream<Path> all = Files.walk(definitions)) {
            for (Path file : all.toList()) {
                if (file.toString().endsWith(".yaml") && !file.getParent().endsWith("vocabulary")) {
                    Object yaml = new Load(LoadSettings.builder().build()).loadFromString(Files.readString(file));
                    trees.add(JsonMapper.shared().valueToTree(yaml));
                }
            }
        }
        return trees.build();
    }
}
