package dev.atomport.internal.prove;

import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.prove.trace.ShaderPair;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compares the settings of two entry points, such as the group size, the topology and early tests. */
final class StageModes {
    /** What HLSL states in the hull shader, which the file of a domain shader may lack. */
    private static final Set<ExecutionMode> TESSELLATOR =
            EnumSet.range(ExecutionMode.EQUAL_SPACING, ExecutionMode.POINT_MODE);

    /** Defaults, and what the traces account for. */
    private static final Set<ExecutionMode> IDLE = EnumSet.of(
            ExecutionMode.EQUAL_SPACING,
            ExecutionMode.CCW,
            ExecutionMode.DEPTH_ANY,
            ExecutionMode.PIXEL_INTERLOCK_ORDERED,
            ExecutionMode.HELPERS_IN_WAVES);

    /** Points are an input or an output, and each output may be invariant. */
    private record Setting(
            ExecutionMode kind, boolean output, @Nullable SystemValue invariant) {}

    private StageModes() {}

    static List<Obstacle> compare(ShaderPair pair) {
        Map<Setting, IrShader.Mode> wanted = settings(pair.source().ir());
        Map<Setting, IrShader.Mode> given = settings(pair.port().ir());
        Set<Setting> all = new LinkedHashSet<>(wanted.keySet());
        all.addAll(given.keySet());
        if (leavesTessellatorOpen(pair.source()) || leavesTessellatorOpen(pair.port())) {
            all.removeIf(setting -> TESSELLATOR.contains(setting.kind()));
        }
        List<Obstacle> obstacles = new ArrayList<>();
        for (Setting setting : all) {
            ExecutionMode kind = setting.kind();
            IrShader.Mode a = wanted.get(setting);
            IrShader.Mode b = given.get(setting);
            boolean same = a != null && b != null && Objects.equals(a.value(), b.value());
            boolean stronger = a == null ? mayBeAdded(kind) : b == null && mayBeDropped(kind);
            if (!same && !stronger) {
                obstacles.add(new Obstacle(
                        "the source has " + describe(kind, a) + ", and the port " + describe(kind, b),
                        a == null ? pair.source().ir().origin() : a.origin(),
                        b == null ? pair.port().ir().origin() : b.origin(),
                        isDecisive(kind)));
            }
        }
        return obstacles;
    }

    /** Whether the pipeline acts on it in a way that no code can make up for. */
    private static boolean isDecisive(ExecutionMode kind) {
        return switch (kind) {
            case LOCAL_SIZE_X_ID,
                    LOCAL_SIZE_Y_ID,
                    LOCAL_SIZE_Z_ID,
                    DERIVATIVE_GROUP_QUADS,
                    DERIVATIVE_GROUP_LINEAR,
                    NUM_VIEWS,
                    PIXEL_INTERLOCK_UNORDERED,
                    SAMPLE_INTERLOCK_ORDERED,
                    SAMPLE_INTERLOCK_UNORDERED,
                    ORIGIN_UPPER_LEFT,
                    PIXEL_CENTER_INTEGER,
                    INVARIANT -> false;
            default -> true;
        };
    }

    /** Linear derivative groups only name the quads that the lanes form anyway. */
    private static boolean mayBeAdded(ExecutionMode kind) {
        return kind == ExecutionMode.INVARIANT || kind == ExecutionMode.DERIVATIVE_GROUP_LINEAR;
    }

    /** A promise about depth need not be repeated, and without a mode an interlock is ordered and covers the pixel. */
    private static boolean mayBeDropped(ExecutionMode kind) {
        return ExecutionMode.DEPTHS.contains(kind)
                || EnumSet.range(ExecutionMode.PIXEL_INTERLOCK_ORDERED, ExecutionMode.SAMPLE_INTERLOCK_UNORDERED)
                        .contains(kind);
    }

    private static String describe(ExecutionMode kind, IrShader.@Nullable Mode mode) {
        return mode == null
                ? "no '" + kind.word() + "'"
                : "'" + kind.word() + (mode.value() == null ? "" : " = " + mode.value()) + "'";
    }

    private static boolean leavesTessellatorOpen(ShaderPair.Side side) {
        return side.isHlsl() && side.ir().modes().stream().noneMatch(mode -> TESSELLATOR.contains(mode.kind()));
    }

    private static Map<Setting, IrShader.Mode> settings(IrShader shader) {
        Map<Setting, IrShader.Mode> settings = new LinkedHashMap<>();
        for (IrShader.Mode mode : shader.modes()) {
            settings.put(
                    new Setting(mode.kind(), mode.output() && mode.kind() == ExecutionMode.POINTS, mode.invariant()),
                    mode);
        }
        settings.values().removeIf(mode -> isIdle(mode, shader));
        return settings;
    }

    private static boolean isIdle(IrShader.Mode mode, IrShader shader) {
        return switch (mode.kind()) {
            case LOCAL_SIZE_X, LOCAL_SIZE_Y, LOCAL_SIZE_Z, INVOCATIONS -> Objects.equals(mode.value(), 1L);
            case CW -> shader.mode(ExecutionMode.ISOLINES) != null || shader.mode(ExecutionMode.POINT_MODE) != null;
            case EARLY_FRAGMENT_TESTS -> shader.mode(ExecutionMode.POST_DEPTH_COVERAGE) != null;
            default -> IDLE.contains(mode.kind());
        };
    }
}
