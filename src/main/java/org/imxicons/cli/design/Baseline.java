package org.imxicons.cli.design;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.imxicons.design.DesignFinding;
import org.imxicons.error.BadInputException;
import org.imxicons.publish.annotation.FindingAnnotations;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The findings of an earlier run, read from its JSON lines. */
final class Baseline {
    private record Known(String message, boolean mended) {}

    private final Map<String, List<Known>> byIdentity = new HashMap<>();

    private Baseline() {}

    static Baseline read(Path file) {
        byte[] bytes;
        try {
            bytes = Files.readAllBytes(file);
        } catch (IOException e) {
            throw BadInputException.of(file, e);
        }
        List<String> lines = new String(bytes, charsetOf(bytes)).lines().toList();
        Baseline baseline = new Baseline();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i).replace("\uFEFF", "");
            if (!line.isBlank()) {
                baseline.add(line, file + ":" + (i + 1));
            }
        }
        return baseline;
    }

    /** The findings that it lacks. Each of its own accounts for one finding and is then used up, so ask only once. */
    List<DesignFinding> newAmong(List<DesignFinding> findings) {
        // Of several that differ only in their numbers, the new one is that whose numbers were not there before.
        return without(without(findings, true), false);
    }

    private List<DesignFinding> without(List<DesignFinding> findings, boolean sameMessage) {
        List<DesignFinding> left = new ArrayList<>();
        for (DesignFinding finding : findings) {
            List<Known> alike = byIdentity.getOrDefault(finding.identity(), List.of());
            // A fault that had been mended and has come back is new.
            Predicate<Known> matches = known -> !(known.mended && FindingSummary.remains(finding))
                    && (!sameMessage || known.message.equals(finding.message()));
            alike.stream().filter(matches).findFirst().ifPresentOrElse(alike::remove, () -> left.add(finding));
        }
        return left;
    }

    private void add(String line, String place) {
        String advice = "; a baseline is a findings.jsonl, or the output of check --format jsonl";
        JsonNode json;
        try {
            json = JsonMapper.shared().readTree(line);
        } catch (JacksonException e) {
            throw new BadInputException(place + ": this line is not JSON" + advice, e);
        }
        for (String field : List.of("check", "message")) {
            if (!json.path(field).isString()) {
                throw new BadInputException(place + ": this line has no text under '" + field + "'" + advice);
            }
        }
        String message = text(json, "message");
        String identity = DesignFinding.identityOf(
                text(json, "check"), text(json, "puic"), text(json, "imx_path"), text(json, "name"), message);
        boolean mended = text(json, "origin").equals(FindingAnnotations.wordFor(DesignFinding.Origin.MENDED));
        byIdentity.computeIfAbsent(identity, first -> new ArrayList<>(1)).add(new Known(message, mended));
    }

    private static String text(JsonNode json, String field) {
        return json.path(field).isString() ? json.path(field).asString() : "";
    }

    /** Windows PowerShell saves redirected output as UTF-16, whose byte-order mark starts with FE or FF. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length >= 2 && (bytes[0] == 0 || (bytes[0] & 0xFE) == 0xFE)) {
            return StandardCharsets.UTF_16;
        }
        return bytes.length >= 2 && bytes[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
