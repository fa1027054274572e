package dev.atomport.internal.lower.hlsl.pipeline;

import dev.atomport.Stage;
import dev.atomport.internal.analysis.CallGraph;
import dev.atomport.internal.analysis.CodeSearch;
import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.targets.CheckDirect3dLimits;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.stage.mesh.MeshOutputOrder;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Spellings;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.PipelineOp;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps outputs in shared memory until the group has finished, where Direct3D does not allow what a mesh shader does with them: to
 * read one, to assign a matrix or a primitive's indices in parts, or to set the counts in several places or in a branch.
 *
 * <pre>{@code
 * colors[i].a *= 0.5;  =>  sharedColors[i].a *= 0.5; ... barrier(); for (uint i = ...) colors[i] = sharedColors[i];
 * }</pre>
 */
public final class BufferMeshOutputs extends Rewriter {

    private final Shader shader;
    private final Origin at;
    private final Variable counts;

    /** Whether the counts too are set only at the end, and so every output is kept back. */
    private final boolean setsLast;

    private final Map<Object, Expr> outputs;
    private final Map<Object, Variable> copies = new LinkedHashMap<>();
    private final Set<Variable> declared = new HashSet<>();

    private BufferMeshOutputs(Shader shader, Map<Object, Expr> outputs, boolean setsLast) {
        this.shader = shader;
        this.at = shader.origin().derived();
        this.counts = new Variable("meshCounts", Types.vector(ScalarKind.UINT, 2), Variable.Storage.SHARED, at);
        this.setsLast = setsLast;
        this.outputs = outputs;
        outputs.forEach((key, use) -> copies.put(key, copyOf(use)));
    }

    public static Shader run(Shader shader, Diagnostics diagnostics) {
        if (shader.stage() != Stage.MESH
                || !shader.hasEntry()
                || shader.mode(ExecutionMode.MAX_VERTICES) == null
                || shader.mode(ExecutionMode.MAX_PRIMITIVES) == null) {
            return shader;
        }
        MeshOutputUses uses = new MeshOutputUses(shader);
        // Without any call, the shader's outputs are undefined, which only its author can mend.
        boolean counted = CodeSearch.reached(shader, MeshOutputOrder::setsCounts, Form.PIPELINE) != null;
        Origin misplaced = counted ? MeshOutputOrder.fault(shader) : null;
        Map<Object, Expr> chosen = new LinkedHashMap<>(uses.read);
        chosen.putAll(counted ? uses.pieced : Map.of());
        if (chosen.isEmpty() && misplaced == null) {
            return shader;
        }
        boolean setsLast = misplaced != null || !alwaysSetsCounts(new CallGraph(shader).bodyOf(shader.entry()));
        BufferMeshOutputs pass = new BufferMeshOutputs(shader, setsLast ? uses.all : chosen, setsLast);
        long bytes = pass.copies.values().stream()
                .mapToLong(copy -> CheckDirect3dLimits.bytes(copy.type()))
                .sum();
        if (uses.read.isEmpty() && bytes + sharedBytes(shader) > CheckDirect3dLimits.MESH_SHARED_BYTES) {
            return shader; // it would no longer serve Vulkan either
        }
        String reason = !uses.read.isEmpty()
                ? "HLSL only assigns to the elements of a mesh shader's outputs"
                : misplaced == null
                        ? "Direct3D takes a matrix or a primitive's indices only whole"
                        : "Direct3D wants the counts set once, on every path to an output";
        diagnostics.report(
                HlslWriterProblem.MESH_OUTPUTS_BUFFERED,
                chosen.isEmpty()
                        ? Objects.requireNonNull(misplaced)
                        : chosen.values().iterator().next().origin(),
                reason,
                bytes);
        return pass.rewrite(shader);
    }

    private static long sharedBytes(Shader shader) {
        return shader.all(Decl.Global.class).stream()
                        .map(Decl.Global::variable)
                        .filter(variable -> variable.storage() == Variable.Storage.SHARED)
                        .mapToLong(variable -> CheckDirect3dLimits.bytes(variable.type()))
                        .sum()
                + 2 * Integer.BYTES;
    }

    private static boolean alwaysSetsCounts(Stmt body) {
        for (Stmt stmt : Trees.statements(body)) {
            if (stmt instanceof Stmt.Evaluate evaluate && MeshOutputOrder.setsCounts(evaluate.expression())) {
                return true;
            } else if (Trees.returns(stmt)) {
                break;
            }
        }
        return false;
    }

    private static boolean isOfPrimitive(Object key) {
        return key instanceof SystemValue value ? !value.isPerVertex() : ((Variable) key).has(Qualifier.PER_PRIMITIVE);
    }

    private Variable copyOf(Expr use) {
        if (use instanceof Expr.Ref ref) {
            Type type = ref.type();
            if (Types.innermost(type) instanceof StructType block
                    && new Uses(shader).declarationsOf(block).isEmpty()) {
                List<Field> fields = new ArrayList<>(block.fields());
                fields.replaceAll(field -> Field.of(field.name(), field.type(), at));
                type = PortNodes.withInnermost(type, new StructType("Shared" + block.name(), fields, at, at));
            }
            return new Variable(
                    "shared" + Spellings.capitalised(ref.variable().name()), type, Variable.Storage.SHARED, at);
        }
        SystemValue value = ((Expr.SystemRef) use).value();
        Expr most = most(isOfPrimitive(value));
        int length = (int) Constants.integer(most).orElse(0);
        return new Variable(
                "shared" + value.glsl().replaceAll("^gl_|EXT$", ""),
                length > 0 ? new Type.Array(use.type(), length, most) : new Type.Array(use.type(), 1),
                Variable.Storage.SHARED,
                at);
    }

    private Expr valueOf(ExecutionMode kind) {
        StageMode mode = shader.mode(kind);
        return mode == null || mode.value() == null ? Exprs.integer(1, at) : mode.value();
    }

    private Expr use(Variable shared, Origin origin) {
        if (declared.add(shared)) {
            if (Types.innermost(shared.type()) instanceof StructType block
                    && !block.origin().exact()) {
                emit(new Decl.Struct(block, at));
            }
            emit(new Decl.Global(List.of(), shared, null, origin.derived()));
        }
        return Exprs.ref(shared, origin);
    }

    @Override
    protected Expr expression(Expr expr) {
        Variable copy = copies.get(MeshOutputUses.keyOf(expr));
        if (copy != null) {
            return expr instanceof Expr.SystemRef system
                    ? new Expr.Index(
                            use(copy, expr.origin()),
                            expression(Objects.requireNonNull(system.vertex())),
                            expr.origin())
                    : Trees.withOrigin(use(copy, expr.origin()), expr.origin());
        }
        Expr rewritten = super.expression(expr);
        if (!MeshOutputOrder.setsCounts(rewritten)) {
            return rewritten;
        }
        EvaluateOnce once = new EvaluateOnce();
        List<Expr> operands = Trees.operands(rewritten);
        if (!setsLast || operands.stream().anyMatch(EvaluateOnce::hasSideEffects)) {
            operands = once.values(operands, "count");
        }
        once.add(setCounts(operands, expr.origin().derived()));
        if (!setsLast) {
            once.add(Exprs.evaluate(Trees.withOperands(rewritten, operands)));
        }
        return once.finish(null, expr.origin().derived());
    }

    /** The counts are those that the group's first invocation gives. */
    private Stmt setCounts(List<Expr> values, Origin cause) {
        Stmt assignment =
                Exprs.assign(use(counts, cause), new Expr.Construct(counts.type(), values, false, cause), cause);
        return new Stmt.If(List.of(), PortNodes.binary(BinaryOp.EQUAL, invocation(cause), 0), assignment, null, cause);
    }

    private static Expr invocation(Origin cause) {
        return new Expr.SystemRef(SystemValue.LOCAL_INVOCATION_INDEX, false, null, Type.UINT, cause);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        Decl rewritten = super.declaration(declaration);
        if (!(rewritten instanceof Decl.Function function)
                || function.body() == null
                || !shader.isEntry(declaration.symbol())) {
            return rewritten;
        }
        List<Stmt> statements = new ArrayList<>();
        if (setsLast) {
            statements.add(setCounts(List.of(Exprs.unsigned(0, at), Exprs.unsigned(0, at)), at));
        }
        clear(false, statements);
        clear(true, statements);
        statements.add(barrier());
        Stmt.Block body = function.body();
        boolean apart = Trees.returns(body);
        if (apart) {
            FunctionSymbol inner = new FunctionSymbol("buildMesh", Type.VOID, List.of(), null, at);
            emit(new Decl.Function(List.of(), inner, body, function.origin()));
            statements.add(Exprs.evaluate(new Expr.Call(inner, List.of(), at)));
        } else {
            statements.addAll(body.statements());
        }
        statements.add(barrier());
        if (setsLast) {
            statements.add(Exprs.evaluate(
                    new Expr.PipelineCall(PipelineOp.SET_MESH_OUTPUTS, List.of(count(false), count(true)), at)));
        }
        copyOut(false, statements);
        copyOut(true, statements);
        return new Decl.Function(
                function.attributes(),
                function.symbol(),
                new Stmt.Block(statements, apart ? at : body.origin()),
                apart ? at : function.origin());
    }

    private Expr count(boolean ofPrimitives) {
        return Exprs.components(use(counts, at), ofPrimitives ? 1 : 0, 1);
    }

    private Stmt barrier() {
        Ordering fence = Ordering.fence(Ordering.Scope.WORKGROUP, Ordering.Memory.SHARED);
        return Exprs.evaluate(new Expr.Barrier(Ordering.Scope.WORKGROUP, fence, at));
    }

    /** What the shader leaves unassigned is copied out too. */
    private void clear(boolean ofPrimitives, List<Stmt> statements) {
        Variable counter = counter(ofPrimitives);
        List<Stmt> body = new ArrayList<>();
        copies.forEach((key, copy) -> {
            if (isOfPrimitive(key) == ofPrimitives) {
                Expr element = new Expr.Index(use(copy, at), Exprs.ref(counter, at), at);
                body.add(Exprs.assign(element, PortNodes.zero(element.type(), at), at));
            }
        });
        shareOut(counter, Exprs.convert(most(ofPrimitives), Type.UINT), body, statements);
    }

    private void copyOut(boolean ofPrimitives, List<Stmt> statements) {
        Variable counter = counter(ofPrimitives);
        Expr index = Exprs.ref(counter, at);
        List<Stmt> body = new ArrayList<>();
        copies.forEach((key, copy) -> {
            Expr use = Objects.requireNonNull(outputs.get(key));
            Expr target = use instanceof Expr.SystemRef
                    ? Trees.rebuild(use, List.of(index), at)
                    : new Expr.Index(Trees.withOrigin(use, at), index, at);
            Expr value = new Expr.Index(use(copy, at), index, at);
            if (target.type() instanceof StructType block && !block.equals(value.type())) {
                for (int i = 0; i < block.fields().size(); i++) {
                    if ((isOfPrimitive(key)
                                    || block.fields().get(i).qualifiers().contains(Qualifier.PER_PRIMITIVE))
                            == ofPrimitives) {
                        body.add(Exprs.assign(Exprs.member(target, i), Exprs.member(value, i), at));
                    }
                }
            } else if (isOfPrimitive(key) == ofPrimitives) {
                body.add(Exprs.assign(target, value, at));
            }
        });
        shareOut(counter, count(ofPrimitives), body, statements);
    }

    private Variable counter(boolean ofPrimitives) {
        return Variable.temporary(ofPrimitives ? "primitive" : "vertex", Type.UINT, at);
    }

    private Expr most(boolean ofPrimitives) {
        return valueOf(ofPrimitives ? ExecutionMode.MAX_PRIMITIVES : ExecutionMode.MAX_VERTICES);
    }

    /** Adds a loop whose passes the group's invocations take in turn. */
    private void shareOut(Variable counter, Expr count, List<Stmt> body, List<Stmt> statements) {
        if (!body.isEmpty()) {
            statements.add(new Stmt.For(
                    List.of(),
                    new Stmt.Declare(counter, invocation(at), at),
                    Exprs.binary(BinaryOp.LESS, Exprs.ref(counter, at), count, at),
                    new Expr.Assign(BinaryOp.ADD, Exprs.ref(counter, at), groupSize(), at),
                    new Stmt.Block(body, at),
                    at));
        }
    }

    private Expr groupSize() {
        Expr size = null;
        for (ExecutionMode axis : ExecutionMode.GROUP_SIZE) {
            Expr count = valueOf(axis);
            if (!(count instanceof Expr.Literal one
                    && one.value() == 1
                    && !one.origin().isWholeMacro())) {
                size = size == null
                        ? Exprs.convert(count, Type.UINT)
                        : Exprs.binary(BinaryOp.MULTIPLY, size, Exprs.convert(count, Type.UINT), at);
            }
        }
        return size == null ? Exprs.unsigned(1, at) : size;
    }
}
