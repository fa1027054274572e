package dev.atomport.internal.ir.build;

import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.ir.Address;
import dev.atomport.internal.ir.Coherence;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.List;
import java.util.Objects;

/** Somewhere that a value is kept, with whatever picks it out already evaluated. Its methods add instructions. */
abstract class Place {
    final IrBuilder unit;
    final Code code;
    final Type type;

    /** What an atomic needs to know of its place. */
    record Target(Address address, Coherence coherence) {}

    Place(IrBuilder unit, Type type) {
        this.unit = unit;
        this.code = unit.code;
        this.type = type;
    }

    /** The value. Its registers may be a variable's own, which a later assignment changes. */
    abstract List<Value> load();

    /** An element of an array, matrix or vector. */
    abstract Place element(Value index);

    void store(List<Value> value) {
        throw cannot("an assignment to");
    }

    /** Stores a value, and gives where it can be read afterwards. */
    List<Value> assign(List<Value> value) {
        store(value);
        return value;
    }

    Place field(int index) {
        throw cannot("a member of");
    }

    Target target() {
        throw cannot("an atomic on");
    }

    /** The length of an unsized array. */
    Value length() {
        throw cannot("the length of");
    }

    /** Some components of a vector or scalar. */
    Place swizzle(int[] components) {
        if (components.length > 1) {
            return new SwizzledPlace(this, components);
        }
        return type instanceof Type.Scalar ? this : element(Scalars.number(ScalarKind.INT, components[0]));
    }

    final Type elementType() {
        return Objects.requireNonNull(Types.element(type));
    }

    /** The scalars of one element. */
    final int stride() {
        return (int) Types.components(elementType());
    }

    final int size() {
        return (int) Types.components(type);
    }

    final Field fieldAt(int index) {
        return ((StructType) type).fields().get(index);
    }

    /** The scalars before a field. */
    final int scalarsBefore(int index) {
        int scalars = 0;
        for (int i = 0; i < index; i++) {
            scalars += (int) Types.components(fieldAt(i).type());
        }
        return scalars;
    }

    /** How many elements a type has, or {@link Type.Array#UNSIZED}. */
    static int elements(Type type) {
        if (type instanceof Type.Array array) {
            return array.length();
        }
        return type instanceof Type.Matrix matrix ? matrix.vectors() : (int) Types.components(type);
    }

    /** The value of an index that is literal and within bounds, or -1. */
    final int fixedIndex(Value index) {
        long value = index instanceof Value.Literal literal ? literal.bits() : -1;
        return value >= 0 && value < (elements(type) == Type.Array.UNSIZED ? Integer.MAX_VALUE : elements(type))
                ? (int) value
                : -1;
    }

    private Refusal cannot(String what) {
        return IrProblem.NOT_EMULATED.refuse(code.origin(), what + " this " + type);
    }
}
