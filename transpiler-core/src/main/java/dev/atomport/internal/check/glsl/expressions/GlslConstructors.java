package dev.atomport.internal.check.glsl.expressions;

import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.GlslTypeNames;
import dev.atomport.internal.check.glsl.builtins.GlslPipeline;
import dev.atomport.internal.check.glsl.declarations.GlslTypes;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Constructors (5.4) and initialiser lists (4.1.11). */
public final class GlslConstructors {
    private GlslConstructors() {}

    static Expr construct(Type type, List<Expr> arguments, Origin origin) {
        if (type instanceof Type.AccelerationStructure) {
            return GlslPipeline.structureAt(arguments, origin);
        }
        Expr result = null;
        if (type instanceof Type.Numeric numeric && areNumeric(arguments)) {
            result = arguments.size() == 1
                    ? fromOne(numeric, arguments.get(0), origin)
                    : fromParts(numeric, arguments, origin);
        } else if (type instanceof Type.Array array && !arguments.isEmpty()) {
            result = array(array, arguments, false, origin);
        } else if (type instanceof StructType struct && struct.fields().size() == arguments.size()) {
            List<Expr> parts = new ArrayList<>();
            for (int i = 0; i < arguments.size(); i++) {
                parts.add(GlslConversions.implicit(
                        arguments.get(i), struct.fields().get(i).type()));
            }
            result = new Expr.Construct(type, parts, false, origin);
        } else if (type instanceof TextureType combined) {
            result = combinedSampler(combined, arguments, origin);
        }
        if (result == null || (!(type instanceof TextureType) && Types.contains(type, Types::isOpaque))) {
            throw GlslCheckProblem.CONSTRUCTOR.refuse(
                    origin, GlslTypeNames.spell(type), GlslTypeNames.spell(arguments));
        }
        return result;
    }

    public static boolean areNumeric(List<Expr> arguments) {
        for (Expr argument : arguments) {
            if (!(argument.type() instanceof Type.Numeric)) {
                return false;
            }
        }
        return true;
    }

    private static @Nullable Expr fromOne(Type.Numeric type, Expr argument, Origin origin) {
        Type.Numeric own = (Type.Numeric) argument.type();
        if (type instanceof Type.Matrix matrix
                && (own instanceof Type.Scalar
                        || (own instanceof Type.Matrix from
                                && (from.vectors() < matrix.vectors() || from.size() < matrix.size())))) {
            return new Expr.Intrinsic(
                    Builtin.EXTEND_MATRIX, List.of(Exprs.convert(argument, own.withKind(type.kind()))), type, origin);
        } else if (own.components() < type.components() && !(own instanceof Type.Scalar)) {
            return null;
        }
        Expr direct = GlslConversions.convert(argument, type);
        boolean isBits = argument instanceof Expr.Convert
                && Exprs.unconverted(argument) instanceof Expr.Literal
                && direct instanceof Expr.Literal;
        return new Expr.Convert(type, isBits ? direct : argument, true, origin);
    }

    private static @Nullable Expr fromParts(Type.Numeric type, List<Expr> arguments, Origin origin) {
        List<Expr> parts = new ArrayList<>();
        int missing = type.components();
        for (Expr argument : arguments) {
            Type.Numeric own = (Type.Numeric) argument.type();
            if (missing == 0 || (own instanceof Type.Matrix && type instanceof Type.Matrix)) {
                return null;
            }
            int taken = Math.min(missing, own.components());
            Expr part = own instanceof Type.Vector ? Exprs.components(argument, 0, taken) : argument;
            parts.add(GlslConversions.convert(part, Types.vector(type.kind(), taken)));
            missing -= taken;
        }
        return missing == 0 ? new Expr.Construct(type, parts, false, origin) : null;
    }

    private static @Nullable Expr array(Type.Array written, List<Expr> elements, boolean braces, Origin origin) {
        if (written.isSized() && written.length() != elements.size()) {
            return null;
        }
        Type element = completed(written.element(), elements.get(0).type());
        List<Expr> parts = new ArrayList<>();
        for (Expr part : elements) {
            parts.add(GlslConversions.implicit(part, element));
        }
        Type type = new Type.Array(element, elements.size(), written.written());
        GlslTypes.requireWithinLimit(type, origin);
        return new Expr.Construct(type, parts, braces, origin);
    }

    /** A declared type with the sizes that it leaves open taken from its value's type. */
    public static Type completed(Type declared, Type value) {
        if (declared instanceof Type.Array open && value instanceof Type.Array given) {
            Type element = completed(open.element(), given.element());
            return open.isSized() ? open.withElement(element) : new Type.Array(element, given.length());
        }
        return declared;
    }

    /** Vulkan's {@code sampler2D(t, s)}, which never reaches the tree: the lookup that takes it takes it apart. */
    private static @Nullable Expr combinedSampler(TextureType type, List<Expr> arguments, Origin origin) {
        boolean fits = type.usage() == TextureType.Usage.COMBINED
                && arguments.size() == 2
                && arguments.get(0).type().equals(type.withUsage(TextureType.Usage.SAMPLED, false))
                && arguments.get(1).type() instanceof Type.Sampler;
        return fits ? new Expr.Construct(type, arguments, false, origin) : null;
    }

    /** The value that a declaration starts with. Its type has the sizes that the declaration leaves open. */
    public static Expr initialiser(GlslContext context, Type type, ExprSyntax syntax) {
        if (!(syntax instanceof ExprSyntax.Braces braces)) {
            Expr value = context.expressions.check(syntax);
            return GlslConversions.implicit(value, completed(type, value.type()));
        }
        Origin origin = braces.origin();
        int given = braces.elements().size();
        if (given == 0) {
            if (GlslTypes.isUnsized(type)) {
                throw GlslCheckProblem.UNSIZED.refuse(origin, "an array that starts as zeros");
            }
            return new Expr.Convert(type, Exprs.integer(0, origin), true, origin);
        }
        int wanted = partCount(type, given);
        if (wanted != given) {
            throw GlslCheckProblem.INITIALISER_LIST.refuse(
                    origin, GlslTypeNames.spell(type), wanted == 0 ? "no" : wanted, given);
        }
        List<Expr> parts = new ArrayList<>();
        for (int i = 0; i < given; i++) {
            Type part = type instanceof StructType struct
                    ? struct.fields().get(i).type()
                    : Objects.requireNonNull(Types.element(type));
            parts.add(initialiser(context, part, braces.elements().get(i)));
        }
        return type instanceof Type.Array array
                ? Objects.requireNonNull(array(array, parts, true, origin))
                : new Expr.Construct(type, parts, true, origin);
    }

    /** How many elements, columns or fields a type has; {@code open} for an array without a size. */
    static int partCount(Type type, int open) {
        if (type instanceof Type.Array array) {
            return array.isSized() ? array.length() : open;
        } else if (type instanceof StructType struct) {
            return struct.fields().size();
        } else if (type instanceof Type.Matrix matrix) {
            return matrix.vectors();
        }
        return type instanceof Type.Vector vector ? vector.components() : 0;
    }
}
