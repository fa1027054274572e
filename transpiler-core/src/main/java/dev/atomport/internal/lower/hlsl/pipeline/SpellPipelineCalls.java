package dev.atomport.internal.lower.hlsl.pipeline;

import dev.atomport.internal.analysis.CodeSearch;
import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.stage.Commented;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.PipelineOp;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.stages.RayStructs;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Gives the calls into the pipeline their form in HLSL, where a query has methods and a ray is a struct.
 *
 * <pre>{@code
 * rayQueryInitializeEXT(q, s, f, m, from, 0.0, to, 9.0);  =>  RayDesc ray = { from, 0.0, to, 9.0 }; q.TraceRayInline(s, f, m, ray);
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class SpellPipelineCalls extends Rewriter {
    private static final int RAY_PARTS = 4;

    private final TokenStream text;
    private final ShaderModel model;
    private final Diagnostics diagnostics;
    private @Nullable FunctionSymbol structureAt;

    private SpellPipelineCalls(TokenStream text, ShaderModel model, Diagnostics diagnostics) {
        super(Form.PIPELINE, Form.ACCELERATION_STRUCTURE);
        this.text = text;
        this.model = model;
        this.diagnostics = diagnostics;
    }

    public static Shader run(Shader shader, ShaderModel model, Diagnostics diagnostics) {
        Shader spelled = new SpellPipelineCalls(shader.text(), model, diagnostics).rewrite(withoutIdleQueries(shader));
        List<Decl> declarations = new ArrayList<>(spelled.declarations());
        boolean repeats = declarations.removeIf(
                declaration -> declaration instanceof Decl.Struct struct && RayStructs.isPredeclared(struct.type()));
        return repeats ? spelled.withDeclarations(declarations) : spelled;
    }

    /** DXIL's validator rejects a shader whose only query is a static that it never uses. */
    private static Shader withoutIdleQueries(Shader shader) {
        List<Decl> declarations = new ArrayList<>(shader.declarations());
        if (!shader.hasEntry()
                || declarations.stream().noneMatch(SpellPipelineCalls::isQuery)
                || CodeSearch.reached(
                                shader,
                                expr -> expr instanceof Expr.PipelineCall call
                                        && call.op().isOfQuery(),
                                Form.PIPELINE)
                        != null) {
            return shader;
        }
        Set<Symbol> reached = new Uses(shader).reachable().keySet();
        declarations.replaceAll(declaration ->
                declaration instanceof Decl.Global query && isQuery(query) && !reached.contains(query.variable())
                        ? new Decl.Refused(
                                query.variable(),
                                List.of(HlslWriterProblem.IDLE_QUERY.at(
                                        query.variable().origin())),
                                query.origin())
                        : declaration);
        return shader.withDeclarations(declarations);
    }

    private static boolean isQuery(Decl declaration) {
        return declaration instanceof Decl.Global global
                && Types.innermost(global.variable().type()) instanceof Type.RayQuery;
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        Type type = Types.innermost(variable.type());
        if (type instanceof Type.RayQuery) {
            model.require(65, "a ray query", variable.origin());
        } else if (type instanceof Type.AccelerationStructure) {
            model.require(63, "an acceleration structure", variable.origin());
        }
        return super.changeVariable(variable);
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Unary not && not.op() == UnaryOp.NOT && isBoxOpaque(not.operand())) {
            return spell((Expr.PipelineCall) super.expression(not.operand()), expr.origin());
        }
        Expr rewritten = super.expression(expr);
        if (rewritten instanceof Expr.Intrinsic transpose
                && transpose.builtin() == Builtin.TRANSPOSE
                && transpose.arguments().get(0) instanceof Expr.Spelled matrix
                && matrix.name().endsWith("4x3")
                && !matrix.origin().isWholeMacro()) {
            return PortNodes.call(
                    matrix.receiver(),
                    matrix.name().replace("4x3", "3x4"),
                    List.of(),
                    matrix.effect(),
                    transpose.type(),
                    expr.origin());
        } else if (rewritten instanceof Expr.NamedConstant named) {
            model.require(named.constant().cullsPrimitives() ? 65 : 63, "a constant of ray tracing", expr.origin());
        }
        if (!(rewritten instanceof Expr.PipelineCall call)) {
            return rewritten;
        } else if (call.op() == PipelineOp.STRUCTURE_AT) {
            return new Expr.Call(structureAt(call), call.operands(), call.origin());
        }
        return isBoxOpaque(call)
                ? new Expr.Unary(UnaryOp.NOT, spell(call, call.origin().derived()), call.origin())
                : Exprs.convert(spell(call, call.origin()), call.type());
    }

    private static boolean isBoxOpaque(Expr expr) {
        return expr instanceof Expr.PipelineCall call && call.op() == PipelineOp.QUERY_BOX_OPAQUE;
    }

    private Expr spell(Expr.PipelineCall call, Origin origin) {
        PipelineOp op = call.op();
        List<Expr> arguments = new ArrayList<>(call.operands());
        Expr query = op.isOfQuery() ? arguments.remove(0) : null;
        Expr payload = op.takesPayload() ? arguments.remove(arguments.size() - 1) : null;
        if (op == PipelineOp.GEOMETRY) {
            model.require(65, op.glsl(), origin);
        }
        boolean committed = op.kind() == PipelineOp.Kind.INTERSECTION
                && Objects.requireNonNull(Constants.evaluate(arguments.remove(0)))
                                .scalar()
                        != 0;
        if (op.takesRay()) {
            List<Expr> parts = arguments.subList(arguments.size() - RAY_PARTS, arguments.size());
            Expr ray = ray(List.copyOf(parts), origin);
            parts.clear();
            arguments.add(ray);
        }
        if (payload != null) {
            arguments.add(payload);
        }
        Set<Integer> places = op.writesPayload() ? Set.of(arguments.size() - 1) : Set.of();
        return new Expr.Spelled(
                query, op.hlsl(committed), null, arguments, places, op.effect(), op.hlslResult(), origin);
    }

    /** The {@code RayDesc} whose fields these are, or else a new one. */
    private Expr ray(List<Expr> parts, Origin origin) {
        Variable whole = parts.get(0) instanceof Expr.Member first && first.base() instanceof Expr.Ref ref
                ? ref.variable()
                : null;
        boolean same = whole != null && whole.type() instanceof StructType struct && RayStructs.isPredeclared(struct);
        for (int i = 0; same && i < RAY_PARTS; i++) {
            same = parts.get(i) instanceof Expr.Member member
                    && member.index() == i
                    && member.base() instanceof Expr.Ref ref
                    && ref.variable().equals(whole);
        }
        if (same) {
            return ((Expr.Member) parts.get(0)).base();
        }
        Origin cause = origin.derived();
        EvaluateOnce once = new EvaluateOnce();
        if (parts.stream().noneMatch(part -> part.origin().outermost().first().lineBreaks() > 0)) {
            return once.finish(once.hold(new Expr.Construct(RayStructs.ray(cause), parts, true, cause), "ray"), cause);
        }
        // Arguments on lines of their own become statements, which take their comments along.
        Expr ray = once.declare("ray", RayStructs.ray(cause), cause);
        for (int i = 0; i < RAY_PARTS; i++) {
            once.add(new Stmt.Evaluate(
                    new Expr.Assign(null, Exprs.member(ray, i), parts.get(i), cause),
                    withComma(parts.get(i).origin().outermost())));
        }
        Origin first = parts.get(0).origin().outermost().derived();
        return once.finish(Trees.withOrigin(ray, first), first);
    }

    private Origin withComma(Origin argument) {
        Token next = text.tokens().get(argument.last().index() + 1);
        return next.is(",") ? Commented.orDerived(Origin.of(argument.first(), next), text) : argument.derived();
    }

    private FunctionSymbol structureAt(Expr.PipelineCall call) {
        Origin cause = call.origin().derived();
        if (structureAt == null) {
            diagnostics.report(
                    HlslWriterProblem.VULKAN_ONLY, cause, "an acceleration structure that is given by its address");
            Variable address =
                    new Variable("address", call.operands().get(0).type(), Variable.Storage.IN_PARAMETER, cause);
            structureAt = new FunctionSymbol("accelerationStructureAt", call.type(), List.of(address), null, cause);
            Expr opcode = Exprs.integer(PipelineOp.STRUCTURE_AT_OPCODE, cause);
            emit(new Decl.Function(
                    List.of(new Attribute("vk::ext_instruction", List.of(opcode), null, cause)),
                    structureAt,
                    null,
                    cause));
        }
        return structureAt;
    }
}
