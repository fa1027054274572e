package dev.atomport.internal.check.entry;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.SystemValue;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One value with a semantic, and the stage variable or system value that it is once connected. */
public final class Terminal implements Wire {
    final Field field;
    final Semantic semantic;
    /** The struct that declares it, if it is a field. */
    final @Nullable StructType owner;

    boolean output;
    boolean perVertex;
    boolean perPatch;
    int stream = -1;

    private @Nullable Variable variable;
    private @Nullable SystemValue system;
    private Type storedType;
    /** Where it begins in a system value that is an array. */
    private int offset;

    Terminal(Field field, Semantic semantic, @Nullable StructType owner) {
        this.field = field;
        this.semantic = semantic;
        this.owner = owner;
        this.storedType = field.type();
    }

    /** The terminal that a stage variable is, or each element of one that has a value for each vertex. */
    public static Terminal of(Variable global, boolean perVertex) {
        Type type = perVertex ? ((Type.Array) global.type()).element() : global.type();
        Terminal terminal = new Terminal(Field.of(global.name(), type, global.origin()), Semantic.parse(""), null);
        terminal.perVertex = perVertex;
        terminal.connect(global);
        return terminal;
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

    /** Whether its elements are the leading ones of a longer system array. */
    boolean isPrefix() {
        return isSlice()
                && offset == 0
                && type() instanceof Type.Array array
                && array.element().equals(Types.element(storedType));
    }

    /** The whole variable or system value. */
    Expr stored(@Nullable Expr vertex, Origin origin) {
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
        if (storedType.equals(type())) {
            return stored(vertex, origin);
        }
        Expr stored = stored(vertex, origin.derived());
        if (isSlice()) {
            return Trees.withOrigin(gather(type(), stored, offset), origin);
        } else if (system != null && type() instanceof Type.Numeric numeric) {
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
        Expr whole = filler != null || components() == 1 ? value : Wire.repeatable(value, into);
        for (int i = 0; i < components(); i++) {
            Expr target = Exprs.index(stored, offset + i);
            into.add(Exprs.assign(
                    target, Exprs.convert(filler != null ? filler : component(whole, i), target.type()), at));
        }
    }

    @Override
    public void collect(List<Terminal> into) {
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
        return Exprs.components(value, position, 1);
    }
}
