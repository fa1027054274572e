package dev.atomport.internal.ir.build;

import dev.atomport.internal.ir.Value;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Several components of a vector, of which no other is accessed: another invocation may be writing those. */
final class SwizzledPlace extends Place {
    private final Place vector;
    private final int[] components;

    SwizzledPlace(Place vector, int[] components) {
        super(vector.unit, Types.vector(Types.kind(vector.type), components.length));
        this.vector = vector;
        this.components = components;
    }

    @Override
    List<Value> load() {
        Map<Integer, Value> loaded = new HashMap<>();
        return Code.build(
                components.length,
                i -> loaded.computeIfAbsent(
                        components[i], unused -> component(i).load().get(0)));
    }

    @Override
    void store(List<Value> value) {
        List<Value> kept = code.snapshot(value);
        for (int i = 0; i < kept.size(); i++) {
            component(i).store(List.of(kept.get(i)));
        }
    }

    @Override
    List<Value> assign(List<Value> value) {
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
    Place element(Value index) {
        if (vector.type instanceof Type.Scalar) {
            return vector;
        } else if (fixedIndex(index) >= 0) {
            return component(fixedIndex(index));
        }
        Value picked = Scalars.number(ScalarKind.INT, -1);
        for (int i = 0; i < components.length; i++) {
            picked = unit.ops.select(
                    unit.ops.equal(index, Scalars.number(index.kind(), i)),
                    Scalars.number(ScalarKind.INT, components[i]),
                    picked);
        }
        return vector.element(picked);
    }
}
