package org.imxicons.design.check;

import static org.imxicons.testing.Sketch.on;
import static org.imxicons.testing.Sketch.point;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.imxicons.definition.BundledSet;
import org.imxicons.definition.Definitions;
import org.imxicons.definition.entry.Check;
import org.imxicons.definition.entry.InspectionKind;
import org.imxicons.definition.yaml.Findings;
import org.imxicons.design.Design;
import org.imxicons.design.DesignFinding;
import org.imxicons.design.DesignObject;
import org.imxicons.design.PassingLoop;
import org.imxicons.design.load.DesignLoader;
import org.imxicons.design.load.IconFinder;
import org.imxicons.design.load.ImxSubject;
import org.imxicons.design.model.SituationModel;
import org.imxicons.imx.ImxReader;
import org.imxicons.imx.warning.WarningKind;
import org.imxicons.rule.Scopes;
import org.imxicons.rule.index.CheckMatcher;
import org.imxicons.support.Face;
import org.imxicons.support.Lazy;
import org.imxicons.testing.Overlay;
import org.imxicons.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How checks turn into findings. Each test looks only at its own checks, so bundling another cannot disturb it. */
class FindingsTest {
    private static final String BEFORE_JOINT = """
            - name: Joint
              path: Signal
              when: {signalType: Controlled}
              expect: {ahead.InsulatedJoint.metres: {from: 9, to: 15}}
            """;

    @TempDir
    Path folder;

    private static String signal(String name, int x) {
        return point("Signal signalType='Controlled' name='" + name + "'", name, x + ",-3", on("west", "Downstream"));
    }

    private Design open(String checks, Path file) {
        return Design.open(
                file,
                new Overlay(folder.resolve("rules"))
                        .with("own/v124.yaml", "checks:\n" + checks)
                        .load());
    }

    private Design design(String checks, String... objects) throws IOException {
        return open(
                checks,
                Sketch.design(
                        folder.resolve("a.xml"), PassingLoop.TRACKS, PassingLoop.JOINTS, String.join("\n", objects)));
    }

    private static List<DesignFinding> of(String check, Design design) {
        return design.findings().stream()
                .filter(finding -> finding.check().equals(check))
                .toList();
    }

    private static List<String> said(String check, Design design) {
        return of(check, design).stream()
                .map(finding -> finding.name() + ": " + finding.message())
                .toList();
    }

    @Test
    void aFindingNamesTheObjectBothValuesAndWhatAScopeReached() throws IOException {
        Design design = design(BEFORE_JOINT, signal("good", 88), signal("far", 60));

        assertEquals(
                List.of("far: ahead.InsulatedJoint.metres is 40, expected at least 9 and at most 15"),
                said("Joint", design));
        DesignFinding finding = of("Joint", design).get(0);
        DesignObject far = design.defaultSituation().find("far").orElseThrow();
        assertEquals(Optional.of(far), finding.object());
        assertEquals(
                List.of("jw"),
                finding.related().stream().map(DesignObject::puic).toList());
        assertEquals(Optional.empty(), finding.origin());
        assertEquals(DesignFinding.Severity.WARNING, finding.severity());
        assertEquals(
                far.imx().file() + ":" + far.imx().line() + ": warning: Signal far: " + finding.mismatch() + " [Joint]",
                finding.toString());
        assertSame(design.findings(), design.findings());
    }

    @Test
    void aMessageQuotesValuesUnlessTheExpectedOneIsAbsent() throws IOException {
        Design design = design(
                BEFORE_JOINT + "  message: '{ahead.InsulatedJoint.metres} m from its joint, and not {expected}'",
                signal("far", 60),
                point("Signal signalType='Controlled' name='last'", "last", "950,-3", on("east", "Downstream")),
                point("Signal signalType='Automatic'", "other", "10,-3", on("west", "Downstream")));

        assertEquals(
                List.of(
                        "far: 40 m from its joint, and not at least 9 and at most 15",
                        "last: ahead.InsulatedJoint.metres is absent, expected at least 9 and at most 15"),
                said("Joint", design));
    }

    @Test
    void everyKindOfConditionIsPutInWords() throws IOException {
        Design design = design("""
                - {name: Words, beyondSchema: true, path: [Sign, Signal], expect: {
                    signalType: [Automatic, Distant], name: {not: s}, beyond: "*", size: {above: 1, below: 3, not: 2}}}
                """, signal("s", 60));

        assertEquals(
                List.of("s: signalType is Controlled, expected Automatic or Distant; name is s, expected a value other"
                        + " than s; beyond is absent, expected a value; size is absent, expected more than 1 and less"
                        + " than 3, but not 2"),
                said("Words", design));
    }

    @Test
    void aCheckYieldsToAnotherUnlessThatIsOff() throws IOException {
        String checks = BEFORE_JOINT + """
                  yieldsTo: Far
                - {name: Far, path: Signal, severity: %s, expect: {ahead.InsulatedJoint.metres: {to: 36}}}
                """;
        String[] signals = {signal("bit", 80), signal("far", 60)};

        Design both = design(checks.formatted("error"), signals);
        assertEquals(
                List.of("bit"),
                of("Joint", both).stream().map(DesignFinding::name).toList());
        assertEquals(
                List.of("far"),
                of("Far", both).stream().map(DesignFinding::name).toList());
        for (String off : List.of("off", "false")) {
            Design one = design(checks.formatted(off), signals);
            assertEquals(2, of("Joint", one).size());
            assertEquals(List.of(), of("Far", one));
        }
    }

    @Test
    void checksThatYieldToEachOtherBothSpeak() throws IOException {
        Design design = design("""
                - {name: One, path: Signal, expect: {name: x}, yieldsTo: Two}
                - {name: Two, path: Signal, expect: {name: y}, yieldsTo: One}
                """, signal("s", 60));

        assertEquals(List.of("s: name is s, expected x"), said("One", design));
        assertEquals(List.of("s: name is s, expected y"), said("Two", design));
    }

    @Test
    void aCheckThatCannotBeWorkedOutSaysSoAndLosesNothingElse() throws IOException {
        Design design = design(BEFORE_JOINT, signal("broken", 50), signal("far", 60));
        Definitions definitions = Face.Inner.of(design.library()).definitions();
        Path file = folder.resolve("a.xml");
        SituationModel model = new DesignLoader(file, definitions.settings().network(), warning -> {}, count -> {})
                .load(ImxReader.forDesign(file, design.library(), warning -> {}))
                .get(0);
        Scopes scopes = new Scopes(definitions.settings().network());
        IconFinder failing = new IconFinder(design.library(), "5.0.0", object -> {
            if (object.name().equals("broken")) {
                throw new IllegalStateException("no way");
            }
            return new ImxSubject(object, scopes, ImxSubject.within(model));
        });
        List<Check> joint = definitions.checks(definitions.versions().get(8), new Findings()).stream()
                .filter(check -> check.key().equals("joint"))
                .toList();

        List<String> messages = new ArrayList<>();
        new DesignChecker(
                        joint,
                        List.of(),
                        List.of(new CheckedSituation(
                                file,
                                definitions,
                                "5.0.0",
                                List.of(),
                                List.of(),
                                List.of(),
                                failing,
                                model,
                                new ProjectChanges(new Lazy<>(List::of), Set.of()),
                                null)))
                .run((finding, presence) -> messages.add(finding.message()));

        assertEquals(
                List.of(
                        "this check could not be completed, so it may have missed something:"
                                + " java.lang.IllegalStateException: no way",
                        "ahead.InsulatedJoint.metres is 40, expected at least 9 and at most 15"),
                messages);
    }

    @Test
    void everyKindOfWarningAboutADesignIsABundledFinding() {
        Definitions bundled = BundledSet.definitions();
        List<CheckMatcher> checks = bundled.checks(bundled.versions().get(0), new Findings()).stream()
                .filter(check -> check.inspection().equals(Optional.of(InspectionKind.WARNINGS)))
                .map(check -> new CheckMatcher(check, List.of()))
                .toList();

        // The first and the last are found by the inspection of references, and the others are about a comparison.
        assertEquals(
                List.of(
                        WarningKind.MISSING_CONNECTION,
                        WarningKind.REPEATED_PUIC_COMPARED,
                        WarningKind.MORE_REPEATED_PUICS,
                        WarningKind.EXTENSION_WITHOUT_OBJECT),
                Stream.of(WarningKind.values())
                        .filter(kind -> checks.stream()
                                .noneMatch(check ->
                                        check.fails(Map.of(), Map.of("found.kind", InspectionKind.wordFor(kind)))))
                        .toList());
    }

    @Test
    void objectsWithOneCauseAreOneFindingThatAccountsForThemAll() throws IOException {
        Design design = design(
                """
                - {name: Gone, inspect: warnings, when: {found.kind: missing-connection}, message: "{found.text}"}
                - {name: Named, path: Sign, expect: {name: "*"}, yieldsTo: Gone}
                """,
                point("Sign", "a", "1,1", on("gone", "Upstream")),
                point("Sign", "b", "2,2", on("gone", "Upstream")),
                point("Sign", "c", "3,3"));

        assertEquals(List.of(": rail connection gone is not in the design (2 references)"), said("Gone", design));
        assertEquals(
                List.of("b"),
                of("Gone", design).get(0).related().stream()
                        .map(DesignObject::puic)
                        .toList());
        assertEquals(
                List.of(Optional.of("c")),
                of("Named", design).stream().map(DesignFinding::puic).toList());
    }

    @Test
    void aFindingAboutAFileIsSaidOnceAndAccountsForEveryObject() throws IOException {
        String objects = PassingLoop.TRACKS + PassingLoop.JOINTS + signal("far", 60);
        Design design = open(BEFORE_JOINT + """
                  yieldsTo: Abroad
                - {name: Abroad, description: Here., inspect: warnings, when: {found.kind: design-outside-bounds}}
                """, Sketch.project(folder.resolve("p.xml"), objects, objects));

        assertEquals(List.of(), of("Joint", design));
        assertEquals(List.of(": Here."), said("Abroad", design));
        DesignFinding finding = of("Abroad", design).get(0);
        assertEquals(Optional.empty(), finding.origin());
        assertEquals(DesignFinding.identityOf("Abroad", null, null, null, "Here."), finding.identity());
    }

    @Test
    void aProjectSaysOnceWhatBothSituationsHave() throws IOException {
        String track = PassingLoop.TRACKS + PassingLoop.JOINTS;
        Design design = open(
                BEFORE_JOINT,
                Sketch.project(
                        folder.resolve("p.xml"),
                        track + signal("kept", 60) + signal("mended", 50) + signal("broken", 88),
                        track + signal("kept", 61) + signal("mended", 88) + signal("broken", 40)));

        assertEquals(
                List.of(
                        "broken INTRODUCED NewSituation",
                        "kept EXISTING NewSituation",
                        "mended MENDED InitialSituation"),
                of("Joint", design).stream()
                        .map(each -> each.name() + " " + each.origin().orElseThrow() + " " + each.situation())
                        .toList());
        assertEquals(
                design.situation("initial").find("mended"),
                of("Joint", design).get(2).object());
    }

    @Test
    void anIdentityIgnoresNumbersButNotNames() {
        String identity = DesignFinding.identityOf("A", "P", "Signal", "10", "is 1 metre from 12b, at -3.5");

        assertEquals(identity, DesignFinding.identityOf("A", "p", "Signal", "11", "is 2.25 metres from 12b, at 4"));
        assertNotEquals(identity, DesignFinding.identityOf("A", "P", "Signal", "10", "is 1 metre from 13b, at -3.5"));
        assertNotEquals(identity, DesignFinding.identityOf("A", "Q", "Signal", "10", "is 1 metre from 12b, at -3.5"));
        assertNotEquals(
                DesignFinding.identityOf("A", null, "Signal", "10", ""),
                DesignFinding.identityOf("A", "", "Signal", "11", ""));
    }

    @Test
    void aFloodIsCutOffAndHidesNoOtherCheck() throws IOException {
        String signs = IntStream.range(0, CheckFinding.MOST + 7)
                .mapToObj(i -> "<Sign puic='n" + i + "'/>")
                .collect(Collectors.joining());
        Design design = design(
                "- {name: Flood, path: Sign, severity: error, expect: {name: '*'}}\n" + BEFORE_JOINT,
                signs,
                signal("far", 60));

        List<DesignFinding> flood = of("Flood", design);
        assertEquals(CheckFinding.MOST + 1, flood.size());
        assertEquals(
                CheckFinding.MOST + 7,
                flood.stream().mapToInt(DesignFinding::count).sum());
        assertEquals(
                "7 more findings are not listed, because a check lists at most 5000",
                flood.get(CheckFinding.MOST).message());
        assertEquals(1, of("Joint", design).size());
    }

    @Test
    void aWarningIsAFindingForEachOfItsObjects() throws IOException {
        Design design = design(
                "- {name: Twice, inspect: warnings, path: Signal, when: {found.kind: repeated-puic}}",
                signal("a", 10),
                signal("a", 20),
                signal("a", 30),
                point("Sign", "b", "1,1"),
                point("Sign", "b", "2,2"));

        List<DesignFinding> findings = of("Twice", design);
        assertEquals(
                List.of(20.0, 30.0),
                findings.stream()
                        .map(each -> each.object()
                                .orElseThrow()
                                .imx()
                                .point()
                                .orElseThrow()
                                .x())
                        .toList());
        assertEquals(
                design.defaultSituation().find("a").stream().toList(),
                findings.get(0).related());
    }
}
