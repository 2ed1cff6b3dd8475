package org.imxicons.design.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.definition.yaml.YamlReader;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds {@code network.yaml} to the names that the schemas declare. */
@Tag("shared")
class NetworkNamesTest {
    private static final Pattern DECLARED = Pattern.compile("(?:element|attribute) name=\"(\\w+)\"");
    private static final Map<String, Set<String>> NAMES_BY_VERSION = new TreeMap<>();

    /** The groups and lists that some versions have nothing for. */
    private static final Set<String> NOT_IN_ALL = Set.of(
            "kilometre",
            "divergingSide",
            "limits",
            "diverging",
            "first",
            "roots",
            "situations",
            "manifest",
            "bases",
            "extensions");

    /** The groups and lists that hold values, or names from before the first version that can be read. */
    private static final Set<String> NOT_DECLARED = Set.of(
            "bounds",
            "words",
            "references",
            "derived",
            "namespaces",
            "version0",
            "leftLeg",
            "rightLeg",
            "stem",
            "wide");

    @BeforeAll
    static void readSchemas() throws IOException {
        Path root = Shared.schemas("");
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".xsd")).toList()) {
                Set<String> names = NAMES_BY_VERSION.computeIfAbsent(
                        root.relativize(file).getName(0).toString(), none -> new HashSet<>());
                // Without its zero bytes, UTF-16 has the same names.
                String text =
                        Files.readString(file, StandardCharsets.ISO_8859_1).replace("\0", "");
                DECLARED.matcher(text).results().forEach(match -> names.add(match.group(1)));
            }
        }
    }

    @Test
    void everyNameIsInSomeVersionAndEveryVersionHasOneOfEachList() throws IOException {
        assertEquals(21, NAMES_BY_VERSION.size());
        YamlNode network = YamlReader.read(
                        "network.yaml", Files.readString(Path.of("definitions/network.yaml")), new Findings())
                .get("network");
        for (YamlNode.Entry group : network.entries()) {
            for (YamlNode.Entry list : group.value().entries()) {
                if (!NOT_DECLARED.contains(group.key().text())
                        && !NOT_DECLARED.contains(list.key().text())) {
                    check(group.key().text(), list);
                }
            }
        }
    }

    private static void check(String group, YamlNode.Entry list) {
        Set<String> missing = new HashSet<>(NAMES_BY_VERSION.keySet());
        List<Scalar> names = new ArrayList<>(list.value().scalars());
        list.value().entries().forEach(byTag -> names.add(byTag.key()));
        for (Scalar name : names) {
            List<String> steps = List.of(name.text().replace("@", "").split("\\.", -1));
            List<String> versions = NAMES_BY_VERSION.entrySet().stream()
                    .filter(version -> version.getValue().containsAll(steps))
                    .map(Map.Entry::getKey)
                    .toList();
            assertFalse(versions.isEmpty(), name.text());
            versions.forEach(missing::remove);
        }
        assertTrue(
                missing.isEmpty()
                        || NOT_IN_ALL.contains(group)
                        || NOT_IN_ALL.contains(list.key().text()),
                list.key() + " has nothing for " + missing);
    }
}
