package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.emulator.emit.Registers;
import dev.atomport.internal.emulator.machine.RunProblem;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.List;

/** Registers in a row: a variable of one invocation or a part of one, or a value that is being taken apart. */
final class RegisterPlace extends Place {
    private static final int FIXED = -1;
    private static final long NOWHERE = -1;

    private final int first;
    /** A register with how far past {@link #first} it begins, or {@link #FIXED}. */
    private final int shift;
    /** The register that is read out of bounds: zero, or as on lavapipe the last component of a vector. */
    private final int stray;

    RegisterPlace(Compilation unit, Type type, int first) {
        this(unit, type, first, FIXED, first);
    }

    private RegisterPlace(Compilation unit, Type type, int first, int shift, int stray) {
        super(unit, type);
        this.first = first;
        this.shift = shift;
        this.stray = stray;
    }

    @Override
    int[] load() {
        int count = size();
        if (shift == FIXED) {
            return Registers.range(first, count);
        }
        int target = code.registers().temporary(count);
        ScalarKind[] kinds = Compilation.kinds(Types.innermost(type));
        int start = first;
        int moved = shift;
        int instead = stray;
        code.emit(count, (lane, r) -> {
            for (int i = 0; i < count; i++) {
                r[target + i] = r[moved] == NOWHERE
                        ? lane.variation().unspecified(kinds[i % kinds.length], r[instead])
                        : r[start + (int) r[moved] + i];
            }
        });
        return Registers.range(target, count);
    }

    @Override
    void store(int[] value) {
        if (shift == FIXED) {
            code.move(value, first);
            return;
        }
        int source = code.inRow(value);
        int count = value.length;
        int start = first;
        int moved = shift;
        code.emit(count, (lane, r) -> {
            if (r[moved] != NOWHERE) {
                System.arraycopy(r, source, r, start + (int) r[moved], count);
            }
        });
    }

    @Override
    int[] assign(int[] value) {
        if (shift != FIXED) {
            return super.assign(code.snapshot(value));
        } else if (value.length != 1 || !code.redirect(value[0], first)) {
            store(value);
        }
        return load();
    }

    /** Gives it the value of a variable that nothing has written. */
    void clear() {
        int count = size();
        ScalarKind[] kinds = Compilation.kinds(Types.innermost(type));
        int start = first;
        code.emit(count, (lane, r) -> {
            for (int i = 0; i < count; i++) {
                r[start + i] = lane.variation().unspecified(kinds[i % kinds.length], 0);
            }
        });
    }

    @Override
    Place field(int index) {
        List<Field> fields = ((StructType) type).fields();
        int start = first;
        for (Field earlier : fields.subList(0, index)) {
            start += (int) Types.components(earlier.type());
        }
        return new RegisterPlace(unit, fields.get(index).type(), start, shift, stray);
    }

    @Override
    Place element(int index) {
        int stride = (int) Types.components(elementType());
        int fixed = fixedIndex(index);
        if (fixed >= 0) {
            return new RegisterPlace(unit, elementType(), first + fixed * stride, shift, stray);
        } else if (elements(type) == Type.Array.UNSIZED) {
            throw RunProblem.NOT_EMULATED.refuse(code.origin(), "an array of no length outside a buffer");
        }
        int moved = offsetBy(shift == FIXED ? unit.ops.constant(0) : shift, index, stride, NOWHERE);
        int instead = type instanceof Type.Vector && shift == FIXED ? first + size() - 1 : unit.ops.constant(0);
        return new RegisterPlace(unit, elementType(), first, moved, instead);
    }
}
