package org.imxicons.design.load;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.imxicons.design.model.SituationModel;
import org.imxicons.imx.ImxObject;
import org.imxicons.rule.NetworkFact;
import org.imxicons.rule.Scopes;
import org.imxicons.rule.Subject;

/**
 * An object of an IMX file, or an extension, as rules see it. It knows its parent and its sub-objects itself, and asks
 * for the model of its situation only when a rule follows another scope.
 */
public final class ImxSubject extends Subject {
    /** Finds an object in the model of its situation. */
    @FunctionalInterface
    public interface Lookup {
        InModel find(ImxObject object);
    }

    /** The model of a situation, and one of the objects or extensions in it. */
    public record InModel(SituationModel situation, ImxObject object) {}

    private final ImxObject object;
    private final Lookup lookup;

    public ImxSubject(ImxObject object, Scopes scopes, Lookup lookup) {
        this(object, object.properties(), scopes, lookup);
    }

    private ImxSubject(ImxObject object, Map<String, String> properties, Scopes scopes, Lookup lookup) {
        super(properties, scopes);
        this.object = object;
        this.lookup = lookup;
    }

    /** The lookup for objects that are a model's own. */
    public static Lookup within(SituationModel situation) {
        return object -> new InModel(situation, object);
    }

    public ImxObject object() {
        return object;
    }

    @Override
    public Optional<Subject> parent() {
        return object.parent().map(parent -> new ImxSubject(parent, scopes(), lookup));
    }

    @Override
    public List<Subject> subObjects(String tag) {
        return withTag(tag, object.children(), lookup);
    }

    @Override
    public List<Subject> extensions(String tag) {
        InModel own = lookup.find(object);
        return withTag(tag, own.situation.extensions.of(own.object), within(own.situation));
    }

    @Override
    public Optional<Subject> named(String puic) {
        SituationModel situation = lookup.find(object).situation;
        return situation.network.object(puic).map(named -> new ImxSubject(named, scopes(), within(situation)));
    }

    @Override
    public List<Subject> referrers(String tag) {
        InModel own = lookup.find(object);
        return withTag(tag, own.situation.referrers(own.object), within(own.situation));
    }

    @Override
    public Optional<Subject> alongTrack(String tag, boolean ahead) {
        InModel own = lookup.find(object);
        if (!own.situation.isLocated(own.object)) {
            return Optional.empty();
        }
        return own.situation.neighbours().nearest(own.object, tag, ahead).map(nearest -> {
            Map<String, String> properties = new LinkedHashMap<>();
            nearest.object().properties().forEach(properties::put);
            properties.put(METRES, NetworkFacts.distance(nearest.metres()));
            return new ImxSubject(nearest.object(), properties, scopes(), within(own.situation));
        });
    }

    @Override
    public Map<NetworkFact, String> networkFacts() {
        InModel own = lookup.find(object);
        return own.situation.isLocated(own.object)
                ? NetworkFacts.of(own.situation.locate(own.object), own.situation)
                : Map.of();
    }

    private List<Subject> withTag(String tag, List<ImxObject> objects, Lookup theirs) {
        List<Subject> subjects = new ArrayList<>(0);
        for (ImxObject each : objects) {
            if (SituationModel.hasTag(each, tag)) {
                subjects.add(new ImxSubject(each, scopes(), theirs));
            }
        }
        return subjects;
    }
}
