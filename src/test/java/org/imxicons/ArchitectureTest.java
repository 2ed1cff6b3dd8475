package org.imxicons;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.imxicons.definition.yaml.YamlNode;
import org.imxicons.design.Change;
import org.imxicons.design.ChangeKind;
import org.imxicons.design.ComparedSide;
import org.imxicons.design.Comparison;
import org.imxicons.design.Omissions;
import org.imxicons.design.PropertyChange;
import org.imxicons.design.schematic.Schematic;
import org.imxicons.publish.Publish;
import org.imxicons.publish.annotation.ChangeAnnotations;
import org.imxicons.support.Face;
import org.imxicons.svg.Export;
import org.imxicons.svg.SvgCanvas;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses MAIN = new ClassFileImporter().importPath("target/classes");

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void internalCodeIsHandedWhatItNeedsAndNeverLooksBehindAnExportedClass() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "org.imxicons",
                        "org.imxicons.design",
                        "org.imxicons.imx",
                        "org.imxicons.publish",
                        "..cli..",
                        "..server",
                        "..support")
                .and()
                .doNotBelongToAnyOf(Schematic.class)
                .should()
                .accessClassesThat()
                .belongToAnyOf(Face.Inner.class)
                .check(MAIN);
    }

    @Test
    void rawYamlStaysAmongTheDefinitionsAndTheParsersOfConditions() {
        noClasses()
                .that()
                .resideOutsideOfPackages("org.imxicons.definition..", "org.imxicons.rule..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(YamlNode.class)
                .check(MAIN);
    }

    @Test
    void outputsKnowAnnotationsAndNoComparison() {
        noClasses()
                .that(resideInAPackage("org.imxicons.publish..")
                        .and(not(belongToAnyOf(Publish.class, ChangeAnnotations.class))))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(
                        Comparison.class,
                        Change.class,
                        ChangeKind.class,
                        ComparedSide.class,
                        PropertyChange.class,
                        Omissions.class)
                .check(MAIN);
    }

    @Test
    void thePlanAndTheSchematicLeaveWritingSvgToTheSheetWriter() {
        noClasses()
                .that()
                .resideInAnyPackage("..publish.plan", "..publish.schematic", "..publish.paper")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(SvgCanvas.class, Export.class)
                .check(MAIN);
    }

    @Test
    void theToolkitKnowsNothingOfImx() {
        classes()
                .that()
                .resideInAPackage("org.imxicons.svg..")
                .should()
                .onlyDependOnClassesThat()
                .resideOutsideOfPackages(
                        "org.imxicons", "org.imxicons.imx", "org.imxicons.definition", "org.imxicons.vocabulary")
                .check(MAIN);
    }

    @Test
    void theLibraryNeedsNoCommandLineServerOrMapDependency() {
        noClasses()
                .that()
                .resideOutsideOfPackages("..cli..", "..server..", "..geometry", "..design..", "..publish..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("picocli..", "org.eclipse.jetty..", "org.locationtech..")
                .check(MAIN);
    }
}
