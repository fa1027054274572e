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
final class GlslScopes {
    private final Deque<Map<String, GlslMeaning>> scopes = new ArrayDeque<>();

    GlslScopes() {
        open();
    }

    void open() {
        scopes.push(new HashMap<>());
    }

    void close() {
        scopes.pop();
    }

    boolean isGlobal() {
        return scopes.size() == 1;
    }

    @Nullable
    GlslMeaning find(String name) {
        for (Map<String, GlslMeaning> scope : scopes) {
            GlslMeaning meaning = scope.get(name);
            if (meaning != null) {
                return meaning;
            }
        }
        return null;
    }

    void declare(String name, GlslMeaning meaning, Origin origin) {
        GlslMeaning earlier = scopes.element().putIfAbsent(name, meaning);
        if (earlier instanceof GlslMeaning.OfVariable first) {
            throw GlslFault.REDECLARED
                    .refuse(origin, name)
                    .noting("first declared here", first.variable().origin());
        } else if (earlier != null) {
            throw GlslFault.REDECLARED.refuse(origin, name);
        }
    }

    void declare(Variable variable) {
        declare(variable.name(), new GlslMeaning.OfVariable(variable), variable.origin());
    }

    /** Has the uses of a name fail as its declaration did, unless it already means something here. */
    void spoil(String name, Diagnostic reason) {
        scopes.element().putIfAbsent(name, new GlslMeaning.Unusable(reason));
    }
}
