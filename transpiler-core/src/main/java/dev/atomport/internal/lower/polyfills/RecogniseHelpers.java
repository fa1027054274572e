package dev.atomport.internal.lower.polyfills;

import dev.atomport.Language;
import dev.atomport.internal.check.BuiltinMatcher;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.SystemValue;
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

    private final Map<FunctionSymbol, Builtin> builtins = new HashMap<>();
    private final Map<FunctionSymbol, SystemValue> values = new HashMap<>();

    private RecogniseHelpers() {
        super(Form.FUNCTION);
    }

    /** The library is that of the shader's own language. */
    public static Shader run(Shader shader, HelperLibrary library) {
        RecogniseHelpers pass = new RecogniseHelpers();
        for (Decl declaration : shader.declarations()) {
            if (declaration instanceof Decl.Function function
                    && HelperNames.mayBeHelper(function.symbol().name())) {
                pass.examine(function, shader, library);
            }
        }
        return pass.builtins.isEmpty() && pass.values.isEmpty() ? shader : pass.rewrite(shader);
    }

    private void examine(Decl.Function function, Shader shader, HelperLibrary library) {
        FunctionSymbol symbol = function.symbol();
        List<String> body = plainTokens(function, shader.text());
        if (body == null) {
            return;
        }
        Builtin builtin = identify(symbol, body, library, shader.language().other());
        if (builtin != null) {
            builtins.put(symbol, builtin);
        }
        for (SystemValue value : SystemValue.values()) {
            if (value.type().equals(symbol.result()) && isWrittenAs(library.find(value), symbol, body)) {
                values.put(symbol, value);
            }
        }
    }

    private static boolean isWrittenAs(
            HelperLibrary.@Nullable Helper helper, FunctionSymbol function, List<String> body) {
        return helper != null
                && function.name().startsWith(helper.name())
                && helper.parameters()
                        .equals(function.parameters().stream()
                                .map(Variable::name)
                                .toList())
                && Lexer.spellings(helper.body()).equals(body);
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
            FunctionSymbol function, List<String> body, HelperLibrary library, Language target) {
        List<Type> types = new ArrayList<>();

        for (Variable parameter : function.parameters()) {
            types.add(parameter.type());
        }
        Builtin found = null;
        for (Builtin builtin : BuiltinMatcher.withSignature(types, function.result())) {
            if (isWrittenAs(library.find(builtin, types, function.result()), function, body)
                    && passesAlike(builtin, function)) {
                // Rows that differ only in signedness share a helper: the one that the target spells was meant.
                boolean spelled = !types.isEmpty() && builtin.takes(target, Types.kind(types.get(0)));
                found = found == null || spelled ? builtin : found;
            }
        }
        return found;
    }

    private static boolean passesAlike(Builtin builtin, FunctionSymbol function) {
        for (int i = 0; i < function.parameters().size(); i++) {
            if (function.parameters().get(i).storage().writesBack() != builtin.writesArgument(i)) {
                return false;
            }
        }
        return true;
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        boolean recognised = declaration instanceof Decl.Function function
                && (builtins.containsKey(function.symbol()) || values.containsKey(function.symbol()));
        return recognised ? null : super.declaration(declaration);
    }

    @Override
    protected Expr expression(Expr expr) {
        SystemValue value = expr instanceof Expr.Call call ? values.get(call.function()) : null;
        if (value != null) {
            return new Expr.SystemRef(value, false, null, value.type(), expr.origin());
        }
        Builtin builtin = expr instanceof Expr.Call call ? builtins.get(call.function()) : null;
        return builtin == null
                ? super.expression(expr)
                : new Expr.Intrinsic(builtin, expressions(Trees.operands(expr)), expr.type(), expr.origin());
    }
}
