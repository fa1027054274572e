package dev.atomport.internal.check.glsl.builtins;

import dev.atomport.Stage;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.expressions.GlslCall;
import dev.atomport.internal.check.glsl.expressions.GlslConversions;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Ordering;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Barriers (8.16, 8.17), and the scopes and semantics of GL_KHR_memory_scope_semantics, which are SPIR-V's numbers. */
final class GlslBarriers {
    private static final int ACQUIRE = 0x2;
    private static final int RELEASE = 0x4;
    private static final int ACQUIRE_RELEASE = 0x8;
    private static final int MAKE_AVAILABLE = 0x2000;
    private static final int MAKE_VISIBLE = 0x4000;
    private static final int VOLATILE = 0x8000;
    private static final int BUFFER = 0x40;
    private static final int SHARED = 0x100;
    private static final int IMAGE = 0x800;
    private static final int OUTPUT = 0x1000;

    private GlslBarriers() {}

    /** The value of one of the extension's constants, or -1. */
    static int constant(String name) {
        return switch (name) {
            case "gl_SemanticsRelaxed", "gl_StorageSemanticsNone" -> 0;
            case "gl_ScopeDevice" -> 1;
            case "gl_ScopeWorkgroup" -> 2;
            case "gl_ScopeSubgroup" -> 3;
            case "gl_ScopeInvocation" -> 4;
            case "gl_ScopeQueueFamily" -> 5;
            case "gl_ScopeShaderCallEXT" -> 6;
            case "gl_SemanticsAcquire" -> ACQUIRE;
            case "gl_SemanticsRelease" -> RELEASE;
            case "gl_SemanticsAcquireRelease" -> ACQUIRE_RELEASE;
            case "gl_SemanticsMakeAvailable" -> MAKE_AVAILABLE;
            case "gl_SemanticsMakeVisible" -> MAKE_VISIBLE;
            case "gl_SemanticsVolatile" -> VOLATILE;
            case "gl_StorageSemanticsBuffer" -> BUFFER;
            case "gl_StorageSemanticsShared" -> SHARED;
            case "gl_StorageSemanticsImage" -> IMAGE;
            case "gl_StorageSemanticsOutput" -> OUTPUT;
            default -> -1;
        };
    }

    /** The barrier, or null if none has the name. */
    static @Nullable Expr call(GlslContext context, GlslCall call) {
        String name = call.name();
        if (name.equals("controlBarrier")) {
            call.requireCount(4);
            return new Expr.Barrier(scope(call.argument(0)), ordering(call, 1), call.origin());
        } else if (name.equals("memoryBarrier") && call.count() == 3) {
            return new Expr.Barrier(Ordering.Scope.INVOCATION, ordering(call, 0), call.origin());
        }
        Ordering fence =
                switch (name) {
                    case "barrier" -> fence(Ordering.Scope.WORKGROUP, context.stage == Stage.HULL ? OUTPUT : SHARED);
                    case "memoryBarrier" -> fence(Ordering.Scope.DEVICE, SHARED | BUFFER | IMAGE);
                    case "memoryBarrierBuffer", "memoryBarrierAtomicCounter" -> fence(Ordering.Scope.DEVICE, BUFFER);
                    case "memoryBarrierImage" -> fence(Ordering.Scope.DEVICE, IMAGE);
                    case "memoryBarrierShared" -> fence(Ordering.Scope.WORKGROUP, SHARED);
                    case "groupMemoryBarrier" -> fence(Ordering.Scope.WORKGROUP, SHARED | BUFFER | IMAGE);
                    case "subgroupBarrier", "subgroupMemoryBarrier" ->
                        fence(Ordering.Scope.SUBGROUP, SHARED | BUFFER | IMAGE);
                    case "subgroupMemoryBarrierBuffer" -> fence(Ordering.Scope.SUBGROUP, BUFFER);
                    case "subgroupMemoryBarrierShared" -> fence(Ordering.Scope.SUBGROUP, SHARED);
                    case "subgroupMemoryBarrierImage" -> fence(Ordering.Scope.SUBGROUP, IMAGE);
                    default -> null;
                };
        if (fence == null) {
            return null;
        }
        call.requireCount(0);
        if (name.equals("barrier")) {
            context.requireStage(name, call.origin(), StageProperty.BARRIERS::holdsFor);
        }
        boolean waits = name.equals("barrier") || name.equals("subgroupBarrier");
        return new Expr.Barrier(waits ? fence.scope() : Ordering.Scope.INVOCATION, fence, call.origin());
    }

    private static Ordering fence(Ordering.Scope scope, int storage) {
        return new Ordering(scope, true, true, memory(storage));
    }

    /**
     * What a call's last arguments say: a scope, then storage classes and semantics. A compare-exchange has a second pair of
     * those, for when it fails.
     */
    static Ordering ordering(GlslCall call, int first) {
        return ordering(call, first, first + 1);
    }

    private static Ordering ordering(GlslCall call, int first, int firstPair) {
        int storage = 0;
        int semantics = 0;
        for (int i = firstPair; i < call.count(); i += 2) {
            storage |= GlslConversions.constant(call.argument(i), "the storage semantics", 0, Integer.MAX_VALUE);
            semantics |= GlslConversions.constant(call.argument(i + 1), "the semantics", 0, Integer.MAX_VALUE);
        }
        return new Ordering(
                scope(call.argument(first)),
                (semantics & (ACQUIRE | ACQUIRE_RELEASE)) != 0,
                (semantics & (RELEASE | ACQUIRE_RELEASE)) != 0,
                memory(storage),
                (semantics & MAKE_AVAILABLE) != 0,
                (semantics & MAKE_VISIBLE) != 0,
                (semantics & VOLATILE) != 0,
                firstPair + 2 < call.count() ? ordering(call, first, firstPair + 2) : null);
    }

    private static Ordering.Scope scope(Expr value) {
        return switch (GlslConversions.constant(value, "the scope", 1, 6)) {
            case 2 -> Ordering.Scope.WORKGROUP;
            case 3 -> Ordering.Scope.SUBGROUP;
            case 4 -> Ordering.Scope.INVOCATION;
            default -> Ordering.Scope.DEVICE;
        };
    }

    private static Set<Ordering.Memory> memory(int storage) {
        Set<Ordering.Memory> memory = EnumSet.noneOf(Ordering.Memory.class);
        for (Ordering.Memory kind : Ordering.Memory.values()) {
            int bit =
                    switch (kind) {
                        case SHARED -> SHARED;
                        case BUFFER -> BUFFER;
                        case IMAGE -> IMAGE;
                        case OUTPUT -> OUTPUT;
                    };
            if ((storage & bit) != 0) {
                memory.add(kind);
            }
        }
        return memory;
    }
}
