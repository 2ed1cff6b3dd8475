package org.imxicons.vocabulary;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The vocabularies of many versions as one block of bytes, which is asked questions without being read whole. What
 * versions share is stored once, so another version adds little to its size and nothing to the time of opening it.
 *
 * <p>It starts with a hash table of offsets. At each stands a heading, and then each different list of words under it,
 * after the versions that have that list.
 */
public final class VocabularyPack {
    /** No text in XML holds it. */
    private static final String SEPARATOR = "\0";

    private static final String VERSIONS = "versions";

    private final ByteBuffer bytes;

    private VocabularyPack(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes);
    }

    /** Packs the trees that {@link Vocabulary#of} takes, by the key of their version. */
    public static byte[] write(Map<String, Map<String, Object>> trees) throws IOException {
        SortedMap<String, Map<List<String>, StringBuilder>> variants = new TreeMap<>();
        List<String> versions = new ArrayList<>();
        new TreeMap<>(trees).forEach((version, tree) -> {
            VocabularyEntries.of(tree)
                    .forEach((heading, words) -> variants.computeIfAbsent(heading, first -> new LinkedHashMap<>())
                            .computeIfAbsent(words, first -> new StringBuilder())
                            .append((char) versions.size()));
            versions.add(version);
        });
        variants.put(VERSIONS, Map.of(versions, new StringBuilder().append((char) 0)));
        int slots = 2 * variants.size();
        ByteBuffer table = ByteBuffer.allocate(Integer.BYTES * (slots + 1)).putInt(slots);
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(body);
        for (Map.Entry<String, Map<List<String>, StringBuilder>> entry : variants.entrySet()) {
            int probe = 0;
            while (table.getInt(slot(entry.getKey(), probe, slots)) != 0) {
                probe++;
            }
            table.putInt(slot(entry.getKey(), probe, slots), table.capacity() + out.size());
            writeText(entry.getKey(), out);
            out.writeInt(entry.getValue().size());
            for (Map.Entry<List<String>, StringBuilder> variant :
                    entry.getValue().entrySet()) {
                writeText(variant.getValue().toString(), out);
                writeText(String.join(SEPARATOR, variant.getKey()), out);
            }
        }
        return ByteBuffer.allocate(table.capacity() + body.size())
                .put(table.array())
                .put(body.toByteArray())
                .array();
    }

    /** The vocabularies by the key of their version. */
    public static Map<String, Vocabulary> read(byte[] bytes) {
        VocabularyPack pack = new VocabularyPack(bytes);
        Map<String, Vocabulary> byKey = new HashMap<>();
        for (String key : pack.words(VERSIONS, 0)) {
            int version = byKey.size();
            byKey.put(key, new Vocabulary(heading -> pack.words(heading, version)));
        }
        return byKey;
    }

    private List<String> words(String heading, int version) {
        ByteBuffer in = bytes.duplicate();
        int probe = 0;
        do {
            int offset = in.getInt(slot(heading, probe++, in.getInt(0)));
            if (offset == 0) {
                return List.of();
            }
            in.position(offset);
        } while (!readText(in).equals(heading));
        for (int left = in.getInt(); left > 0; left--) {
            if (readText(in).indexOf(version) >= 0) {
                String words = readText(in);
                return words.isEmpty() ? List.of() : List.of(words.split(SEPARATOR, -1));
            }
            int length = in.getInt();
            in.position(in.position() + length);
        }
        return List.of();
    }

    private static int slot(String heading, int probe, int slots) {
        return Integer.BYTES * (1 + (Math.floorMod(heading.hashCode(), slots) + probe) % slots);
    }

    private static void writeText(String text, DataOutputStream out) throws IOException {
        byte[] encoded = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(encoded.length);
        out.write(encoded);
    }

    private static String readText(ByteBuffer in) {
        byte[] encoded = new byte[in.getInt()];
        in.get(encoded);
        return new String(encoded, StandardCharsets.UTF_8);
    }
}
