package dev.atomport.internal.check.hlsl.expressions;

import dev.atomport.internal.check.BuiltinMatcher;
import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.types.ScalarSubtype;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Effect;
import dev.atomport.internal.tree.builtins.TextureOp;
import java.util.List;

/** Types the operators. */
public final class HlslOperators {
    private final HlslUnit unit;

    public HlslOperators(HlslUnit unit) {
        this.unit = unit;
    }

    Expr unary(ExprSyntax.Unary syntax, Expr operand, HlslScope scope) {
        String symbol = syntax.operator().text();
        Origin origin = syntax.origin();
        if (operand.type() instanceof StructType) {
            List<Expr> rest = syntax.postfix() ? List.of(Exprs.integer(0, origin)) : List.of();
            return unit.calls.operator(symbol, operand, rest, scope, origin);
        }
        UnaryOp op =
                switch (symbol) {
                    case "+" -> UnaryOp.PLUS;
                    case "-" -> UnaryOp.NEGATE;
                    case "!" -> UnaryOp.NOT;
                    case "~" -> UnaryOp.COMPLEMENT;
                    case "++" -> syntax.postfix() ? UnaryOp.POST_INCREMENT : UnaryOp.PRE_INCREMENT;
                    default -> syntax.postfix() ? UnaryOp.POST_DECREMENT : UnaryOp.PRE_DECREMENT;
                };
        ScalarKind kind = numeric(symbol, operand, op == UnaryOp.COMPLEMENT).kind();
        if (op == UnaryOp.NOT) {
            return new Expr.Unary(op, unit.conversions.toKind(operand, ScalarKind.BOOL), origin);
        } else if (op.assigns()) {
            return unit.assignments.step(op, operand, origin);
        }
        Expr literal = unit.literals.unary(op, operand, origin);
        if (literal != null) {
            return literal;
        }
        Expr promoted = kind == ScalarKind.BOOL ? unit.conversions.toKind(operand, ScalarKind.INT) : operand;
        return unit.subtypes.mark(
                new Expr.Unary(op, promoted, origin), unit.subtypes.of(operand).anonymous());
    }

    /** Any infix operator, assignments included. */
    Expr infix(String symbol, Expr left, Expr right, HlslScope scope, Origin origin) {
        BinaryOp op = BinaryOp.of(symbol);
        if (symbol.equals("=")) {
            return unit.assignments.assign(left, right, origin);
        } else if (op == BinaryOp.COMMA) {
            return unit.subtypes.mark(
                    Exprs.binary(op, left, right, origin),
                    unit.subtypes.typeOf(right).subtype());
        } else if (left.type() instanceof StructType || right.type() instanceof StructType) {
            return unit.calls.operator(symbol, left, List.of(right), scope, origin);
        } else if (op != null) {
            return binary(op, left, right, origin);
        }
        BinaryOp compound = BinaryOp.of(symbol.substring(0, symbol.length() - 1));
        if (compound == null || !symbol.endsWith("=")) {
            throw HlslCheckProblem.MISPLACED.refuse(origin, symbol);
        }
        return unit.assignments.compound(compound, left, right, origin);
    }

    Expr binary(BinaryOp op, Expr left, Expr right, Origin origin) {
        ScalarKind kind = operandKind(op, left, right);
        if (takesBools(op) && areBools(left, right)) {
            kind = ScalarKind.BOOL;
        }
        Type.Numeric type = commonShape(left, right).withKind(kind);
        if (op.shortCircuits()) {
            if (!unit.isBefore2021() && type.components() > 1) {
                throw HlslCheckProblem.VECTOR_CONDITION.refuse(origin, op.symbol(), op == BinaryOp.AND ? "and" : "or");
            }
            return logical(op, as(left, type), as(right, type), unit.isBefore2021(), origin);
        }
        Expr literal = unit.literals.binary(op, left, right, origin);
        if (literal != null) {
            return literal;
        } else if (kind == ScalarKind.BOOL && !op.isComparison()) {
            return HlslConversions.promoted(
                    op == BinaryOp.BIT_XOR
                            ? Exprs.binary(BinaryOp.NOT_EQUAL, as(left, type), as(right, type), origin)
                            : logical(
                                    op == BinaryOp.BIT_AND ? BinaryOp.AND : BinaryOp.OR,
                                    as(left, type),
                                    as(right, type),
                                    true,
                                    origin));
        }
        Expr result = Exprs.binary(op, as(left, type), op.isShift() ? count(right, type) : as(right, type), origin);
        boolean leftDecides = op.isShift() && !unit.subtypes.isLiteral(left);
        List<Expr> deciding = leftDecides ? List.of(left) : List.of(left, right);
        return unit.subtypes.mark(result, unit.subtypes.combine(Types.kind(result.type()), deciding));
    }

    /** The kind in which an operator computes. */
    ScalarKind operandKind(BinaryOp op, Expr left, Expr right) {
        boolean bitwise = isBitwise(op);
        ScalarKind a = numeric(op.symbol(), left, bitwise || op.isShift()).kind();
        ScalarKind b = numeric(op.symbol(), right, bitwise || op.isShift()).kind();
        if (op.shortCircuits()) {
            return ScalarKind.BOOL;
        } else if (op.isShift() && unit.subtypes.isLiteral(left) && !unit.subtypes.isLiteral(right)) {
            return b == ScalarKind.UINT ? ScalarKind.UINT : ScalarKind.INT;
        }
        ScalarKind kind = op.isShift() ? a : unit.conversions.meet(left, right);
        return kind == ScalarKind.BOOL && !takesBools(op) ? ScalarKind.INT : kind;
    }

    private static boolean isBitwise(BinaryOp op) {
        return op == BinaryOp.BIT_AND || op == BinaryOp.BIT_OR || op == BinaryOp.BIT_XOR;
    }

    private static boolean takesBools(BinaryOp op) {
        return isBitwise(op) || op == BinaryOp.EQUAL || op == BinaryOp.NOT_EQUAL;
    }

    /** Whether both are bools, or ints only by promotion, so that an operation on bools gives the same. */
    private static boolean areBools(Expr left, Expr right) {
        return Types.kind(HlslConversions.unpromoted(left).type()) == ScalarKind.BOOL
                && Types.kind(HlslConversions.unpromoted(right).type()) == ScalarKind.BOOL;
    }

    /** A shift count in the shape of what is shifted. */
    Expr count(Expr count, Type.Numeric shifted) {
        ScalarKind kind = Types.kind(count.type());
        return as(count, shifted.withKind(kind == ScalarKind.BOOL ? ScalarKind.INT : kind));
    }

    /** The operator itself serves wherever skipping the right operand cannot be told from evaluating it. */
    private static Expr logical(BinaryOp op, Expr left, Expr right, boolean evaluatesBoth, Origin origin) {
        if (left.type() instanceof Type.Scalar && !(evaluatesBoth && mustRun(right))) {
            return Exprs.binary(op, left, right, origin);
        }
        return new Expr.Intrinsic(
                op == BinaryOp.AND ? Builtin.AND : Builtin.OR, List.of(left, right), left.type(), origin);
    }

    /** Whether it has side effects, or takes part in something that neighbouring invocations do together. */
    private static boolean mustRun(Expr expr) {
        return EvaluateOnce.hasSideEffects(expr) || isCollective(expr);
    }

    private static boolean isCollective(Expr expr) {
        if (expr instanceof Expr.Intrinsic call && call.builtin().feature().effect() == Effect.READS) {
            return true;
        } else if (expr instanceof Expr.Texture lookup
                && (lookup.op() == TextureOp.SAMPLE || lookup.op() == TextureOp.QUERY_LOD)
                && lookup.operand(TextureOp.Role.LOD) == null
                && lookup.operand(TextureOp.Role.DDX) == null) {
            return true;
        }
        for (Expr operand : Trees.operands(expr)) {
            if (isCollective(operand)) {
                return true;
            }
        }
        return false;
    }

    Expr conditional(Expr condition, Expr whenTrue, Expr whenFalse, Origin origin) {
        Type.Numeric tested = numeric("?:", condition, false);
        if (!unit.isBefore2021() && tested.components() > 1) {
            throw HlslCheckProblem.VECTOR_CONDITION.refuse(origin, "?:", "select");
        }
        return choice(condition, whenTrue, whenFalse, unit.isBefore2021(), origin);
    }

    /** {@code ?:} or {@code select}. */
    Expr choice(Expr condition, Expr whenTrue, Expr whenFalse, boolean evaluatesBoth, Origin origin) {
        Type.Numeric tested = numeric("?:", condition, false);
        boolean both = evaluatesBoth && (mustRun(whenTrue) || mustRun(whenFalse));
        if (!(whenTrue.type() instanceof Type.Numeric && whenFalse.type() instanceof Type.Numeric)) {
            boolean adapts = MemberAccess.opened(whenTrue).type().equals(whenFalse.type())
                    || unit.heaps.converts(whenTrue.type(), whenFalse.type());
            Type type = adapts ? whenFalse.type() : whenTrue.type();
            List<Expr> operands = List.of(as(condition, Type.BOOL), as(whenTrue, type), as(whenFalse, type));
            EvaluateOnce once = new EvaluateOnce();
            if (type instanceof Type.None) {
                return branches(operands, both, origin);
            } else if (both) {
                operands = operands.stream()
                        .map(operand -> once.snapshot(operand, "choice"))
                        .toList();
            }
            return once.finish(
                    new Expr.Ternary(operands.get(0), operands.get(1), operands.get(2), origin), origin.derived());
        }
        ScalarKind kind = unit.conversions.meet(whenTrue, whenFalse);
        if (kind == ScalarKind.INT && areBools(whenTrue, whenFalse)) {
            return HlslConversions.promoted(choice(
                    condition,
                    HlslConversions.unpromoted(whenTrue),
                    HlslConversions.unpromoted(whenFalse),
                    evaluatesBoth,
                    origin));
        }
        Type.Numeric type = BuiltinMatcher.commonShape(commonShape(whenTrue, whenFalse), tested)
                .withKind(kind);
        Expr result = both || tested.components() > 1
                ? new Expr.Intrinsic(
                        Builtin.SELECT,
                        List.of(as(condition, type.withKind(ScalarKind.BOOL)), as(whenTrue, type), as(whenFalse, type)),
                        type,
                        origin)
                : new Expr.Ternary(as(condition, Type.BOOL), as(whenTrue, type), as(whenFalse, type), origin);
        ScalarSubtype subtype = unit.subtypes.of(whenTrue);
        boolean alike = subtype.equals(unit.subtypes.of(whenFalse));
        return unit.subtypes.mark(result, alike ? subtype : unit.subtypes.combine(kind, List.of(whenTrue, whenFalse)));
    }

    /** A conditional between two calls that give nothing. */
    private static Expr branches(List<Expr> operands, boolean both, Origin origin) {
        List<Stmt> each = operands.stream().map(Exprs::evaluate).toList();
        Stmt either = new Stmt.If(List.of(), operands.get(0), each.get(1), each.get(2), origin.derived());
        return new Expr.Sequence(both ? each : List.of(either), null, origin);
    }

    private Expr as(Expr operand, Type type) {
        return unit.conversions.implicit(operand, type);
    }

    private static Type.Numeric commonShape(Expr left, Expr right) {
        Type.Numeric a = (Type.Numeric) left.type();
        Type.Numeric b = (Type.Numeric) right.type();
        return a.components() == 1 && b instanceof Type.Scalar ? a : BuiltinMatcher.commonShape(a, b);
    }

    public static Type.Numeric numeric(String operator, Expr operand, boolean integral) {
        if (operand.type() instanceof Type.Numeric numeric
                && !(integral && numeric.kind().isFloating())) {
            return numeric;
        }
        throw HlslCheckProblem.BAD_OPERAND.refuse(operand.origin(), operator, operand.type());
    }
}
