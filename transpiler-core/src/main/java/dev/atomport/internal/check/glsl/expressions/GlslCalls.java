package dev.atomport.internal.check.glsl.expressions;

import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.GlslEntity;
import dev.atomport.internal.check.glsl.GlslTypeNames;
import dev.atomport.internal.check.glsl.GlslUnsupported;
import dev.atomport.internal.check.glsl.builtins.GlslBuiltins;
import dev.atomport.internal.check.glsl.declarations.GlslPointers;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides what a call is: a constructor, one of the shader's overloads (6.1), or a built-in. */
public final class GlslCalls {
    private final GlslContext context;

    public GlslCalls(GlslContext context) {
        this.context = context;
    }

    Expr check(ExprSyntax.Call syntax) {
        ExprSyntax callee = syntax.callee();
        if (callee instanceof ExprSyntax.Member member
                && member.name().text().equals("length")
                && syntax.arguments().isEmpty()) {
            return context.expressions.length(member.base(), syntax.origin());
        }
        Type type = constructed(callee);
        List<Expr> arguments = new ArrayList<>();
        for (ExprSyntax argument : syntax.arguments()) {
            boolean saysVoid = argument instanceof ExprSyntax.Name name
                    && name.name().text().equals("void");
            if (!saysVoid || syntax.arguments().size() > 1) {
                arguments.add(context.expressions.checkAllowingSamplerPair(argument));
            }
        }
        if (callee instanceof ExprSyntax.Name name
                && (type == null || isLegacyLookup(name.name().text(), type))) {
            GlslEntity hiding = context.scopes.find(name.name().text());
            if (hiding == null || !context.functions.declares(name.name().text())) {
                return function(
                        new GlslCall(name.name().text(), arguments, syntax.origin()), name.origin(), hiding != null);
            }
        } else if (type != null) {
            Expr cast = GlslPointers.construct(type, arguments, syntax.origin());
            return cast != null ? cast : GlslConstructors.construct(type, arguments, syntax.origin());
        }
        throw GlslCheckProblem.NOT_A_FUNCTION.refuse(callee.origin());
    }

    /** {@code texture2D} is a type in Vulkan, which has no constructor, and a function before GLSL 1.30. */
    private static boolean isLegacyLookup(String name, Type type) {
        return type instanceof TextureType && name.startsWith("texture");
    }

    private @Nullable Type constructed(ExprSyntax callee) {
        if (callee instanceof ExprSyntax.TypeArgument written) {
            return context.types.resolve(written.type());
        }
        List<ExprSyntax.Index> dimensions = new ArrayList<>();
        ExprSyntax base = callee;
        for (; base instanceof ExprSyntax.Index index; base = index.base()) {
            dimensions.add(index);
        }
        Type type = base instanceof ExprSyntax.Name name
                ? context.types.named(name.name().text(), name.origin())
                : null;
        for (int i = 0; type != null && i < dimensions.size(); i++) {
            type = context.types.arrayOf(
                    type, dimensions.get(i).index(), dimensions.get(i).origin());
        }
        return type;
    }

    /** The shader's overloads and the built-ins compete: an exact match wins, and then the shader's own. */
    private Expr function(GlslCall call, Origin nameOrigin, boolean namesVariable) {
        List<FunctionSymbol> viable = new ArrayList<>();
        for (FunctionSymbol function : context.functions.overloads(call.name())) {
            int worst = worstCost(call, function);
            if (worst == 0) {
                return call(call, function);
            } else if (worst != GlslConversions.IMPOSSIBLE) {
                viable.add(function);
            }
        }
        Expr builtIn;
        try {
            builtIn = GlslBuiltins.call(context, call);
        } catch (Refusal refusal) {
            if (viable.isEmpty()) {
                context.functions.requireUsable(call.name(), nameOrigin);
                throw refusal;
            }
            builtIn = null;
        }
        if (builtIn != null && (viable.isEmpty() || keepsKinds(call, builtIn))) {
            return builtIn;
        } else if (!viable.isEmpty()) {
            return call(call, best(call, viable));
        }
        context.functions.requireUsable(call.name(), nameOrigin);
        if (namesVariable) {
            throw GlslCheckProblem.NOT_A_FUNCTION.refuse(nameOrigin);
        }
        throw context.functions.declares(call.name())
                ? call.mismatch()
                : GlslUnsupported.unknown(call.name(), nameOrigin, GlslCheckProblem.UNDECLARED);
    }

    private static boolean keepsKinds(GlslCall call, Expr builtIn) {
        for (Expr operand : Trees.operands(builtIn)) {
            if (operand instanceof Expr.Convert convert
                    && !convert.written()
                    && call.arguments().contains(convert.operand())
                    && Types.kind(convert.type())
                            != Types.kind(convert.operand().type())) {
                return false;
            }
        }
        return true;
    }

    private static int worstCost(GlslCall call, FunctionSymbol function) {
        if (function.parameters().size() != call.count()) {
            return GlslConversions.IMPOSSIBLE;
        }
        int worst = 0;
        for (int i = 0; i < call.count(); i++) {
            worst = Math.max(worst, cost(call, function, i));
        }
        return worst;
    }

    private static int cost(GlslCall call, FunctionSymbol function, int position) {
        Variable parameter = function.parameters().get(position);
        Type argument = call.argument(position).type();
        int in = parameter.storage() == Variable.Storage.OUT_PARAMETER
                ? 0
                : GlslConversions.cost(argument, parameter.type());
        return Math.max(in, parameter.storage().writesBack() ? GlslConversions.cost(parameter.type(), argument) : 0);
    }

    /** The overload that no other beats in any argument. */
    private static FunctionSymbol best(GlslCall call, List<FunctionSymbol> viable) {
        List<FunctionSymbol> unbeaten = new ArrayList<>();
        for (FunctionSymbol candidate : viable) {
            boolean beaten = false;
            for (FunctionSymbol other : viable) {
                for (int i = 0; i < call.count(); i++) {
                    beaten |= cost(call, other, i) < cost(call, candidate, i);
                }
            }
            if (!beaten) {
                unbeaten.add(candidate);
            }
        }
        if (unbeaten.size() != 1) {
            throw GlslCheckProblem.AMBIGUOUS_CALL.refuse(
                    call.origin(), call.name(), GlslTypeNames.spell(call.arguments()));
        }
        return unbeaten.get(0);
    }

    private Expr call(GlslCall call, FunctionSymbol function) {
        List<Type> parameters = new ArrayList<>();
        Set<Integer> written = new HashSet<>();
        for (Variable parameter : function.parameters()) {
            Expr argument = call.argument(parameters.size());
            if (argument instanceof Expr.Construct && argument.type() instanceof TextureType) {
                throw GlslExpressions.misplacedSamplerPair(argument.origin());
            } else if (parameter.storage().writesBack()) {
                written.add(parameters.size());
            }
            parameters.add(parameter.type());
        }
        context.functions.noteCall(function, call.origin());
        return call.bind(parameters, written, arguments -> new Expr.Call(function, arguments, call.origin()));
    }
}
