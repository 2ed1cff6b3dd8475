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
    private static final Node.Kind[] KINDS = Node.Kind.values();

    private Snapshot() {}

    /** Parses a valid folder and writes it below a folder of classes. */
    public static void write(Path definitions, Path classes) throws IOException {
        List<Document> documents = Folder.read(definitions, Path.of("definitions"), new Findings());
        Path target = Files.createDirectories(
                classes.resolve(Snapshot.class.getPackageName().replace('.', '/')));
        for (String resource : List.of(DEFINITIONS, VOCABULARIES)) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            DataOutputStream out = new DataOutputStream(bytes);
            for (Document document : documents) {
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

    static List<Document> read(String resource) {
        ByteBuffer in = ByteBuffer.wrap(Resources.bytes(Snapshot.class, resource));
        List<Document> documents = new ArrayList<>();
        while (in.hasRemaining()) {
            FileKind kind = FileKind.values()[in.get()];
            documents.add(new Document(kind, readText(in), readText(in), readNode(readText(in), in)));
        }
        return documents;
    }

    private static void writeNode(Node node, DataOutputStream out) throws IOException {
        out.writeByte(node.kind().ordinal());
        out.writeInt(node.place().line());
        out.writeInt(node.place().column());
        if (node.isScalar()) {
            writeText(node.text(), out);
            return;
        }
        out.writeInt(node.children().size());
        for (Node child : node.children()) {
            writeNode(child, out);
        }
    }

    private static Node readNode(String file, ByteBuffer in) {
        Node.Kind kind = KINDS[in.get()];
        Place place = new Place(file, in.getInt(), in.getInt());
        if (kind == Node.Kind.PLAIN || kind == Node.Kind.QUOTED) {
            return new Node(kind, place, readText(in), List.of());
        }
        List<Node> children = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            children.add(readNode(file, in));
        }
        return new Node(kind, place, "", children);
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
