package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.GlslTarget;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.stage.Tessellation;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Turns GLSL's layout qualifiers into the attributes of an HLSL entry point. */
final class EntryAttributes {
    private final Shader shader;
    private final Diagnostics diagnostics;
    private final Origin at;
    private final List<Attribute> attributes = new ArrayList<>();

    private EntryAttributes(Shader shader, Diagnostics diagnostics) {
        this.shader = shader;
        this.diagnostics = diagnostics;
        this.at = shader.entry().origin().derived();
    }

    static List<Attribute> of(
            Shader shader,
            Primitive primitive,
            @Nullable FunctionSymbol patch,
            @Nullable Tessellation linked,
            Options options,
            Diagnostics diagnostics) {
        EntryAttributes builder = new EntryAttributes(shader, diagnostics);
        switch (shader.stage()) {
            case COMPUTE -> builder.compute();
            case TASK, MESH -> builder.meshPipeline(new ShaderModel(options.shaderModel()));
            case RAYGEN, INTERSECTION, ANYHIT, CLOSESTHIT, MISS, CALLABLE ->
                builder.rayPipeline(new ShaderModel(options.shaderModel()));
            case HULL -> builder.hull(primitive, Objects.requireNonNull(patch), linked, options.target());
            case DOMAIN -> builder.domain(primitive, linked != null, options.target());
            case GEOMETRY -> builder.geometry();
            case FRAGMENT -> builder.fragment(options.shaderModel() >= 60);
            case VERTEX -> {}
        }
        builder.reportDropped();
        return builder.attributes;
    }

    static Expr required(Shader shader, ExecutionMode kind) {
        StageMode mode = shader.mode(kind);
        if (mode == null || mode.value() == null) {
            throw StageProblem.MISSING_STAGE_LAYOUT.refuse(shader.entry().origin(), kind.glsl());
        }
        return mode.value();
    }

    private void compute() {
        List<Expr> size = new ArrayList<>();
        for (ExecutionMode axis : ExecutionMode.GROUP_SIZE) {
            size.add(shader.mode(axis) == null ? Exprs.integer(1, at) : required(shader, axis));
        }
        List<Integer> counts = shader.groupSize();
        if ((double) counts.get(0) * counts.get(1) * counts.get(2) > StageMode.MOST_THREADS) {
            throw StageProblem.GROUP_TOO_LARGE.refuse(size.get(0).origin(), StageMode.MOST_THREADS);
        } else if (counts.get(2) > StageMode.MOST_THREADS_IN_Z) {
            diagnostics.report(StageProblem.GROUP_TOO_DEEP, size.get(2).origin(), StageMode.MOST_THREADS_IN_Z);
        }
        attributes.add(new Attribute("numthreads", size, null, commented(ExecutionMode.LOCAL_SIZE_X)));
    }

    private void meshPipeline(ShaderModel model) {
        model.require(65, "a " + StageTable.name(shader.stage()) + " shader", at);
        if (shader.stage() == Stage.MESH) {
            int corners = MeshInterface.corners(shader);
            attributes.add(new Attribute(
                    "outputtopology",
                    List.of(),
                    List.of("point", "line", "triangle").get(corners - 1),
                    commented(ExecutionMode.MESH_TOPOLOGIES.get(corners - 1))));
        }
        compute();
        MeshLimits.check(shader, diagnostics);
    }

    private void rayPipeline(ShaderModel model) {
        model.require(63, "a ray-tracing stage", at);
        text("shader", StageTable.of(shader.stage()).hlsl().attribute());
    }

    private void hull(Primitive primitive, FunctionSymbol patch, @Nullable Tessellation linked, GlslTarget api) {
        String topology = linked != null
                ? topology(primitive, linked.layout(), api)
                : primitive.name().equals("isoline") ? "line" : "triangle_cw";
        text("domain", primitive.name());
        text("partitioning", partitioning(linked == null ? List.of() : linked.layout()));
        text("outputtopology", topology);
        number("outputcontrolpoints", ExecutionMode.VERTICES);
        text("patchconstantfunc", patch.name());
        diagnostics.report(
                StageProblem.HULL_ATTRIBUTES_ASSUMED,
                at,
                (linked != null
                                ? ""
                                : "domain (" + primitive.name() + "), partitioning (integer), output topology ("
                                        + topology + ") and ")
                        + "input patch size (" + primitive.inputs() + ")");
    }

    /** The qualifiers for the tessellator that a shader states, other than its domain and the defaults. */
    static List<ExecutionMode> tessellator(Shader shader) {
        List<ExecutionMode> layout = new ArrayList<>(List.of(
                ExecutionMode.FRACTIONAL_EVEN_SPACING,
                ExecutionMode.FRACTIONAL_ODD_SPACING,
                ExecutionMode.CW,
                ExecutionMode.POINT_MODE));
        layout.removeIf(kind -> shader.mode(kind) == null);
        return layout;
    }

    private static String partitioning(List<ExecutionMode> layout) {
        return layout.contains(ExecutionMode.FRACTIONAL_EVEN_SPACING)
                ? "fractional_even"
                : layout.contains(ExecutionMode.FRACTIONAL_ODD_SPACING) ? "fractional_odd" : "integer";
    }

    private static String topology(Primitive primitive, List<ExecutionMode> layout, GlslTarget api) {
        // OpenGL's domain is the mirror image of Vulkan's and Direct3D's.
        String triangles =
                layout.contains(ExecutionMode.CW) == (api == GlslTarget.VULKAN) ? "triangle_cw" : "triangle_ccw";
        return layout.contains(ExecutionMode.POINT_MODE)
                ? "point"
                : primitive.name().equals("isoline") ? "line" : triangles;
    }

    private void domain(Primitive primitive, boolean linked, GlslTarget api) {
        text("domain", primitive.name());
        if (linked) {
            return;
        }
        String partitioning = partitioning(tessellator(shader));
        String topology = topology(primitive, tessellator(shader), api);
        diagnostics.report(
                StageProblem.TESSELLATOR_IN_HULL,
                at,
                "[domain(\"" + primitive.name() + "\")] [partitioning(\"" + partitioning + "\")] [outputtopology(\""
                        + topology + "\")]");
    }

    private void geometry() {
        number("maxvertexcount", ExecutionMode.MAX_VERTICES);
        if (has(ExecutionMode.INVOCATIONS)) {
            number("instance", ExecutionMode.INVOCATIONS);
        }
    }

    private void fragment(boolean vulkanAttributes) {
        StageMode centre = shader.mode(ExecutionMode.PIXEL_CENTER_INTEGER);
        StageMode coverage = shader.mode(ExecutionMode.POST_DEPTH_COVERAGE);
        if (centre != null) {
            throw StageProblem.PIXEL_CENTRE.refuse(centre.origin());
        }
        if (has(ExecutionMode.EARLY_FRAGMENT_TESTS) || coverage != null) {
            attributes.add(
                    new Attribute("earlydepthstencil", List.of(), null, commented(ExecutionMode.EARLY_FRAGMENT_TESTS)));
        }
        if (coverage != null && vulkanAttributes) {
            // DXC reads no attribute in double brackets after one in single brackets.
            attributes.add(0, new Attribute("vk::post_depth_coverage", List.of(), null, at));
        } else if (coverage != null) {
            diagnostics.report(
                    StageProblem.LAYOUT_DROPPED,
                    coverage.origin(),
                    coverage.kind().glsl());
        }
    }

    private void reportDropped() {
        for (StageMode mode : shader.modes()) {
            if (mode.kind() == ExecutionMode.NUM_VIEWS || ExecutionMode.DERIVATIVE_GROUPS.contains(mode.kind())) {
                diagnostics.report(
                        StageProblem.LAYOUT_DROPPED,
                        mode.origin(),
                        mode.origin().first().text());
            }
        }
    }

    private boolean has(ExecutionMode mode) {
        return shader.mode(mode) != null;
    }

    private void text(String name, String text) {
        attributes.add(new Attribute(name, List.of(), text, at));
    }

    private void number(String name, ExecutionMode mode) {
        attributes.add(new Attribute(name, List.of(required(shader, mode)), null, commented(mode)));
    }

    /** The origin of a mode's attribute, which takes along the comments on its {@code layout} declaration. */
    private Origin commented(ExecutionMode kind) {
        for (Decl.Modes modes : shader.all(Decl.Modes.class)) {
            Origin origin = modes.origin();
            if (modes.modes().stream().anyMatch(mode -> mode.kind() == kind) && !origin.inHeader()) {
                if (AttachedComments.precede(origin)) {
                    return origin;
                } else if (AttachedComments.trail(origin, shader)) {
                    return Origin.of(origin.last());
                }
            }
        }
        return at;
    }
}
