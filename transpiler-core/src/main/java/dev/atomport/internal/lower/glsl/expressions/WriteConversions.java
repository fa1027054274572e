package dev.atomport.internal.lower.glsl.expressions;

import dev.atomport.GlslTarget;
import dev.atomport.internal.lower.glsl.GlslExprs;
import dev.atomport.internal.print.glsl.GlslWords;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides which conversions are spelled out: all but those that GLSL makes by itself, and could not make another way
 * (GLSL 4.60, 4.1.10). Arguments of built-ins and of overloaded functions always have their exact types. Initialiser
 * lists stay where GLSL has them.
 *
 * <pre>{@code float f = i; int n = f * 2;   ->   float f = i; int n = int(f * 2.0);}</pre>
 */
@Contract(
        accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA, Form.INEXACT_TYPE},
        rejects = Form.SEQUENCE)
public final class WriteConversions extends Rewriter {
    private final boolean desktop;
    private final Map<String, Set<FunctionSymbol>> overloads = new HashMap<>();

    private WriteConversions(Shader shader, boolean desktop) {
        super(Form.CONVERSION, Form.CONSTRUCTION);

        this.desktop = desktop;
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            overloads
                    .computeIfAbsent(function.symbol().name(), unused -> new HashSet<>())
                    .add(function.symbol());
        }
    }

    public static Shader run(Shader shader, GlslTarget target) {
        return new WriteConversions(shader, target != GlslTarget.ES).rewrite(shader);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Global global && global.initialiser() != null) {
            return new Decl.Global(
                    attributes(global.attributes()),
                    variable(global.variable()),
                    initialiser(global.initialiser()),
                    global.origin());
        }
        return super.declaration(declaration);
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        if (stmt instanceof Stmt.Declare declare && declare.initialiser() != null) {
            return new Stmt.Declare(variable(declare.variable()), initialiser(declare.initialiser()), stmt.origin());
        } else if (stmt instanceof Stmt.Return result && result.value() != null) {
            return new Stmt.Return(assigned(result.value()), stmt.origin());
        }
        return super.statement(stmt);
    }

    private Expr initialiser(Expr value) {
        if (!desktop || !(value instanceof Expr.Construct list) || !list.braces()) {
            return assigned(value);
        }
        List<Expr> parts = new ArrayList<>();
        for (Expr part : list.parts()) {
            parts.add(initialiser(part));
        }
        return new Expr.Construct(type(list.type()), parts, true, list.origin());
    }

    /** A value where its destination's type is known, which GLSL converts to if it can. */
    private Expr assigned(Expr value) {
        return isImplicit(value) ? unwritten((Expr.Convert) value) : expression(value);
    }

    private Expr unwritten(Expr.Convert convert) {
        return Trees.withOperands(convert, List.of(expression(convert.operand())));
    }

    @Override
    protected Expr expression(Expr expr) {
        if (expr instanceof Expr.Convert convert) {
            Expr operand = convert.operand();
            boolean fills = GlslExprs.repeatedScalar(convert) != null
                    && isUnwritten(operand)
                    && operand.type().equals(new Type.Scalar(Types.kind(convert.type())))
                    && Trees.operands(operand).get(0).type() instanceof Type.Scalar;
            return new Expr.Convert(
                    convert.type(),
                    fills ? unwritten((Expr.Convert) operand) : expression(operand),
                    true,
                    expr.origin());
        } else if (expr instanceof Expr.Binary binary && binary.op() != BinaryOp.COMMA && !isProductWithFill(binary)) {
            boolean rightFollows =
                    follows(binary.right(), binary.op()) && (isFill(binary.right()) || !isFill(binary.left()));
            boolean leftFollows = !rightFollows && !binary.op().isShift() && follows(binary.left(), binary.op());
            Expr left = leftFollows ? operand(binary.left(), binary.op()) : expression(binary.left());
            Expr right = rightFollows ? operand(binary.right(), binary.op()) : expression(binary.right());
            return Trees.withOperands(binary, List.of(left, right));
        } else if (expr instanceof Expr.Assign assign) {
            BinaryOp op = assign.op();
            Expr target = expression(assign.target());
            Expr value = op == null
                    ? assigned(assign.value())
                    : follows(assign.value(), op) ? operand(assign.value(), op) : expression(assign.value());
            return Trees.withOperands(assign, List.of(target, value));
        } else if (expr instanceof Expr.Ternary choice) {
            boolean mixed = !isImplicit(choice.whenTrue()) || !isImplicit(choice.whenFalse());
            return mixed
                    ? new Expr.Ternary(
                            expression(choice.condition()),
                            assigned(choice.whenTrue()),
                            assigned(choice.whenFalse()),
                            expr.origin())
                    : super.expression(expr);
        } else if (expr instanceof Expr.Construct construct) {
            return new Expr.Construct(type(construct.type()), allAssigned(construct.parts()), false, expr.origin());
        } else if (expr instanceof Expr.Call call && !isOverloaded(call.function())) {
            return new Expr.Call(function(call.function()), allAssigned(call.arguments()), expr.origin());
        }
        return super.expression(expr);
    }

    private List<Expr> allAssigned(List<Expr> values) {
        List<Expr> all = new ArrayList<>();
        for (Expr value : values) {
            all.add(assigned(value));
        }
        return all;
    }

    private boolean isOverloaded(FunctionSymbol function) {
        return overloads.getOrDefault(function.name(), Set.of()).size() != 1
                || GlslWords.isBuiltinFunction(function.name());
    }

    /** Whether an operand takes its type from the other one, if that has the operator's. */
    private boolean follows(Expr operand, BinaryOp op) {
        return isFill(operand) || (isImplicit(operand) && convertsKinds(op));
    }

    private Expr operand(Expr operand, BinaryOp op) {
        Expr.Convert convert = (Expr.Convert) operand;
        return isFill(convert) && convertsKinds(op)
                ? Trees.withOperands(convert, List.of(assigned(convert.operand())))
                : unwritten(convert);
    }

    /** Before GLSL 4.60 the bitwise operators do not. */
    static boolean convertsKinds(BinaryOp op) {
        return SplitMatrices.isArithmetic(op) || op.isComparison() || op == BinaryOp.REMAINDER;
    }

    /** Beside a matrix, a scalar does not stand for a vector. */
    private static boolean isProductWithFill(Expr.Binary binary) {
        return (binary.left().type() instanceof Type.Matrix && isFill(binary.right()))
                || (binary.right().type() instanceof Type.Matrix && isFill(binary.left()));
    }

    private static boolean isFill(Expr expr) {
        return isUnwritten(expr) && expr.type() instanceof Type.Vector && GlslExprs.repeatedScalar(expr) != null;
    }

    private static boolean isUnwritten(Expr expr) {
        return expr instanceof Expr.Convert convert && !convert.written();
    }

    /** Whether it is an unwritten conversion that GLSL has. Those of the sized types are left to no compiler. */
    private boolean isImplicit(Expr expr) {
        if (!desktop || !isUnwritten(expr) || !(Trees.operands(expr).get(0).type() instanceof Type.Numeric from)) {
            return false;
        }
        ScalarKind to = Types.kind(expr.type());
        boolean core = from.kind().bits() == 32
                && from.kind() != ScalarKind.BOOL
                && (to.bits() == 32 || to == ScalarKind.DOUBLE);
        return core && to.compareTo(from.kind()) > 0 && from.withKind(to).equals(expr.type());
    }
}
