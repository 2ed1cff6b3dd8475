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
import org.imxicons.support.Resources;

/**
 * The bundled definitions, parsed by the build. Reading these needs no YAML parser, which is most of a cold start.
 * Vocabularies are a resource of their own, because drawing an icon never needs them.
 */
@SuppressWarnings("EnumOrdinal") // The same build writes and reads it.
public final class Snapshot {
    static final String DEFINITIONS = "definitions.bin";
    static final String VOCABULARIES = "vocabularies.bin";
    private static final YamlNode.Kind[] KINDS = YamlNode.Kind.values();

    private Snapshot() {}

    /** Parses a valid folder and writes it below a folder of classes. */
    public static void write(Path definitions, Path classes) throws IOException {
        List<DefinitionFile> documents = DefinitionFolder.read(definitions, Path.of("definitions"), new Findings());
        Path target = Files.createDirectories(
                classes.resolve(Snapshot.class.getPackageName().replace('.', '/')));
        for (String resource : List.of(DEFINITIONS, VOCABULARIES)) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            DataOutputStream out = new DataOutputStream(bytes);
            for (DefinitionFile document : documents) {
                if ((document.kind() == FileKind.VOCABULARY) == resource.equals(VOCABULARIES)) {
                    out.writeByte(document.kind().ordinal());
                    writeText(document.folder(), out);
                    writeText(document.name(), out);
                    writeText(document.root().place().file(), out);
                    writeNode(document.root(), out);
                }
            }
            Files.write(target.resolve(resource), bytes.toByteArray());
        }
    }

    static List<DefinitionFile> read(String resource) {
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
