package dev.atomport.internal.lower;

import dev.atomport.Language;
import dev.atomport.internal.check.BuiltinMatcher;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.tree.Builtin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Routine;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns a helper that an earlier port wrote back into the built-in that it stood for, so that round trips do not pile
 * helpers up. Only a function whose name, types, parameters and every token are still the library's is touched.
 *
 * <pre>
 * float2x2 inverse(float2x2 m) { ... }  and  inverse(m)   becomes   the built-in inverse(m)
 * </pre>
 */
public final class RecogniseHelpers extends Rewriter {
    private static final int LONGEST_HELPER = 2000;

    private final Map<Routine, Builtin> builtins;

    private RecogniseHelpers(Map<Routine, Builtin> builtins) {
        this.builtins = builtins;
    }

    /** The library is that of the shader's own language. */
    public static Shader run(Shader shader, HelperLibrary library) {
        Map<Routine, Builtin> builtins = new HashMap<>();
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            List<String> body = function.routine().equals(shader.entry()) ? null : plainTokens(function, shader.text());
            Builtin builtin = body == null
                    ? null
                    : identify(
                            function.routine(), body, library, shader.language().other());
            if (builtin != null) {
                builtins.put(function.routine(), builtin);
            }
        }
        return builtins.isEmpty() ? shader : new RecogniseHelpers(builtins).rewrite(shader);
    }

    /** The tokens between a function's braces, unless it is long or uses a macro. */
    private static @Nullable List<String> plainTokens(Decl.Function function, TokenStream text) {
        if (function.body() == null || !function.body().origin().exact()) {
            return null;
        }
        int open = function.body().origin().first().index();
        int close = function.body().origin().last().index();
        if (close - open > LONGEST_HELPER) {
            return null;
        }
        List<String> tokens = new ArrayList<>();
        for (Token token : text.tokens().subList(open + 1, close)) {
            if (token.expansion() != null) {
                return null;
            }
            tokens.add(token.text());
        }
        return tokens;
    }

    private static @Nullable Builtin identify(
            Routine routine, List<String> body, HelperLibrary library, Language target) {
        List<Type> types = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Variable parameter : routine.parameters()) {
            types.add(parameter.type());
            names.add(parameter.name());
        }
        Builtin found = null;
        for (Builtin builtin : BuiltinMatcher.withSignature(types, routine.result())) {
            HelperLibrary.Helper helper = library.find(builtin, types, routine.result());
            if (helper != null
                    && routine.name().startsWith(helper.name())
                    && helper.parameters().equals(names)
                    && passesAlike(builtin, routine)
                    && Lexer.spellings(helper.body()).equals(body)) {
                // Rows that differ only in signedness share a helper; the one that the target has for this kind was
                // meant.
                boolean spelled = !types.isEmpty() && builtin.takes(target, Types.kind(types.get(0)));
                found = found == null || spelled ? builtin : found;
            }
        }
        return found;
    }

    private static boolean passesAlike(Builtin builtin, Routine routine) {
        for (int i = 0; i < routine.parameters().size(); i++) {
            if (routine.parameters().get(i).storage().writesBack() != builtin.writesArgument(i)) {
                return false;
            }
        }
        return true;
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        boolean recognised = declaration instanceof Decl.Function function && builtins.containsKey(function.routine());
        return recognised ? null : super.declaration(declaration);
    }

    @Override
    protected Expr expression(Expr expr) {
        Builtin builtin = expr instanceof Expr.Call call ? builtins.get(call.routine()) : null;
        return builtin == null
                ? super.expression(expr)
                : new Expr.Intrinsic(builtin, expressions(Trees.operands(expr)), expr.type(), expr.origin());
    }
}
