package org.imxicons.publish.gallery;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.imxicons.IconLibrary;
import org.imxicons.compose.Engine;
import org.imxicons.compose.Internals;
import org.imxicons.definition.Condition;
import org.imxicons.definition.IconDefinition;
import org.imxicons.definition.Part;
import org.imxicons.definition.Rule;
import org.imxicons.definition.Scalar;
import org.imxicons.definition.Stamp;
import org.imxicons.definition.Version.Derivation;
import org.imxicons.match.IndexedIcon;
import org.imxicons.match.VersionIndex;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A library as JSON. Icons and sets of stamps are written once, and versions name them by position. */
final class CatalogueData {
    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    private record Stamped(IconDefinition icon, int stampSet) {}

    private final ObjectNode root = JSON.createObjectNode();
    private final ArrayNode versions = root.putArray("versions");
    private final ArrayNode icons = root.putArray("icons");
    private final ArrayNode stampSets = root.putArray("stampSets");
    private final Map<Stamped, Integer> iconPositions = new HashMap<>();
    private final Map<List<List<Stamp>>, Integer> stampSetPositions = new HashMap<>();
    private final Engine engine;
    private final SampleValues samples;

    private CatalogueData(Engine engine) {
        this.engine = engine;
        samples = new SampleValues(engine);
    }

    @SuppressWarnings("ReferenceEquality") // There is one bundled library.
    static String json(IconLibrary library) {
        Engine engine = Internals.ENGINE.of(library);
        CatalogueData data = new CatalogueData(engine);
        data.root.put("bundled", library == IconLibrary.bundled());
        for (String version : engine.versions()) {
            data.addVersion(version, engine.index(version));
        }
        DrawingData.addTo(data.root, engine.definitions());
        return JSON.writeValueAsString(data.root);
    }

    private void addVersion(String number, VersionIndex index) {
        ObjectNode version = versions.addObject()
                .put("number", number)
                .put("key", index.catalogue().version().key());
        ArrayNode derivations = version.putArray("derivations");
        for (Derivation derivation : index.catalogue().derivations()) {
            ObjectNode json = derivations.addObject();
            addConditions(json, derivation.when());
            new TreeMap<>(derivation.set()).forEach(json.putObject("set")::put);
        }
        ArrayNode positions = version.putArray("icons");
        for (IndexedIcon entry : index.entries()) {
            int stampSet = stampSetPositions.computeIfAbsent(entry.stamps().groups(), this::addStampSet);
            positions.add(
                    iconPositions.computeIfAbsent(new Stamped(entry.icon(), stampSet), first -> addIcon(first, entry)));
        }
    }

    private int addIcon(Stamped stamped, IndexedIcon entry) {
        IconDefinition icon = stamped.icon();
        IconDefinition.About about = icon.about();
        ObjectNode json = icons.addObject()
                .put("name", icon.name().text())
                .put("family", about.family())
                .put("description", about.description())
                .put("rs", about.rs())
                .put("prominence", about.prominence())
                .put("placeholder", about.placeholder())
                .put("generic", about.generic())
                .put("source", icon.rules().get(0).place().toString())
                .put("stampSet", stamped.stampSet());
        ArrayNode rules = json.putArray("rules");
        for (Rule rule : icon.rules()) {
            addConditions(rules.addObject().put("path", rule.path().text()), rule.conditions());
        }
        addParts(json, icon.parts());
        if (icon.paint() != null) {
            DrawingData.addSamples(json.putObject("sample"), entry, engine);
        }
        samples.of(icon).forEach(json.putObject("samples")::put);
        return icons.size() - 1;
    }

    private int addStampSet(List<List<Stamp>> groups) {
        ArrayNode set = stampSets.addArray();
        for (List<Stamp> group : groups) {
            ArrayNode alternatives = set.addArray();
            for (Stamp stamp : group) {
                ObjectNode json = alternatives
                        .addObject()
                        .put("name", stamp.name().text())
                        .put("description", stamp.description())
                        .put("anchor", stamp.anchor().text());
                addConditions(json, stamp.rule().conditions());
                addParts(json, stamp.parts());
            }
        }
        return stampSets.size() - 1;
    }

    private static void addConditions(ObjectNode owner, List<Condition> conditions) {
        ArrayNode list = owner.putArray("when");
        for (Condition condition : conditions) {
            ArrayNode values = list.addObject()
                    .put("key", condition.key().text())
                    .put("additional", condition.additional())
                    .putArray("values");
            condition.values().forEach(value -> values.add(value.text()));
        }
    }

    private static void addParts(ObjectNode owner, List<Part> parts) {
        ArrayNode list = owner.putArray("parts");
        for (Part part : parts) {
            ObjectNode json = list.addObject().put("snippet", part.snippet().text());
            putIfGiven(json, "transform", part.transform());
            putIfGiven(json, "text", part.text());
            putIfGiven(json, "value", part.value());
            if (part.values().size() > 1) {
                part.values().stream().map(Scalar::text).forEach(json.putArray("values")::add);
            }
            if (part.optional()) {
                json.put("optional", true);
            }
            putIfGiven(json, "format", part.format());
        }
    }

    private static void putIfGiven(ObjectNode json, String key, @Nullable Scalar word) {
        if (word != null) {
            json.put(key, word.text());
        }
    }
}
