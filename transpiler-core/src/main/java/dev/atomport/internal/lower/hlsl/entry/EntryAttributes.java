package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.GlslTarget;
import dev.atomport.Options;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.stage.Tessellation;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StageMode;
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
            case HULL -> builder.hull(primitive, Objects.requireNonNull(patch), linked, options.target());
            case DOMAIN -> builder.domain(primitive, linked != null, options.target());
            case GEOMETRY -> builder.geometry();
            case FRAGMENT -> builder.fragment(options.shaderModel() >= 60);
            case VERTEX -> {}
        }
        builder.reportDropped();
        return builder.attributes;
    }

    static Expr required(Shader shader, String name) {
        StageMode mode = shader.mode(name);
        if (mode == null || mode.value() == null) {
            throw StageProblem.MISSING_STAGE_LAYOUT.refuse(shader.entry().origin(), name);
        }
        return mode.value();
    }

    private void compute() {
        List<Expr> size = new ArrayList<>();
        for (String axis : StageMode.GROUP_SIZE) {
            size.add(shader.mode(axis) == null ? Exprs.integer(1, at) : required(shader, axis));
        }
        List<Integer> counts = shader.groupSize();
        if ((double) counts.get(0) * counts.get(1) * counts.get(2) > StageMode.MOST_THREADS) {
            throw StageProblem.GROUP_TOO_LARGE.refuse(size.get(0).origin(), StageMode.MOST_THREADS);
        } else if (counts.get(2) > StageMode.MOST_THREADS_IN_Z) {
            diagnostics.report(StageProblem.GROUP_TOO_DEEP, size.get(2).origin(), StageMode.MOST_THREADS_IN_Z);
        }
        attributes.add(new Attribute("numthreads", size, null, commented(StageMode.GROUP_SIZE.get(0))));
    }

    private void hull(Primitive primitive, FunctionSymbol patch, @Nullable Tessellation linked, GlslTarget api) {
        String topology = linked != null
                ? topology(primitive, linked.layout(), api)
                : primitive.name().equals("isoline") ? "line" : "triangle_cw";
        text("domain", primitive.name());
        text("partitioning", partitioning(linked == null ? List.of() : linked.layout()));
        text("outputtopology", topology);
        number("outputcontrolpoints", "vertices");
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
    static List<String> tessellator(Shader shader) {
        List<String> layout =
                new ArrayList<>(List.of("fractional_even_spacing", "fractional_odd_spacing", "cw", "point_mode"));
        layout.removeIf(name -> shader.mode(name) == null);
        return layout;
    }

    private static String partitioning(List<String> layout) {
        return layout.contains("fractional_even_spacing")
                ? "fractional_even"
                : layout.contains("fractional_odd_spacing") ? "fractional_odd" : "integer";
    }

    private static String topology(Primitive primitive, List<String> layout, GlslTarget api) {
        // OpenGL's domain is the mirror image of Vulkan's and Direct3D's.
        String triangles = layout.contains("cw") == (api == GlslTarget.VULKAN) ? "triangle_cw" : "triangle_ccw";
        return layout.contains("point_mode") ? "point" : primitive.name().equals("isoline") ? "line" : triangles;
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
        number("maxvertexcount", "max_vertices");
        if (has("invocations")) {
            number("instance", "invocations");
        }
    }

    private void fragment(boolean vulkanAttributes) {
        StageMode centre = shader.mode("pixel_center_integer");
        StageMode coverage = shader.mode("post_depth_coverage");
        if (centre != null) {
            throw StageProblem.PIXEL_CENTRE.refuse(centre.origin());
        }
        if (has("early_fragment_tests") || coverage != null) {
            attributes.add(new Attribute("earlydepthstencil", List.of(), null, commented("early_fragment_tests")));
        }
        if (coverage != null && vulkanAttributes) {
            // DXC reads no attribute in double brackets after one in single brackets.
            attributes.add(0, new Attribute("vk::post_depth_coverage", List.of(), null, at));
        } else if (coverage != null) {
            diagnostics.report(StageProblem.LAYOUT_DROPPED, coverage.origin(), coverage.name());
        }
    }

    private void reportDropped() {
        for (Decl.Modes modes : shader.all(Decl.Modes.class)) {
            for (StageMode mode : modes.modes()) {
                if (!isPorted(mode.name())) {
                    diagnostics.report(StageProblem.LAYOUT_DROPPED, mode.origin(), mode.name());
                }
            }
        }
    }

    private static boolean isPorted(String name) {
        return switch (name) {
            case "vertices", "triangles", "quads", "isolines", "cw", "ccw", "point_mode", "invariant" -> true;
            case "points", "lines", "line_strip", "triangle_strip", "max_vertices", "invocations", "stream" -> true;
            case "early_fragment_tests", "post_depth_coverage", "origin_upper_left" -> true;
            default ->
                name.startsWith("local_size_")
                        || name.startsWith("depth_")
                        || name.startsWith("precise ")
                        || name.endsWith("_spacing")
                        || name.endsWith("_adjacency")
                        || name.contains("_interlock_");
        };
    }

    private boolean has(String mode) {
        return shader.mode(mode) != null;
    }

    private void text(String name, String text) {
        attributes.add(new Attribute(name, List.of(), text, at));
    }

    private void number(String name, String mode) {
        attributes.add(new Attribute(name, List.of(required(shader, mode)), null, commented(mode)));
    }

    private static boolean states(Decl.Modes modes, String name) {
        for (StageMode mode : modes.modes()) {
            if (mode.name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** The origin of a mode's attribute, which takes along the comments on its {@code layout} declaration. */
    private Origin commented(String mode) {
        for (Decl.Modes modes : shader.all(Decl.Modes.class)) {
            Origin origin = modes.origin();
            if (states(modes, mode) && !origin.inHeader()) {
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
