package dev.atomport.internal.lower.hlsl.pipeline;

import dev.atomport.Stage;
import dev.atomport.internal.analysis.CallGraph;
import dev.atomport.internal.analysis.CodeSearch;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import dev.atomport.internal.tree.builtins.PipelineOp;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Moves the calls that end an invocation to the entry point, and has the functions on the way there return. Direct3D wants
 * one {@code DispatchMesh} that every path reaches. And DXC's SPIR-V keeps the changes to an any-hit shader's payload only if
 * the entry point itself ends the shader.
 *
 * <pre>{@code
 * if (c) EmitMeshTasksEXT(n, 1, 1); else EmitMeshTasksEXT(0, 0, 0);
 * if (c) meshGroups = uint3(n, 1, 1); else meshGroups = uint3(0, 0, 0);  DispatchMesh(meshGroups.x, meshGroups.y, meshGroups.z, p);
 * }</pre>
 */
public final class UnwindToEntry extends Rewriter {
    private final Shader shader;
    private final boolean task;
    private final Terminators terminators;
    private final Set<Stmt> last = Collections.newSetFromMap(new IdentityHashMap<>());
    /** For each way to end, whether a function has; none if no function would go on after that. */
    private final Map<PipelineOp, Variable> flags = new EnumMap<>(PipelineOp.class);

    private final Variable groups;
    private final Set<Variable> declared = new HashSet<>();
    private FunctionSymbol current;
    private @Nullable Expr payload;

    private UnwindToEntry(Shader shader) {
        this.shader = shader;
        this.task = shader.stage() == Stage.TASK;
        this.terminators = new Terminators(shader);
        this.current = shader.entry();
        Origin cause = shader.origin().derived();
        this.groups = new Variable("meshGroups", Types.vector(ScalarKind.UINT, 3), Variable.Storage.PRIVATE, cause);
        new CallGraph(shader)
                .definitions()
                .values()
                .forEach(function -> Terminators.addLast(
                        Objects.requireNonNull(function.body()),
                        function.symbol().result() instanceof Type.None,
                        last));
        new Walker(Form.FUNCTION, Form.PIPELINE) {
            private boolean inEntry;

            @Override
            public void declaration(Decl declaration) {
                inEntry = shader.isEntry(declaration.symbol());
                super.declaration(declaration);
            }

            @Override
            public void statement(Stmt stmt) {
                Expr whole = Terminators.wholeOf(stmt);
                if (task && whole instanceof Expr.Call && terminators.mayTerminate(whole) && !last.contains(stmt)) {
                    addFlag(PipelineOp.DISPATCH_MESH, "dispatched", cause);
                } else if (!task && !inEntry && whole instanceof Expr.PipelineCall call && Terminators.is(call)) {
                    addFlag(call.op(), call.op() == PipelineOp.IGNORE_HIT ? "hitIgnored" : "searchEnded", cause);
                } else if (task && whole instanceof Expr.PipelineCall call && Terminators.is(call)) {
                    payload = call.payload();
                }
                super.statement(stmt);
            }
        }.shader(shader);
    }

    private void addFlag(PipelineOp op, String name, Origin cause) {
        flags.putIfAbsent(op, new Variable(name, Type.BOOL, Variable.Storage.PRIVATE, cause));
    }

    public static Shader run(Shader shader) {
        if (!shader.hasEntry() || !(shader.stage() == Stage.TASK || shader.stage() == Stage.ANYHIT)) {
            return shader;
        }
        Terminators terminators = new Terminators(shader);
        Stmt body = new CallGraph(shader).bodyOf(shader.entry());
        boolean inCallee = CallGraph.calledBy(body).keySet().stream().anyMatch(terminators::mayTerminate);
        if (shader.stage() == Stage.TASK && !terminators.mayTerminate(shader.entry())) {
            throw HlslWriterProblem.NO_HLSL_EQUIVALENT.refuse(
                    shader.origin(), "task shader without a dispatch; end it with EmitMeshTasksEXT");
        }
        boolean needed = shader.stage() == Stage.TASK
                ? inCallee || !endsInOnlyTerminator(shader, body)
                : inCallee
                        && new SideEffects(shader)
                                .of(shader.entry()).written.stream().anyMatch(Variable::isPayload);
        if (!needed) {
            return shader;
        }
        Shader isolated = terminators.isolate(shader);
        return new UnwindToEntry(isolated).rewrite(isolated);
    }

    private static boolean endsInOnlyTerminator(Shader shader, Stmt body) {
        List<Stmt> statements = Trees.statements(body);
        Stmt before = new Stmt.Group(statements.subList(0, statements.size() - 1), body.origin());
        Expr end = Terminators.wholeOf(statements.get(statements.size() - 1));
        return end != null
                && Terminators.is(end)
                && !Trees.returns(before)
                && !new CodeSearch(shader, Terminators::is, Form.PIPELINE).finds(before);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (!(declaration instanceof Decl.Function function) || function.body() == null) {
            return declaration;
        }
        current = function.symbol();
        Stmt.Block body = block(function.body());
        if (!task || !shader.isEntry(current)) {
            return new Decl.Function(function.attributes(), current, body, function.origin());
        }
        Origin cause = function.origin().derived();
        List<Stmt> statements = new ArrayList<>(body.statements());
        boolean apart = Trees.returns(body);
        if (apart) {
            FunctionSymbol inner = new FunctionSymbol("chooseMeshGroups", Type.VOID, List.of(), null, cause);
            emit(new Decl.Function(List.of(), inner, body, function.origin()));
            statements = new ArrayList<>(List.of(Exprs.evaluate(new Expr.Call(inner, List.of(), cause))));
        }
        List<Expr> operands = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            operands.add(Exprs.components(use(groups, cause), axis, 1));
        }
        operands.add(Objects.requireNonNull(payload));
        statements.add(Exprs.evaluate(new Expr.PipelineCall(PipelineOp.DISPATCH_MESH, operands, cause)));
        return new Decl.Function(
                function.attributes(),
                current,
                new Stmt.Block(statements, apart ? cause : body.origin()),
                apart ? cause : function.origin());
    }

    private Expr use(Variable global, Origin cause) {
        if (declared.add(global)) {
            emit(new Decl.Global(List.of(), global, null, cause.derived()));
        }
        return Exprs.ref(global, cause);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        Expr whole = Terminators.wholeOf(stmt);
        if (!terminators.mayTerminate(whole)) {
            return super.statement(stmt);
        }
        Origin cause = stmt.origin().derived();
        boolean endsHere = !task && shader.isEntry(current);
        List<Stmt> statements = new ArrayList<>();
        if (!(whole instanceof Expr.PipelineCall call)) {
            statements.add(stmt);
            flags.forEach((op, flag) -> {
                Stmt end = endsHere ? Exprs.evaluate(new Expr.PipelineCall(op, List.of(), cause)) : exit(cause);
                if (endsHere || !last.contains(stmt)) {
                    statements.add(new Stmt.If(List.of(), use(flag, cause), end, null, cause));
                }
            });
            return statements.size() == 1 ? stmt : new Stmt.Group(statements, cause);
        } else if (endsHere) {
            return stmt;
        } else if (task) {
            Expr counts = new Expr.Construct(groups.type(), call.operands().subList(0, 3), false, cause);
            statements.add(Exprs.assign(use(groups, cause), counts, cause));
        }
        Variable flag = flags.get(((Expr.PipelineCall) whole).op());
        if (flag != null && !shader.isEntry(current)) {
            statements.add(Exprs.assign(use(flag, cause), Exprs.bool(true, cause), cause));
        }
        if (!last.contains(stmt)) {
            statements.add(exit(cause));
        }
        return statements.size() == 1 && statements.get(0) instanceof Stmt.Evaluate only
                ? new Stmt.Evaluate(only.expression(), stmt.origin())
                : new Stmt.Group(statements, stmt.origin());
    }

    private Stmt exit(Origin cause) {
        return new Stmt.Return(
                current.result() instanceof Type.None ? null : PortNodes.zero(current.result(), cause), cause);
    }
}
