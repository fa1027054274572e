package dev.atomport.internal.check.hlsl.expressions;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Shader Model 6.8's {@code Barrier}, whose constant arguments say what the six older barriers say by their names. */
final class BarrierFlags {
    private static final long UAV_MEMORY = 1;
    private static final long GROUP_SHARED_MEMORY = 2;
    private static final long GROUP_SYNC = 1;
    private static final long GROUP_SCOPE = 2;
    private static final long DEVICE_SCOPE = 4;

    static final Map<String, Long> FLAGS = Map.of(
            "UAV_MEMORY", UAV_MEMORY,
            "GROUP_SHARED_MEMORY", GROUP_SHARED_MEMORY,
            "ALL_MEMORY", 0xFL,
            "GROUP_SYNC", GROUP_SYNC,
            "GROUP_SCOPE", GROUP_SCOPE,
            "DEVICE_SCOPE", DEVICE_SCOPE);

    private BarrierFlags() {}

    /** A barrier for one resource is read as one for all, since GLSL has none narrower. */
    static Expr barrier(Expr memory, Expr semantics, Origin origin) {
        long kinds =
                Types.isHandle(memory.type()) ? UAV_MEMORY : HlslExpressions.constant(memory, "a barrier's memory");
        long flags = HlslExpressions.constant(semantics, "a barrier's semantics");
        List<Ordering.Memory> ordered = new ArrayList<>();
        if ((kinds & GROUP_SHARED_MEMORY) != 0) {
            ordered.add(Ordering.Memory.SHARED);
        }
        if ((kinds & UAV_MEMORY) != 0) {
            ordered.addAll(List.of(Ordering.Memory.BUFFER, Ordering.Memory.IMAGE));
        }
        boolean device = (flags & DEVICE_SCOPE) != 0 && (kinds & UAV_MEMORY) != 0;
        Ordering fence = ordered.isEmpty() || (flags & (GROUP_SCOPE | DEVICE_SCOPE)) == 0
                ? Ordering.RELAXED
                : new Ordering(
                        device ? Ordering.Scope.DEVICE : Ordering.Scope.WORKGROUP, true, true, Set.copyOf(ordered));
        return new Expr.Barrier(
                (flags & GROUP_SYNC) != 0 ? Ordering.Scope.WORKGROUP : Ordering.Scope.INVOCATION, fence, origin);
    }
}
