package dev.atomport.internal.prove;

import dev.atomport.Language;
import dev.atomport.internal.lower.glsl.polyfills.GlslHelpers;
import dev.atomport.internal.lower.hlsl.polyfills.HlslHelpers;
import dev.atomport.internal.lower.polyfills.HelperLibrary;
import dev.atomport.internal.lower.polyfills.RecogniseHelpers;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The helpers that compute a built-in by other means than the rules can follow. A function of a port stands for the built-in if it is such a helper token
 * for token. {@code HelperLemmaTest} runs each against its built-in.
 */
final class HelperLemmas implements HelperLibrary {
    static final Set<Builtin> IN_HLSL = EnumSet.of(
            Builtin.UNSIGNED_MULTIPLY_EXTENDED,
            Builtin.SIGNED_MULTIPLY_EXTENDED,
            Builtin.FREXP,
            Builtin.LDEXP,
            Builtin.ASINH,
            Builtin.ACOSH,
            Builtin.ATANH,
            Builtin.INVERSE_BALLOT,
            Builtin.BALLOT_BIT,
            Builtin.BALLOT_COUNT,
            Builtin.BALLOT_INCLUSIVE_COUNT,
            Builtin.BALLOT_EXCLUSIVE_COUNT,
            Builtin.BALLOT_LSB,
            Builtin.BALLOT_MSB,
            Builtin.INCLUSIVE_MIN,
            Builtin.INCLUSIVE_MAX,
            Builtin.INCLUSIVE_AND,
            Builtin.INCLUSIVE_OR,
            Builtin.INCLUSIVE_XOR,
            Builtin.EXCLUSIVE_MIN,
            Builtin.EXCLUSIVE_MAX,
            Builtin.EXCLUSIVE_AND,
            Builtin.EXCLUSIVE_OR,
            Builtin.EXCLUSIVE_XOR,
            Builtin.CLUSTERED_ADD,
            Builtin.CLUSTERED_MUL,
            Builtin.CLUSTERED_MIN,
            Builtin.CLUSTERED_MAX,
            Builtin.CLUSTERED_AND,
            Builtin.CLUSTERED_OR,
            Builtin.CLUSTERED_XOR);

    static final Set<Builtin> IN_GLSL = EnumSet.of(
            Builtin.COUNT_BITS,
            Builtin.FIRST_BIT_LOW,
            Builtin.FIRST_BIT_HIGH,
            Builtin.REVERSE_BITS,
            Builtin.IS_NORMAL,
            Builtin.ADD_UINT64,
            Builtin.MSAD4,
            Builtin.MATCH,
            Builtin.MULTI_PREFIX_ADD,
            Builtin.MULTI_PREFIX_MUL,
            Builtin.MULTI_PREFIX_AND,
            Builtin.MULTI_PREFIX_OR,
            Builtin.MULTI_PREFIX_XOR);

    private static final int SHADER_MODEL = 66;

    private final HelperLibrary library;
    private final Set<Builtin> lemmas;

    private HelperLemmas(Language language) {
        library = language == Language.HLSL ? new HlslHelpers(SHADER_MODEL) : new GlslHelpers();
        lemmas = language == Language.HLSL ? IN_HLSL : IN_GLSL;
    }

    /** The port with built-ins in the place of those helpers; null if it has none. */
    static @Nullable Shader apply(Shader port) {
        Shader recognised = RecogniseHelpers.run(port, new HelperLemmas(port.language()));
        Set<FunctionSymbol> kept = recognised.all(Decl.Function.class).stream()
                .map(Decl.Function::symbol)
                .collect(Collectors.toSet());
        List<Decl.Function> helpers = port.all(Decl.Function.class).stream()
                .filter(function -> !kept.contains(function.symbol()))
                .toList();
        return helpers.isEmpty() || helpers.stream().anyMatch(HelperLemmas::callsOwnFunction) ? null : recognised;
    }

    /** The same tokens mean something else where the port has declared a function with a built-in's name. */
    private static boolean callsOwnFunction(Decl.Function helper) {
        boolean[] calls = {false};
        new Walker() {
            @Override
            public void expression(Expr expr) {
                calls[0] |= expr instanceof Expr.Call;
                super.expression(expr);
            }
        }.declaration(helper);
        return calls[0];
    }

    /** Those for doubles only approximate. */
    @Override
    public @Nullable Helper find(Builtin builtin, List<Type> parameters, Type result) {
        boolean approximates = !builtin.feature().isSubgroup()
                && !parameters.isEmpty()
                && parameters.get(0) instanceof Type.Numeric first
                && first.kind() == ScalarKind.DOUBLE;
        return lemmas.contains(builtin) && !approximates ? library.find(builtin, parameters, result) : null;
    }

    @Override
    public @Nullable Helper find(SystemValue value) {
        return library.find(value);
    }
}
