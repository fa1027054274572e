package dev.atomport.internal.job;

import dev.atomport.internal.ir.MeshValues;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Names each scalar of a stage input or output by where the pipeline carries it. Two shaders that group those scalars
 * into different variables, as a block against separate variables, still have the same names for them.
 */
public final class VaryingNames {
    private static final int COMPONENTS = 4;

    /** The reference's values that have no location, and so are linked by name: {@code output light_colour}. */
    private final Set<String> linkedByName = new LinkedHashSet<>();

    /** For a shader with these inputs and outputs, and for any other that stands in for it. */
    public VaryingNames(List<StageVariable> reference) {
        for (StageVariable port : reference) {
            linkedByName.addAll(new Tracer(port).unlocated);
        }
    }

    /** One name for each component, in order. */
    public List<String> of(StageVariable port) {
        return new Tracer(port).names;
    }

    /** Follows one variable through its members and elements. */
    private final class Tracer {
        private final List<String> names = new ArrayList<>();
        private final List<String> unlocated = new ArrayList<>();
        private final String direction;
        private int location = -1;

        Tracer(StageVariable port) {
            direction = port.output() ? "output " : "input ";
            Variable variable = port.variable();
            if (variable == null) {
                name(
                        direction
                                + (port.system() == null
                                        ? port.name()
                                        : port.system().glsl()),
                        port.type());
            } else if (MeshValues.isPayload(port)) {
                name(direction + "task payload", port.type());
            } else if (variable.has(Qualifier.PER_VERTEX) && port.type() instanceof Type.Array vertices) {
                for (int i = 0; i < vertices.length(); i++) {
                    int first = names.size();
                    String vertex = ", vertex " + i;
                    location = -1;
                    add(variable.name(), vertices.element(), variable.io());
                    names.subList(first, names.size()).replaceAll(name -> name + vertex);
                }
            } else {
                add(variable.name(), port.type(), variable.io());
            }
        }

        private void add(String path, Type type, @Nullable StageIo io) {
            if (io != null && io.location() >= 0) {
                location = io.location();
            }
            String namesake = location < 0 ? direction + path : namesake(path);
            if (type instanceof StructType struct) {
                struct.fields().forEach(field -> add(path + "_" + field.name(), field.type(), field.io()));
            } else if (type instanceof Type.Array array && Types.innermost(type) instanceof StructType) {
                for (int i = 0; i < array.length(); i++) {
                    add(path + i, array.element(), null);
                }
            } else if (namesake != null) {
                unlocated.add(namesake);
                name(namesake, type);
            } else {
                place(type, io == null ? 0 : Math.max(0, io.component()), io == null ? 0 : Math.max(0, io.index()));
            }
        }

        /** A port drops the name of a block, and puts an underscore after a name that its language reserves. */
        private @Nullable String namesake(String path) {
            String bare = path.endsWith("_") ? path.substring(0, path.length() - 1) : path;
            return linkedByName.stream()
                    .filter(name -> name.startsWith(direction))
                    .filter(name ->
                            name.equals(direction + path) || name.equals(direction + bare) || name.endsWith("_" + bare))
                    .min(Comparator.comparingInt(String::length))
                    .orElse(null);
        }

        private void name(String name, Type type) {
            long count = Types.components(type);
            for (int i = 0; i < count; i++) {
                names.add(name + (count == 1 ? "" : ", component " + i));
            }
        }

        private void place(Type type, int component, int index) {
            if (type instanceof Type.Array || type instanceof Type.Matrix) {
                int count = type instanceof Type.Array array ? array.length() : ((Type.Matrix) type).vectors();
                for (int i = 0; i < count; i++) {
                    place(Objects.requireNonNull(Types.element(type)), component, index);
                }
            } else if (type instanceof Type.Numeric numeric) {
                int width = numeric.kind().bits() == Long.SIZE ? 2 : 1;
                int at = component;
                for (int i = 0; i < numeric.components(); i++, at += width) {
                    names.add(direction + "location " + (location + at / COMPONENTS) + ", component " + at % COMPONENTS
                            + (index == 0 ? "" : ", index " + index));
                }
                location += (at + COMPONENTS - 1) / COMPONENTS;
            }
        }
    }
}
