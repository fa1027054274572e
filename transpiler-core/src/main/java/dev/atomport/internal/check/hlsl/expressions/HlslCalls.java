package dev.atomport.internal.check.hlsl.expressions;

import dev.atomport.internal.check.hlsl.Entity;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslFunction;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.NameLookup;
import dev.atomport.internal.check.hlsl.resources.BufferMethods;
import dev.atomport.internal.check.hlsl.resources.HlslPipeline;
import dev.atomport.internal.check.hlsl.resources.HlslPointers;
import dev.atomport.internal.check.hlsl.resources.TextureMethods;
import dev.atomport.internal.check.hlsl.templates.TemplateArgument;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.check.hlsl.types.HlslTypeResolver;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.PipelineOp;
import dev.atomport.internal.tree.resources.Pointers;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Sorts calls into constructors, the shader's own functions and methods, and what is built in. */
public final class HlslCalls {
    private final HlslUnit unit;
    private int defaultDepth;
    /** The default arguments filled in inside others, which could multiply without end. */
    private int nestedDefaults;

    public HlslCalls(HlslUnit unit) {
        this.unit = unit;
    }

    Expr check(ExprSyntax.Call call, HlslScope scope) {
        Origin origin = call.origin();
        if (call.callee() instanceof ExprSyntax.Member member) {
            Expr receiver = unit.expressions.check(member.base(), scope);
            if (Pointers.isPointer(receiver.type())) {
                return unit.pointers.method(receiver, member.name(), call);
            }
            return receiver.type() instanceof Type.RayQuery
                    ? unit.pipeline.method(receiver, member.name(), call, scope)
                    : method(receiver, member.name(), call, scope);
        } else if (call.callee() instanceof ExprSyntax.Name callee) {
            NameSyntax name = callee.name();
            Entity entity = unit.names.find(name, scope, false);
            PipelineOp pipelineOp = PipelineOp.inHlsl(name.text());
            if (HlslPointers.isFunction(name)) {
                return unit.pointers.call(name, call, scope);
            } else if (entity == null && pipelineOp != null) {
                return unit.pipeline.function(pipelineOp, name.text(), call, scope);
            } else if (entity == null && name.text().equals("sizeof")) {
                return sizeOf(call, scope);
            } else if (entity == null
                    && name.text().equals("printf")
                    && !call.arguments().isEmpty()) {
                return print(call, scope);
            } else if (entity instanceof Entity.Functions
                    || (entity == null && unit.types.builtIn(name, scope) == null)) {
                return function(
                        name,
                        unit.functions.visibleAt(entity, origin),
                        unit.pipeline.arguments(call, scope),
                        scope,
                        origin);
            }
        }
        HlslType type = unit.types.denotedBy(call.callee(), scope);
        if (type != null) {
            return construct(type, unit.expressions.checkAll(call.arguments(), scope), origin);
        }
        Expr callee = unit.expressions.check(call.callee(), scope);
        List<Expr> arguments = unit.expressions.checkAll(call.arguments(), scope);
        if (callee.type() instanceof StructType) {
            return operator("()", callee, arguments, scope, origin);
        }
        throw HlslCheckProblem.NOT_CALLABLE.refuse(origin, callee.type());
    }

    private Expr construct(HlslType type, List<Expr> arguments, Origin origin) {
        if (arguments.size() == 1) {
            Type given = arguments.get(0).type();
            boolean reflows = given instanceof Type.Matrix a
                    && type.type() instanceof Type.Matrix b
                    && a.components() == b.components()
                    && a.size() != b.size();
            if (!reflows) {
                return unit.conversions.cast(arguments.get(0), type, origin);
            }
        }
        if (!(type.type() instanceof Type.Numeric numeric)) {
            throw HlslCheckProblem.NOT_CALLABLE.refuse(origin, type.type());
        }
        return unit.subtypes.mark(new Flattening(unit, origin).constructor(arguments, numeric), type.subtype());
    }

    /** Debug output changes no result, so all that remains is what its arguments do. */
    private Expr print(ExprSyntax.Call call, HlslScope scope) {
        List<Expr> arguments = unit.expressions.checkAll(
                call.arguments().subList(1, call.arguments().size()), scope);
        String format = unit.prints.formatOf(call);
        if (format != null) {
            return new Expr.Print(format, arguments, call.origin());
        }
        EvaluateOnce once = new EvaluateOnce();
        for (Expr argument : arguments) {
            if (EvaluateOnce.hasSideEffects(argument)) {
                once.add(Exprs.evaluate(argument));
            }
        }
        unit.diagnostics.report(HlslCheckProblem.PRINT_DROPPED, call.origin());
        return once.finish(null, call.origin());
    }

    private Expr sizeOf(ExprSyntax.Call call, HlslScope scope) {
        if (call.arguments().size() != 1) {
            throw HlslCheckProblem.BAD_ANNOTATION.refuse(call.origin(), "sizeof", "sizeof(float4)");
        }
        HlslType named = unit.types.denotedBy(call.arguments().get(0), scope);
        Type type = named != null
                ? named.type()
                : unit.expressions.check(call.arguments().get(0), scope).type();
        if (!HlslTypeResolver.isData(type)) {
            throw HlslCheckProblem.BAD_OPERAND.refuse(call.origin(), "sizeof", type);
        }
        return LiteralArithmetic.number(ScalarKind.UINT, Layout.ofRaw(type).size(), call.origin());
    }

    private Expr function(
            NameSyntax name, @Nullable Entity declared, List<Expr> arguments, HlslScope scope, Origin origin) {
        Entity entity = name.isQualified() ? declared : withNeighbours(declared, name.text(), arguments);
        HlslIntrinsics intrinsics = new HlslIntrinsics(unit, name.text(), arguments, origin);
        boolean mayBeBuiltIn = name.parts().size() == 1;
        PipelineOp pipelineOp = mayBeBuiltIn ? PipelineOp.inHlsl(name.text()) : null;
        if (pipelineOp != null && !scope.isMember(name.text()) && HlslPipeline.fits(pipelineOp, arguments)) {
            return unit.pipeline.function(
                    pipelineOp, name.text(), arguments, origin); // beside the shader's own overloads
        }
        if (!(entity instanceof Entity.Functions functions)) {
            Expr builtIn = mayBeBuiltIn ? intrinsics.check() : null;
            if (builtIn == null) {
                throw NameLookup.unknown(name, HlslCheckProblem.UNDECLARED);
            }
            return builtIn;
        }
        Expr self = scope.find("this", false) == null ? null : HlslExpressions.self(name, scope);
        OverloadChoice choice = new OverloadChoice(unit, arguments, self, origin);
        choice.consider(functions.overloads(), explicitArguments(name, scope));
        boolean fits = choice.bestCost() != ConversionCost.IMPOSSIBLE;
        Expr builtIn = !mayBeBuiltIn || (fits && scope.isMember(name.text()))
                ? null
                : fits ? intrinsics.checkAsDxc() : intrinsics.check();
        if (builtIn != null) {
            if (choice.bestCost() == 0) {
                unit.diagnostics.report(HlslCheckProblem.BUILT_IN_WINS, name.origin(), name.text());
            }
            return builtIn;
        }
        HlslFunction function = choice.result(name.text());
        return call(function, function.owner == null ? null : HlslExpressions.self(name, scope), arguments, origin);
    }

    /** Adds the functions that are declared beside the arguments' structs. */
    private @Nullable Entity withNeighbours(@Nullable Entity declared, String name, List<Expr> arguments) {
        Entity all = declared;
        for (Expr argument : arguments) {
            if (argument.type() instanceof StructType struct
                    && unit.structs.homeOf(struct).own(name, false) instanceof Entity.Functions beside
                    && !beside.equals(declared)) {
                all = HlslScope.merge(all, beside);
            }
        }
        return all;
    }

    private @Nullable List<TemplateArgument> explicitArguments(NameSyntax name, HlslScope scope) {
        return name.last().arguments() == null ? null : unit.templates.ownArguments(name.last(), scope);
    }

    private Expr method(Expr receiver, NameSyntax name, ExprSyntax.Call call, HlslScope scope) {
        Expr object = MemberAccess.opened(receiver);
        Type type = object.type();
        List<Expr> arguments = unit.expressions.checkAll(call.arguments(), scope);
        Origin origin = call.origin();
        Expr result = null;
        if (type instanceof StructType struct) {
            if (!(unit.members.find(struct, name) instanceof Entity.Functions functions)) {
                return operator(
                        "()", unit.members.member(object, name, call.callee().origin()), arguments, scope, origin);
            }
            OverloadChoice choice = new OverloadChoice(unit, arguments, object, origin);
            choice.consider(functions.overloads(), explicitArguments(name, scope));
            result = call(choice.result(name.text()), object, arguments, origin);
        } else if (type instanceof BufferType) {
            result = new BufferMethods(unit, object, origin)
                    .call(name.text(), unit.templates.arguments(name.last(), scope), arguments);
        } else if (type instanceof TextureType) {
            result = new TextureMethods(unit, object, origin).call(name.text(), arguments);
        } else if (type instanceof Type.Stream stream && name.text().equals("Append") && arguments.size() == 1) {
            Expr vertex = unit.conversions.implicit(arguments.get(0), stream.element());
            result = new Expr.Intrinsic(Builtin.STREAM_APPEND, List.of(object, vertex), Type.VOID, origin);
        } else if (type instanceof Type.Stream && name.text().equals("RestartStrip") && arguments.isEmpty()) {
            result = new Expr.Intrinsic(Builtin.STREAM_RESTART, List.of(object), Type.VOID, origin);
        }
        if (result == null) {
            throw HlslCheckProblem.NO_MEMBER.refuse(name.origin(), type, name.text());
        }
        return result;
    }

    /** An overloaded operator: a method of the first operand, or else a function of them all. */
    Expr operator(String symbol, Expr first, List<Expr> rest, HlslScope scope, Origin origin) {
        String name = "operator" + symbol;
        if (first.type() instanceof StructType struct
                && unit.structs.membersOf(struct).member(name, false) instanceof Entity.Functions methods) {
            OverloadChoice choice = new OverloadChoice(unit, rest, first, origin);
            choice.consider(methods.overloads(), null);
            return call(choice.result(name), first, rest, origin);
        }
        List<Expr> all = new ArrayList<>(rest);
        all.add(0, first);
        if (withNeighbours(scope.find(name, false), name, all) instanceof Entity.Functions functions) {
            OverloadChoice choice = new OverloadChoice(unit, all, null, origin);
            choice.consider(functions.overloads(), null);
            HlslFunction function = choice.result(name);
            if (function.owner == null) {
                return call(function, null, all, origin);
            }
        }
        Expr culprit = first.type() instanceof Type.Numeric && !rest.isEmpty() ? rest.get(0) : first;
        throw HlslCheckProblem.BAD_OPERAND.refuse(origin, symbol, culprit.type());
    }

    private Expr call(HlslFunction function, @Nullable Expr object, List<Expr> given, Origin origin) {
        unit.functions.require(function, origin);
        List<Expr> arguments = new ArrayList<>(given);
        for (int i = 0; i < function.parameters.size(); i++) {
            Type type = function.parameters.get(i).type();
            if (i >= given.size()) {
                arguments.add(defaultArgument(function, i, origin));
            } else if (given.get(i).type() instanceof StructType struct
                    && type instanceof StructType base
                    && unit.structs.derives(struct, base)) {
                arguments.set(i, unit.members.upcast(given.get(i), base));
            }
        }
        List<Variable> parameters = new ArrayList<>(function.variables());
        if (function.owner != null && object != null) {
            // Whether the object is written is settled once every method is known.
            arguments.add(0, unit.members.upcast(object, function.owner));
            parameters.add(0, function.symbol.parameters().get(0).withStorage(Variable.Storage.IN_PARAMETER));
        }
        Expr result =
                unit.assignments.call(arguments, parameters, passed -> new Expr.Call(function.symbol, passed, origin));
        if (function.owner == null && object != null && EvaluateOnce.hasSideEffects(object)) {
            result = Exprs.binary(BinaryOp.COMMA, object, result, origin.derived());
        }
        return unit.subtypes.mark(result, function.result.subtype());
    }

    private Expr defaultArgument(HlslFunction function, int position, Origin call) {
        ExprSyntax syntax = function.defaultArgument(position);
        if (syntax == null) {
            throw HlslCheckProblem.BAD_DECLARATION.refuse(call, "a parameter after one with a default has none");
        } else if (defaultDepth >= Limits.NESTING) {
            throw HlslCheckProblem.RECURSION.refuse(call, function.symbol.name());
        } else if (defaultDepth > 0 && ++nestedDefaults > Limits.SPELLED_COMPONENTS) {
            throw HlslCheckProblem.TOO_LARGE.refuse(call, "this tower of default arguments", Limits.SPELLED_COMPONENTS);
        }
        defaultDepth++;
        try {
            return unit.expressions.initialiser(
                    syntax, function.parameters.get(position).type(), function.scope);
        } finally {
            defaultDepth--;
        }
    }
}
