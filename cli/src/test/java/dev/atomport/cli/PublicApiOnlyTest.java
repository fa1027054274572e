package dev.atomport.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** What the command line needs, any Java program can have. */
class PublicApiOnlyTest {
    @Test
    void nothingInternalIsUsed() {
        noClasses()
                .that()
                .resideInAPackage("dev.atomport.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.atomport.internal..")
                .check(new ClassFileImporter()
                        .importUrl(
                                Main.class.getProtectionDomain().getCodeSource().getLocation()));
    }
}
