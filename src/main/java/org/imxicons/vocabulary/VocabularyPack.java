package org.imxicons.vocabulary;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The vocabularies of many versions as one block of bytes, which is asked questions without being read whole. What
 * versions share is stored once, so another version adds little to its size and nothing to the time of opening it.
 *
 * <p>It starts with a hash table of offsets. At each stands a heading, and then every word that any version has under
 * it, in order, each after one bit for each version.
 */
public final class VocabularyPack {
    private static final String VERSIONS = "versions";

    private final ByteBuffer bytes;

    private VocabularyPack(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes);
    }

    /** Packs vocabularies by the key of their version. */
    public static byte[] write(Map<String, Vocabulary> byKey) throws IOException {
        SortedMap<String, SortedMap<String, BitSet>> headings = new TreeMap<>();
        List<String> keys = List.copyOf(new TreeSet<>(byKey.keySet()));
        byKey.forEach((key, vocabulary) -> {
            int version = keys.indexOf(key);
            vocabulary.allEntries().forEach((heading, words) -> add(heading, words, version, headings));
        });
        add(VERSIONS, keys, 0, headings);
        int slots = 2 * headings.size() + 1;
        ByteBuffer table = ByteBuffer.allocate(Integer.BYTES * (slots + 1)).putInt(slots);
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(body);
        for (Map.Entry<String, SortedMap<String, BitSet>> heading : headings.entrySet()) {
            int probe = 0;
            while (table.getInt(slot(heading.getKey(), probe, slots)) != 0) {
                probe++;
            }
            table.putInt(slot(heading.getKey(), probe, slots), table.capacity() + out.size());
            write(heading.getKey().getBytes(StandardCharsets.UTF_8), out);
            out.writeInt(heading.getValue().size());
            for (Map.Entry<String, BitSet> word : heading.getValue().entrySet()) {
                write(word.getValue().toByteArray(), out);
                write(word.getKey().getBytes(StandardCharsets.UTF_8), out);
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
            byKey.put(key, new Vocabulary(heading -> pack.words(heading, version), null));
        }
        return byKey;
    }

    private static void add(
            String heading, List<String> words, int version, Map<String, SortedMap<String, BitSet>> all) {
        SortedMap<String, BitSet> byWord = all.computeIfAbsent(heading, first -> new TreeMap<>());
        words.forEach(
                word -> byWord.computeIfAbsent(word, first -> new BitSet()).set(version));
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
        } while (!new String(read(in), StandardCharsets.UTF_8).equals(heading));
        List<String> words = new ArrayList<>();
        for (int left = in.getInt(); left > 0; left--) {
            byte[] versions = read(in);
            byte[] word = read(in);
            int at = version / Byte.SIZE;
            if (at < versions.length && (versions[at] >> (version % Byte.SIZE) & 1) != 0) {
                words.add(new String(word, StandardCharsets.UTF_8));
            }
        }
        return List.copyOf(words);
    }

    private static int slot(String heading, int probe, int slots) {
        return Integer.BYTES * (1 + (Math.floorMod(heading.hashCode(), slots) + probe) % slots);
    }

    private static void write(byte[] run, DataOutputStream out) throws IOException {
        out.writeInt(run.length);
        out.write(run);
    }

    private static byte[] read(ByteBuffer in) {
        byte[] run = new byte[in.getInt()];
        in.get(run);
        return run;
    }
}
