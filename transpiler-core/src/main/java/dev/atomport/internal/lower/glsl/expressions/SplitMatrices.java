package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Does row by row what GLSL cannot do to a whole matrix: comparisons, built-ins that work by component, and everything
 * on matrices of integers or bools. Afterwards those are only built from rows, indexed and copied.
 *
 * <pre>{@code abs(m)   ->   mat2(abs(m[0]), abs(m[1]))}</pre>
 */
@Contract(accepts = Form.SPELLED, rejects = Form.RAW, adds = Form.LINEAR_ALGEBRA)
public final class SplitMatrices extends Rewriter {
    public SplitMatrices() {
        super(Form.MATRIX);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(withScalarOperands(expr));
        EvaluateOnce once = new EvaluateOnce();
        Expr result = rewritten;
        if (rewritten instanceof Expr.Convert convert) {
            result = convert(convert, once);
        } else if (rewritten instanceof Expr.Construct construct && needsRegrouping(construct)) {
            List<Expr> parts = once.values(construct.parts(), "part");
            result = new ComponentQueue(parts, expr.origin()).take(construct.type());
        } else if (rewritten instanceof Expr.Binary binary
                && MatrixShapes.isGrid(binary.left().type())) {
            result = binary(binary, once);
        } else if (rewritten instanceof Expr.Unary unary && MatrixShapes.isArrayed(unary.type())) {
            result = byRows(unary, once);
        } else if (rewritten instanceof Expr.Intrinsic call && hasOperand(call, type -> type instanceof Type.Matrix)) {
            if (call.type() instanceof Type.None && hasOperand(call, MatrixShapes::isGrid)) {
                for (Expr row : rows(call, once)) {
                    once.add(Exprs.evaluate(row));
                }
                return once.finish(null, call.origin());
            }
            result = intrinsic(call, once);
        }
        return GlslExprs.finish(once, result, rewritten);
    }

    /** GLSL's arithmetic takes a scalar beside a matrix, which need not be repeated first. */
    private static Expr withScalarOperands(Expr expr) {
        BinaryOp op = expr instanceof Expr.Binary b ? b.op() : expr instanceof Expr.Assign a ? a.op() : null;
        if (op == null || !isArithmetic(op) || !MatrixShapes.isNative(expr.type())) {
            return expr;
        }
        List<Expr> operands = new ArrayList<>(Trees.operands(expr));
        for (int i = 1; i >= 0; i--) {
            Expr scalar = GlslExprs.repeatedScalar(operands.get(i));
            if (scalar != null) {
                operands.set(i, scalar);
                return Trees.withOperands(expr, operands);
            }
        }
        return expr;
    }

    static boolean isArithmetic(BinaryOp op) {
        return op == BinaryOp.ADD || op == BinaryOp.SUBTRACT || op == BinaryOp.MULTIPLY || op == BinaryOp.DIVIDE;
    }

    private static Expr binary(Expr.Binary binary, EvaluateOnce once) {
        if (binary.op() == BinaryOp.COMMA) {
            return binary;
        } else if (!MatrixShapes.isNative(binary.type()) || !isArithmetic(binary.op())) {
            return byRows(binary, once);
        }
        return binary.op() == BinaryOp.MULTIPLY && binary.right().type() instanceof Type.Matrix
                ? GlslExprs.intrinsic(Builtin.COMPONENT_PRODUCT, binary.type(), binary.left(), binary.right())
                : binary;
    }

    private static Expr convert(Expr.Convert convert, EvaluateOnce once) {
        Type from = convert.operand().type();
        if (!(convert.type() instanceof Type.Matrix to)
                || (!MatrixShapes.isGrid(from) && !MatrixShapes.isGrid(to))
                || (MatrixShapes.isNative(from) && MatrixShapes.isNative(to))) {
            return convert;
        } else if (MatrixShapes.isNative(to) && isZero(convert.operand())) {
            return convert; // the one scalar whose diagonal matrix has it everywhere
        }
        Expr source = GlslExprs.divisible(convert.operand(), "source", once);
        List<Expr> rows = new ArrayList<>();
        for (int i = 0; i < to.vectors(); i++) {
            Expr row = MatrixShapes.isGrid(from) ? GlslExprs.part(source, i) : source;
            rows.add(Exprs.convert(row, GlslExprs.partType(to, i)));
        }
        return GlslExprs.construct(to, rows, convert.origin());
    }

    private static boolean isZero(Expr expr) {
        return Exprs.unconverted(expr) instanceof Expr.Literal literal && literal.value() == 0;
    }

    private static boolean needsRegrouping(Expr.Construct construct) {
        return construct.type() instanceof Type.Numeric
                && (hasOperand(construct, MatrixShapes::isGrid)
                        || (MatrixShapes.isArrayed(construct.type()) && !GlslExprs.isMadeOfParts(construct)));
    }

    private static boolean hasOperand(Expr expr, Predicate<Type> test) {
        for (Expr operand : Trees.operands(expr)) {
            if (test.test(operand.type())) {
                return true;
            }
        }
        return false;
    }

    private static Expr intrinsic(Expr.Intrinsic call, EvaluateOnce once) {
        Expr first = call.arguments().get(0);
        boolean thin = !hasOperand(call, MatrixShapes::isGrid);
        return switch (call.builtin()) {
            case MUL ->
                hasOperand(call, type -> MatrixShapes.isThin(type) || MatrixShapes.isArrayed(type))
                        ? product(call, once)
                        : call;
            case TRANSPOSE ->
                thin
                        ? Exprs.convert(first, call.type())
                        : MatrixShapes.isNative(first.type()) ? call : transpose(call, once);
            case DETERMINANT -> thin ? Exprs.convert(first, call.type()) : call;

            case ANY -> thin ? call : joined(BinaryOp.OR, rows(call, once));
            case ALL_OF -> thin ? call : joined(BinaryOp.AND, rows(call, once));
            case MATCH -> thin ? call : joined(BinaryOp.BIT_AND, rows(call, once));
            default -> thin || !worksByComponent(call.builtin()) ? call : byRows(call, once);
        };
    }

    /** GLSL's own matrix functions do not. They come back from the helpers of an earlier port to HLSL. */
    private static boolean worksByComponent(Builtin builtin) {
        return !builtin.signatures().isEmpty()
                && builtin.signatures().get(0).parameters().get(0).hasGenericShape();
    }

    private static Expr byRows(Expr operation, EvaluateOnce once) {
        return GlslExprs.construct(operation.type(), rows(operation, once), operation.origin());
    }

    /** The same operation on each row of its matrix operands. */
    private static List<Expr> rows(Expr operation, EvaluateOnce once) {
        List<Expr> operands = divisibleOperands(operation, once);
        int count = 0;
        for (Expr operand : operands) {
            count = operand.type() instanceof Type.Matrix matrix ? matrix.vectors() : count;
        }
        Type type =
                operation.type() instanceof Type.Matrix ? GlslExprs.partType(operation.type(), 0) : operation.type();
        Origin origin = operation.origin().derived();
        List<Expr> rows = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            List<Expr> parts = new ArrayList<>();
            for (Expr operand : operands) {
                parts.add(operand.type() instanceof Type.Matrix ? GlslExprs.part(operand, i) : operand);
            }
            if (operation instanceof Expr.Intrinsic call) {
                rows.add(new Expr.Intrinsic(call.builtin(), parts, type, origin));
            } else if (operation instanceof Expr.Binary binary) {
                rows.add(new Expr.Binary(binary.op(), parts.get(0), parts.get(1), type, origin));
            } else {
                rows.add(Trees.rebuild(operation, parts, origin));
            }
        }
        return rows;
    }

    private static List<Expr> divisibleOperands(Expr operation, EvaluateOnce once) {
        List<Expr> operands = new ArrayList<>(Trees.operands(operation));
        boolean effects = EvaluateOnce.hasSideEffects(operation);
        for (int i = 0; i < operands.size(); i++) {
            Expr operand = operands.get(i);
            String name = operand.type() instanceof Type.Matrix ? "matrix" : "operand";
            if (Trees.writesOperand(operation, i)) {
                operands.set(i, once.place(operand, true));
            } else {
                operands.set(i, effects ? once.snapshot(operand, name) : GlslExprs.divisible(operand, name, once));
            }
        }
        return operands;
    }

    private static Expr transpose(Expr.Intrinsic call, EvaluateOnce once) {
        Expr source = divisibleOperands(call, once).get(0);
        Type.Matrix type = (Type.Matrix) call.type();
        List<Expr> rows = new ArrayList<>();
        for (int i = 0; i < type.vectors(); i++) {
            List<Expr> column = new ArrayList<>();
            for (int j = 0; j < type.size(); j++) {
                column.add(GlslExprs.part(GlslExprs.part(source, j), i));
            }
            rows.add(GlslExprs.construct(GlslExprs.partType(type, i), column, call.origin()));
        }
        return GlslExprs.construct(type, rows, call.origin());
    }

    private static Expr product(Expr.Intrinsic call, EvaluateOnce once) {
        List<Expr> operands = divisibleOperands(call, once);
        Expr left = operands.get(0);
        Expr right = operands.get(1);
        if (!(left.type() instanceof Type.Matrix matrix)) {
            return weightedRows(left, right);
        }
        List<Expr> parts = new ArrayList<>();
        for (int i = 0; i < matrix.vectors(); i++) {
            Expr row = GlslExprs.part(left, i);
            parts.add(
                    right.type() instanceof Type.Matrix
                            ? weightedRows(row, right)
                            : GlslExprs.intrinsic(Builtin.DOT, new Type.Scalar(matrix.kind()), row, right));
        }
        return call.type() instanceof Type.Scalar
                ? parts.get(0)
                : GlslExprs.construct(call.type(), parts, call.origin());
    }

    private static Expr weightedRows(Expr weights, Expr matrix) {
        List<Expr> terms = new ArrayList<>();
        for (int i = 0; i < Types.partCount(matrix.type()); i++) {
            Expr row = GlslExprs.part(matrix, i);
            terms.add(
                    GlslExprs.operator(BinaryOp.MULTIPLY, Exprs.convert(GlslExprs.part(weights, i), row.type()), row));
        }
        return joined(BinaryOp.ADD, terms);
    }

    private static Expr joined(BinaryOp op, List<Expr> terms) {
        Expr result = terms.get(0);
        for (Expr term : terms.subList(1, terms.size())) {
            result = GlslExprs.operator(op, result, term);
        }
        return result;
    }
}
