package dev.atomport.internal.source;

import static dev.atomport.internal.source.StageProperty.ARRAYED_INPUTS;
import static dev.atomport.internal.source.StageProperty.ARRAYED_OUTPUTS;
import static dev.atomport.internal.source.StageProperty.BARRIERS;
import static dev.atomport.internal.source.StageProperty.CALLS_SHADERS;
import static dev.atomport.internal.source.StageProperty.DERIVATIVES;
import static dev.atomport.internal.source.StageProperty.EMITS_VERTICES;
import static dev.atomport.internal.source.StageProperty.FEEDS_RASTERIZER;
import static dev.atomport.internal.source.StageProperty.HAS_HIT;
import static dev.atomport.internal.source.StageProperty.HAS_PRIMITIVE;
import static dev.atomport.internal.source.StageProperty.HAS_RAY;
import static dev.atomport.internal.source.StageProperty.MESH_PIPELINE;
import static dev.atomport.internal.source.StageProperty.PATCHES;
import static dev.atomport.internal.source.StageProperty.RAY_PIPELINE;
import static dev.atomport.internal.source.StageProperty.TRACES_RAYS;
import static dev.atomport.internal.source.StageProperty.VARYINGS;
import static dev.atomport.internal.source.StageProperty.WORKGROUP;

import dev.atomport.Stage;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What differs between the stages. Other code names a stage only for what that one stage alone can ever have. */
public final class StageTable {
    /**
     * One stage.
     *
     * @param next the stages that its outputs can go straight to
     * @param otherExtensions those that its files also have, besides GLSL's and the profile
     */
    public record Row(
            Glsl glsl, Hlsl hlsl, Set<StageProperty> properties, Set<Stage> next, List<String> otherExtensions) {
        public boolean hasExtension(String word) {
            return glsl.extension().equals(word)
                    || (isToldByName() && hlsl.profile().equals(word))
                    || otherExtensions.contains(word);
        }

        /**
         * Whether a profile or a word in a name can tell this stage. The others' sources always say what they are, and their
         * words (mesh, task, as, lib) mean other things too.
         */
        public boolean isToldByName() {
            return !properties.contains(MESH_PIPELINE) && !properties.contains(RAY_PIPELINE);
        }
    }

    /** Its file extension, its name in {@code #pragma shader_stage}, the macro that glslang defines, and its {@code shaderc_shader_kind}. */
    public record Glsl(String extension, String pragma, String macro, int shadercKind) {}

    /** DXC's profile, its name in {@code [shader("...")]} and {@code __SHADER_STAGE_*}, and that macro's value. */
    public record Hlsl(String profile, String attribute, int dxilKind) {}

    private static final Map<Stage, Row> ROWS = new EnumMap<>(Stage.class);

    static {
        for (Stage stage : Stage.values()) {
            ROWS.put(stage, row(stage));
        }
    }

    private StageTable() {}

    private static Row row(Stage stage) {
        return switch (stage) {
            case COMPUTE ->
                new Row(
                        new Glsl("comp", "compute", "GL_COMPUTE_SHADER", 2),
                        new Hlsl("cs", "compute", 5),
                        Set.of(WORKGROUP, BARRIERS, DERIVATIVES),
                        Set.of(),
                        List.of("csh"));
            case VERTEX ->
                new Row(
                        new Glsl("vert", "vertex", "GL_VERTEX_SHADER", 0),
                        new Hlsl("vs", "vertex", 1),
                        Set.of(VARYINGS, FEEDS_RASTERIZER),
                        Set.of(Stage.HULL, Stage.GEOMETRY, Stage.FRAGMENT),
                        List.of("vsh"));
            case HULL ->
                new Row(
                        new Glsl("tesc", "tesscontrol", "GL_TESSELLATION_CONTROL_SHADER", 4),
                        new Hlsl("hs", "hull", 3),
                        Set.of(VARYINGS, ARRAYED_INPUTS, ARRAYED_OUTPUTS, PATCHES, BARRIERS),
                        Set.of(Stage.DOMAIN),
                        List.of("tcs"));
            case DOMAIN ->
                new Row(
                        new Glsl("tese", "tesseval", "GL_TESSELLATION_EVALUATION_SHADER", 5),
                        new Hlsl("ds", "domain", 4),
                        Set.of(VARYINGS, ARRAYED_INPUTS, PATCHES, FEEDS_RASTERIZER),
                        Set.of(Stage.GEOMETRY, Stage.FRAGMENT),
                        List.of("tes"));
            case GEOMETRY ->
                new Row(
                        new Glsl("geom", "geometry", "GL_GEOMETRY_SHADER", 3),
                        new Hlsl("gs", "geometry", 2),
                        Set.of(VARYINGS, ARRAYED_INPUTS, EMITS_VERTICES, FEEDS_RASTERIZER),
                        Set.of(Stage.FRAGMENT),
                        List.of("gsh"));
            case FRAGMENT ->
                new Row(
                        new Glsl("frag", "fragment", "GL_FRAGMENT_SHADER", 1),
                        new Hlsl("ps", "pixel", 0),
                        Set.of(VARYINGS, DERIVATIVES),
                        Set.of(),
                        List.of("fs", "fsh", "psh"));
            case TASK ->
                new Row(
                        new Glsl("task", "task", "GL_TASK_SHADER_EXT", 26),
                        new Hlsl("as", "amplification", 14),
                        Set.of(MESH_PIPELINE, WORKGROUP, BARRIERS, DERIVATIVES),
                        Set.of(),
                        List.of());
            case MESH ->
                new Row(
                        new Glsl("mesh", "mesh", "GL_MESH_SHADER_EXT", 27),
                        new Hlsl("ms", "mesh", 13),
                        Set.of(
                                MESH_PIPELINE,
                                WORKGROUP,
                                BARRIERS,
                                DERIVATIVES,
                                VARYINGS,
                                ARRAYED_OUTPUTS,
                                FEEDS_RASTERIZER),
                        Set.of(Stage.FRAGMENT),
                        List.of());
            case RAYGEN, INTERSECTION, ANYHIT, CLOSESTHIT, MISS, CALLABLE -> rayRow(stage);
        };
    }

    private static Row rayRow(Stage stage) {
        return switch (stage) {
            case RAYGEN ->
                rays(
                        new Glsl("rgen", "raygen", "GL_RAY_GENERATION_SHADER_EXT", 14),
                        "raygeneration",
                        7,
                        TRACES_RAYS,
                        CALLS_SHADERS);
            case INTERSECTION ->
                rays(
                        new Glsl("rint", "intersect", "GL_INTERSECTION_SHADER_EXT", 18),
                        "intersection",
                        8,
                        HAS_RAY,
                        HAS_PRIMITIVE);
            case ANYHIT ->
                rays(
                        new Glsl("rahit", "anyhit", "GL_ANY_HIT_SHADER_EXT", 15),
                        "anyhit",
                        9,
                        HAS_RAY,
                        HAS_PRIMITIVE,
                        HAS_HIT);
            case CLOSESTHIT ->
                rays(
                        new Glsl("rchit", "closest", "GL_CLOSEST_HIT_SHADER_EXT", 16),
                        "closesthit",
                        10,
                        HAS_RAY,
                        HAS_PRIMITIVE,
                        HAS_HIT,
                        TRACES_RAYS,
                        CALLS_SHADERS);
            case MISS ->
                rays(
                        new Glsl("rmiss", "miss", "GL_MISS_SHADER_EXT", 17),
                        "miss",
                        11,
                        HAS_RAY,
                        TRACES_RAYS,
                        CALLS_SHADERS);
            case CALLABLE ->
                rays(new Glsl("rcall", "callable", "GL_CALLABLE_SHADER_EXT", 19), "callable", 12, CALLS_SHADERS);
            default -> throw new IllegalArgumentException(stage.name());
        };
    }

    private static Row rays(Glsl glsl, String attribute, int dxilKind, StageProperty... properties) {
        return new Row(
                glsl,
                new Hlsl("lib", attribute, dxilKind),
                Set.copyOf(EnumSet.of(RAY_PIPELINE, properties)),
                Set.of(),
                List.of());
    }

    public static Row of(Stage stage) {
        return Objects.requireNonNull(ROWS.get(stage));
    }

    /** The first stage whose row passes a test. */
    public static @Nullable Stage find(Predicate<Row> test) {
        for (Stage stage : ROWS.keySet()) {
            if (test.test(of(stage))) {
                return stage;
            }
        }
        return null;
    }

    /** What messages and {@code --stage} call it. */
    public static String name(Stage stage) {
        return stage.name().toLowerCase(Locale.ROOT);
    }

    /** Some file extensions, and those that ports in GLSL have. */
    public static Set<String> withGlslExtensions(String... others) {
        List<String> extensions = new ArrayList<>(List.of(others));
        ROWS.values().forEach(row -> extensions.add(row.glsl().extension()));
        return Set.copyOf(extensions);
    }

    /** Some file extensions, and all that tell a stage. */
    public static Set<String> withAllExtensions(Set<String> others) {
        List<String> extensions = new ArrayList<>(others);
        for (Row row : ROWS.values()) {
            extensions.add(row.glsl().extension());
            extensions.addAll(row.isToldByName() ? List.of(row.hlsl().profile()) : List.of());
            extensions.addAll(row.otherExtensions());
        }
        return Set.copyOf(extensions);
    }

    public static boolean isArrayed(Stage stage, boolean output) {
        return (output ? ARRAYED_OUTPUTS : ARRAYED_INPUTS).holdsFor(stage);
    }

    /** Whether its inputs are vertex attributes or its outputs render targets, so that no stage is on their other side. */
    public static boolean facesHost(Stage stage, boolean output) {
        return stage == (output ? Stage.FRAGMENT : Stage.VERTEX);
    }
}
