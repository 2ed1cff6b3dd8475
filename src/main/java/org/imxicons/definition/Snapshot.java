package org.imxicons.definition;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.definition.yaml.Place;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.definition.yaml.YamlReader;
import org.imxicons.error.InvalidDefinitionsException;
import org.imxicons.support.Resources;
import org.imxicons.vocabulary.Vocabulary;
import org.imxicons.vocabulary.VocabularyPack;

/**
 * The bundled definitions and the schemas, parsed by the build. Reading these needs no YAML parser, which is most of a cold start.
 * Vocabularies are a resource of their own, because drawing an icon never needs them.
 */
@SuppressWarnings("EnumOrdinal") // The same build writes and reads it.
public final class Snapshot {
    private static final String DEFINITIONS = "definitions.bin";
    private static final String VOCABULARIES = "vocabularies.bin";
    private static final YamlNode.Kind[] KINDS = YamlNode.Kind.values();

    private Snapshot() {}

    /** Writes the schemas below a folder of classes. Nothing can be validated before that. */
    public static void writeSchemas(Path classes) throws IOException {
        for (FileKind kind : FileKind.values()) {
            String name = "schema/" + kind.schema();
            if (Snapshot.class.getResource(name) != null) {
                Findings findings = new Findings();
                YamlNode root = YamlReader.read(name, Resources.text(Snapshot.class, name), findings);
                if (findings.hasErrors()) {
                    throw new InvalidDefinitionsException(findings.sorted());
                }
                save(schemaResource(kind), bytesOf(List.of(new DefinitionFile(kind, "", "", root))), classes);
            }
        }
    }

    /** Writes a valid set below a folder of classes. */
    public static void write(Layer set, Path classes) throws IOException {
        List<DefinitionFile> documents = new ArrayList<>(set.documents);
        documents.removeIf(document -> document.kind() == FileKind.VOCABULARY);
        save(DEFINITIONS, bytesOf(documents), classes);
        save(VOCABULARIES, VocabularyPack.write(set.vocabularies.get()), classes);
    }

    static List<DefinitionFile> definitions() {
        return read(DEFINITIONS);
    }

    static Map<String, Vocabulary> vocabularies() {
        return VocabularyPack.read(Resources.bytes(Snapshot.class, VOCABULARIES));
    }

    static YamlNode schema(FileKind kind) {
        return read(schemaResource(kind)).get(0).root();
    }

    private static String schemaResource(FileKind kind) {
        return kind.key() + ".schema.bin";
    }

    private static void save(String resource, byte[] bytes, Path classes) throws IOException {
        Path folder = classes.resolve(Snapshot.class.getPackageName().replace('.', '/'));
        Files.write(Files.createDirectories(folder).resolve(resource), bytes);
    }

    private static byte[] bytesOf(List<DefinitionFile> documents) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        for (DefinitionFile document : documents) {
            out.writeByte(document.kind().ordinal());
            writeText(document.folder(), out);
            writeText(document.name(), out);
            writeText(document.root().place().file(), out);
            writeNode(document.root(), out);
        }
        return bytes.toByteArray();
    }

    private static List<DefinitionFile> read(String resource) {
        ByteBuffer in = ByteBuffer.wrap(Resources.bytes(Snapshot.class, resource));
        List<DefinitionFile> documents = new ArrayList<>();
        while (in.hasRemaining()) {
            FileKind kind = FileKind.values()[in.get()];
            documents.add(new DefinitionFile(kind, readText(in), readText(in), readNode(readText(in), in)));
        }
        return documents;
    }

    private static void writeNode(YamlNode node, DataOutputStream out) throws IOException {
        out.writeByte(node.kind().ordinal());
        out.writeInt(node.place().line());
        out.writeInt(node.place().column());
        if (node.isScalar()) {
            writeText(node.text(), out);
            return;
        }
        out.writeInt(node.children().size());
        for (YamlNode child : node.children()) {
            writeNode(child, out);
        }
    }

    private static YamlNode readNode(String file, ByteBuffer in) {
        YamlNode.Kind kind = KINDS[in.get()];
        Place place = new Place(file, in.getInt(), in.getInt());
        if (kind == YamlNode.Kind.PLAIN || kind == YamlNode.Kind.QUOTED) {
            return new YamlNode(kind, place, readText(in), List.of());
        }
        List<YamlNode> children = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            children.add(readNode(file, in));
        }
        return new YamlNode(kind, place, "", children);
    }

    private static void writeText(String text, DataOutputStream out) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    private static String readText(ByteBuffer in) {
        byte[] bytes = new byte[in.getInt()];
        in.get(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }
}
