package dev.atomport.internal.emulator.compile;

import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.Arrays;

/** Several components of a vector, of which no other is touched: another invocation may be writing those. */
final class SwizzledPlace extends Place {
    private final Place vector;
    private final int[] components;

    SwizzledPlace(Place vector, int[] components) {
        super(vector.unit, Types.vector(Types.kind(vector.type), components.length));
        this.vector = vector;
        this.components = components;
    }

    @Override
    int[] load() {
        int[] value = new int[components.length];
        for (int i = 0; i < value.length; i++) {
            int first = 0;
            while (components[first] != components[i]) {
                first++;
            }
            value[i] = first < i ? value[first] : component(i).load()[0];
        }
        return value;
    }

    @Override
    void store(int[] value) {
        int[] kept = code.snapshot(value);
        for (int i = 0; i < kept.length; i++) {
            component(i).store(new int[] {kept[i]});
        }
    }

    @Override
    int[] assign(int[] value) {
        return super.assign(code.snapshot(value));
    }

    private Place component(int position) {
        return vector.swizzle(new int[] {components[position]});
    }

    @Override
    Place swizzle(int[] picks) {
        return vector.swizzle(Arrays.stream(picks).map(pick -> components[pick]).toArray());
    }

    @Override
    Place element(int index) {
        if (vector.type instanceof Type.Scalar) {
            return vector;
        }
        return vector.element(unit.ops.map(
                index, position -> position >= 0 && position < components.length ? components[(int) position] : -1));
    }
}
