package dev.atomport.internal.tree.builtins;

import dev.atomport.Stage;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What can be set for an entry point as a whole: GLSL's layout qualifiers on {@code in} and {@code out} (4.4.1, 4.4.2), and
 * HLSL's attributes. Each is named as GLSL spells it, and lists the stages that take it.
 */
@SuppressWarnings("ImmutableEnumChecker") // Set.of
public enum ExecutionMode {
    LOCAL_SIZE_X(Syntax.INPUT_NUMBER, Stage.COMPUTE, Stage.TASK, Stage.MESH),
    LOCAL_SIZE_Y(Syntax.INPUT_NUMBER, Stage.COMPUTE, Stage.TASK, Stage.MESH),
    LOCAL_SIZE_Z(Syntax.INPUT_NUMBER, Stage.COMPUTE, Stage.TASK, Stage.MESH),
    LOCAL_SIZE_X_ID(Syntax.INPUT_NUMBER, Stage.COMPUTE, Stage.TASK, Stage.MESH),
    LOCAL_SIZE_Y_ID(Syntax.INPUT_NUMBER, Stage.COMPUTE, Stage.TASK, Stage.MESH),
    LOCAL_SIZE_Z_ID(Syntax.INPUT_NUMBER, Stage.COMPUTE, Stage.TASK, Stage.MESH),
    DERIVATIVE_GROUP_QUADS(Syntax.INPUT, Stage.COMPUTE, Stage.TASK, Stage.MESH),
    DERIVATIVE_GROUP_LINEAR(Syntax.INPUT, Stage.COMPUTE, Stage.TASK, Stage.MESH),

    NUM_VIEWS(Syntax.INPUT_NUMBER, Stage.VERTEX),

    VERTICES(Syntax.OUTPUT_NUMBER, Stage.HULL),
    TRIANGLES(Syntax.INPUT, Stage.DOMAIN, Stage.GEOMETRY, Stage.MESH),
    QUADS(Syntax.INPUT, Stage.DOMAIN),
    ISOLINES(Syntax.INPUT, Stage.DOMAIN),
    EQUAL_SPACING(Syntax.INPUT, Stage.DOMAIN),
    FRACTIONAL_EVEN_SPACING(Syntax.INPUT, Stage.DOMAIN),
    FRACTIONAL_ODD_SPACING(Syntax.INPUT, Stage.DOMAIN),
    CW(Syntax.INPUT, Stage.DOMAIN),
    CCW(Syntax.INPUT, Stage.DOMAIN),
    POINT_MODE(Syntax.INPUT, Stage.DOMAIN),

    POINTS(Syntax.EITHER, Stage.GEOMETRY, Stage.MESH),
    LINES(Syntax.INPUT, Stage.GEOMETRY, Stage.MESH),
    LINES_ADJACENCY(Syntax.INPUT, Stage.GEOMETRY),
    TRIANGLES_ADJACENCY(Syntax.INPUT, Stage.GEOMETRY),
    INVOCATIONS(Syntax.INPUT_NUMBER, Stage.GEOMETRY),
    LINE_STRIP(Syntax.OUTPUT, Stage.GEOMETRY),
    TRIANGLE_STRIP(Syntax.OUTPUT, Stage.GEOMETRY),
    MAX_VERTICES(Syntax.OUTPUT_NUMBER, Stage.GEOMETRY, Stage.MESH),
    MAX_PRIMITIVES(Syntax.OUTPUT_NUMBER, Stage.MESH),

    EARLY_FRAGMENT_TESTS(Syntax.INPUT, Stage.FRAGMENT),
    POST_DEPTH_COVERAGE(Syntax.INPUT, Stage.FRAGMENT),
    PIXEL_INTERLOCK_ORDERED(Syntax.INPUT, Stage.FRAGMENT),
    PIXEL_INTERLOCK_UNORDERED(Syntax.INPUT, Stage.FRAGMENT),
    SAMPLE_INTERLOCK_ORDERED(Syntax.INPUT, Stage.FRAGMENT),
    SAMPLE_INTERLOCK_UNORDERED(Syntax.INPUT, Stage.FRAGMENT),

    // On a built-in that is declared again
    ORIGIN_UPPER_LEFT(Syntax.ELSEWHERE),
    PIXEL_CENTER_INTEGER(Syntax.ELSEWHERE),
    DEPTH_ANY(Syntax.ELSEWHERE),
    DEPTH_GREATER(Syntax.ELSEWHERE),
    DEPTH_LESS(Syntax.ELSEWHERE),
    DEPTH_UNCHANGED(Syntax.ELSEWHERE),
    INVARIANT(Syntax.ELSEWHERE),

    /** HLSL's {@code [WaveOpsIncludeHelperLanes]}, which GLSL has no word for. */
    HELPERS_IN_WAVES(Syntax.ELSEWHERE);

    public static final List<ExecutionMode> GROUP_SIZE = List.of(LOCAL_SIZE_X, LOCAL_SIZE_Y, LOCAL_SIZE_Z);
    public static final List<ExecutionMode> GROUP_SIZE_IDS = List.of(LOCAL_SIZE_X_ID, LOCAL_SIZE_Y_ID, LOCAL_SIZE_Z_ID);
    /** What a mesh shader can give, by one less than its vertices. */
    public static final List<ExecutionMode> MESH_TOPOLOGIES = List.of(POINTS, LINES, TRIANGLES);

    public static final Set<ExecutionMode> DERIVATIVE_GROUPS = Set.of(DERIVATIVE_GROUP_QUADS, DERIVATIVE_GROUP_LINEAR);
    public static final Set<ExecutionMode> DEPTHS = Set.of(DEPTH_ANY, DEPTH_GREATER, DEPTH_LESS, DEPTH_UNCHANGED);

    /** Where GLSL writes a mode, and whether with a value. */
    private enum Syntax {
        INPUT,
        INPUT_NUMBER,
        OUTPUT,
        OUTPUT_NUMBER,
        EITHER,
        ELSEWHERE
    }

    private final Syntax syntax;
    private final Set<Stage> stages;

    ExecutionMode(Syntax syntax, Stage... stages) {
        this.syntax = syntax;
        this.stages = Set.of(stages);
    }

    /** The mode of a layout qualifier in lower case, if there is one. */
    public static @Nullable ExecutionMode named(String qualifier) {
        return Arrays.stream(values())
                .filter(mode -> DERIVATIVE_GROUPS.contains(mode)
                        ? qualifier.equals(mode.word() + "nv") || qualifier.equals(mode.word() + "khr")
                        : qualifier.equals(mode.word()))
                .findFirst()
                .orElse(null);
    }

    /** Its name in lower case, without a vendor's suffix. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String glsl() {
        return DERIVATIVE_GROUPS.contains(this) ? word() + "NV" : word();
    }

    public boolean hasValue() {
        return syntax == Syntax.INPUT_NUMBER || syntax == Syntax.OUTPUT_NUMBER;
    }

    /** How many vertices a geometry shader's input primitive, or a mesh shader's output one, has; 0 for any other mode. */
    public int vertices() {
        return switch (this) {
            case POINTS -> 1;
            case LINES -> 2;
            case TRIANGLES -> 3;
            case LINES_ADJACENCY -> 4;
            case TRIANGLES_ADJACENCY -> 6;
            default -> 0;
        };
    }

    /** Whether a stage takes it in {@code layout(...) out;}, or else in {@code layout(...) in;}. */
    public boolean isTakenBy(Stage stage, boolean output) {
        if (stage == Stage.MESH && vertices() > 0) {
            return stages.contains(stage) && output;
        }
        boolean onOutput = syntax == Syntax.OUTPUT || syntax == Syntax.OUTPUT_NUMBER;
        return stages.contains(stage) && (syntax == Syntax.EITHER || onOutput == output);
    }
}
