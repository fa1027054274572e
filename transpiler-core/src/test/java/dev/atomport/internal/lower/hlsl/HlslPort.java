package dev.atomport.internal.lower.hlsl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.Diagnostic;
import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Stage;
import dev.atomport.Translation;
import java.util.List;

/** A GLSL shader's port through the whole pipeline, to be asserted on whatever its blanks and line breaks. */
record HlslPort(Translation translation) {
    private static final String EXTENSIONS = """
            #version 460
            #extension GL_EXT_shader_explicit_arithmetic_types : enable
            #extension GL_EXT_scalar_block_layout : enable
            #extension GL_EXT_shader_atomic_float : enable
            #extension GL_EXT_shader_atomic_int64 : enable
            #extension GL_EXT_nonuniform_qualifier : enable
            #extension GL_EXT_null_initializer : enable
            #extension GL_EXT_demote_to_helper_invocation : enable
            #extension GL_ARB_fragment_shader_interlock : enable
            #extension GL_KHR_memory_scope_semantics : enable
            #extension GL_KHR_shader_subgroup_arithmetic : enable
            #extension GL_KHR_shader_subgroup_ballot : enable
            """;

    static HlslPort compute(String globals, String body) {
        return of(Stage.COMPUTE, 66, "layout(local_size_x = 8) in;\n" + globals, body);
    }

    static HlslPort fragment(String globals, String body) {
        return of(Stage.FRAGMENT, 66, "layout(location = 0) out vec4 colour;\n" + globals, body);
    }

    /** A compute shader for Shader Model 5.0. */
    static HlslPort legacy(String globals, String body) {
        return of(Stage.COMPUTE, 50, "layout(local_size_x = 8) in;\n" + globals, body);
    }

    static HlslPort of(Stage stage, int shaderModel, String globals, String body) {
        Options options = Options.builder()
                .language(Language.GLSL)
                .stage(stage)
                .shaderModel(shaderModel)
                .build();
        String text = EXTENSIONS + globals + "\nvoid main() {\n    " + body + "\n}\n";
        return new HlslPort(Atomport.translate(Source.of("test.glsl", text), options));
    }

    HlslPort has(String... fragments) {
        for (String fragment : fragments) {
            assertTrue(
                    squeezed().contains(squeeze(fragment)), () -> "no '" + fragment + "' in:\n" + translation.text());
        }
        return this;
    }

    HlslPort lacks(String fragment) {
        assertFalse(squeezed().contains(squeeze(fragment)), () -> "'" + fragment + "' in:\n" + translation.text());
        return this;
    }

    HlslPort reports(HlslWriterProblem problem) {
        assertEquals(
                problem.severity() != Diagnostic.Severity.ERROR,
                translation.succeeded(),
                translation.diagnostics()::toString);
        assertTrue(
                translation.diagnostics().stream()
                        .anyMatch(diagnostic -> diagnostic.code().equals(problem.code())),
                translation.diagnostics()::toString);
        return this;
    }

    HlslPort reportsNothing() {
        assertEquals(List.of(), translation.diagnostics());
        return this;
    }

    private String squeezed() {
        assertTrue(translation.succeeded(), translation.diagnostics()::toString);
        return squeeze(translation.text());
    }

    private static String squeeze(String text) {
        return text.replaceAll("\\s+", "");
    }
}
