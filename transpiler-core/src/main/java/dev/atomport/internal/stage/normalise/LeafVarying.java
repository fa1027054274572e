package dev.atomport.internal.stage.normalise;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.stage.Semantic;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One value with a semantic, and the stage variable or system value that it is once connected. */
public final class LeafVarying implements Varying {
    final Field field;
    Semantic semantic;
    /** The struct that declares it, if it is a field. */
    final @Nullable StructType owner;

    boolean output;
    boolean perVertex;
    boolean perPatch;
    boolean perPrimitive;

    /** Whether it is a mesh shader's indices, which have no semantic. */
    boolean indices;

    int stream = -1;

    /** The argument of {@code [[vk::builtin]]}, or what its semantic implies for that. */
    @Nullable
    String builtin;

    /** Whether it gives a condition as 1 or -1, as {@code VFACE} does. */
    boolean signed;

    /** Whether it is an input that no stage gives, and reads as zero. */
    boolean absent;

    private @Nullable Variable variable;
    private @Nullable SystemValue system;
    private Type storedType;
    /** Where it begins in a system value that is an array. */
    private int offset;

    LeafVarying(Field field, Semantic semantic, @Nullable StructType owner) {
        this.field = field;
        this.semantic = semantic;
        this.owner = owner;
        this.storedType = field.type();
        this.builtin = field.io() == null ? null : field.io().builtin();
    }

    /** What tells it from the other leaves of its direction. */
    String id() {
        return semantic + (perPatch ? " patch" : "") + (stream > 0 ? " stream " + stream : "");
    }

    /** The leaf that a stage variable is, or each element of one that has a value for each vertex. */
    public static LeafVarying of(Variable global, boolean perVertex) {
        Type type = perVertex ? ((Type.Array) global.type()).element() : global.type();
        LeafVarying leaf = new LeafVarying(Field.of(global.name(), type, global.origin()), Semantic.parse(""), null);
        leaf.perVertex = perVertex;
        leaf.connect(global);
        return leaf;
    }

    void connect(Variable global) {
        variable = global;
        storedType = perVertex ? ((Type.Array) global.type()).element() : global.type();
    }

    void connect(SystemValue value, Type type, int first) {
        system = value;
        storedType = type;
        offset = first;
    }

    @Nullable
    SystemValue system() {
        return system;
    }

    @Nullable
    Variable variable() {
        return variable;
    }

    int offset() {
        return offset;
    }

    int components() {
        return (int) Types.components(type());
    }

    @Override
    public Type type() {
        return field.type();
    }

    /** Whether {@link #read} gives a place, which can be written in any way. */
    boolean isPlace() {
        return storedType.equals(type()) || (isSlice() && type().equals(Types.element(storedType)));
    }

    /** Whether it is several elements of a system array, which have this type. */
    boolean hasElementsOf(Type element) {
        return isSlice() && !(type() instanceof Type.Scalar) && element.equals(Types.element(storedType));
    }

    /** The element of the system array for an access such as {@code clip.y} or {@code clip[i][j]}. */
    Expr element(@Nullable Expr vertex, Expr access, Function<Expr, Expr> rewrite) {
        Origin at = access.origin().derived();
        Expr inner = Trees.operands(access).get(0);
        Expr position = access instanceof Expr.Swizzle swizzle
                ? Exprs.integer(swizzle.component(0), at)
                : rewrite.apply(((Expr.Index) access).index());
        if (!inner.type().equals(type())) {
            position = flatten(
                    rewrite.apply(((Expr.Index) inner).index()), (int) Types.components(inner.type()), position);
        }
        return new Expr.Index(stored(vertex, at), sum(Exprs.integer(offset, at), position), access.origin());
    }

    private static Expr flatten(Expr row, int width, Expr column) {
        if (row instanceof Expr.Binary quotient
                && column instanceof Expr.Binary remainder
                && quotient.op() == BinaryOp.DIVIDE
                && remainder.op() == BinaryOp.REMAINDER
                && Constants.integer(quotient.right()).orElse(0) == width
                && Constants.integer(remainder.right()).orElse(0) == width
                && quotient.left() instanceof Expr.Ref index
                && remainder.left() instanceof Expr.Ref same
                && index.variable().equals(same.variable())) {
            return index;
        }
        Origin at = row.origin().derived();
        return sum(Exprs.binary(BinaryOp.MULTIPLY, Exprs.cast(row, Type.INT), Exprs.integer(width, at), at), column);
    }

    private static Expr sum(Expr first, Expr second) {
        Origin at = second.origin().derived();
        if (Constants.integer(first).orElse(1) == 0) {
            return second;
        }
        Expr sum = Exprs.binary(BinaryOp.ADD, first, Exprs.cast(second, Type.INT), at);
        OptionalLong known = Constants.integer(sum);
        return known.isPresent() ? Exprs.integer((int) known.getAsLong(), at) : sum;
    }

    /** The whole variable or system value. */
    private Expr stored(@Nullable Expr vertex, Origin origin) {
        if (system != null) {
            return new Expr.SystemRef(system, output, perVertex ? vertex : null, storedType, origin);
        }
        Variable global = Objects.requireNonNull(variable);
        return perVertex
                ? new Expr.Index(Exprs.ref(global, origin), Objects.requireNonNull(vertex), origin)
                : new Expr.Ref(global, origin);
    }

    @Override
    public Expr read(@Nullable Expr vertex, Origin origin) {
        if (absent) {
            return Trees.withOrigin(filled(type(), Exprs.integer(0, origin)), origin);
        } else if (storedType.equals(type())) {
            return stored(vertex, origin);
        }
        Expr stored = stored(vertex, origin.derived());
        if (isSlice()) {
            return Trees.withOrigin(gather(type(), stored, offset), origin);
        } else if (signed) {
            ScalarKind kind = Types.kind(type());
            return new Expr.Ternary(stored, Exprs.number(kind, 1, origin), Exprs.number(kind, -1, origin), origin);
        } else if (type() instanceof Type.Numeric numeric) {
            stored = Exprs.components(stored, 0, numeric.components());
        }
        return Trees.withOrigin(Exprs.cast(stored, type()), origin);
    }

    @Override
    public void write(@Nullable Expr vertex, Expr value, List<Stmt> into) {
        Origin at = value.origin().derived();
        Expr stored = stored(vertex, at);
        if (!isSlice() || storedType.equals(type())) {
            into.add(Exprs.assign(stored, Exprs.convert(value, storedType), at));
            return;
        }
        Expr filler = filler(value);
        boolean spelled = value instanceof Expr.Construct construct
                && construct.parts().size() == components()
                && Varying.isIndependent(value);
        Expr whole = (filler != null || spelled || components() == 1) ? value : Varying.repeatable(value, into);
        for (int i = 0; i < components(); i++) {
            Expr target = Exprs.index(stored, offset + i);
            into.add(Exprs.assign(
                    target,
                    Exprs.convert(
                            filler != null
                                    ? filler
                                    : spelled ? Trees.operands(value).get(i) : component(whole, i),
                            target.type()),
                    at));
        }
    }

    @Override
    public void collect(List<LeafVarying> into) {
        into.add(this);
    }

    /** The one number that fills all of a value such as {@code (Output) 0}, or null. */
    static @Nullable Expr filler(Expr value) {
        if (value instanceof Expr.Convert convert) {
            Expr inner = filler(convert.operand());
            return inner instanceof Expr.Literal literal && literal.value() == 0 ? inner : null;
        }
        return value instanceof Expr.Literal ? value : null;
    }

    static Expr filled(Type type, Expr filler) {
        Origin at = filler.origin().derived();
        Expr zero = Exprs.number(Types.innermost(type) instanceof Type.Numeric n ? n.kind() : ScalarKind.INT, 0, at);
        return Exprs.cast(zero, type);
    }

    private boolean isSlice() {
        return system != null && storedType instanceof Type.Array;
    }

    private static Expr gather(Type type, Expr array, int first) {
        if (type instanceof Type.Scalar) {
            return Exprs.cast(Exprs.index(array, first), type);
        }
        Type element = Objects.requireNonNull(Types.element(type));
        List<Expr> parts = new ArrayList<>();
        for (int i = 0; i < Types.components(type); i += (int) Types.components(element)) {
            parts.add(gather(element, array, first + i));
        }
        return new Expr.Construct(type, parts, false, array.origin());
    }

    private static Expr component(Expr value, int position) {
        if (value.type() instanceof Type.Array array) {
            int size = (int) Types.components(array.element());
            return component(Exprs.index(value, position / size), position % size);
        }
        return value instanceof Expr.Swizzle swizzle
                ? new Expr.Swizzle(
                        swizzle.base(),
                        swizzle.letters().substring(position, position + 1),
                        value.origin().derived())
                : Exprs.components(value, position, 1);
    }
}
