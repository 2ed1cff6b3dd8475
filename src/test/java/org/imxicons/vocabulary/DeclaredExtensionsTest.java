package org.imxicons.vocabulary;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.imxicons.IconLibrary;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.support.Face;
import org.imxicons.testing.Shared;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Holds the extensions and the metadata in {@code network.yaml} to what the schemas allow outside objects. */
@Tag("shared")
class DeclaredExtensionsTest {
    /** The schemas leave the content of these to each producer. */
    private static final Set<String> OPEN_ENDED = Set.of("Extensions", "Extension");

    /** IMX 1.3.0 declares this element globally, but no other element holds it. */
    private static final Set<String> UNUSED = Set.of("StartLocation");

    private final NetworkSettings names =
            Face.Inner.of(IconLibrary.bundled()).settings().network();
    private final Set<String> met = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    private final Set<String> undeclared = new TreeSet<>();

    @Test
    void everyElementWithDataOutsideObjectsIsDeclaredWithAKeyThatItsVersionHas() throws IOException {
        List<Path> versions;
        try (Stream<Path> folders = Files.list(Shared.schemas(""))) {
            versions = folders.toList();
        }
        assertEquals(21, versions.size());
        for (Path version : versions) {
            SchemaReader reader = new SchemaReader(new Xsd(version));
            reader.readTopObjects();
            TypeTable types = new TypeTable(reader.types::get);
            // These are also found below a root that no design file has, such as ERTMS, which stands in Extensions.
            reader.readExtensions().forEach((tag, typeNames) -> {
                if (!UNUSED.contains(tag)) {
                    visit(version, tag, types.content(typeNames), types);
                }
            });
            reader.types.forEach((name, document) -> {
                if (name.startsWith("/")) {
                    document.elements().forEach((tag, type) -> {
                        List<Type> content = types.content(Set.of(type));
                        if (!names.files().metadata().has(tag)
                                && (names.files().roots().hasWord(tag) || isDomain(content))) {
                            visitChildren(version, content, types);
                        }
                    });
                }
            });
        }
        assertEquals(Set.of(), undeclared);
        assertEquals(
                List.of(),
                names.extensions().keySet().stream()
                        .filter(tag -> !met.contains(tag))
                        .toList());
    }

    private void visitChildren(Path version, List<Type> content, TypeTable types) {
        for (Type type : content) {
            for (Map.Entry<String, String> child : type.elements().entrySet()) {
                visit(version, child.getKey(), types.content(Set.of(child.getValue())), types);
            }
        }
    }

    private void visit(Path version, String tag, List<Type> content, TypeTable types) {
        if (Type.isObject(tag, content) || names.files().metadata().has(tag)) {
            return;
        }
        Set<String> keys = attributeKeys(content);
        boolean isWrapper =
                names.files().wrappers().has(tag) || names.situations().has(tag) || isDomain(content);
        if (names.extendedObjectKeys(tag).names().stream().anyMatch(keys::contains)) {
            met.add(tag);
        } else if (isWrapper || (keys.isEmpty() && !content.isEmpty())) {
            visitChildren(version, content, types);
        } else if (!OPEN_ENDED.contains(tag)) {
            undeclared.add(version.getFileName() + " " + tag + " " + keys);
        }
    }

    private boolean isDomain(List<Type> content) {
        return names.files().version().names().stream().anyMatch(attributeKeys(content)::contains);
    }

    private static Set<String> attributeKeys(List<Type> content) {
        return content.stream()
                .map(type -> type.attributes().keySet())
                .flatMap(Collection::stream)
                .map(name -> "@" + name)
                .collect(Collectors.toSet());
    }
}
