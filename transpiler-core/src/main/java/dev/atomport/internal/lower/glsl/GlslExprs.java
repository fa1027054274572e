package dev.atomport.internal.lower.glsl;

import dev.atomport.internal.analysis.CodeSearch;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.stage.normalise.GroupIntoQuads;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.UnaryOp;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Effect;
import dev.atomport.internal.tree.constants.Arithmetic;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Small builders and questions that the lowerings to GLSL share. */
public final class GlslExprs {
    private GlslExprs() {}

    /** A replacement with the origin of what it replaces, unless it is itself a piece of the source and no macro would be lost. */
    public static Expr standIn(Expr replacement, Expr original) {
        boolean keepsOwn = replacement.origin().exact()
                && !(original.origin().exact()
                        && original.origin().isWholeMacro()
                        && !replacement.origin().isWholeMacro());
        return keepsOwn ? replacement : Trees.withOrigin(replacement, original.origin());
    }

    /** The replacement of an expression, after the temporaries that it needs. */
    public static Expr finish(EvaluateOnce once, Expr replacement, Expr original) {
        return once.finish(standIn(replacement, original), original.origin().derived());
    }

    /** The statement that evaluates an expression and drops its value. */
    public static Stmt statementOf(Expr expr, Origin origin) {
        if (!(expr instanceof Expr.Sequence sequence)) {
            return new Stmt.Evaluate(expr, origin);
        }
        List<Stmt> statements = new ArrayList<>(sequence.statements());
        Expr value = sequence.value();
        if (value != null && EvaluateOnce.hasSideEffects(value)) {
            statements.add(Exprs.evaluate(value));
        }
        return new Stmt.Group(statements, origin);
    }

    /** A value after an operand that the port has no use for, but for what evaluating it does. */
    public static Expr after(Expr unused, Expr value) {
        return EvaluateOnce.hasSideEffects(unused)
                ? new Expr.Binary(
                        BinaryOp.COMMA,
                        unused,
                        value,
                        value.type(),
                        value.origin().derived())
                : value;
    }

    /** A whole number in every component of a type. */
    public static Expr filled(Type type, long value, Origin cause) {
        return Exprs.convert(Exprs.number(Types.kind(type), value, cause), type);
    }

    /** The literal for a scalar's value, as {@link ScalarKind} holds it. */
    public static Expr literal(ScalarKind kind, long value, Origin cause) {
        Type.Scalar type = new Type.Scalar(kind);
        long magnitude = Arithmetic.unary(UnaryOp.NEGATE, kind, value);
        boolean negative =
                kind.isFloating() ? Math.copySign(1, kind.decode(value)) < 0 : kind.isSignedInteger() && value < 0;
        if (!negative) {
            return new Expr.Literal(type, value, null, cause.derived());
        } else if (magnitude == value) {
            return operator(BinaryOp.SUBTRACT, literal(kind, value + 1, cause), Exprs.number(kind, 1, cause));
        }
        return new Expr.Unary(UnaryOp.NEGATE, literal(kind, magnitude, cause), cause.derived());
    }

    public static Expr operator(BinaryOp op, Expr left, Expr right) {
        return Exprs.binary(op, left, right, left.origin().derived());
    }

    /** An operator whose right operand is a whole number. */
    public static Expr operator(BinaryOp op, Expr left, long right) {
        return operator(op, left, filled(left.type(), right, left.origin()));
    }

    public static Expr intrinsic(Builtin builtin, Type type, Expr... arguments) {
        return new Expr.Intrinsic(
                builtin, List.of(arguments), type, arguments[0].origin().derived());
    }

    public static Expr construct(Type type, List<Expr> parts, Origin cause) {
        return new Expr.Construct(type, parts, false, cause.derived());
    }

    /** A call of a GLSL function that accesses memory. */
    public static Expr memoryCall(String name, List<Expr> arguments, Effect effect, Type type, Origin origin) {
        return new Expr.Spelled(null, name, null, arguments, Set.of(), effect, type, origin);
    }

    public static Expr toKind(Expr value, ScalarKind kind) {
        return Exprs.convert(value, ((Type.Numeric) value.type()).withKind(kind));
    }

    /** The scalar that an expression repeats in every component, still of the expression's kind; or null. */
    public static @Nullable Expr repeatedScalar(Expr expr) {
        if (expr instanceof Expr.Convert convert
                && convert.type() instanceof Type.Numeric shape
                && !(shape instanceof Type.Scalar)
                && convert.operand().type() instanceof Type.Scalar) {
            return toKind(convert.operand(), shape.kind());
        }
        return null;
    }

    public static Type partType(Type type, int position) {
        Type element = Types.element(type);
        return type instanceof StructType struct
                ? struct.fields().get(position).type()
                : element == null ? type : element;
    }

    /** A field, element, vector or component of a value that is safe to repeat. */
    public static Expr part(Expr whole, int position) {
        Type type = whole.type();
        if (isMadeOfParts(whole)) {
            return ((Expr.Construct) whole).parts().get(position);
        }
        Expr scalar = repeatedScalar(whole);
        if (scalar != null) {
            return Exprs.convert(scalar, partType(type, position));
        } else if (type instanceof StructType) {
            return Exprs.member(whole, position);
        }
        return type instanceof Type.Vector || type instanceof Type.Scalar
                ? components(whole, position, 1)
                : Exprs.index(whole, position);
    }

    /** Like {@link Exprs#components}, without putting one swizzle on another. */
    public static Expr components(Expr vector, int first, int count) {
        if (vector instanceof Expr.Swizzle swizzle && count < swizzle.letters().length()) {
            String letters = swizzle.letters().substring(first, first + count);
            return new Expr.Swizzle(swizzle.base(), letters, vector.origin().derived());
        }
        return Exprs.components(vector, first, count);
    }

    /** A value from which {@link #part} can take each part while it is still evaluated once. */
    public static Expr divisible(Expr whole, String name, EvaluateOnce once) {
        if (isMadeOfParts(whole)) {
            return Trees.withOperands(whole, once.values(Trees.operands(whole), name));
        }
        return repeatedScalar(whole) != null
                ? Trees.withOperands(whole, once.values(Trees.operands(whole), name))
                : once.value(whole, name);
    }

    /** Whether it is a constructor with one argument for each of its {@link Types#partCount} parts. */
    public static boolean isMadeOfParts(Expr expr) {
        if (!(expr instanceof Expr.Construct construct) || construct.parts().size() != Types.partCount(expr.type())) {
            return false;
        }
        for (int i = 0; i < construct.parts().size(); i++) {
            if (!construct.parts().get(i).type().equals(partType(expr.type(), i))) {
                return false;
            }
        }
        return true;
    }

    public static @Nullable Expr reachedDerivative(Shader shader) {
        return CodeSearch.reached(shader, GroupIntoQuads::takesDerivatives, Form.TEXTURE, Form.INTRINSIC);
    }

    /** Whether the expression or an operand at any depth passes a test. */
    public static boolean mentions(Expr expr, Predicate<Expr> test) {
        if (test.test(expr)) {
            return true;
        }
        for (Expr operand : Trees.operands(expr)) {
            if (mentions(operand, test)) {
                return true;
            }
        }
        return false;
    }

    /** Whether the type of some resource, less its array dimensions, passes a test. */
    public static boolean declares(Shader shader, Predicate<Type> test) {
        for (Decl declaration : shader.declarations()) {
            if (declaration instanceof Decl.Resource resource
                    && test.test(Types.innermost(resource.variable().type()))) {
                return true;
            }
        }
        return false;
    }

    public static boolean isImage(Type type) {
        return type instanceof TextureType image && image.usage() == TextureType.Usage.STORAGE;
    }

    /** The resource that a handle names outright, with or without indices; or null. */
    public static @Nullable Variable resourceOf(Expr handle) {
        if (handle instanceof Expr.Index element) {
            return resourceOf(element.base());
        }
        return handle instanceof Expr.Ref ref && ref.variable().storage() == Variable.Storage.RESOURCE
                ? ref.variable()
                : null;
    }

    /** The indices in an element of an array of arrays, outermost first. */
    public static List<Expr> indicesOf(Expr element) {
        List<Expr> indices = new ArrayList<>();
        for (Expr at = element; at instanceof Expr.Index index; at = index.base()) {
            indices.add(0, index.index());
        }
        return indices;
    }

    /** A mention of a variable, with these indices. */
    public static Expr indexed(Variable variable, List<Expr> indices, Origin cause) {
        Expr element = Exprs.ref(variable, cause);
        for (Expr index : indices) {
            element = new Expr.Index(element, index, cause.derived());
        }
        return element;
    }

    /** The same array dimensions round another type. */
    public static Type withInnermost(Type type, Type innermost) {
        return type instanceof Type.Array array
                ? array.withElement(withInnermost(array.element(), innermost))
                : innermost;
    }

    public static void checkSpellable(Type type, Origin origin) {
        if (Types.components(type) > Limits.SPELLED_COMPONENTS) {
            throw GlslPortProblem.COPY_TOO_LARGE.refuse(origin, Limits.SPELLED_COMPONENTS);
        }
    }
}
