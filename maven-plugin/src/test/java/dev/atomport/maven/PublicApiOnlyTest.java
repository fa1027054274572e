package dev.atomport.maven;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;

/** What the plugin needs, any Java program can have. */
class PublicApiOnlyTest {
    @Test
    void nothingInternalIsUsed() {
        noClasses()
                .that()
                .resideInAPackage("dev.atomport.maven..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("dev.atomport.internal..")
                .check(new ClassFileImporter()
                        .importUrl(TreePorter.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()));
    }
}
