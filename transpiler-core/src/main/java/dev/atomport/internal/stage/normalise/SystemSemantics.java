package dev.atomport.internal.stage.normalise;

import dev.atomport.Stage;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.stages.StageIo;
import org.jspecify.annotations.Nullable;

/** Which semantics are system values where, after the table of interpretations in DXC's {@code DXIL.rst}. */
final class SystemSemantics {
    private SystemSemantics() {}

    /** The system value that a leaf is, or null if it is an ordinary input or output. */
    static @Nullable SystemValue of(LeafVarying leaf, Stage stage) {
        if (leaf.indices) {
            return SystemValue.INDICES.get(Math.min(leaf.components(), SystemValue.INDICES.size()) - 1);
        }
        StageIo io = leaf.field.io();
        String builtin = leaf.builtin;
        String name = leaf.semantic.name();
        if (builtin == null && isOrdinary(name, leaf, stage)) {
            return null;
        }
        SystemValue value = builtin == null ? named(name, stage, leaf.output) : vulkanBuiltin(builtin);
        if (value == null || !(leaf.output ? isWritten(value, leaf, stage) : isRead(value, leaf, stage))) {
            throw EntryProblem.MISPLACED_SEMANTIC.refuse(
                    leaf.field.origin(),
                    builtin != null ? builtin : io != null && io.semantic() != null ? io.semantic() : name,
                    leaf.output ? "output" : "input",
                    StageTable.name(stage),
                    stage == Stage.FRAGMENT && leaf.output && !name.startsWith("SV_") ? "; a color is SV_Target" : "");
        }
        return value == SystemValue.BARYCENTRICS ? barycentrics(leaf.field) : value;
    }

    /** GLSL has a variable for each kind of interpolation, and both are at the pixel's centre. */
    private static SystemValue barycentrics(Field field) {
        if (field.qualifiers().contains(Qualifier.CENTROID)
                || field.qualifiers().contains(Qualifier.SAMPLE)) {
            throw EntryProblem.MISPLACED_SEMANTIC.refuse(
                    field.origin(), "SV_Barycentrics", "input", "fragment", " at the centroid or a sample");
        }
        return field.qualifiers().contains(Qualifier.NO_PERSPECTIVE)
                ? SystemValue.LINEAR_BARYCENTRICS
                : SystemValue.BARYCENTRICS;
    }

    private static boolean isOrdinary(String name, LeafVarying leaf, Stage stage) {
        boolean attribute = stage == Stage.VERTEX && !leaf.output;
        if (!StageProperty.VARYINGS.holdsFor(stage) || (stage == Stage.MESH && !leaf.output)) {
            return false;
        } else if (stage == Stage.FRAGMENT && leaf.output) {
            return name.equals("SV_TARGET");
        }
        return switch (name) {
            case "SV_INSTANCEID" -> !attribute;
            case "SV_POSITION", "SV_CLIPDISTANCE", "SV_CULLDISTANCE" -> attribute || leaf.perPatch;
            default -> !name.startsWith("SV_");
        };
    }

    private static @Nullable SystemValue named(String name, Stage stage, boolean output) {
        return switch (name) {
            case "SV_POSITION" -> stage == Stage.FRAGMENT && !output ? SystemValue.FRAG_COORD : SystemValue.POSITION;
            case "SV_GSINSTANCEID" -> SystemValue.INVOCATION_ID;
            case "SV_DEPTHGREATEREQUAL", "SV_DEPTHLESSEQUAL" -> SystemValue.FRAG_DEPTH;
            case "SV_STARTVERTEXLOCATION" -> SystemValue.BASE_VERTEX;
            case "SV_STARTINSTANCELOCATION" -> SystemValue.BASE_INSTANCE;
            default -> {
                for (SystemValue value : SystemValue.values()) {
                    if (!name.isEmpty() && value.semantic().equalsIgnoreCase(name)) {
                        yield value;
                    }
                }
                yield null;
            }
        };
    }

    private static @Nullable SystemValue vulkanBuiltin(String name) {
        return switch (name) {
            case "PointSize" -> SystemValue.POINT_SIZE;
            case "HelperInvocation" -> SystemValue.HELPER_INVOCATION;
            case "BaseVertex" -> SystemValue.BASE_VERTEX;
            case "BaseInstance" -> SystemValue.BASE_INSTANCE;
            case "DrawIndex" -> SystemValue.DRAW_ID;
            default -> null;
        };
    }

    private static boolean isRead(SystemValue value, LeafVarying leaf, Stage stage) {
        return leaf.perVertex ? value.isPerVertex() : value.isReadIn(stage);
    }

    private static boolean isWritten(SystemValue value, LeafVarying leaf, Stage stage) {
        if (leaf.stream > 0) {
            // GLSL's built-in outputs belong to the first stream.
            return false;
        } else if (leaf.perPrimitive) {
            return value.isPerPrimitive();
        }
        return switch (value) {
            case TESS_LEVEL_OUTER, TESS_LEVEL_INNER -> leaf.perPatch;
            default ->
                value.isWrittenIn(stage) || (value.isPerVertex() && StageProperty.ARRAYED_OUTPUTS.holdsFor(stage));
        };
    }
}
