package dev.atomport.internal.tree.constants;

import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Computes constant expressions, with specialization constants at their defaults. */
public final class Constants {
    private Constants() {}

    /** The value, or null if it is not constant or uses a built-in that is not folded here. */
    public static @Nullable Constant evaluate(Expr expr) {
        return evaluate(expr, false);
    }

    private static @Nullable Constant evaluate(Expr expr, boolean approximate) {
        if (expr instanceof Expr.Literal literal) {
            return new Constant(literal.value());
        } else if (expr instanceof Expr.NamedConstant named) {
            return new Constant(named.constant().value());
        } else if (expr instanceof Expr.Ref ref) {
            return ref.variable().constant();
        } else if (expr instanceof Expr.Length length) {
            return length.array().type() instanceof Type.Array array && array.isSized()
                    ? new Constant(array.length())
                    : null;
        } else if (!isFoldable(expr, approximate) || Types.components(expr.type()) > Limits.SPELLED_COMPONENTS) {
            return null;
        }
        boolean truncates = expr instanceof Expr.Convert convert
                && convert.type() instanceof Type.Numeric to
                && to.kind().isInteger()
                && convert.operand().type() instanceof Type.Numeric from
                && from.kind().isFloating();
        List<Constant> operands = new ArrayList<>();
        for (Expr child : Trees.operands(expr)) {
            Constant operand = evaluate(child, approximate || truncates);
            if (operand == null || (truncates && ConstantBuiltins.truncationIsInDoubt(child, operand))) {
                return null;
            }
            operands.add(operand);
        }
        return fold(expr, operands);
    }

    /** The value of a constant scalar integer. */
    public static OptionalLong integer(Expr expr) {
        Constant value =
                expr.type() instanceof Type.Scalar scalar && scalar.kind().isInteger() ? evaluate(expr) : null;
        return value == null ? OptionalLong.empty() : OptionalLong.of(value.scalar());
    }

    private static boolean isFoldable(Expr expr, boolean approximate) {
        return (expr instanceof Expr.Unary unary && !unary.op().assigns())
                || (expr instanceof Expr.Binary binary && binary.op() != BinaryOp.COMMA)
                || expr instanceof Expr.Ternary
                || expr instanceof Expr.Convert
                || expr instanceof Expr.Construct
                || expr instanceof Expr.Member
                || expr instanceof Expr.Index
                || expr instanceof Expr.Swizzle
                || (expr instanceof Expr.Intrinsic call
                        && (ConstantBuiltins.folds(call.builtin())
                                || (approximate && ConstantBuiltins.approximates(call.builtin()))));
    }

    private static @Nullable Constant fold(Expr expr, List<Constant> operands) {
        int size = (int) Types.components(expr.type());
        if (expr instanceof Expr.Construct) {
            return concatenate(operands, size);
        }
        Constant first = operands.get(0);
        if (expr instanceof Expr.Ternary) {
            return operands.get(first.scalar() != 0 ? 1 : 2);
        } else if (expr instanceof Expr.Member member) {
            int start = 0;
            for (Field field : ((StructType) member.base().type()).fields().subList(0, member.index())) {
                start += (int) Types.components(field.type());
            }
            return first.slice(start, size);
        } else if (expr instanceof Expr.Index) {
            long index = operands.get(1).scalar();
            return index >= 0 && size > 0 && index < first.size() / size ? first.slice((int) index * size, size) : null;
        } else if (expr instanceof Expr.Convert convert) {
            return convert(convert.operand().type(), convert.type(), first);
        } else if (expr instanceof Expr.Binary binary) {
            return binary(binary, first, operands.get(1));
        }
        long[] result = new long[size];
        for (int i = 0; i < size; i++) {
            if (expr instanceof Expr.Swizzle swizzle) {
                result[i] = first.get(swizzle.component(i));
            } else if (expr instanceof Expr.Unary unary) {
                result[i] = Arithmetic.unary(unary.op(), Types.kind(expr.type()), first.get(i));
            } else {
                result[i] = ConstantBuiltins.fold((Expr.Intrinsic) expr, operands, i);
            }
        }
        return new Constant(result);
    }

    private static Constant concatenate(List<Constant> parts, int size) {
        long[] result = new long[size];
        int next = 0;
        for (Constant part : parts) {
            for (int i = 0; i < part.size(); i++) {
                result[next++] = part.get(i);
            }
        }
        return new Constant(result);
    }

    private static Constant binary(Expr.Binary binary, Constant left, Constant right) {
        List<ScalarKind> kinds = kinds(binary.left().type());
        long[] result = new long[left.size()];
        long holding = 0;
        for (int i = 0; i < result.length; i++) {
            result[i] = Arithmetic.binary(binary.op(), kinds.get(i), left.get(i), right.get(i));
            holding += result[i];
        }
        return switch (binary.op()) {
            case ALL_EQUAL -> new Constant(holding == result.length ? 1 : 0);
            case ANY_NOT_EQUAL -> new Constant(holding > 0 ? 1 : 0);
            default -> new Constant(result);
        };
    }

    private static @Nullable Constant convert(Type from, Type to, Constant value) {
        if (Types.contains(to, Types::isOpaque)) {
            return null;
        }
        List<ScalarKind> sources = kinds(from);
        List<ScalarKind> targets = kinds(to);
        long[] result = new long[targets.size()];
        for (int i = 0; i < result.length; i++) {
            int source = sourceComponent(from, to, i);
            result[i] = Arithmetic.convert(sources.get(source), targets.get(i), value.get(source));
        }
        return new Constant(result);
    }

    /** Which component of an {@link Expr.Convert}'s operand a component of its result comes from. */
    public static int sourceComponent(Type from, Type to, int component) {
        if (Types.components(from) == 1) {
            return 0;
        } else if (from instanceof Type.Matrix whole
                && to instanceof Type.Matrix part
                && part.vectors() <= whole.vectors()
                && part.size() <= whole.size()) {
            return component / part.size() * whole.size() + component % part.size();
        }
        return component;
    }

    /** The kind of each component of a type without handles, in order. */
    public static List<ScalarKind> kinds(Type type) {
        if (type instanceof Type.Numeric numeric) {
            return Collections.nCopies(numeric.components(), numeric.kind());
        }
        List<ScalarKind> kinds = new ArrayList<>();
        if (type instanceof Type.Array array) {
            List<ScalarKind> element = kinds(array.element());
            for (int i = 0; i < array.length(); i++) {
                kinds.addAll(element);
            }
        } else if (type instanceof StructType struct) {
            for (Field field : struct.fields()) {
                kinds.addAll(kinds(field.type()));
            }
        }
        return kinds;
    }
}
