package org.imxicons.definition.yaml;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;

/** Stores parsed files as bytes. Reading those needs no YAML parser, which would take most of a cold start. */
@SuppressWarnings("EnumOrdinal") // The same build writes and reads it.
public final class BinaryYaml {
    private static final YamlNode.Kind[] KINDS = YamlNode.Kind.values();

    private BinaryYaml() {}

    public static byte[] write(List<YamlNode> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        for (YamlNode root : files) {
            writeText(root.place().file(), out);
            writeNode(root, out);
        }
        return bytes.toByteArray();
    }

    public static List<YamlNode> read(byte[] bytes) {
        List<YamlNode> files = new ArrayList<>();
        for (ByteBuffer in = ByteBuffer.wrap(bytes); in.hasRemaining(); ) {
            files.add(readNode(readText(in), in));
        }
        return files;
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
