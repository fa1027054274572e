package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.stage.Tessellation;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shape that a stage works on, which HLSL states in full and GLSL only in part.
 *
 * @param name HLSL's domain, or its qualifier for a geometry shader's input
 * @param inputs the number of input vertices
 * @param outputs the number of a hull shader's control points
 */
record Primitive(String name, int inputs, int outputs) {
    private static final int MOST_CONTROL_POINTS = 32;
    private static final List<String> DOMAINS = List.of("isoline", "tri", "quad");
    private static final List<String> BY_VERTICES = List.of("point", "line", "triangle", "lineadj", "", "triangleadj");

    static Primitive of(Shader shader, StageUses uses, @Nullable Tessellation linked, Diagnostics diagnostics) {
        return switch (shader.stage()) {
            case GEOMETRY -> ofGeometry(shader);
            case HULL -> ofHull(shader, uses, linked);
            case DOMAIN -> ofDomain(shader, uses, linked, diagnostics);
            default -> new Primitive("", 0, 0);
        };
    }

    int outerLevels() {
        return corners(name);
    }

    int innerLevels() {
        return corners(name) - 2;
    }

    private static int corners(String domain) {
        return DOMAINS.indexOf(domain) + 2;
    }

    private static Primitive ofGeometry(Shader shader) {
        for (StageMode mode : shader.modes()) {
            int vertices = mode.kind().vertices();
            if (vertices > 0 && !mode.output()) {
                return new Primitive(BY_VERTICES.get(vertices - 1), vertices, 0);
            }
        }
        throw StageProblem.MISSING_STAGE_LAYOUT.refuse(shader.entry().origin(), "of its input, such as triangles");
    }

    /** The domain is the domain shader's, or else the smallest that has all the levels that the shader sets. */
    private static Primitive ofHull(Shader shader, StageUses uses, @Nullable Tessellation linked) {
        Expr vertices = EntryAttributes.required(shader, ExecutionMode.VERTICES);
        int outputs = (int) Constants.integer(vertices).orElse(1);
        if (outputs > MOST_CONTROL_POINTS) {
            throw StageProblem.TOO_MANY_CONTROL_POINTS.refuse(vertices.origin(), MOST_CONTROL_POINTS);
        }
        int outer = uses.levels(SystemValue.TESS_LEVEL_OUTER);
        int inner = uses.levels(SystemValue.TESS_LEVEL_INNER);
        String domain = outer > 3 || inner > 1 ? "quad" : outer == 3 || inner == 1 || outer == 0 ? "tri" : "isoline";
        return new Primitive(
                linked == null ? domain : DOMAINS.get(linked.corners() - 2), patchSize(uses, outputs), outputs);
    }

    private static Primitive ofDomain(
            Shader shader, StageUses uses, @Nullable Tessellation linked, Diagnostics diagnostics) {
        String domain = shader.mode(ExecutionMode.TRIANGLES) != null
                ? "tri"
                : shader.mode(ExecutionMode.QUADS) != null
                        ? "quad"
                        : shader.mode(ExecutionMode.ISOLINES) != null ? "isoline" : null;
        if (domain == null) {
            throw StageProblem.MISSING_STAGE_LAYOUT.refuse(shader.entry().origin(), "triangles, quads or isolines");
        }
        if (linked != null) {
            return new Primitive(domain, linked.points(), 0);
        }
        int size = patchSize(uses, corners(domain));
        if (size != corners(domain) || uses.vertices() != size) {
            diagnostics.report(StageProblem.PATCH_SIZE_ASSUMED, shader.entry().origin(), size);
        }
        return new Primitive(domain, size, 0);
    }

    /** As many vertices as the shader reads; where that is not known, the most there can be, so that none is lost. */
    private static int patchSize(StageUses uses, int usual) {
        if (uses.vertices() == 0 || uses.inputs.containsKey(SystemValue.PATCH_VERTICES)) {
            return uses.vertices() == StageUses.UNBOUNDED ? usual : Math.max(usual, uses.vertices());
        }
        return Math.min(MOST_CONTROL_POINTS, uses.vertices());
    }
}
