package dev.atomport.internal.stage.normalise;

import dev.atomport.GlslTarget;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.stage.Commented;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.stage.Tessellation;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns the attributes and signature of an HLSL entry point into GLSL's layout qualifiers. */
final class EntryModes {

    private final Shader shader;
    private final Phase entry;
    private final Options options;
    private final Diagnostics diagnostics;
    private final Origin at;
    private final List<StageMode> modes = new ArrayList<>();

    private EntryModes(Shader shader, Phase entry, Options options, Diagnostics diagnostics) {
        this.shader = shader;
        this.entry = entry;
        this.options = options;
        this.diagnostics = diagnostics;
        this.at = entry.function.origin().derived();
    }

    /** The declarations that precede the entry. The shader still has its other entries, which may be its hull shader. */
    static List<Decl> of(
            Shader shader, Phase entry, @Nullable Tessellation linked, Options options, Diagnostics diagnostics) {
        EntryModes builder = new EntryModes(shader, entry, options, diagnostics);
        switch (shader.stage()) {
            case COMPUTE, TASK -> builder.compute();
            case MESH -> builder.mesh();
            case HULL -> builder.hull(linked != null);
            case DOMAIN -> builder.domain(linked);
            case GEOMETRY -> builder.geometry();
            case FRAGMENT -> builder.fragment();
            case VERTEX, RAYGEN, INTERSECTION, ANYHIT, CLOSESTHIT, MISS, CALLABLE -> {}
        }
        return builder.declarations();
    }

    private void compute() {
        Attribute threads = required("numthreads");
        if (threads.arguments().size() != ExecutionMode.GROUP_SIZE.size()) {
            throw EntryProblem.BAD_ENTRY_ATTRIBUTE.refuse(threads.origin(), threads.name(), "three positive constants");
        }
        for (int i = 0; i < threads.arguments().size(); i++) {
            Expr size = count(threads, i);
            if (Constants.integer(size).orElse(0) > (i == 2 ? StageMode.MOST_THREADS_IN_Z : StageMode.MOST_THREADS)) {
                throw EntryProblem.BAD_ENTRY_ATTRIBUTE.refuse(
                        size.origin(),
                        threads.name(),
                        "at most " + StageMode.MOST_THREADS + " in x and y, and " + StageMode.MOST_THREADS_IN_Z
                                + " in z");
            }
            modes.add(new StageMode(ExecutionMode.GROUP_SIZE.get(i), false, size, at));
        }
    }

    private void mesh() {
        compute();
        Attribute topology = required("outputtopology");
        int corners = List.of("point", "line", "triangle").indexOf(word(topology)) + 1;
        Type.Array vertices = entry.meshArray("vertices");
        Type.Array indices = entry.meshArray("indices");
        if (corners == 0) {
            throw EntryProblem.BAD_ENTRY_ATTRIBUTE.refuse(
                    topology.origin(), topology.name(), "point, line or triangle");
        } else if (indices != null && Types.components(indices.element()) != corners) {
            throw EntryProblem.MISSING_ENTRY_PARAMETER.refuse(
                    topology.origin(), "mesh", corners + " indices for each " + word(topology));
        }
        flag(ExecutionMode.MESH_TOPOLOGIES.get(corners - 1), true);
        modes.add(new StageMode(ExecutionMode.MAX_VERTICES, true, length(vertices), at));
        modes.add(new StageMode(ExecutionMode.MAX_PRIMITIVES, true, length(indices), at));
    }

    /** Direct3D lets a mesh shader give nothing, and Vulkan wants room for something. */
    private Expr length(Type.@Nullable Array array) {
        return array != null && array.written() != null
                ? array.written()
                : Exprs.integer(array == null ? 1 : array.length(), at);
    }

    /** What a hull or domain shader states; null for the other stages, and if the spacing is missing. */
    static @Nullable Tessellation tessellation(Decl.Function entry, Stage stage, GlslTarget target) {
        if (stage != Stage.DOMAIN && (stage != Stage.HULL || find(entry, "partitioning") == null)) {
            return null;
        }
        List<ExecutionMode> layout = new ArrayList<>(List.of(primitive(required(entry, "domain", stage))));
        layout.addAll(tessellator(entry, target));
        long points = stage == Stage.HULL
                ? Constants.integer(count(required(entry, "outputcontrolpoints", stage), 0))
                        .orElse(0)
                : 0;
        return new Tessellation(layout, (int) points);
    }

    private void hull(boolean linked) {
        modes.add(new StageMode(ExecutionMode.VERTICES, true, count(required("outputcontrolpoints"), 0), at));
        if (linked) {
            return;
        }
        for (Decl.Function other : shader.all(Decl.Function.class)) {
            if (find(other, "domain") != null && find(other, "patchconstantfunc") == null) {
                return;
            }
        }
        Attribute domain = required("domain");
        List<ExecutionMode> layout = new ArrayList<>(List.of(primitive(domain)));
        layout.addAll(tessellator(entry.function, options.target()));
        diagnostics.report(
                EntryProblem.TESSELLATOR_ELSEWHERE,
                domain.origin(),
                layout.stream().map(ExecutionMode::glsl).collect(Collectors.joining(", ")));
    }

    private void domain(@Nullable Tessellation linked) {
        if (linked != null) {
            linked.layout().forEach(kind -> flag(kind, false));
            return;
        }
        Attribute domain = required("domain");
        flag(primitive(domain), false);
        Set<List<ExecutionMode>> stated = new HashSet<>();
        for (Decl.Function other : shader.all(Decl.Function.class)) {
            Attribute same = find(other, "domain");
            if (same != null && Objects.equals(same.text(), domain.text()) && find(other, "partitioning") != null) {
                stated.add(tessellator(other, options.target()));
            }
        }
        if (stated.size() == 1) {
            stated.iterator().next().forEach(kind -> flag(kind, false));
        } else {
            diagnostics.report(EntryProblem.TESSELLATOR_UNKNOWN, domain.origin());
        }
    }

    private static ExecutionMode primitive(Attribute domain) {
        return switch (word(domain)) {
            case "tri" -> ExecutionMode.TRIANGLES;
            case "quad" -> ExecutionMode.QUADS;
            case "isoline" -> ExecutionMode.ISOLINES;
            default -> throw EntryProblem.BAD_ENTRY_ATTRIBUTE.refuse(domain.origin(), "domain", "tri, quad or isoline");
        };
    }

    private static List<ExecutionMode> tessellator(Decl.Function hull, GlslTarget target) {
        List<ExecutionMode> layout = new ArrayList<>();
        Attribute partitioning = find(hull, "partitioning");
        if (partitioning != null) {
            layout.add(
                    switch (word(partitioning)) {
                        case "integer" -> ExecutionMode.EQUAL_SPACING;
                        case "fractional_even" -> ExecutionMode.FRACTIONAL_EVEN_SPACING;
                        case "fractional_odd" -> ExecutionMode.FRACTIONAL_ODD_SPACING;
                        default ->
                            throw EntryProblem.BAD_ENTRY_ATTRIBUTE.refuse(
                                    partitioning.origin(),
                                    "partitioning",
                                    "integer, fractional_even or fractional_odd in a port; GLSL has no other spacing");
                    });
        }
        Attribute topology = find(hull, "outputtopology");
        String shape = topology == null ? "" : word(topology);
        if (shape.equals("point")) {
            layout.add(ExecutionMode.POINT_MODE);
        } else if (shape.startsWith("triangle_")) {
            // Vulkan's domain has Direct3D's origin, in the upper left corner; OpenGL's is its mirror image.
            layout.add(
                    shape.equals("triangle_cw") == (target == GlslTarget.VULKAN)
                            ? ExecutionMode.CW
                            : ExecutionMode.CCW);
        }
        return layout;
    }

    private void geometry() {
        String primitive = null;
        for (Variable parameter : entry.inputs.keySet()) {
            primitive = parameter.io() != null && parameter.io().primitive() != null
                    ? parameter.io().primitive()
                    : primitive;
        }
        if (primitive == null || entry.streams.isEmpty()) {
            throw EntryProblem.MISSING_ENTRY_PARAMETER.refuse(
                    entry.function.symbol().origin(), "geometry", "an input primitive and an output stream");
        }
        flag(
                switch (primitive) {
                    case "point" -> ExecutionMode.POINTS;
                    case "line" -> ExecutionMode.LINES;
                    case "triangle" -> ExecutionMode.TRIANGLES;
                    case "lineadj" -> ExecutionMode.LINES_ADJACENCY;
                    default -> ExecutionMode.TRIANGLES_ADJACENCY;
                },
                false);
        Attribute instances = find(entry.function, "instance");
        if (instances != null) {
            modes.add(new StageMode(ExecutionMode.INVOCATIONS, false, count(instances, 0), at));
        }
        Type.Stream stream =
                (Type.Stream) entry.streams.keySet().iterator().next().type();
        flag(
                List.of(ExecutionMode.POINTS, ExecutionMode.LINE_STRIP, ExecutionMode.TRIANGLE_STRIP)
                        .get(stream.vertices() - 1),
                true);
        modes.add(new StageMode(ExecutionMode.MAX_VERTICES, true, count(required("maxvertexcount"), 0), at));
    }

    private void fragment() {
        if (find(entry.function, "earlydepthstencil") != null) {
            flag(ExecutionMode.EARLY_FRAGMENT_TESTS, false);
        }
        if (find(entry.function, "vk::post_depth_coverage") != null) {
            flag(ExecutionMode.POST_DEPTH_COVERAGE, false);
        }
        for (LeafVarying leaf : entry.leaves()) {
            switch (leaf.semantic.name()) {
                case "SV_DEPTHGREATEREQUAL" -> flag(ExecutionMode.DEPTH_GREATER, true);
                case "SV_DEPTHLESSEQUAL" -> flag(ExecutionMode.DEPTH_LESS, true);
                default -> {}
            }
        }
    }

    private List<Decl> declarations() {
        if (entry.function.attributes().stream()
                .anyMatch(attribute -> attribute.name().equals("waveopsincludehelperlanes"))) {
            flag(ExecutionMode.HELPERS_IN_WAVES, false);
        }
        List<Decl> declarations = new ArrayList<>();
        for (boolean output : new boolean[] {false, true}) {
            List<StageMode> own = new ArrayList<>(modes);
            own.removeIf(mode -> mode.output() != output);
            if (!own.isEmpty()) {
                declarations.add(new Decl.Modes(own, declarations.isEmpty() ? endOfAttributes() : at));
            }
        }
        for (LeafVarying leaf : entry.leaves()) {
            if (leaf.output
                    && leaf.system() == SystemValue.POSITION
                    && (leaf.field.qualifiers().contains(Qualifier.PRECISE) || isPreciseResult(leaf))
                    && StageProperty.FEEDS_RASTERIZER.holdsFor(shader.stage())) {
                declarations.add(new Decl.Modes(List.of(StageMode.invariant(SystemValue.POSITION, at)), at));
            }
        }
        for (Attribute attribute : entry.function.attributes()) {
            switch (attribute.name()) {
                case "shader", "numthreads", "earlydepthstencil", "vk::post_depth_coverage", "maxvertexcount" -> {}
                case "instance", "domain", "partitioning", "outputtopology", "outputcontrolpoints" -> {}
                // The largest factor is a promise to the driver, which changes no result.
                case "patchconstantfunc", "maxtessfactor", "waveopsincludehelperlanes" -> {}
                default ->
                    diagnostics.report(EntryProblem.ENTRY_ATTRIBUTE_DROPPED, attribute.origin(), attribute.name());
            }
        }
        return declarations;
    }

    /** The tree has no qualifiers on a result, so they are sought among the words before the function's name. */
    private boolean isPreciseResult(LeafVarying leaf) {
        int name = entry.function.symbol().origin().first().index();
        int first = Math.min(name, entry.function.origin().first().index());
        return entry.result != null
                && entry.result.leaves().contains(leaf)
                && entry.text.tokens().subList(first, name).stream().anyMatch(token -> token.is("precise"));
    }

    /** The bracket that closes the last attribute, if a comment trails it, so that the comment goes with the layout. */
    private Origin endOfAttributes() {
        List<Attribute> attributes = entry.function.attributes();
        int last = attributes.isEmpty()
                ? -1
                : attributes.get(attributes.size() - 1).origin().last().index();
        Token bracket = entry.text.tokens().get(last + 1);
        Origin end = Commented.orDerived(Origin.of(bracket), entry.text);
        return bracket.is("]") && end.exact() ? end : at;
    }

    private void flag(ExecutionMode kind, boolean output) {
        modes.add(new StageMode(kind, output, null, at));
    }

    private static Expr count(Attribute attribute, int position) {
        Expr value =
                position < attribute.arguments().size() ? attribute.arguments().get(position) : null;
        if (value == null || Constants.integer(value).orElse(0) < 1) {
            throw EntryProblem.BAD_ENTRY_ATTRIBUTE.refuse(attribute.origin(), attribute.name(), "positive constants");
        }
        return value;
    }

    private static String word(Attribute attribute) {
        return attribute.text() == null ? "" : attribute.text().toLowerCase(Locale.ROOT);
    }

    private Attribute required(String name) {
        return required(entry.function, name, shader.stage());
    }

    static Attribute required(Decl.Function function, String name, Stage stage) {
        Attribute attribute = find(function, name);
        if (attribute == null) {
            throw EntryProblem.MISSING_ENTRY_ATTRIBUTE.refuse(function.symbol().origin(), StageTable.name(stage), name);
        }
        return attribute;
    }

    static @Nullable Attribute find(Decl.Function function, String name) {
        for (Attribute attribute : function.attributes()) {
            if (attribute.name().equals(name)) {
                return attribute;
            }
        }
        return null;
    }
}
