package dev.atomport.internal.prove;

import dev.atomport.Language;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * HLSL has no bytes in memory. A function that cuts one from its word is a load of that byte, and one that clears and sets it with
 * two atomics is a store, since only a race can see what lies between those. {@code HelperLemmaTest} runs them against real bytes.
 */
final class ByteLemmas extends Rewriter {
    /** Their bodies, by the type of their result. */
    private static final Map<Type, String> BODIES = Map.of(
            Type.UINT, "return (bytes.Load(offset & ~3u) >> (offset % 4u * 8u)) & 0xFFu;",
            Type.INT, "return (int(bytes.Load(offset & ~3u) >> (offset % 4u * 8u)) << 24) >> 24;",
            Type.VOID,
                    "bytes.InterlockedAnd(offset & ~3u, ~(0xFFu << (offset % 4u * 8u)));"
                            + " bytes.InterlockedOr(offset & ~3u, (value & 0xFFu) << (offset % 4u * 8u));");

    private static final List<String> PARAMETERS = List.of("bytes", "offset", "value");

    private final Set<FunctionSymbol> helpers = new HashSet<>();

    private ByteLemmas() {
        super(Form.FUNCTION);
    }

    /** The port with accesses to bytes in the bodies of those functions; the same port if it has none. */
    static Shader apply(Shader port) {
        ByteLemmas pass = new ByteLemmas();
        for (Decl.Function function :
                port.language() == Language.HLSL ? port.all(Decl.Function.class) : List.<Decl.Function>of()) {
            if (isHelper(function, port)) {
                pass.helpers.add(function.symbol());
            }
        }
        return pass.helpers.isEmpty() ? port : pass.rewrite(port);
    }

    private static boolean isHelper(Decl.Function function, Shader port) {
        List<Variable> parameters = function.symbol().parameters();
        Type result = function.symbol().result();
        Stmt.Block body = function.body();
        if (body == null
                || !body.origin().exact()
                || !BODIES.containsKey(result)
                || !parameters.stream()
                        .map(Variable::name)
                        .toList()
                        .equals(PARAMETERS.subList(0, result.equals(Type.VOID) ? 3 : 2))
                || !(parameters.get(0).type() instanceof BufferType buffer && buffer.kind() == BufferType.Kind.RAW)
                || !parameters.stream()
                        .skip(1)
                        .allMatch(each ->
                                each.type().equals(Type.UINT) && !each.storage().writesBack())) {
            return false;
        }
        List<Token> tokens = port.text()
                .tokens()
                .subList(body.origin().first().index() + 1, body.origin().last().index());
        return tokens.stream().map(Token::text).toList().equals(Lexer.spellings(BODIES.get(result)));
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (!(declaration instanceof Decl.Function function)
                || function.body() == null
                || !helpers.contains(function.symbol())) {
            return declaration;
        }
        FunctionSymbol symbol = function.symbol();
        Origin origin = function.body().origin().derived();
        List<Expr> given = symbol.parameters().stream()
                .<Expr>map(each -> Exprs.ref(each, origin))
                .toList();
        Type.Scalar stored = new Type.Scalar(symbol.result().equals(Type.INT) ? ScalarKind.INT8 : ScalarKind.UINT8);
        Expr place = new Expr.Raw(given.get(0), given.get(1), stored, origin);
        Stmt access = symbol.result().equals(Type.VOID)
                ? Exprs.assign(place, Exprs.convert(given.get(2), stored), origin)
                : new Stmt.Return(Exprs.convert(place, symbol.result()), origin);
        return new Decl.Function(List.of(), symbol, new Stmt.Block(List.of(access), origin), origin);
    }
}
