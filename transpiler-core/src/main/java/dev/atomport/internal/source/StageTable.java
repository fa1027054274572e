package dev.atomport.internal.source;

import static dev.atomport.internal.source.StageProperty.ARRAYED_INPUTS;
import static dev.atomport.internal.source.StageProperty.ARRAYED_OUTPUTS;
import static dev.atomport.internal.source.StageProperty.BARRIERS;
import static dev.atomport.internal.source.StageProperty.DERIVATIVES;
import static dev.atomport.internal.source.StageProperty.EMITS_VERTICES;
import static dev.atomport.internal.source.StageProperty.FEEDS_RASTERIZER;
import static dev.atomport.internal.source.StageProperty.PATCHES;
import static dev.atomport.internal.source.StageProperty.VARYINGS;
import static dev.atomport.internal.source.StageProperty.WORKGROUP;

import dev.atomport.Stage;
import java.util.ArrayList;
import java.util.EnumMap;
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
            return glsl.extension().equals(word) || hlsl.profile().equals(word) || otherExtensions.contains(word);
        }
    }

    /** Its file extension, its names in {@code #pragma shader_stage} and {@code GL_*_SHADER}, and its {@code shaderc_shader_kind}. */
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
                        new Glsl("comp", "compute", "COMPUTE", 2),
                        new Hlsl("cs", "compute", 5),
                        Set.of(WORKGROUP, BARRIERS, DERIVATIVES),
                        Set.of(),
                        List.of("csh"));
            case VERTEX ->
                new Row(
                        new Glsl("vert", "vertex", "VERTEX", 0),
                        new Hlsl("vs", "vertex", 1),
                        Set.of(VARYINGS, FEEDS_RASTERIZER),
                        Set.of(Stage.HULL, Stage.GEOMETRY, Stage.FRAGMENT),
                        List.of("vsh"));
            case HULL ->
                new Row(
                        new Glsl("tesc", "tesscontrol", "TESSELLATION_CONTROL", 4),
                        new Hlsl("hs", "hull", 3),
                        Set.of(VARYINGS, ARRAYED_INPUTS, ARRAYED_OUTPUTS, PATCHES, BARRIERS),
                        Set.of(Stage.DOMAIN),
                        List.of("tcs"));
            case DOMAIN ->
                new Row(
                        new Glsl("tese", "tesseval", "TESSELLATION_EVALUATION", 5),
                        new Hlsl("ds", "domain", 4),
                        Set.of(VARYINGS, ARRAYED_INPUTS, PATCHES, FEEDS_RASTERIZER),
                        Set.of(Stage.GEOMETRY, Stage.FRAGMENT),
                        List.of("tes"));
            case GEOMETRY ->
                new Row(
                        new Glsl("geom", "geometry", "GEOMETRY", 3),
                        new Hlsl("gs", "geometry", 2),
                        Set.of(VARYINGS, ARRAYED_INPUTS, EMITS_VERTICES, FEEDS_RASTERIZER),
                        Set.of(Stage.FRAGMENT),
                        List.of("gsh"));
            case FRAGMENT ->
                new Row(
                        new Glsl("frag", "fragment", "FRAGMENT", 1),
                        new Hlsl("ps", "pixel", 0),
                        Set.of(VARYINGS, DERIVATIVES),
                        Set.of(),
                        List.of("fs", "fsh", "psh"));
        };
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
            extensions.addAll(List.of(row.glsl().extension(), row.hlsl().profile()));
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
