package org.imxicons.design.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.imxicons.definition.settings.NameList;
import org.imxicons.definition.settings.NetworkSettings;
import org.imxicons.design.model.SituationModel;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.warning.Quoting;
import org.imxicons.support.DottedNames;
import org.imxicons.support.Spelling;
import org.imxicons.vocabulary.Vocabulary;

/** Reports the references that name no object, a stand-in or the wrong kind of object. */
final class ReferenceInspection implements Inspection {
    private static final int MOST_TAGS_LISTED = 8;
    private static final Pattern UUID = Pattern.compile("\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}");

    @Override
    public void run(CheckedSituation checked, Consumer<Observation> report) {
        new Search(checked, report).run();
    }

    /** What a key is for. The first role among the references to a missing object gives the kind of the observation. */
    private enum Role {
        CONNECTION("missing-connection"),
        EXTENDED_OBJECT("missing-extended"),
        OTHER("missing");

        final String kind;

        Role(String kind) {
            this.kind = kind;
        }
    }

    /** @param allowed the paths that it may name; empty where the schema does not say */
    private record Key(String text, Role role, Set<String> allowed) {}

    private record Reference(ImxObject from, Key key, String puic) {}

    private static final class Search {
        private final CheckedSituation checked;
        private final Consumer<Observation> report;
        private final SituationModel model;
        private final NetworkSettings names;
        private final Map<String, List<Reference>> missingByPuic = new LinkedHashMap<>();
        private final Map<List<Object>, List<Reference>> wrongByTarget = new LinkedHashMap<>();

        /** The files whose references may lead to a file that was not handed over. */
        private final Set<String> filesWithoutBase = new HashSet<>();

        private final boolean hasConnections;

        Search(CheckedSituation checked, Consumer<Observation> report) {
            this.checked = checked;
            this.report = report;
            model = checked.model();
            names = model.network.names();
            hasConnections = !model.network.connections().isEmpty()
                    || !model.network.broken().isEmpty();
            checked.files().stream()
                    .filter(file -> file.bases().stream()
                            .anyMatch(base ->
                                    !base.name().isEmpty() && base.actualHash().isEmpty()))
                    .forEach(file -> filesWithoutBase.add(file.label()));
        }

        void run() {
            PropertyWalk.run(checked, this::testsOf);
            for (ImxObject extension : model.extensions.withoutObject()) {
                if (model.extensions.puicNamedBy(extension).isEmpty()) {
                    String key =
                            names.extendedObjectKeys(extension.path()).names().get(0);
                    report.accept(PropertyWalk.observe(model, List.of(extension), FileSchema.bare(key))
                            .with("kind", "none"));
                }
            }
            missingByPuic.values().forEach(this::reportMissing);
            wrongByTarget.values().forEach(this::reportWrongKind);
        }

        private Function<String, Optional<PropertyWalk.ValueTest>> testsOf(FileSchema schema, String path) {
            Vocabulary vocabulary = schema.vocabulary();
            Map<String, List<String>> declared = vocabulary == null ? Map.of() : vocabulary.references(path);
            boolean isExact =
                    vocabulary != null && vocabulary.isDetailed() && schema.isDeclared() && schema.describes(path);
            return key -> {
                String bare = FileSchema.bare(key);
                List<String> allowed = declared.get(bare);
                Role role = names.extendedObjectKeys(path).has(key)
                        ? Role.EXTENDED_OBJECT
                        : names.positions().connection().hasEndingOf(key) ? Role.CONNECTION : Role.OTHER;
                // Without the schema's word, a key that only ends like a reference may hold any text.
                boolean isGuessed = allowed == null && role == Role.OTHER;
                if (isGuessed && (isExact || !names.references().endings().hasEndingOf(key))) {
                    return Optional.empty();
                }
                boolean isNarrowed = isExact
                        && vocabulary != null
                        && allowed != null
                        && allowed.size() < vocabulary.paths().size();
                Key meaning = new Key(bare, role, isNarrowed && allowed != null ? Set.copyOf(allowed) : Set.of());
                return Optional.of((element, value) -> {
                    // Nearly every value is one puic, which need not be split.
                    boolean isOne = model.network.object(value).isPresent();
                    for (String puic : isOne ? List.of(value) : NameList.words(value)) {
                        if (!isGuessed || UUID.matcher(puic).matches()) {
                            follow(new Reference(element, meaning, puic), schema);
                        }
                    }
                });
            };
        }

        private void follow(Reference reference, FileSchema schema) {
            ImxObject target = model.network.object(reference.puic).orElse(null);
            Set<String> allowed = reference.key.allowed;
            String puic = ObjectNames.key(reference.puic);
            if (target != null) {
                if (!allowed.isEmpty() && !allowed.contains(target.path()) && schema.describes(target.path())) {
                    add(wrongByTarget, List.of(puic, reference.key), reference);
                }
            } else if (names.references().standIns().names().stream().anyMatch(puic::startsWith)) {
                // Each stands in for an object of its own, so they do not share a cause.
                report.accept(observe(List.of(reference), "stand-in"));
            } else if (!filesWithoutBase.contains(reference.from.file())
                    && (hasConnections
                            || reference.key.role != Role.CONNECTION
                            || removed(puic).isPresent())) {
                add(missingByPuic, puic, reference);
            }
        }

        private Optional<ImxObject> removed(String puic) {
            SituationModel earlier = checked.earlier();
            return earlier == null ? Optional.empty() : earlier.network.object(puic);
        }

        private void reportMissing(List<Reference> references) {
            references.sort((one, other) -> one.key.role.compareTo(other.key.role));
            Reference first = references.get(0);
            report.accept(removed(first.puic)
                    .map(gone -> withTarget(observe(references, "removed"), gone))
                    .orElseGet(() -> observe(references, first.key.role.kind)));
        }

        private void reportWrongKind(List<Reference> references) {
            Key key = references.get(0).key;
            ImxObject target = model.network.object(references.get(0).puic).orElseThrow();
            List<String> tags =
                    key.allowed.stream().map(DottedNames::last).distinct().toList();
            String expected =
                    String.join(" or ", Spelling.nearest(DottedNames.last(target.path()), tags, MOST_TAGS_LISTED));
            report.accept(withTarget(observe(references, "wrong-kind"), target)
                    .with("use", DottedNames.last(key.text) + "/" + DottedNames.last(target.path()))
                    .with("expected", expected + (tags.size() > MOST_TAGS_LISTED ? " or the like" : "")));
        }

        private Observation observe(List<Reference> references, String kind) {
            Reference first = references.get(0);
            return PropertyWalk.observe(
                            model, references.stream().map(Reference::from).toList(), first.key.text)
                    .with("kind", kind)
                    .with("puic", Quoting.name(first.puic));
        }

        private static Observation withTarget(Observation observation, ImxObject target) {
            return observation.involving(List.of(target)).with("target", ObjectNames.shown(target));
        }

        private static <K> void add(Map<K, List<Reference>> groups, K cause, Reference reference) {
            groups.computeIfAbsent(cause, first -> new ArrayList<>()).add(reference);
        }
    }
}
