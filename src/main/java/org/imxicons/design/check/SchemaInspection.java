package org.imxicons.design.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.imxicons.definition.entry.InspectionKind;
import org.imxicons.design.model.SituationModel;
import org.imxicons.design.network.ObjectNames;
import org.imxicons.design.xsd.Violation;
import org.imxicons.imx.ImxObject;
import org.imxicons.imx.warning.Mention;
import org.imxicons.support.DottedNames;

/** Reports where a design breaks the XSDs that it was opened with. */
public final class SchemaInspection implements Inspection {
    /** Where an object starts. The line alone would not do, because a file may be one long line. */
    private record Start(String file, Violation.Element element) {}

    SchemaInspection() {}

    @Override
    public void run(CheckedSituation checked, Consumer<Observation> report) {
        checked.violations().stream()
                .filter(each -> each.where().situation().isEmpty()
                        || each.where().situation().equals(checked.model().name))
                .forEach(report);
    }

    /** Puts each violation on the innermost object around it, in whichever situation that is, at its own line. */
    public static List<Observation> locate(List<Violation> violations, List<SituationModel> situations) {
        Map<Start, List<ImxObject>> objects = new HashMap<>();
        for (SituationModel model : violations.isEmpty() ? List.<SituationModel>of() : situations) {
            Stream.concat(model.objects.stream(), model.projectAreas.stream()).forEach(object -> {
                String tag = DottedNames.last(object.path());
                Start start = new Start(object.file(), new Violation.Element(tag, object.line(), object.puic()));
                objects.computeIfAbsent(start, first -> new ArrayList<>(1)).add(object);
            });
        }
        return violations.stream()
                .map(violation -> violation.elements().stream()
                        .flatMap(element ->
                                objects.getOrDefault(new Start(violation.file(), element), List.of()).stream())
                        .filter(object -> object.situation().isEmpty()
                                || violation.elements().stream()
                                        .anyMatch(element -> element.tag().equals(object.situation())))
                        .findFirst()
                        .map(object -> on(object, violation.line()))
                        .orElseGet(() -> Observation.ofFile(violation.file(), violation.line()))
                        .with("key", violation.key())
                        .with("value", violation.value())
                        .with("text", violation.text()))
                .toList();
    }

    /** Leaves out each violation whose key or value is named by another observation that involves its object or line. */
    static List<Observation> withoutRepeats(List<Observation> violations, Stream<Observation> others) {
        Map<Object, List<String>> said = new HashMap<>();
        others.forEach(other -> Stream.concat(Stream.of(subjectOf(other)), other.related().stream())
                .forEach(subject -> said.computeIfAbsent(subject, first -> new ArrayList<>())
                        .addAll(other.values().values())));
        return violations.stream()
                .filter(violation -> Stream.of(subjectOf(violation), lineOf(violation))
                        .flatMap(subject -> said.getOrDefault(subject, List.of()).stream())
                        .noneMatch(text -> names(text, violation)))
                .toList();
    }

    private static boolean names(String text, Observation violation) {
        String key = violation.values().getOrDefault(InspectionKind.PREFIX + "key", "");
        String value = violation.values().getOrDefault(InspectionKind.PREFIX + "value", "");
        return Pattern.compile("\\b" + Pattern.quote(key) + "\\b(?![.\\[])")
                        .matcher(text)
                        .find()
                || (!value.isEmpty() && text.contains("'" + value + "'"));
    }

    private static Object subjectOf(Observation observation) {
        return observation.object() == null ? lineOf(observation) : observation.object();
    }

    private static String lineOf(Observation observation) {
        return observation.where().file() + ":" + observation.where().line();
    }

    private static Observation on(ImxObject object, int line) {
        Mention where = ObjectNames.mention(object).at(object.file(), line);
        return new Observation(where, object, Map.of(), List.of());
    }
}
