package dev.atomport.internal.lower.polyfills;

import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.Arrays;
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
     * @param body as in {@code Stmt.Verbatim}
     * @param calls the built-in functions that the body calls, from which follow the extensions that it needs
     */
    record Helper(String name, List<String> parameters, List<String> calls, String body) {
        /** From a signature without types, such as {@code fmod(x, y)}, and calls with blanks between them. */
        public static Helper of(String signature, String calls, String body) {
            List<String> names =
                    words(signature.replace('(', ' ').replace(')', ' ').replace(",", ""));
            return new Helper(names.get(0), names.subList(1, names.size()), words(calls), body);
        }

        private static List<String> words(String text) {
            return Arrays.stream(text.split(" ", -1))
                    .filter(word -> !word.isEmpty())
                    .toList();
        }
    }

    /** The helper for a call with these types, or null if the target has another way. */
    @Nullable
    Helper find(Builtin builtin, List<Type> parameters, Type result);

    /** The helper without parameters that gives a built-in variable's value, or null if the target has another way. */
    default @Nullable Helper find(SystemValue value) {
        return null;
    }
}
