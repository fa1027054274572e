package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.internal.diagnostic.Budget;
import dev.atomport.internal.lower.hlsl.GeneratedNames;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.StatementRewriter;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.MatrixOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * DXIL copies an array of matrices byte for byte, even between a {@code row_major} member and a variable, which transposes
 * them. So such an array is copied one matrix at a time. An argument is converted properly, and stays.
 *
 * <pre>{@code
 * float4x4 pose[2] = bones;  =>  float4x4 pose[2]; for (int i = 0; i < 2; i++) { pose[i] = bones[i]; }
 * }</pre>
 */
@Contract(accepts = Form.SPELLED, rejects = Form.SEQUENCE)
public final class CopyMatrixArrays extends StatementRewriter {
    private final Budget spelled = Budget.ofSpelledParts();

    public CopyMatrixArrays() {
        super(Form.MATRIX);
    }

    private static boolean isMatrixArray(Type type) {
        return type instanceof Type.Array && Types.innermost(type) instanceof Type.Matrix;
    }

    private static boolean isRowMajor(Expr array) {
        if (array instanceof Expr.Index element) {
            return isRowMajor(element.base());
        } else if (array instanceof Expr.Assign assign) {
            return isRowMajor(assign.target());
        } else if (array instanceof Expr.Sequence sequence && sequence.value() != null) {
            return isRowMajor(sequence.value());
        }
        return array instanceof Expr.Member member && member.field().order() == MatrixOrder.BY_VECTOR;
    }

    @Override
    protected Stmt local(Stmt.Declare declare) {
        Expr value = declare.initialiser();
        if (value == null || !isMatrixArray(value.type()) || !isRowMajor(value)) {
            return super.local(declare);
        }
        Expr source = expression(value);
        Variable variable = remember(declare.variable(), declare.variable().mutable());
        EvaluateOnce once = new EvaluateOnce();
        once.add(new Stmt.Declare(variable, null, declare.origin().derived()));
        copy(Exprs.ref(variable, declare.origin()), source, once);
        return PortNodes.statement(once.finish(null, declare.origin()), declare.origin());
    }

    @Override
    protected Expr discarded(Expr expr) {
        return expression(expr);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (rewritten instanceof Expr.Construct list && !(list.type() instanceof Type.Numeric)) {
            return withMatricesListed(list);
        }
        if (!(rewritten instanceof Expr.Assign assign)
                || !isMatrixArray(assign.type())
                || isRowMajor(assign.target()) == isRowMajor(assign.value())) {
            return rewritten;
        }
        EvaluateOnce once = new EvaluateOnce();
        Expr target = once.place(assign.target(), EvaluateOnce.hasSideEffects(assign.value()));
        copy(target, assign.value(), once);
        return once.finish(target, expr.origin());
    }

    /** An initialiser list copies an array in the same way. */
    private Expr withMatricesListed(Expr.Construct list) {
        List<Expr> parts = new ArrayList<>(list.parts());
        for (int i = 0; i < parts.size(); i++) {
            Expr part = parts.get(i);
            boolean intoRowMajor = list.type() instanceof StructType struct
                    && struct.fields().get(i).order() == MatrixOrder.BY_VECTOR;
            if (isMatrixArray(part.type()) && !(part instanceof Expr.Construct) && isRowMajor(part) != intoRowMajor) {
                EvaluateOnce once = new EvaluateOnce();
                parts.set(
                        i, once.finish(listed(steady(part, once)), part.origin().derived()));
            }
        }
        return Trees.withOperands(list, parts);
    }

    private Expr listed(Expr value) {
        spelled.spend(1, value.origin());
        if (!(value.type() instanceof Type.Array array)) {
            return value;
        }
        List<Expr> elements = new ArrayList<>();
        for (int i = 0; i < array.length(); i++) {
            elements.add(listed(Exprs.index(value, i)));
        }
        return new Expr.Construct(array, elements, true, value.origin().derived());
    }

    private static void copy(Expr target, Expr value, EvaluateOnce once) {
        once.add(loop(target, steady(value, once), 0));
    }

    /** A value as a place that is safe to repeat, in which its matrices keep their order. */
    private static Expr steady(Expr value, EvaluateOnce once) {
        if (Exprs.isPlace(value)) {
            return once.place(value, false);
        } else if (value instanceof Expr.Sequence sequence && sequence.value() != null) {
            sequence.statements().forEach(once::add);
            return steady(sequence.value(), once);
        } else if (value instanceof Expr.Member || value instanceof Expr.Index) {
            List<Expr> operands = new ArrayList<>(Trees.operands(value));
            operands.set(0, steady(operands.get(0), once));
            return once.place(Trees.withOperands(value, operands), false);
        } else if (value instanceof Expr.Assign assign) {
            Expr target = once.place(assign.target(), true);
            once.add(Exprs.assign(target, assign.value(), value.origin()));
            return target;
        }
        return once.hold(value, GeneratedNames.nameFor(value.type()));
    }

    private static Stmt loop(Expr target, Expr source, int depth) {
        Origin origin = target.origin().derived();
        if (!(target.type() instanceof Type.Array array)) {
            return Exprs.assign(target, source, origin);
        }
        Variable counter = Variable.temporary("ijk".substring(depth % 3, depth % 3 + 1), Type.INT, origin);
        Expr index = Exprs.ref(counter, origin);
        Stmt body = loop(new Expr.Index(target, index, origin), new Expr.Index(source, index, origin), depth + 1);
        return PortNodes.countingLoop(counter, PortNodes.length(array, origin), List.of(body), origin);
    }
}
