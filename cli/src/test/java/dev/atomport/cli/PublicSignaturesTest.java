package dev.atomport.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** It is here since this module sees both public packages. */
class PublicSignaturesTest {
    @Test
    void nothingInternalAppearsInAPublicSignature() {
        List<String> signatures = new ArrayList<>();
        for (JavaClass imported : new ClassFileImporter()
                .withImportOption(location -> !location.contains("/internal/"))
                .importPackages("dev.atomport")) {
            if (Set.of("dev.atomport", "dev.atomport.verify").contains(imported.getPackageName())) {
                addSignatures(imported.reflect(), signatures);
            }
        }
        assertTrue(signatures.stream().anyMatch(each -> each.contains("Project.write(")));
        assertTrue(signatures.stream().anyMatch(each -> each.contains("Verifier.verify(")));
        assertEquals(
                List.of(),
                signatures.stream().filter(each -> each.contains(".internal.")).toList());
    }

    private static void addSignatures(Class<?> type, List<String> signatures) {
        if (!isVisible(type.getModifiers())) {
            return;
        }
        signatures.add(type.toGenericString() + " extends " + type.getGenericSuperclass());
        for (Type implemented : type.getGenericInterfaces()) {
            signatures.add(type + " implements " + implemented);
        }
        List<Executable> members = new ArrayList<>(List.of(type.getDeclaredMethods()));
        members.addAll(List.of(type.getDeclaredConstructors()));
        for (Executable member : members) {
            if (isVisible(member.getModifiers())) {
                signatures.add(member.toGenericString());
            }
        }
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field.getModifiers())) {
                signatures.add(field.toGenericString());
            }
        }
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }
}
