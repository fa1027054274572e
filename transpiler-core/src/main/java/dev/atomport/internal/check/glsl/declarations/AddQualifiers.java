package dev.atomport.internal.check.glsl.declarations;

import dev.atomport.internal.check.glsl.GlslEntity;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Variable;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives a variable the qualifiers that a later declaration adds, since HLSL can state them only where it is declared.
 *
 * <p>{@code float x; precise x;} becomes {@code precise float x;}.
 */
public final class AddQualifiers extends Rewriter {
    /** By each variable's origin, which outlasts a change of its type. */
    private final IdentityHashMap<Origin, Set<Qualifier>> added = new IdentityHashMap<>();

    /** Notes what {@code invariant x;} or {@code precise x;} says of a name. */
    void note(@Nullable GlslEntity entity, GlslQualifiers qualifiers) {
        for (Qualifier flag : qualifiers.flags()) {
            if (entity instanceof GlslEntity.OfVariable found
                    && (flag == Qualifier.PRECISE || flag == Qualifier.INVARIANT)) {
                add(found.variable(), flag);
            }
        }
    }

    public void add(Variable variable, Qualifier qualifier) {
        added.computeIfAbsent(variable.origin(), origin -> EnumSet.noneOf(Qualifier.class))
                .add(qualifier);
    }

    public Shader apply(Shader shader) {
        return added.isEmpty() ? shader : rewrite(shader);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        Variable changed = super.changeVariable(variable);
        Set<Qualifier> more = added.get(variable.origin());
        if (more == null) {
            return changed;
        }
        Set<Qualifier> all = EnumSet.copyOf(more);
        all.addAll(changed.qualifiers());
        return changed.withQualifiers(all);
    }
}
