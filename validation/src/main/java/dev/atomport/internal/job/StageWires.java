package dev.atomport.internal.job;

import dev.atomport.internal.emulator.host.StagePort;
import dev.atomport.internal.tree.StageIo;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Names each scalar of a stage input or output by where the pipeline carries it. Two shaders that group those scalars
 * into different variables, as a block against separate variables, still have the same names for them.
 */
public final class StageWires {
    private static final int COMPONENTS = 4;

    private final List<String> wires = new ArrayList<>();
    private final String direction;
    private int location;

    private StageWires(String direction) {
        this.direction = direction;
    }

    /** One name for each component, in order. */
    public static List<String> of(StagePort port) {
        StageWires wires = new StageWires(port.output() ? "output" : "input");
        Variable variable = port.variable();
        if (variable == null) {
            String name = Objects.requireNonNull(port.system()).glsl();
            for (int i = 0; i < port.components(); i++) {
                wires.wires.add(wires.direction + " " + name + (port.components() == 1 ? "" : ", component " + i));
            }
        } else {
            wires.add(port.type(), variable.io());
        }
        return wires.wires;
    }

    private void add(Type type, @Nullable StageIo io) {
        if (io != null && io.location() >= 0) {
            location = io.location();
        }
        place(type, io == null ? 0 : Math.max(0, io.component()), io == null ? 0 : Math.max(0, io.index()));
    }

    private void place(Type type, int component, int index) {
        if (type instanceof StructType struct) {
            struct.fields().forEach(field -> add(field.type(), field.io()));
        } else if (type instanceof Type.Array || type instanceof Type.Matrix) {
            int count = type instanceof Type.Array array ? array.length() : ((Type.Matrix) type).vectors();
            for (int i = 0; i < count; i++) {
                place(Objects.requireNonNull(Types.element(type)), component, index);
            }
        } else if (type instanceof Type.Numeric numeric) {
            int width = numeric.kind().bits() == Long.SIZE ? 2 : 1;
            int at = component;
            for (int i = 0; i < numeric.components(); i++, at += width) {
                wires.add(direction + " location " + (location + at / COMPONENTS) + ", component " + at % COMPONENTS
                        + (index == 0 ? "" : ", index " + index));
            }
            location += (at + COMPONENTS - 1) / COMPONENTS;
        }
    }
}
