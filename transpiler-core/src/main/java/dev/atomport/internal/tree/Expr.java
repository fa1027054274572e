package dev.atomport.internal.tree;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.builtins.AtomicOp;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Effect;
import dev.atomport.internal.tree.builtins.PipelineOp;
import dev.atomport.internal.tree.builtins.RayConstant;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.builtins.TextureOp;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A typed expression. Every conversion is a node, so operands have exactly the types that their operation takes.
 *
 * <p>Operands are evaluated once each, in the order of the record's components, except in an {@link Assign}. A
 * <em>place</em> is a {@link Ref}, {@link SystemRef}, {@link Contents}, {@link Raw}, {@link Texel} or {@link Counter}, or
 * a {@link Member}, {@link Index} or {@link Swizzle} of one. It is read wherever a value is wanted.
 */
public sealed interface Expr extends Node {
    Type type();

    Origin origin();

    /**
     * A scalar that is never negative in a checked tree.
     *
     * @param value as {@link ScalarKind} holds it
     * @param spelling as written, suffix included; the printer changes the suffix only if it does not suit the type
     */
    record Literal(Type.Scalar type, long value, @Nullable String spelling, Origin origin) implements Expr {

        @Override
        public long forms() {
            return Forms.ofLiteral(type.kind(), value);
        }
    }

    /** A number that both languages have a name for. */
    record NamedConstant(RayConstant constant, Origin origin) implements Expr {
        @Override
        public Type type() {
            return Type.UINT;
        }

        @Override
        public long forms() {
            return Forms.NODE | Form.PIPELINE.bits;
        }
    }

    /** A variable. */
    record Ref(Variable variable, Origin origin) implements Expr {
        @Override
        public Type type() {
            return variable.type();
        }

        @Override
        public long forms() {
            return variable.forms();
        }
    }

    /** A built-in variable; {@code vertex} is the index in {@code gl_in[i]}, {@code gl_out[i]} or one of a mesh shader's arrays. */
    record SystemRef(
            SystemValue value, boolean output, @Nullable Expr vertex, Type type, Origin origin, long forms)
            implements Expr {
        public SystemRef(SystemValue value, boolean output, @Nullable Expr vertex, Type type, Origin origin) {
            this(value, output, vertex, type, origin, Form.SYSTEM_VALUE.bits | Forms.of(vertex) | type.forms());
        }
    }

    /** A struct's field, by its index. */
    record Member(Expr base, int index, Origin origin, long forms) implements Expr {
        public Member(Expr base, int index, Origin origin) {
            this(base, index, origin, base.forms());
        }

        public Field field() {
            return ((StructType) base.type()).fields().get(index);
        }

        @Override
        public Type type() {
            return field().type();
        }
    }

    /** An element of an array, matrix or vector, by a scalar of any integer kind. */
    record Index(Expr base, Expr index, Origin origin, long forms) implements Expr {
        public Index(Expr base, Expr index, Origin origin) {
            this(
                    base,
                    index,
                    origin,
                    (base.type() instanceof Type.Scalar ? Form.SWIZZLE.bits : 0) | base.forms() | index.forms());
        }

        @Override
        public Type type() {
            return Objects.requireNonNull(Types.element(base.type()));
        }
    }

    /** Components of a vector or scalar, in letters of {@code xyzw}, {@code rgba} or {@code stpq}. */
    record Swizzle(Expr base, String letters, Origin origin, long forms) implements Expr {
        public Swizzle(Expr base, String letters, Origin origin) {
            this(base, letters, origin, Form.SWIZZLE.bits | base.forms());
        }

        public int component(int position) {
            return "xyzwrgbastpq".indexOf(letters.charAt(position)) % 4;
        }

        @Override
        public Type.Numeric type() {
            return Types.vector(Types.kind(base.type()), letters.length());
        }
    }

    /** The memory of a buffer. It is printed as the handle, or not at all for an anonymous block. */
    record Contents(Expr buffer, Origin origin) implements Expr {
        public BufferType bufferType() {
            return (BufferType) buffer.type();
        }

        @Override
        public Type type() {
            return bufferType().content();
        }

        @Override
        public long forms() {
            return buffer.forms();
        }
    }

    /** A value at a {@code uint} byte offset of a raw buffer: {@code Load} reads it and {@code Store} assigns it. */
    record Raw(Expr buffer, Expr offset, Type type, Origin origin) implements Expr {

        @Override
        public long forms() {
            return Form.RAW.bits | buffer.forms() | offset.forms() | type.forms();
        }
    }

    /**
     * A texel of a storage image: {@code imageLoad} reads it and {@code imageStore} assigns it.
     *
     * @param coordinate ints from GLSL, uints or ints from HLSL
     * @param type the image's texel type; or the scalar of its first channel, as an atomic's place
     */
    record Texel(Expr image, Expr coordinate, @Nullable Expr sample, Type.Numeric type, Origin origin) implements Expr {

        @Override
        public long forms() {
            return image.forms() | coordinate.forms() | Forms.of(sample) | type.forms();
        }
    }

    /** The word of an {@code atomic_uint}, or a structured buffer's hidden counter. Only atomics access it. */
    record Counter(Expr handle, Origin origin) implements Expr {
        @Override
        public Type type() {
            return Type.UINT;
        }

        @Override
        public long forms() {
            return Form.COUNTER.bits | handle.forms();
        }
    }

    /** The number of elements of an array, which is not read. */
    record Length(Expr array, Origin origin) implements Expr {
        @Override
        public Type type() {
            return Type.INT;
        }

        @Override
        public long forms() {
            return Form.LENGTH.bits | array.forms();
        }
    }

    /** An operator on one operand, whose type it keeps. */
    record Unary(UnaryOp op, Expr operand, Origin origin, long forms) implements Expr {
        public Unary(UnaryOp op, Expr operand, Origin origin) {
            this(
                    op,
                    operand,
                    origin,
                    (op.assigns()
                                    ? Form.ASSIGNMENT.bits | Form.UPDATE.bits
                                    : op == UnaryOp.NOT ? Forms.ofResult(operand.type()) : 0)
                            | operand.forms());
        }

        @Override
        public Type type() {
            return operand.type();
        }
    }

    /** An operator on two operands. {@link Exprs#binary} works out the type. */
    record Binary(BinaryOp op, Expr left, Expr right, Type type, Origin origin, long forms) implements Expr {
        public Binary(BinaryOp op, Expr left, Expr right, Type type, Origin origin) {
            this(op, left, right, type, origin, Forms.of(op) | left.forms() | right.forms() | Forms.ofResult(type));
        }
    }

    /**
     * {@code target = value}, or {@code target op= value}.
     *
     * <p>HLSL evaluates the value before the target's indices, and GLSL after them; either then reads the target. A
     * compound assignment other than a shift computes in the value's type, and converts the target there and back.
     */
    record Assign(@Nullable BinaryOp op, Expr target, Expr value, Origin origin, long forms) implements Expr {
        public Assign(@Nullable BinaryOp op, Expr target, Expr value, Origin origin) {
            this(op, target, value, origin, Forms.ofAssignment(op, target, value));
        }

        @Override
        public Type type() {
            return target.type();
        }
    }

    /** Evaluates one branch, by a scalar bool. To evaluate both, or by component, see {@link Builtin#SELECT}. */
    record Ternary(Expr condition, Expr whenTrue, Expr whenFalse, Origin origin, long forms) implements Expr {
        public Ternary(Expr condition, Expr whenTrue, Expr whenFalse, Origin origin) {
            this(
                    condition,
                    whenTrue,
                    whenFalse,
                    origin,
                    Form.TERNARY.bits | condition.forms() | whenTrue.forms() | whenFalse.forms());
        }

        @Override
        public Type type() {
            return whenTrue.type();
        }
    }

    /**
     * A value as another type, each component converted. A scalar fills every component, of a matrix or struct too; a
     * matrix gives its upper left part to a smaller matrix; anything else gives its leading components in order.
     *
     * @param written whether it is spelled out: in the source, and after lowering in the port
     */
    record Convert(Type type, Expr operand, boolean written, Origin origin, long forms) implements Expr {
        public Convert(Type type, Expr operand, boolean written, Origin origin) {
            this(type, operand, written, origin, Form.CONVERSION.bits | type.forms() | operand.forms());
        }
    }

    /**
     * A value from its parts: for an array or struct, one per element or field; for a vector or matrix, numerics of its
     * kind that add up to its components.
     *
     * @param braces whether it is an initialiser list rather than a constructor
     */
    record Construct(Type type, List<Expr> parts, boolean braces, Origin origin, long forms) implements Expr {
        public Construct(Type type, List<Expr> parts, boolean braces, Origin origin) {
            this(
                    type,
                    List.copyOf(parts),
                    braces,
                    origin,
                    Form.CONSTRUCTION.bits | type.forms() | Forms.ofExpressions(parts));
        }
    }

    /** A call of the shader's own function. Each {@code out} or {@code inout} argument is a place, copied back. */
    record Call(FunctionSymbol function, List<Expr> arguments, Origin origin, long forms) implements Expr {
        public Call(FunctionSymbol function, List<Expr> arguments, Origin origin) {
            this(function, List.copyOf(arguments), origin, function.forms() | Forms.ofExpressions(arguments));
        }

        @Override
        public Type type() {
            return function.result();
        }
    }

    /** A call of a built-in function. */
    record Intrinsic(Builtin builtin, List<Expr> arguments, Type type, Origin origin, long forms) implements Expr {
        public Intrinsic(Builtin builtin, List<Expr> arguments, Type type, Origin origin) {
            this(
                    builtin,
                    List.copyOf(arguments),
                    type,
                    origin,
                    Forms.of(builtin) | Forms.ofExpressions(arguments) | type.forms());
        }
    }

    /** An atomic operation on a scalar place, with operands of its type. It gives the value from before. */
    record Atomic(AtomicOp op, Expr place, List<Expr> operands, Ordering ordering, Origin origin, long forms)
            implements Expr {
        public Atomic(AtomicOp op, Expr place, List<Expr> operands, Ordering ordering, Origin origin) {
            this(
                    op,
                    place,
                    List.copyOf(operands),
                    ordering,
                    origin,
                    Form.ATOMIC.bits | place.forms() | Forms.ofExpressions(operands));
        }

        @Override
        public Type type() {
            return op == AtomicOp.STORE ? Type.VOID : place.type();
        }
    }

    /** Only in a tree that is read to be run: {@code printf} or {@code debugPrintfEXT}, with its format as written. */
    record Print(String format, List<Expr> arguments, Origin origin, long forms) implements Expr {
        public Print(String format, List<Expr> arguments, Origin origin) {
            this(
                    format,
                    List.copyOf(arguments),
                    origin,
                    Forms.NODE | Form.INTRINSIC.bits | Forms.ofExpressions(arguments));
        }

        @Override
        public Type type() {
            return Type.VOID;
        }
    }

    /** A fence, and a wait for the invocations of a scope unless that is {@link Ordering.Scope#INVOCATION}. */
    record Barrier(Ordering.Scope waitsFor, Ordering fence, Origin origin) implements Expr {
        @Override
        public Type type() {
            return Type.VOID;
        }

        @Override
        public long forms() {
            return Forms.NODE | Form.BARRIER.bits;
        }
    }

    /** A lookup or query; {@code roles} says what each of the operands is. */
    record Texture(TextureOp op, List<TextureOp.Role> roles, List<Expr> operands, Type type, Origin origin, long forms)
            implements Expr {
        public Texture(TextureOp op, List<TextureOp.Role> roles, List<Expr> operands, Type type, Origin origin) {
            this(
                    op,
                    roles,
                    List.copyOf(operands),
                    type,
                    origin,
                    Form.TEXTURE.bits
                            | (roles.contains(TextureOp.Role.STATUS) ? Form.ASSIGNMENT.bits : 0)
                            | Forms.ofExpressions(operands)
                            | type.forms());
        }

        public @Nullable Expr operand(TextureOp.Role role) {
            int position = roles.indexOf(role);
            return position < 0 ? null : operands.get(position);
        }

        public Expr texture() {
            return Objects.requireNonNull(operand(TextureOp.Role.TEXTURE));
        }
    }

    /** A call into the pipeline's fixed functions. */
    record PipelineCall(PipelineOp op, List<Expr> operands, Origin origin, long forms) implements Expr {
        public PipelineCall(PipelineOp op, List<Expr> operands, Origin origin) {
            this(
                    op,
                    List.copyOf(operands),
                    origin,
                    Form.PIPELINE.bits
                            | Forms.ofExpressions(operands)
                            | op.result().forms());
        }

        @Override
        public Type type() {
            return op.result();
        }

        /** The operand after the operation's parameters, if there is one. */
        public @Nullable Expr payload() {
            return operands.size() > op.parameters().size() ? operands.get(operands.size() - 1) : null;
        }
    }

    /**
     * Statements that run before a value is computed, which lets a step declare temporaries or use a statement where
     * an expression stands. Neither language can print it: a last lowering lifts the statements out. They do not jump.
     *
     * @param value null if the type is void
     */
    record Sequence(List<Stmt> statements, @Nullable Expr value, Origin origin, long forms) implements Expr {
        public Sequence(List<Stmt> statements, @Nullable Expr value, Origin origin) {
            this(
                    List.copyOf(statements),
                    value,
                    origin,
                    Form.SEQUENCE.bits | Forms.ofStatements(statements) | Forms.of(value));
        }

        @Override
        public Type type() {
            return value == null ? Type.VOID : value.type();
        }
    }

    /**
     * Only in a lowered tree: {@code receiver.name<typeArgument>(arguments)} in the target's own words.
     *
     * @param arguments null for a bare name or member
     * @param places the arguments that are places to be written, which must never be copied to a temporary
     * @param effect what it does beyond that
     */
    record Spelled(
            @Nullable Expr receiver,
            String name,
            @Nullable Type typeArgument,
            @Nullable List<Expr> arguments,
            Set<Integer> places,
            Effect effect,
            Type type,
            Origin origin,
            long forms)
            implements Expr {
        public Spelled(
                @Nullable Expr receiver,
                String name,
                @Nullable Type typeArgument,
                @Nullable List<Expr> arguments,
                Set<Integer> places,
                Effect effect,
                Type type,
                Origin origin) {
            this(
                    receiver,
                    name,
                    typeArgument,
                    arguments == null ? null : List.copyOf(arguments),
                    places,
                    effect,
                    type,
                    origin,
                    Form.SPELLED.bits
                            | Forms.of(receiver)
                            | (typeArgument == null ? 0 : typeArgument.forms())
                            | Forms.ofExpressions(arguments)
                            | type.forms());
        }
    }
}
