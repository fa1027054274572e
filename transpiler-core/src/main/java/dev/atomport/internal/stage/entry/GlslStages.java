package dev.atomport.internal.stage.entry;

import dev.atomport.Stage;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.source.Trivia;
import dev.atomport.internal.syntax.AttributeSyntax;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.UnitSyntax;
import org.jspecify.annotations.Nullable;

/** Tells the stage of a GLSL source, which the language itself never states. */
final class GlslStages {
    private GlslStages() {}

    /** From glslc's {@code #pragma shader_stage}, the extension, layouts, built-ins and the file's name, in that order. */
    static @Nullable Stage infer(UnitSyntax unit) {
        String path = unit.text().file().source().name();
        Stage stage = byPragma(unit.text());
        stage = stage != null ? stage : FileNames.stageByExtension(path);
        stage = stage != null ? stage : byPipelineWords(unit.text());
        stage = stage != null ? stage : byLayouts(unit);
        stage = stage != null ? stage : byBuiltins(unit.text());
        return stage != null ? stage : FileNames.stageByWords(path);
    }

    private static @Nullable Stage byPragma(TokenStream text) {
        for (Token token : text.annotated()) {
            for (int i = 0; i < token.leading().size(); i++) {
                if (token.leading().get(i) instanceof Trivia.Directive pragma
                        && pragma.words().size() > 2
                        && pragma.words().get(0).equals("shader_stage")) {
                    return FileNames.stageCalled(pragma.words().get(2));
                }
            }
        }
        return null;
    }

    /** Before the layouts, which mesh and task shaders share with other stages. */
    private static @Nullable Stage byPipelineWords(TokenStream text) {
        for (Token token : text.tokens()) {
            Stage stage =
                    switch (token.site().file().isHeader() ? "" : token.text()) {
                        case "max_primitives" -> Stage.MESH;
                        case "EmitMeshTasksEXT" -> Stage.TASK;
                        case "reportIntersectionEXT" -> Stage.INTERSECTION;
                        case "ignoreIntersectionEXT", "terminateRayEXT" -> Stage.ANYHIT;
                        case "callableDataInEXT" -> Stage.CALLABLE;
                        default -> null;
                    };
            if (stage != null) {
                return stage;
            }
        }
        return null;
    }

    private static @Nullable Stage byLayouts(UnitSyntax unit) {
        for (DeclSyntax declaration : unit.declarations()) {
            if (declaration instanceof DeclSyntax.Qualifiers qualifiers) {
                for (AttributeSyntax layout : qualifiers.attributes()) {
                    Stage stage = stageWithLayout(layout.name());
                    if (stage != null) {
                        return stage;
                    }
                }
            }
        }
        return null;
    }

    private static @Nullable Stage stageWithLayout(String name) {
        return switch (name) {
            case "vertices" -> Stage.HULL;
            case "quads", "isolines", "equal_spacing", "fractional_even_spacing", "fractional_odd_spacing" ->
                Stage.DOMAIN;
            case "cw", "ccw", "point_mode" -> Stage.DOMAIN;
            case "max_vertices", "invocations", "line_strip", "triangle_strip" -> Stage.GEOMETRY;
            case "early_fragment_tests", "post_depth_coverage" -> Stage.FRAGMENT;
            default -> name.startsWith("local_size_") ? Stage.COMPUTE : null;
        };
    }

    private static @Nullable Stage byBuiltins(TokenStream text) {
        Stage likely = null;
        for (Token token : text.tokens()) {
            Stage certain = stageWithBuiltin(token.text());
            if (certain != null) {
                return certain;
            } else if (token.is("gl_Position")) {
                likely = Stage.VERTEX;
            }
        }
        return likely;
    }

    private static @Nullable Stage stageWithBuiltin(String name) {
        return switch (name) {
            case "gl_GlobalInvocationID", "gl_LocalInvocationID", "gl_LocalInvocationIndex", "gl_WorkGroupID" ->
                Stage.COMPUTE;
            case "gl_VertexIndex", "gl_VertexID", "gl_InstanceIndex", "gl_InstanceID" -> Stage.VERTEX;
            case "gl_out" -> Stage.HULL;
            case "gl_TessCoord" -> Stage.DOMAIN;
            case "EmitVertex", "EmitStreamVertex" -> Stage.GEOMETRY;
            case "gl_FragCoord", "gl_FragDepth", "gl_FragColor", "gl_FragData", "gl_FrontFacing", "discard" ->
                Stage.FRAGMENT;
            case "gl_PointCoord", "gl_SampleID", "gl_SampleMask", "gl_SampleMaskIn", "subpassLoad" -> Stage.FRAGMENT;
            default -> null;
        };
    }
}
