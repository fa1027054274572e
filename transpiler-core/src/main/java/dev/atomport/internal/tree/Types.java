package dev.atomport.internal.tree;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Questions about types. */
public final class Types {
    private Types() {}

    /** A vector, or a scalar for one component. */
    public static Type.Numeric vector(ScalarKind kind, int components) {
        return components == 1 ? new Type.Scalar(kind) : new Type.Vector(kind, components);
    }

    /** The kind of a type that is known to be numeric. */
    public static ScalarKind kind(Type type) {
        return ((Type.Numeric) type).kind();
    }

    /** What indexing gives, or null if the type cannot be indexed. */
    public static @Nullable Type element(Type type) {
        if (type instanceof Type.Array array) {
            return array.element();
        } else if (type instanceof Type.Patch patch) {
            return patch.points().element();
        } else if (type instanceof Type.Matrix matrix) {
            return vector(matrix.kind(), matrix.size());
        }
        return type instanceof Type.Vector vector ? new Type.Scalar(vector.kind()) : null;
    }

    /** The type less all its array dimensions. */
    public static Type innermost(Type type) {
        return type instanceof Type.Array array ? innermost(array.element()) : type;
    }

    /** Whether a value of this type names a resource rather than holding data. */
    public static boolean isHandle(Type type) {
        return type instanceof BufferType
                || type instanceof TextureType
                || type instanceof Type.Sampler
                || type instanceof Type.AtomicCounter
                || type instanceof Type.AccelerationStructure;
    }

    /** Whether it is a handle or a ray query, which an operand names and no temporary may copy. */
    public static boolean isOpaque(Type type) {
        return isHandle(type) || type instanceof Type.RayQuery;
    }

    /** Whether the type, or an element or field of it at any depth, passes a test. A handle is not looked into. */
    public static boolean contains(Type type, Predicate<Type> test) {
        if (test.test(type)) {
            return true;
        } else if (type instanceof Type.Array array) {
            return contains(array.element(), test);
        } else if (type instanceof StructType struct) {
            for (Field field : struct.fields()) {
                if (contains(field.type(), test)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** How many scalars and handles a value holds, saturating far above any limit. An unsized array holds none. */
    public static long components(Type type) {
        if (type instanceof Type.Numeric numeric) {
            return numeric.components();
        } else if (type instanceof Type.Array array) {
            return Math.min(Integer.MAX_VALUE, Math.max(0, array.length()) * components(array.element()));
        } else if (type instanceof Type.Patch patch) {
            return components(patch.points());
        } else if (type instanceof StructType struct) {
            return struct.components();
        }
        return type instanceof Type.None ? 0 : 1;
    }

    /** The same type with no record of how its arrays' lengths were written. */
    public static Type withPlainLengths(Type type) {
        return type instanceof Type.Array array
                ? new Type.Array(withPlainLengths(array.element()), array.length())
                : type;
    }

    /** How many fields, elements, vectors or components a value has. */
    public static int partCount(Type type) {
        if (type instanceof StructType struct) {
            return struct.fields().size();
        } else if (type instanceof Type.Array array) {
            return array.length();
        }
        return type instanceof Type.Matrix matrix ? matrix.vectors() : ((Type.Numeric) type).components();
    }
}
