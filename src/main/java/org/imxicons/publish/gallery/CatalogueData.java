package org.imxicons.publish.gallery;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.imxicons.compose.Engine;
import org.imxicons.definition.drawing.Part;
import org.imxicons.definition.drawing.Template;
import org.imxicons.definition.entry.IconDefinition;
import org.imxicons.definition.entry.Stamp;
import org.imxicons.definition.overlay.Extraction;
import org.imxicons.definition.version.Catalogue;
import org.imxicons.definition.version.Version.Derivation;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.rule.Condition;
import org.imxicons.rule.Rule;
import org.imxicons.rule.index.IndexedIcon;
import org.imxicons.rule.index.StampSet;
import org.imxicons.rule.index.VersionIndex;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A library as JSON. Icons and sets of stamps are written once, and versions name them by position. Where an icon
 * changes, only the change is written; {@code unpack.js} makes it whole.
 */
final class CatalogueData {
    private static final JsonMapper JSON =
            JsonMapper.builder().enable(JsonWriteFeature.ESCAPE_NON_ASCII).build();

    /** An icon that has been written. */
    private record Written(int position, IconDefinition icon, ObjectNode json) {}

    private final ObjectNode root = JSON.createObjectNode();
    private final ArrayNode versions = root.putArray("versions");
    private final ArrayNode icons = root.putArray("icons");
    private final ArrayNode stampSets = root.putArray("stampSets");
    private final ObjectNode snippetYaml = root.putObject("snippetYaml");
    private final Map<String, List<Written>> variantsByName = new HashMap<>();
    private final Map<ArrayNode, Integer> stampSetPositions = new HashMap<>();
    private final Engine engine;
    private final SampleValues samples;
    private final Extraction extraction;

    /** The version that was added last, and the position of each of its icons by name. */
    private Catalogue previous;

    private Map<String, Integer> positions = Map.of();

    private CatalogueData(Engine engine) {
        this.engine = engine;
        samples = new SampleValues(engine);
        previous = engine.index(engine.versions().get(0)).catalogue();
        extraction = new Extraction(engine.definitions());
    }

    static String json(Engine engine) {
        CatalogueData data = new CatalogueData(engine);
        data.root.put("bundled", engine.definitions().isBundledSet());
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
        VersionChanges changes = new VersionChanges(previous, index.catalogue());
        Recipes recipes = new Recipes(index);
        Map<StampSet, Integer> sets = new HashMap<>();
        Map<String, Integer> now = new LinkedHashMap<>();
        for (IndexedIcon entry : index.entries()) {
            String name = entry.icon().name().text();
            Integer kept = changes.touch(entry.icon()) ? null : positions.get(name);
            now.put(name, kept != null ? kept : addIcon(entry, behaviour(entry, recipes, sets)));
        }
        addRuns(List.copyOf(now.values()), version.putArray("runs"));
        previous = index.catalogue();
        positions = now;
    }

    private static void addRuns(List<Integer> numbers, ArrayNode runs) {
        for (int first = 0, end = 1; first < numbers.size(); first = end++) {
            while (end < numbers.size() && numbers.get(end) == numbers.get(end - 1) + 1) {
                end++;
            }
            runs.addArray().add(numbers.get(first)).add(end - first);
        }
    }

    /** All that can differ between versions for one declaration of an icon. */
    private ObjectNode behaviour(IndexedIcon entry, Recipes recipes, Map<StampSet, Integer> sets) {
        List<Derivation> derivations = entry.catalogue().derivations();
        ObjectNode json = JSON.createObjectNode()
                .put("stampSet", sets.computeIfAbsent(entry.stamps(), set -> addStampSet(set.groups(), derivations)));
        ArrayNode rules = json.putArray("rules");
        for (Rule rule : entry.icon().rules()) {
            addRule(rules.addObject().put("path", rule.path().text()), rule, derivations);
        }
        return json.set("recipe", recipes.of(entry));
    }

    /** The position of an icon, which is written unless it has been. */
    private int addIcon(IndexedIcon entry, ObjectNode behaviour) {
        IconDefinition icon = entry.icon();
        List<Written> variants = variantsByName.computeIfAbsent(icon.name().text(), first -> new ArrayList<>());
        ObjectNode json = null;
        for (Written variant : variants) {
            if (variant.icon().equals(icon)) {
                json = JSON.createObjectNode().setAll(variant.json()).setAll(behaviour);
                if (json.equals(variant.json())) {
                    return variant.position();
                }
            }
        }
        json = json != null ? json : described(entry).setAll(behaviour);
        ObjectNode stated = icons.addObject().setAll(json);
        Written last = variants.isEmpty() ? null : variants.get(variants.size() - 1);
        if (last != null && json.propertyNames().containsAll(last.json().propertyNames())) {
            last.json().properties().stream()
                    .filter(field -> field.getValue().equals(stated.get(field.getKey())))
                    .forEach(field -> stated.remove(field.getKey()));
            stated.put("like", last.position());
        }
        variants.add(new Written(icons.size() - 1, icon, json));
        return icons.size() - 1;
    }

    private ObjectNode described(IndexedIcon entry) {
        IconDefinition icon = entry.icon();
        IconDefinition.About about = icon.about();
        ObjectNode json = JSON.createObjectNode()
                .put("name", icon.name().text())
                .put("family", about.family())
                .put("description", about.description())
                .put("rs", about.rs())
                .put("prominence", about.prominence())
                .put("placeholder", about.placeholder())
                .put("generic", about.generic())
                .put("source", icon.place().toString());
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
        engine.composer()
                .fittedAnchors(entry)
                .forEach((part, anchors) ->
                        DrawingData.addAnchors(json.get("parts").get(part).withArray("fitted"), anchors));
        if (icon.paint() != null) {
            DrawingData.addSamples(json.putObject("sample"), entry, engine);
        }
        samples.of(icon).forEach(json.putObject("samples")::put);
        return json;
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
            ArrayNode listed = json.putArray("values");
            if (!condition.values().isEmpty()) {
                ArrayNode named = condition instanceof Condition.OneOf ? listed : json.putArray("not");
                condition.values().stream().map(Scalar::text).forEach(named::add);
            }
            if (condition instanceof Condition.InRange) {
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
            putIfGiven(json, "color", part.color());
            Template template = part.template();
            if (template != null) {
                template.texts().forEach(json.putArray("template")::add);
            }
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
