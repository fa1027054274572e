package dev.atomport.internal.tree;

import dev.atomport.internal.tree.builtins.Feature;
import dev.atomport.internal.tree.builtins.Builtin;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What a node or anything within it is, as the bits of a {@code long}. Most shaders have nothing for most lowerings, so
 * each {@link Rewriter} and {@link Walker} names the traits that concern it, and is spared the nodes that have none.
 *
 * <p>A mention of a symbol has the symbol's traits, which include those of its type. An expression has those of its type
 * too, and an array type those of its written length.
 */
public final class Traits {
    /** Concerns that leave no node out, even one without traits. */
    public static final long EVERYTHING = -1;

    /** Every node has this one. */
    static final long NODE = 1L;

    // Types
    public static final long STRUCT = 1L << 1;
    public static final long ARRAY = 1L << 2;
    public static final long MATRIX = 1L << 4;
    /** A number of 8, 16 or 64 bits. */
    public static final long UNUSUAL_WIDTH = 1L << 5;

    public static final long BUFFER = 1L << 6;
    /** A texture, an image, a typed buffer or a sampler. */
    public static final long TEXTURE = 1L << 7;

    public static final long ATOMIC_COUNTER = 1L << 8;
    public static final long HANDLE = BUFFER | TEXTURE | ATOMIC_COUNTER;
    /** An array of handles, or a struct, local, parameter, result or private global that is or holds a handle. */
    public static final long INDIRECT_HANDLE = 1L << 9;

    // Symbols
    /** A local or a parameter. */
    public static final long LOCAL = 1L << 10;

    public static final long PRIVATE = 1L << 11;
    public static final long SHARED = 1L << 12;
    public static final long SPECIALIZATION = 1L << 13;
    public static final long RESOURCE = 1L << 14;
    public static final long STAGE_VARIABLE = 1L << 15;
    /** A variable or field with any {@link Qualifier} but {@code const}. */
    public static final long QUALIFIED = 1L << 16;

    public static final long CONSTANT = 1L << 17;
    /** A function of the shader's own, declared or called. */
    public static final long FUNCTION = 1L << 18;
    /** A function that gives an array. */
    public static final long ARRAY_RESULT = 1L << 19;
    /** An {@code out} or {@code inout} parameter. */
    public static final long WRITTEN_BACK = 1L << 20;

    /** A local that the source did not declare. */
    public static final long TEMPORARY = 1L << 3;

    /** Every symbol has one of these. */
    public static final long SYMBOLS =
            STRUCT | LOCAL | PRIVATE | SHARED | SPECIALIZATION | RESOURCE | STAGE_VARIABLE | FUNCTION;

    // Expressions
    public static final long SYSTEM_VALUE = 1L << 21;
    /** A swizzle, or an index into a scalar. */
    public static final long SWIZZLE = 1L << 22;

    public static final long RAW = 1L << 23;
    public static final long COUNTER = 1L << 24;
    public static final long LENGTH = 1L << 25;
    /** Any assignment, increment or decrement. */
    public static final long ASSIGNMENT = 1L << 26;
    /** One of those that reads its target. */
    public static final long UPDATE = 1L << 27;
    /** A shift or a remainder, whose meanings differ between the languages. */
    public static final long SHIFT_OR_REMAINDER = 1L << 28;

    public static final long WHOLE_COMPARISON = 1L << 29;
    public static final long SHORT_CIRCUIT = 1L << 30;
    public static final long TERNARY = 1L << 31;
    public static final long CONVERSION = 1L << 32;
    public static final long CONSTRUCTION = 1L << 33;
    public static final long INTRINSIC = 1L << 34;
    public static final long ATOMIC = 1L << 35;
    public static final long BARRIER = 1L << 36;
    public static final long SEQUENCE = 1L << 37;
    public static final long SPELLED = 1L << 38;
    /** A conversion from or to anything but a scalar or a vector. */
    public static final long AGGREGATE_CONVERSION = 1L << 59;
    /** {@code &}, {@code |} or {@code ^}. */
    public static final long BITWISE = 1L << 60;
    /** An operator that gives a vector of bools, or a literal that is not finite: what GLSL has functions for. */
    public static final long NO_GLSL_OPERATOR = 1L << 61;
    /** A built-in that takes derivatives; a lookup may too. */
    public static final long DERIVATIVE = 1L << 62;

    public static final long NON_UNIFORM = 1L << 63;

    /** A literal that is neither a {@code uint} nor a bool, and so may take another type from where it stands. */
    public static final long ADAPTABLE_LITERAL = 1L << 47;

    /** A conditional operator that gives anything but a number. */
    public static final long AGGREGATE_CHOICE = 1L << 49;

    /** An assignment to more than a variable, either side of which may write something. */
    public static final long NESTED_WRITE = 1L << 48;

    /** What any node has that may write something. */
    static final long MAY_WRITE = ASSIGNMENT | ATOMIC | BARRIER | FUNCTION | INTRINSIC | SEQUENCE | SPELLED;

    // Statements and declarations
    public static final long LOOP = 1L << 39;
    public static final long SWITCH = 1L << 40;
    public static final long RETURN = 1L << 41;
    /** {@code discard} or {@code demote}. */
    public static final long DISCARD = 1L << 42;

    public static final long ATTRIBUTE = 1L << 43;
    public static final long MODES = 1L << 44;
    public static final long REFUSED = 1L << 45;

    /** The declaration of a shared variable with an initialiser. */
    public static final long SHARED_INITIALISER = 1L << 50;

    /** An array length, a binding or a setting of the entry point that is more than a literal. */
    public static final long COMPUTED_SETTING = 1L << 46;

    private static final ThreadLocal<Boolean> IGNORED = new ThreadLocal<>();

    private static final boolean CHECKED = Traits.class.desiredAssertionStatus();

    private Traits() {}

    /** For assertions: does work during which no node is left out, and which must come to the same. */
    public static <T> T ignoredIn(Supplier<T> work) {
        IGNORED.set(true);
        try {
            return work.get();
        } finally {
            IGNORED.remove();
        }
    }

    /** Whether some traits include any of the wanted ones. Work may be left out if they do not. */
    public static boolean holds(long traits, long wanted) {
        return (traits & inForce(wanted)) != 0;
    }

    /** The concerns that hold for a pass that states these. */
    static long inForce(long concerns) {
        return CHECKED && IGNORED.get() != null ? EVERYTHING : concerns;
    }

    static long of(ScalarKind kind) {
        return kind.bits() == 32 ? NODE : NODE | UNUSUAL_WIDTH;
    }

    static long of(Set<Qualifier> qualifiers) {
        if (qualifiers.isEmpty()) {
            return 0;
        }
        boolean constant = qualifiers.contains(Qualifier.CONST);
        return (constant ? CONSTANT : 0) | (qualifiers.size() > (constant ? 1 : 0) ? QUALIFIED : 0);
    }

    static long of(@Nullable BinaryOp op) {
        if (op == BinaryOp.SHIFT_LEFT || op == BinaryOp.SHIFT_RIGHT || op == BinaryOp.REMAINDER) {
            return SHIFT_OR_REMAINDER;
        } else if (op == BinaryOp.ALL_EQUAL || op == BinaryOp.ANY_NOT_EQUAL) {
            return WHOLE_COMPARISON;
        } else if (op == BinaryOp.BIT_AND || op == BinaryOp.BIT_OR || op == BinaryOp.BIT_XOR) {
            return BITWISE;
        }
        return op == BinaryOp.AND || op == BinaryOp.OR ? SHORT_CIRCUIT : 0;
    }

    static long ofLiteral(ScalarKind kind, long value) {
        if (kind == ScalarKind.UINT || kind == ScalarKind.BOOL) {
            return NODE;
        }
        boolean finite = !kind.isFloating() || Double.isFinite(kind.decode(value));
        return of(kind) | ADAPTABLE_LITERAL | (finite ? 0 : NO_GLSL_OPERATOR);
    }

    static long ofAssignment(@Nullable BinaryOp op, Expr target, Expr value) {
        long sides = of(target) | of(value);
        boolean nested = !(target instanceof Expr.Ref) && (sides & MAY_WRITE) != 0;
        return ASSIGNMENT | (op == null ? 0 : UPDATE) | (nested ? NESTED_WRITE : 0) | of(op) | sides;
    }

    static long of(Builtin builtin) {
        Feature feature = builtin.feature();
        boolean derivative = feature == Feature.DERIVATIVES || feature == Feature.DERIVATIVE_CONTROL;
        return INTRINSIC | (derivative ? DERIVATIVE : builtin == Builtin.NON_UNIFORM ? NON_UNIFORM : 0);
    }

    static long ofConversion(Type from, Type to) {
        boolean plain = (from instanceof Type.Scalar || from instanceof Type.Vector)
                && (to instanceof Type.Scalar || to instanceof Type.Vector);
        return plain ? CONVERSION : CONVERSION | AGGREGATE_CONVERSION;
    }

    /** Those of an operator that gives this type. */
    static long ofResult(Type type) {
        return type instanceof Type.Vector vector && vector.kind() == ScalarKind.BOOL
                ? type.traits() | NO_GLSL_OPERATOR
                : type.traits();
    }

    /** Those of something that holds a value of this type. */
    static long holding(Type type) {
        long traits = type.traits();
        return (traits & HANDLE) == 0 ? traits : traits | INDIRECT_HANDLE;
    }

    static long of(@Nullable Expr expr) {
        return expr == null ? NODE : expr.traits();
    }

    static long ofSetting(@Nullable Expr written) {
        return written == null || written instanceof Expr.Literal ? of(written) : written.traits() | COMPUTED_SETTING;
    }

    static long of(@Nullable Stmt stmt) {
        return stmt == null ? NODE : stmt.traits();
    }

    static long ofExpressions(@Nullable List<Expr> expressions) {
        long traits = NODE;
        for (int i = 0; expressions != null && i < expressions.size(); i++) {
            traits |= expressions.get(i).traits();
        }
        return traits;
    }

    static long ofStatements(List<Stmt> statements) {
        long traits = NODE;
        for (int i = 0; i < statements.size(); i++) {
            traits |= statements.get(i).traits();
        }
        return traits;
    }

    static long ofDeclarations(List<Decl> declarations) {
        long traits = NODE;
        for (int i = 0; i < declarations.size(); i++) {
            traits |= declarations.get(i).traits();
        }
        return traits;
    }

    static long ofCases(List<Stmt.Case> cases) {
        long traits = NODE;
        for (Stmt.Case branch : cases) {
            traits |= of(branch.label()) | ofStatements(branch.statements());
        }
        return traits;
    }

    static long ofModes(List<StageMode> modes) {
        long traits = NODE;
        for (StageMode mode : modes) {
            traits |= ofSetting(mode.value());
        }
        return traits;
    }

    static long ofAttributes(List<Attribute> attributes) {
        long traits = 0;
        for (int i = 0; i < attributes.size(); i++) {
            traits |= ATTRIBUTE | ofExpressions(attributes.get(i).arguments());
        }
        return traits;
    }
}
