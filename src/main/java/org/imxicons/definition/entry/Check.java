package org.imxicons.definition.entry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.imxicons.definition.drawing.Part;
import org.imxicons.definition.drawing.Template;
import org.imxicons.definition.yaml.CaseFolding;
import org.imxicons.definition.yaml.Scalar;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.rule.Condition;
import org.imxicons.rule.Conditions;
import org.imxicons.rule.Rule;
import org.jspecify.annotations.Nullable;

/**
 * An entry under {@code checks}: something that must be true of a design.
 *
 * @param formerNames its names before it was renamed, folded, by which other checks may still yield to it
 * @param rules one for each of its paths, with the conditions under {@code when}
 * @param entry its YAML
 */
public record Check(Scalar name, List<String> formerNames, List<Rule> rules, YamlNode entry)
        implements Declaration<Check> {
    /** The key by which a message quotes what {@code expect} asks for, so that it follows a changed threshold. */
    public static final String EXPECTED = "expected";

    private static final Map<String, String> SAME_END =
            Map.of("from", "above", "above", "from", "to", "below", "below", "to");

    /** Reads an entry, given the path at the top of its file, if there is one. */
    static Check of(Scalar name, YamlNode entry, List<Scalar> ofFile) {
        List<Scalar> paths = entry.has("path") ? entry.get("path").scalars() : ofFile;
        boolean everyPath = paths.isEmpty() && entry.has("inspect");
        return of(name, List.of(), entry, everyPath ? List.of(new Scalar(Rule.ANY_PATH, entry.place())) : paths);
    }

    private static Check of(Scalar name, List<String> formerNames, YamlNode entry, List<Scalar> paths) {
        List<Condition> when = Conditions.read(entry.get("when"), false);
        boolean beyondSchema = entry.get("beyondSchema").isTrue();
        List<Rule> rules = paths.stream()
                .map(path -> new Rule(path, when, 0, false, beyondSchema, false, entry.place()))
                .toList();
        return new Check(name, formerNames, rules, entry);
    }

    public String description() {
        return entry.get("description").text().strip();
    }

    /** {@code error}, {@code warning}, {@code note} or {@code off}. An editor for YAML 1.1 may save that as false. */
    public String severity() {
        String stated = CaseFolding.text(entry.get("severity").text());
        return stated.isEmpty() ? "warning" : stated.equals("false") ? "off" : stated;
    }

    public boolean isOff() {
        return severity().equals("off");
    }

    public List<Scalar> paths() {
        return rules.stream().map(Rule::path).toList();
    }

    /** Its YAML with the name, severity and paths that it has, also where it does not state them itself. */
    public YamlNode whole() {
        List<YamlNode> paths = paths().stream()
                .map(path -> YamlNode.quoted(path.text(), path.place()))
                .toList();
        return entry.with("name", YamlNode.plain(name.text(), place()))
                .with("severity", YamlNode.plain(severity(), place()))
                .with("path", paths.size() == 1 ? paths.get(0) : new YamlNode(YamlNode.Kind.LIST, place(), "", paths));
    }

    public List<Condition> when() {
        return Conditions.read(entry.get("when"), false);
    }

    public List<Condition> expect() {
        return Conditions.read(entry.get("expect"), false);
    }

    public Optional<Template> message() {
        return Optional.ofNullable(entry.get("message").scalar()).map(Template::of);
    }

    /** The word under {@code inspect}; null for a check that looks at each object of its paths. */
    public @Nullable Scalar inspect() {
        return entry.get("inspect").scalar();
    }

    public Optional<InspectionKind> inspection() {
        return InspectionKind.named(entry.get("inspect").text());
    }

    /** The names of the checks whose findings silence its own. */
    public List<Scalar> yieldsTo() {
        return entry.get("yieldsTo").scalars();
    }

    /** The checks among some that silence it. Those that yield back to it do not, or the finding would be lost. */
    public List<Check> silencers(List<Check> all) {
        return all.stream()
                .filter(other -> yieldsTo().stream().anyMatch(other::isCalled))
                .filter(other -> !other.leadsTo(this, all, new HashSet<>()))
                .toList();
    }

    private boolean leadsTo(Check goal, List<Check> all, Set<String> visited) {
        return key().equals(goal.key())
                || (visited.add(key())
                        && all.stream()
                                .filter(next -> yieldsTo().stream().anyMatch(next::isCalled))
                                .anyMatch(next -> next.leadsTo(goal, all, visited)));
    }

    public boolean isCalled(Scalar word) {
        return key().equals(word.folded()) || formerNames.contains(word.folded());
    }

    /** Whether one of its paths is the end of an object's path. */
    public boolean names(String objectPath) {
        String folded = "." + CaseFolding.text(objectPath);
        return rules.stream().anyMatch(rule -> folded.endsWith("." + rule.path().folded()));
    }

    public boolean isForEveryPath() {
        return names(Rule.ANY_PATH);
    }

    /** Whether a key is one for a value of its inspection, and not for a property of the object. */
    public boolean isFound(Scalar key) {
        return entry.has("inspect") && key.folded().startsWith(InspectionKind.PREFIX);
    }

    /**
     * Whether this is a check of its own that only shares another's name, which may have been bundled later. It is if
     * it is complete, and either describes itself or tests something else.
     */
    public boolean displaces(Check other) {
        List<String> tested = other.expect().stream().map(Condition::foldedKey).toList();
        boolean testsTheSame = entry.has("inspect")
                ? inspection().equals(other.inspection())
                : expect().stream()
                        .map(Condition::foldedKey)
                        .anyMatch(key -> tested.contains(key) || key.startsWith(InspectionKind.PREFIX));
        return lack().isEmpty() && (entry.has("description") || !testsTheSame);
    }

    /** Whether it states all that another does, as a copy of that does, so that taking its place loses nothing. */
    public boolean restates(Check other) {
        return other.entry.entries().stream()
                .allMatch(stated -> entry.has(stated.key().text()));
    }

    @Override
    public String key() {
        return name.folded();
    }

    @Override
    public String kind() {
        return "check";
    }

    @Override
    public GeometryKind geometry() {
        return GeometryKind.POINT;
    }

    @Override
    public List<Part> parts() {
        return List.of();
    }

    @Override
    public Check with(Scalar otherName, List<Rule> otherRules) {
        List<String> former = new ArrayList<>(formerNames);
        former.add(key());
        return new Check(otherName, former, otherRules, entry);
    }

    @Override
    public Check redrawing(Check inherited) {
        if (displaces(inherited)) {
            return this;
        }
        YamlNode changed = inherited.entry.with(entry);
        for (String key : List.of("when", "expect")) {
            if (entry.has(key) && inherited.entry.has(key)) {
                changed = changed.with(key, merged(inherited.entry.get(key), entry.get(key)));
            }
        }
        return of(inherited.name, inherited.formerNames, changed, entry.has("path") ? paths() : inherited.paths());
    }

    @Override
    public Check drawnOver(Check bundled) {
        return this;
    }

    @Override
    public Check replacing(Check bundled) {
        return this;
    }

    @Override
    public Optional<Scalar> lack() {
        if (!entry.has("inspect") && expect().isEmpty()) {
            return Optional.of(new Scalar("check " + name + " needs a condition under 'expect'", name.place()));
        }
        return rules.isEmpty() ? Optional.of(new Scalar(FamilyFile.NO_PATH, entry.place())) : Optional.empty();
    }

    /** Conditions with changes laid over them. A new bound replaces only the old one at the same end of the range. */
    private static YamlNode merged(YamlNode conditions, YamlNode changes) {
        YamlNode merged = conditions;
        for (YamlNode.Entry change : changes.entries()) {
            String folded = CaseFolding.key(change.key().text());
            String key = conditions.entries().stream()
                    .map(old -> old.key().text())
                    .filter(old -> CaseFolding.key(old).equals(folded))
                    .findFirst()
                    .orElse(change.key().text());
            YamlNode kept = conditions.get(key).only(bound -> !change.value().has(SAME_END.getOrDefault(bound, bound)));
            merged = merged.with(key, kept.with(change.value()));
        }
        return merged;
    }
}
