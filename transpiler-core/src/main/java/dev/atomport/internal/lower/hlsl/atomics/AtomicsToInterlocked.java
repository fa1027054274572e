package dev.atomport.internal.lower.hlsl.atomics;

import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.StatementRewriter;
import dev.atomport.internal.lower.hlsl.expressions.AdaptingLiterals;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.AtomicOp;
import dev.atomport.internal.tree.builtins.Effect;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Turns atomics into {@code Interlocked} calls, which are statements that write the old value to an argument. Where the
 * source assigns that value, the call writes it there; anywhere else it goes through a temporary.
 *
 * <pre>{@code
 * uint before = atomicXor(d, v);  =>  uint before; InterlockedXor(d, v, before);
 * list[atomicAdd(count, 1u)] = x; =>  uint previousCount; InterlockedAdd(count, 1u, previousCount); list[previousCount] = x;
 * }</pre>
 */
@Contract(accepts = Form.SPELLED, rejects = Form.COUNTER, removes = Form.ATOMIC)
public final class AtomicsToInterlocked extends StatementRewriter {
    private final Stage stage;
    private final ShaderModel model;
    private final Diagnostics diagnostics;

    private final AtomicResultNames names;
    private final Set<Variable> temporaries = new HashSet<>();

    public AtomicsToInterlocked(Shader source, ShaderModel model, Diagnostics diagnostics) {
        super(Form.ATOMIC, Form.SEQUENCE);
        this.stage = source.stage();
        this.model = model;
        this.diagnostics = diagnostics;
        this.names = new AtomicResultNames(source);
    }

    /** The variables that the rewrite has added for results. */
    public Set<Variable> temporaries() {
        return temporaries;
    }

    /** The atomic that gives a value, if the call can write that itself: as it is, or as a word of the other sign. */
    private static Expr.@Nullable Atomic atomicOf(@Nullable Expr value) {
        if (value instanceof Expr.Convert convert && convert.operand() instanceof Expr.Atomic atomic) {
            boolean ordersValues = atomic.op() == AtomicOp.MIN || atomic.op() == AtomicOp.MAX;
            return isWord(convert.type())
                            && isWord(atomic.type())
                            && !ordersValues
                            && !atomic.origin().isWholeMacro()
                    ? atomic
                    : null;
        }
        return value instanceof Expr.Atomic atomic ? atomic : null;
    }

    private static boolean isWord(Type type) {
        return type.equals(Type.INT) || type.equals(Type.UINT);
    }

    @Override
    protected Stmt local(Stmt.Declare declare) {
        Expr.Atomic atomic = atomicOf(declare.initialiser());
        if (atomic == null) {
            return super.local(declare);
        }
        Expr.Atomic inner = (Expr.Atomic) super.expression(atomic);
        Variable variable = remember(declare.variable(), declare.variable().mutable());
        EvaluateOnce once = new EvaluateOnce();
        once.add(new Stmt.Declare(variable, null, declare.origin().derived()));
        perform(inner, Exprs.ref(variable, declare.origin()), once);
        return PortNodes.statement(once.finish(null, declare.origin()), declare.origin());
    }

    @Override
    protected Expr discarded(Expr expr) {
        EvaluateOnce once = new EvaluateOnce();
        if (expr instanceof Expr.Atomic) {
            perform((Expr.Atomic) super.expression(expr), null, once);
        } else if (expr instanceof Expr.Assign assign && isReceived(assign)) {
            performInto(assign, once);
        } else {
            return withoutResult(expr);
        }
        Expr.Sequence result = (Expr.Sequence) once.finish(null, expr.origin());
        return result.statements().size() == 1 && result.statements().get(0) instanceof Stmt.Evaluate only
                ? only.expression()
                : result;
    }

    /** Drops what an earlier lowering computes from an atomic's result, where nothing uses it. */
    private Expr withoutResult(Expr expr) {
        if (expr instanceof Expr.Sequence sequence) {
            List<Stmt> statements = new ArrayList<>(statements(sequence.statements()));
            Expr value = sequence.value();
            if (value != null && EvaluateOnce.hasSideEffects(value)) {
                statements.add(
                        PortNodes.statement(discarded(value), value.origin().derived()));
            }
            return new Expr.Sequence(statements, null, sequence.origin());
        }
        List<Expr> operands = Trees.operands(expr);
        boolean computes = (expr instanceof Expr.Intrinsic && operands.size() == 1)
                || (expr instanceof Expr.Binary binary
                        && !binary.op().shortCircuits()
                        && EvaluateOnce.isFixed(binary.right()));
        return computes && operands.get(0) instanceof Expr.Atomic ? discarded(operands.get(0)) : expression(expr);
    }

    /** Whether the call can write an assignment's target. Memory must not be written before the fence that acquires. */
    private static boolean isReceived(Expr.Assign assign) {
        Expr.Atomic atomic = assign.op() == null ? atomicOf(assign.value()) : null;
        return atomic != null
                && canReceive(assign.target())
                && (atomic.ordering().isRelaxed()
                        || !atomic.ordering().acquires()
                        || EvaluateOnce.isRepeatable(assign.target()));
    }

    private void performInto(Expr.Assign assign, EvaluateOnce once) {
        perform(
                (Expr.Atomic) super.expression(Objects.requireNonNull(atomicOf(assign.value()))),
                expression(assign.target()),
                once);
    }

    /** Whether a place can be the call's last argument, and is the same place before the atomic as after it. */
    private static boolean canReceive(Expr target) {
        if (target instanceof Expr.Index index) {
            return EvaluateOnce.isRepeatable(index.index())
                    && !(index.base().type() instanceof Type.Numeric)
                    && canReceive(index.base());
        } else if (target instanceof Expr.Member || target instanceof Expr.Contents) {
            return canReceive(Trees.operands(target).get(0));
        }
        return target instanceof Expr.Ref;
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Assign assign
                && assign.target() instanceof Expr.Ref local
                && !local.variable().storage().isGlobal()
                && isReceived(assign)) {
            EvaluateOnce once = new EvaluateOnce();
            performInto(assign, once);
            return once.finish(
                    Exprs.ref(variable(local.variable()), local.origin()),
                    expr.origin().derived());
        }
        Expr rewritten = super.expression(expr);
        if (!(rewritten instanceof Expr.Atomic atomic)) {
            return rewritten;
        }
        EvaluateOnce once = new EvaluateOnce();
        Expr result = atomic.op() == AtomicOp.STORE ? null : declare(names.of(atomic), atomic, once);
        perform(atomic, result, once);
        return once.finish(result, atomic.origin());
    }

    private Expr declare(String name, Expr.Atomic atomic, EvaluateOnce once) {
        Expr.Ref result = once.declare(name, atomic.place().type(), atomic.origin());
        temporaries.add(result.variable());
        return result;
    }

    private void perform(Expr.Atomic source, @Nullable Expr result, EvaluateOnce once) {
        Expr.Atomic atomic = source;
        check(atomic);
        Ordering ordering = atomic.ordering();
        if (!ordering.isRelaxed() && ordering.releases()) {
            // What the operands write must be released too.
            boolean effects = atomic.operands().stream().anyMatch(EvaluateOnce::hasSideEffects);
            Expr place = once.place(atomic.place(), effects);
            List<Expr> operands = once.values(atomic.operands(), "value");
            atomic = new Expr.Atomic(atomic.op(), place, operands, ordering, atomic.origin());
            fence(atomic, once);
        }
        boolean needsResult = atomic.op() == AtomicOp.EXCHANGE || atomic.op() == AtomicOp.STORE;
        Expr out = result == null && needsResult ? declare(GatherTemporaries.UNUSED, atomic, once) : result;
        once.add(new Stmt.Evaluate(call(atomic, out), atomic.origin().derived()));
        if (!ordering.isRelaxed() && ordering.acquires()) {
            fence(atomic, once);
        }
    }

    private void fence(Expr.Atomic atomic, EvaluateOnce once) {
        Set<Ordering.Memory> memory = atomic.ordering().memory();
        if (StageProperty.WORKGROUP.holdsFor(stage)
                || memory.contains(Ordering.Memory.BUFFER)
                || memory.contains(Ordering.Memory.IMAGE)) {
            once.add(Exprs.evaluate(new Expr.Barrier(
                    Ordering.Scope.INVOCATION,
                    atomic.ordering(),
                    atomic.origin().derived())));
        }
    }

    private void check(Expr.Atomic atomic) {
        ScalarKind kind = Types.kind(atomic.place().type());
        if (kind.bits() < 32) {
            throw HlslWriterProblem.NO_HLSL_EQUIVALENT.refuse(atomic.origin(), kind.bits() + "-bit atomics");
        } else if (kind.bits() == 64) {
            model.require(66, "a 64-bit atomic", atomic.origin());
            if (atomic.place() instanceof Expr.Raw) {
                diagnostics.report(HlslWriterProblem.DIRECT3D_ONLY, atomic.origin(), "a 64-bit atomic on a raw buffer");
            }
        } else if (kind.isFloating() && !FloatAtomics.isNative(atomic.op(), kind, model)) {
            model.require(66, "an atomic on a float image", atomic.origin());
            diagnostics.report(HlslWriterProblem.DIRECT3D_ONLY, atomic.origin(), "an atomic on a float image");
        }
    }

    private static Expr call(Expr.Atomic atomic, @Nullable Expr out) {
        Expr place = atomic.place();
        ScalarKind kind = Types.kind(place.type());
        String name = "Interlocked" + atomic.op().verb(out != null ? "CompareExchange" : "CompareStore");
        if (kind.isFloating() && atomic.op() == AtomicOp.COMPARE_EXCHANGE) {
            name += "FloatBitwise";
        }
        Expr receiver = null;
        List<Expr> arguments = new ArrayList<>();
        Set<Integer> places = new HashSet<>();
        if (place instanceof Expr.Raw raw) {
            receiver = raw.buffer();
            arguments.add(raw.offset());
            name += kind.bits() == 64 ? "64" : "";
        } else {
            arguments.add(place);
            places.add(0);
        }
        arguments.addAll(values(atomic));
        if (out != null) {
            places.add(arguments.size());
            arguments.add(out);
        }
        return new Expr.Spelled(receiver, name, null, arguments, places, Effect.WRITES, Type.VOID, atomic.origin());
    }

    private static List<Expr> values(Expr.Atomic atomic) {
        Type type = atomic.place().type();
        if (atomic.op() == AtomicOp.LOAD) {
            return List.of(PortNodes.number(0, type, atomic.origin()));
        }
        Expr value = atomic.operands().get(0);
        Origin origin = value.origin().derived();
        if (atomic.op() == AtomicOp.SUBTRACT) {
            return List.of(
                    value instanceof Expr.Literal one
                                    && one.value() == 1
                                    && !one.origin().exact()
                            ? PortNodes.number(-1, type, origin)
                            : new Expr.Unary(UnaryOp.NEGATE, value, origin));
        } else if ((atomic.op() == AtomicOp.MIN || atomic.op() == AtomicOp.MAX)
                && (atomic.place() instanceof Expr.Raw || !AdaptingLiterals.adapts(value))) {
            // A raw buffer has no type, so there these two compare as their value's type does.
            return List.of(AdaptingLiterals.exactly(value));
        }
        return atomic.operands();
    }
}
