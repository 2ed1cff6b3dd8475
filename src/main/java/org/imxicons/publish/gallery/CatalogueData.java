package org.imxicons.publish.gallery;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.IconLibrary;
import org.imxicons.compose.Engine;
import org.imxicons.compose.Internals;
import org.imxicons.definition.Condition;
import org.imxicons.definition.Extraction;
import org.imxicons.definition.IconDefinition;
import org.imxicons.definition.Part;
import org.imxicons.definition.Rule;
import org.imxicons.definition.Scalar;
import org.imxicons.definition.Stamp;
import org.imxicons.definition.Version.Derivation;
import org.imxicons.match.IndexedIcon;
import org.imxicons.match.StampSet;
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

    /** All that can differ between versions for one icon. */
    private record Stamped(IconDefinition icon, int stampSet, ArrayNode rules, ObjectNode recipe) {}

    private final ObjectNode root = JSON.createObjectNode();
    private final ArrayNode versions = root.putArray("versions");
    private final ArrayNode icons = root.putArray("icons");
    private final ArrayNode stampSets = root.putArray("stampSets");
    private final ObjectNode snippetYaml = root.putObject("snippetYaml");
    private final Map<Stamped, Integer> iconPositions = new HashMap<>();
    private final Map<ArrayNode, Integer> stampSetPositions = new HashMap<>();
    private final Engine engine;
    private final SampleValues samples;
    private final Extraction extraction;

    private CatalogueData(Engine engine) {
        this.engine = engine;
        samples = new SampleValues(engine);
        extraction = new Extraction(engine.definitions());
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
        List<Derivation> derivations = index.catalogue().derivations();
        Recipes recipes = new Recipes(index);
        Map<StampSet, Integer> sets = new HashMap<>();
        ArrayNode positions = version.putArray("icons");
        for (IndexedIcon entry : index.entries()) {
            int stampSet = sets.computeIfAbsent(entry.stamps(), stamps -> addStampSet(stamps.groups(), derivations));
            ArrayNode rules = JSON.createArrayNode();
            for (Rule rule : entry.icon().rules()) {
                addRule(rules.addObject().put("path", rule.path().text()), rule, derivations);
            }
            positions.add(iconPositions.computeIfAbsent(
                    new Stamped(entry.icon(), stampSet, rules, recipes.of(entry)), first -> addIcon(first, entry)));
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
                .put("source", icon.entry().place().toString())
                .put("stampSet", stamped.stampSet());
        json.set("rules", stamped.rules());
        json.set("recipe", stamped.recipe());
        json.put("geometry", icon.geometry().name()).put("yaml", extraction.yamlOf(icon));
        ArrayNode snippets = json.putArray("snippets");
        for (String snippet : Extraction.snippetsOf(icon)) {
            snippets.add(snippet);
            if (!snippetYaml.has(snippet)) {
                snippetYaml
                        .putObject(snippet)
                        .put("yaml", extraction.yamlOfSnippet(snippet))
                        .put("listed", Extraction.needsListing(snippet));
            }
        }
        addParts(json, icon.parts());
        if (icon.paint() != null) {
            DrawingData.addSamples(json.putObject("sample"), entry, engine);
        }
        samples.of(icon).forEach(json.putObject("samples")::put);
        return icons.size() - 1;
    }

    private int addStampSet(List<List<Stamp>> groups, List<Derivation> derivations) {
        ArrayNode set = JSON.createArrayNode();
        for (List<Stamp> group : groups) {
            ArrayNode alternatives = set.addArray();
            for (Stamp stamp : group) {
                ObjectNode json = alternatives
                        .addObject()
                        .put("name", stamp.name().text())
                        .put("description", stamp.description())
                        .put("anchor", stamp.anchor().text());
                addRule(json, stamp.rule(), derivations);
                addParts(json, stamp.parts());
            }
        }
        return stampSetPositions.computeIfAbsent(
                set, first -> stampSets.add(set).size() - 1);
    }

    /** With its conditions as an IMX file meets them. */
    private static void addRule(ObjectNode owner, Rule rule, List<Derivation> derivations) {
        if (rule.priority() != 0) {
            owner.put("priority", rule.priority());
        }
        ArrayNode list = owner.putArray("when");
        for (Condition condition : Derivation.asStated(rule.conditions(), derivations)) {
            ObjectNode json =
                    list.addObject().put("key", condition.key().text()).put("additional", condition.additional());
            condition.values().stream().map(Scalar::text).forEach(json.putArray("values")::add);
            if (!condition.excluded().isEmpty()) {
                condition.excluded().stream().map(Scalar::text).forEach(json.putArray("not")::add);
            }
            if (condition.range() != null) {
                json.put("range", String.valueOf(condition.range()));
            }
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
