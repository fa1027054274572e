package dev.atomport.internal.check.hlsl.resources;

import dev.atomport.internal.check.hlsl.Entity;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.declarations.HlslAnnotations;
import dev.atomport.internal.check.hlsl.expressions.HlslAssignments;
import dev.atomport.internal.check.hlsl.expressions.MemberAccess;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.check.hlsl.types.HlslTypeResolver;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.AttributeSyntax;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.syntax.NameSyntax;
import dev.atomport.internal.syntax.StmtSyntax;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.PipelineOp;
import dev.atomport.internal.tree.builtins.RayConstant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads ray queries and the functions of the ray-tracing and mesh stages, as the operations that GLSL has.
 *
 * <pre>{@code
 * RayQuery<F> q; q.TraceRayInline(s, f, m, ray)  =>  initialize(q, s, F | f, m, ray.Origin, ray.TMin, ray.Direction, ray.TMax)
 * }</pre>
 */
public final class HlslPipeline {
    private final HlslUnit unit;

    /** The functions that the shader declares as inline SPIR-V for {@link PipelineOp#STRUCTURE_AT}. */
    private final Set<String> addressFunctions = new HashSet<>();

    public HlslPipeline(HlslUnit unit) {
        this.unit = unit;
    }

    /** Whether a name is a built-in constant after that of its enum. */
    public static boolean isEnumerator(NameSyntax name) {
        return name.parts().size() == 2
                && Set.of("RAY_FLAG", "COMMITTED_STATUS", "CANDIDATE_TYPE")
                        .contains(name.parts().get(0).text());
    }

    /** GLSL has a query only as a variable or a parameter, and never copies one. */
    public static void refuseQuery(Type type, String use, Origin origin) {
        if (Types.innermost(type) instanceof Type.RayQuery) {
            throw HlslCheckProblem.NOT_PORTED.refuse(
                    origin, "a ray query that is " + use, "keep it in one variable, and pass that to functions");
        }
    }

    /** The query that a local's initialiser gives another name; null for {@code RayQuery<F>()}, which is a new one. */
    public @Nullable Variable queryNamedBy(ExprSyntax initialiser, Type type, HlslScope scope) {
        if (initialiser instanceof ExprSyntax.Call call && call.arguments().isEmpty()) {
            HlslType made = unit.types.denotedBy(call.callee(), scope);
            if (made != null && made.type().equals(type)) {
                return null;
            }
        }
        Expr value = unit.expressions.initialiser(initialiser, type, scope);
        if (!(value instanceof Expr.Ref)) {
            refuseQuery(type, "copied", value.origin());
        }
        return ((Expr.Ref) value).variable();
    }

    /**
     * Takes {@code b = a;} if it is a statement of the block that declares the query {@code b}. The rest of that block is then
     * reached only through it, so there {@code b} is another name for {@code a}.
     */
    public boolean renamesQuery(StmtSyntax statement, HlslScope block) {
        if (statement instanceof StmtSyntax.Expression whole
                && whole.expression() instanceof ExprSyntax.Binary assignment
                && assignment.operator().is("=")
                && assignment.left() instanceof ExprSyntax.Name left
                && assignment.right() instanceof ExprSyntax.Name right
                && !left.name().isQualified()
                && !right.name().isQualified()
                && block.own(left.name().text(), false) instanceof Entity.Stored target
                && target.variable().type() instanceof Type.RayQuery
                && target.variable().storage() == Variable.Storage.LOCAL
                && block.find(right.name().text(), false) instanceof Entity.Stored source
                && source.variable().type().equals(target.variable().type())) {
            block.bindValue(left.name().text(), source);
            return true;
        }
        return false;
    }

    /** Takes a prototype if it is the one by which a port to HLSL turns an address into an acceleration structure. */
    public boolean declaresStructureAt(DeclSyntax.Function function, HlslScope scope) {
        AttributeSyntax instruction = HlslAnnotations.find(function.result().attributes(), "vk::ext_instruction");
        boolean converts = instruction != null
                && function.body() == null
                && instruction.arguments().size() == 1
                && instruction.arguments().get(0) instanceof ExprSyntax.Literal
                && Constants.integer(unit.annotations.argument(instruction, 0, scope))
                                .orElse(0)
                        == PipelineOp.STRUCTURE_AT_OPCODE;
        if (converts) {
            addressFunctions.add(function.name().text());
        }
        return converts;
    }

    public Expr function(PipelineOp op, String name, ExprSyntax.Call call, HlslScope scope) {
        return function(op, name, arguments(call, scope), call.origin());
    }

    /** Whether a call has the built-in's arguments, as far as their number and the kinds of the first and last tell. */
    public static boolean fits(PipelineOp op, List<Expr> arguments) {
        List<Type> parameters = op.parameters();
        int count = parameters.size() - (op.takesRay() ? 3 : 0) + (op.takesPayload() ? 1 : 0);
        return arguments.size() == count
                && (count == 0
                        || (arguments.get(0).type() instanceof Type.Numeric)
                                == (parameters.get(0) instanceof Type.Numeric))
                && (!op.takesPayload() || arguments.get(count - 1).type() instanceof StructType);
    }

    public Expr function(PipelineOp op, String name, List<Expr> given, Origin origin) {
        List<Expr> arguments = new ArrayList<>(given);
        Expr payload = op.takesPayload() && !arguments.isEmpty() ? arguments.remove(arguments.size() - 1) : null;
        EvaluateOnce once = new EvaluateOnce();
        List<Expr> operands = operands(op, name, arguments, once, origin);
        if (payload != null) {
            operands.add(payload(op, MemberAccess.opened(payload)));
        }
        Expr result = Exprs.convert(new Expr.PipelineCall(op, operands, origin), op.hlslResult());
        return once.finish(name.equals(op.hlsl(false)) ? result : PipelineOp.transposed(result), origin.derived());
    }

    private static Expr payload(PipelineOp op, Expr payload) {
        String obstacle = op.writesPayload() ? HlslAssignments.whyNotWritable(payload) : null;
        if (!(payload.type() instanceof StructType) || !HlslTypeResolver.isData(payload.type())) {
            throw HlslCheckProblem.BAD_TYPE.refuse(payload.origin(), "a payload must be a struct without resources");
        } else if (obstacle != null) {
            throw HlslCheckProblem.NOT_ASSIGNABLE.refuse(payload.origin(), obstacle);
        }
        return payload;
    }

    public Expr method(Expr query, NameSyntax name, ExprSyntax.Call call, HlslScope scope) {
        String text = name.text();
        boolean transposed = text.endsWith("3x4");
        String wanted = transposed ? text.replace("3x4", "4x3") : text;
        boolean committed = text.startsWith("Committed");
        for (PipelineOp op : PipelineOp.values()) {
            if (op.isOfQuery() && op.hlsl(committed).equals(wanted)) {
                Expr result = method(op, query, committed, text, call, scope);
                return transposed ? PipelineOp.transposed(result) : result;
            }
        }
        throw text.endsWith("ClusterID") || text.endsWith("TriangleObjectPositions")
                ? HlslCheckProblem.NOT_PORTED.refuse(
                        name.origin(), "'" + text + "'", "clusters and position fetch are not supported")
                : HlslCheckProblem.NO_MEMBER.refuse(name.origin(), query.type(), text);
    }

    private Expr method(
            PipelineOp op, Expr query, boolean committed, String name, ExprSyntax.Call call, HlslScope scope) {
        Origin origin = call.origin();
        if (!Exprs.isPlace(query)) {
            refuseQuery(query.type(), "chosen or computed", query.origin());
        }
        List<Expr> arguments = arguments(call, scope);
        arguments.add(0, query);
        if (op.kind() == PipelineOp.Kind.INTERSECTION) {
            arguments.add(Exprs.bool(committed, origin));
        }
        EvaluateOnce once = new EvaluateOnce();
        List<Expr> operands = operands(op, name, arguments, once, origin);
        if (op == PipelineOp.QUERY_INITIALIZE) {
            operands.set(2, withFlags(((Type.RayQuery) query.type()).flags(), operands.get(2)));
        } else if (op == PipelineOp.QUERY_BOX_OPAQUE) {
            return new Expr.Unary(UnaryOp.NOT, new Expr.PipelineCall(op, operands, origin.derived()), origin);
        }
        return once.finish(
                Exprs.convert(new Expr.PipelineCall(op, operands, origin), op.hlslResult()), origin.derived());
    }

    /** GLSL can have the structure at an address only as an argument of a call. */
    public List<Expr> arguments(ExprSyntax.Call call, HlslScope scope) {
        List<Expr> arguments = new ArrayList<>();
        for (ExprSyntax argument : call.arguments()) {
            if (argument instanceof ExprSyntax.Call inner
                    && inner.callee() instanceof ExprSyntax.Name callee
                    && addressFunctions.contains(callee.name().text())) {
                PipelineOp op = PipelineOp.STRUCTURE_AT;
                List<Expr> address =
                        operands(op, callee.name().text(), arguments(inner, scope), new EvaluateOnce(), inner.origin());
                arguments.add(new Expr.PipelineCall(op, address, inner.origin()));
            } else {
                arguments.add(unit.expressions.check(argument, scope));
            }
        }
        return arguments;
    }

    /** The arguments in the operation's types, with a {@code RayDesc} in its four parts. */
    private List<Expr> operands(PipelineOp op, String name, List<Expr> arguments, EvaluateOnce once, Origin origin) {
        List<Type> parameters = new ArrayList<>(op.parameters());
        if (op.takesRay()) {
            parameters.subList(parameters.size() - 4, parameters.size()).clear();
            parameters.add(unit.structs.predeclared("RayDesc", origin));
        }
        if (arguments.size() != parameters.size()) {
            throw HlslCheckProblem.BAD_TYPE.refuse(origin, "'" + name + "' does not take this many arguments");
        }
        List<Expr> operands = new ArrayList<>();
        for (int i = 0; i < parameters.size(); i++) {
            Type type = parameters.get(i);
            Expr operand = type instanceof Type.RayQuery
                    ? arguments.get(i)
                    : unit.conversions.implicit(arguments.get(i), type);
            if (type instanceof StructType ray) {
                Expr whole = once.value(operand, "ray");
                for (int field = 0; field < ray.fields().size(); field++) {
                    operands.add(
                            Exprs.member(Trees.withOrigin(whole, whole.origin().derived()), field));
                }
            } else {
                operands.add(operand);
            }
        }
        return operands;
    }

    /** A ray's flags together with those of its query's type. */
    private static Expr withFlags(int fixed, Expr own) {
        Origin cause = own.origin().derived();
        boolean stated = Exprs.unconverted(own) instanceof Expr.Literal || own instanceof Expr.NamedConstant;
        long known =
                stated && !own.origin().isWholeMacro() ? Constants.integer(own).orElse(-1) : -1;
        Expr all = null;
        for (RayConstant flag : RayConstant.values()) {
            if (flag.isFlag() && (fixed & flag.value()) != 0) {
                Expr named = new Expr.NamedConstant(flag, cause);
                all = all == null ? named : Exprs.binary(BinaryOp.BIT_OR, all, named, cause);
            }
        }
        return all == null ? own : (known & ~fixed) == 0 ? all : Exprs.binary(BinaryOp.BIT_OR, all, own, cause);
    }
}
