package dev.atomport.internal.lower.polyfills;

import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The functions that a target writes out for built-ins that it lacks. {@code InstantiateHelpers} declares each once, when
 * used, and {@code RecogniseHelpers} turns one that a port still has unchanged back into its built-in.
 */
@FunctionalInterface
public interface HelperLibrary {
    /**
     * A helper, with the built-in's own parameter and result types.
     *
     * @param body as in {@link Stmt.Verbatim}
     */
    record Helper(String name, List<String> parameters, String body) {}

    /** The helper for a call with these types, or null if the target has another way. */
    @Nullable
    Helper find(Builtin builtin, List<Type> parameters, Type result);

    /** The helper without parameters that gives a built-in variable's value, or null if the target has another way. */
    default @Nullable Helper find(SystemValue value) {
        return null;
    }
}
