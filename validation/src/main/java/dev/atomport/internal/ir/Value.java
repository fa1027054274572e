package dev.atomport.internal.ir;

import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** An operand: one scalar or handle. An instruction reads it when it is carried out. */
public sealed interface Value {
    /** The kind of a register that holds a handle. No arithmetic is done on one. */
    ScalarKind HANDLE = ScalarKind.UINT64;

    ScalarKind kind();

    /** A virtual register. */
    sealed interface Register extends Value {}

    /**
     * A register that is written once before it is read: by one instruction, or at the end of each arm of an {@link
     * Instruction.If}. No temporary is read in a loop that it was written outside of, nor the other way round.
     */
    record Temporary(int number, ScalarKind kind) implements Register {}

    /** One register of a variable, which may be written any number of times. */
    record Component(Local local, int index, ScalarKind kind) implements Register {}

    /** A constant, as {@link ScalarKind} holds it. */
    record Literal(ScalarKind kind, long bits) implements Value {}

    /** A constant that the host may set, with its default or the value that the IR was built for. */
    record Specialized(int id, ScalarKind kind, long bits) implements Value {}

    /** The handle of a resource: its binding, and its element in the array there. */
    record Descriptor(ResourceSlot slot, int element) implements Value {
        @Override
        public ScalarKind kind() {
            return HANDLE;
        }
    }

    /** The handle of a shared variable's bytes, which are undefined at first unless it is {@code zeroed}. */
    record Shared(Variable variable, boolean zeroed) implements Value {
        public static final Packing PACKING = Packing.D3D_STRUCTURED;

        @Override
        public ScalarKind kind() {
            return HANDLE;
        }

        public Layout layout() {
            return Layout.of(variable.type(), PACKING, MatrixOrder.BY_VECTOR);
        }
    }

    /** The kind of each register that a value of a type takes. */
    static List<ScalarKind> kinds(Type type) {
        if (type instanceof StructType struct) {
            List<ScalarKind> kinds = new ArrayList<>();
            struct.fields().forEach(field -> kinds.addAll(kinds(field.type())));
            return kinds;
        } else if (type instanceof Type.Array array) {
            List<ScalarKind> element = kinds(array.element());
            List<ScalarKind> kinds = new ArrayList<>();
            for (int i = 0; i < array.length() && !element.isEmpty(); i++) {
                kinds.addAll(element);
            }
            return kinds;
        }
        return Collections.nCopies(
                (int) Types.components(type), type instanceof Type.Numeric numeric ? numeric.kind() : HANDLE);
    }
}
