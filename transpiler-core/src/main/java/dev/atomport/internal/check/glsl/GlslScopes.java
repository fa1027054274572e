package dev.atomport.internal.check.glsl;

import dev.atomport.Diagnostic;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names in sight, innermost first. Functions are kept apart, since they overload. */
public final class GlslScopes {
    private final Deque<Map<String, GlslEntity>> scopes = new ArrayDeque<>();

    GlslScopes() {
        open();
    }

    public void open() {
        scopes.push(new HashMap<>());
    }

    public void close() {
        scopes.pop();
    }

    public boolean isGlobal() {
        return scopes.size() == 1;
    }

    public @Nullable GlslEntity find(String name) {
        for (Map<String, GlslEntity> scope : scopes) {
            GlslEntity entity = scope.get(name);
            if (entity != null) {
                return entity;
            }
        }
        return null;
    }

    public void declare(String name, GlslEntity entity, Origin origin) {
        GlslEntity earlier = scopes.element().putIfAbsent(name, entity);
        if (earlier instanceof GlslEntity.OfVariable first) {
            throw GlslCheckProblem.REDECLARED
                    .refuse(origin, name)
                    .noting("first declared here", first.variable().origin());
        } else if (earlier != null) {
            throw GlslCheckProblem.REDECLARED.refuse(origin, name);
        }
    }

    public void declare(Variable variable) {
        declare(variable.name(), new GlslEntity.OfVariable(variable), variable.origin());
    }

    /** Has the uses of a name fail as its declaration did, unless it already means something here. */
    public void spoil(String name, Diagnostic reason) {
        scopes.element().putIfAbsent(name, new GlslEntity.Unusable(reason));
    }
}
