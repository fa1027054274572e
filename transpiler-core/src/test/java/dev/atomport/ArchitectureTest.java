package dev.atomport;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** The packages in the order that data flows. None may use a later one. */
    private static final List<String> STEPS = List.of(
            "source",
            "diagnostic",
            "preprocess",
            "syntax",
            "parse",
            "tree",
            "layout",
            "analysis",
            "check",
            "stage",
            "print",
            "lower",
            "project",
            "reflect",
            "switches",
            "pipeline",
            "inspect");

    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importUrl(Atomport.class.getProtectionDomain().getCodeSource().getLocation());

    private static String step(String name) {
        return "dev.atomport.internal." + name + "..";
    }

    private static void forbid(String from, String... to) {
        noClasses()
                .that()
                .resideInAPackage(from)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(to)
                .check(CORE);
    }

    @Test
    void noStepUsesALaterOne() {
        for (int i = 0; i < STEPS.size() - 1; i++) {
            forbid(
                    step(STEPS.get(i)),
                    STEPS.stream().skip(i + 1).map(ArchitectureTest::step).toArray(String[]::new));
        }
    }

    @Test
    void onlyTheParserKnowsParboiled() {
        noClasses()
                .that()
                .resideOutsideOfPackage(step("parse"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.parboiled..")
                .check(CORE);
    }

    @Test
    void nothingAfterTheCheckersSeesSyntax() {
        for (String later : List.of("tree", "print", "lower", "reflect")) {
            forbid(step(later), step("syntax"), step("parse"));
        }
    }

    @Test
    void neitherDialectBuildsOnTheOther() {
        forbid("dev.atomport.internal.*.hlsl..", "dev.atomport.internal.*.glsl..");
        forbid("dev.atomport.internal.*.glsl..", "dev.atomport.internal.*.hlsl..");
    }

    @Test
    void theCoreStartsNoProcess() {
        noClasses()
                .that()
                .resideInAPackage("dev.atomport..")
                .and()
                .resideOutsideOfPackages("dev.atomport.cli..", "dev.atomport.benchmarks..", step("validate"))
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ProcessBuilder.class, Process.class)
                .check(CORE);
    }
}
