package dev.atomport.internal.job;

import dev.atomport.Stage;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.DataShape;
import dev.atomport.internal.emulator.host.DataShapes;
import dev.atomport.internal.ir.MeshValues;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a host gives to a shader or takes from it: a binding, a stage input or output, or a buffer that only pointers lead to.
 *
 * @param slots the declarations that share the binding, the most telling first; none for a stage input or output
 */
public record ShaderParameter(
        List<ResourceSlot> slots, @Nullable StageVariable port) {
    /** What a shader has, in the order of declaration. It does not declare the buffers that its pointers lead to. */
    public static List<ShaderParameter> of(Program program) {
        return withStructures(program).stream()
                .filter(parameter -> !parameter.is(ResourceSlot.Kind.ACCELERATION_STRUCTURE))
                .toList();
    }

    /** Likewise, with the acceleration structures, which no run is given. */
    public static List<ShaderParameter> withStructures(Program program) {
        Map<List<Object>, List<ResourceSlot>> bindings = new LinkedHashMap<>();
        for (ResourceSlot slot : program.slots()) {
            List<Object> key = List.of(slot.set(), slot.binding(), slot.kind());
            if (!slot.isPointer()) {
                bindings.computeIfAbsent(key, unused -> new ArrayList<>()).add(slot);
            }
        }
        List<ShaderParameter> parameters = new ArrayList<>();
        for (List<ResourceSlot> slots : bindings.values()) {
            slots.sort(Comparator.comparing(slot -> !slot.used()));
            parameters.add(new ShaderParameter(List.copyOf(slots), null));
        }
        if (program.shader().stage() != Stage.COMPUTE) {
            program.inputs().forEach(input -> parameters.add(new ShaderParameter(List.of(), input)));
            program.outputs().forEach(output -> parameters.add(new ShaderParameter(List.of(), output)));
        }
        return List.copyOf(parameters);
    }

    /** Stands for a buffer without a binding, which any of a shader's pointers may lead to; null if it follows none. */
    public static @Nullable ShaderParameter ofPointees(Program program) {
        List<ResourceSlot> pointers = program.slots().stream()
                .filter(slot -> slot.isPointer() && slot.used())
                .toList();
        return pointers.isEmpty() ? null : new ShaderParameter(pointers, null);
    }

    public boolean isPointee() {
        return is(ResourceSlot.Kind.BUFFER_REFERENCE);
    }

    /** The declaration that speaks for a binding. */
    public ResourceSlot slot() {
        return slots.get(0);
    }

    public boolean is(ResourceSlot.Kind kind) {
        return port == null && slot().kind() == kind;
    }

    public boolean isUsed() {
        return port != null || slot().used();
    }

    /** Whether a run can change it. */
    public boolean isWritable() {
        return port == null ? slots.stream().anyMatch(ResourceSlot::isWritable) : port.output();
    }

    public boolean isConstant() {
        return is(ResourceSlot.Kind.UNIFORM_BUFFER) || is(ResourceSlot.Kind.PUSH_CONSTANTS);
    }

    public @Nullable TextureType texture() {
        return port == null ? slot().texture() : null;
    }

    public boolean isTexelBuffer() {
        return is(ResourceSlot.Kind.UNIFORM_TEXEL_BUFFER) || is(ResourceSlot.Kind.STORAGE_TEXEL_BUFFER);
    }

    /** 1, the length of a resource array, or 0 for an unbounded one. */
    public int count() {
        return port == null ? slot().count() : 1;
    }

    public String name() {
        return names().get(0);
    }

    /** What a job may call it. The one member of a block names it too, so that a job fits a shader and its port. */
    public List<String> names() {
        Set<String> names = new LinkedHashSet<>();
        for (ResourceSlot slot : slots) {
            StructType block =
                    slot.layout() != null && slot.layout().type() instanceof StructType struct ? struct : null;
            boolean sole = block != null && block.fields().size() == 1 && isAnonymous(slot);
            if (block != null && sole && block.fields().get(0).type() instanceof Type.Array) {
                names.add(block.fields().get(0).name());
            }
            names.add(slot.name());
            if (block != null && !slot.counter()) {
                names.add(block.name());
            }
            if (block != null && sole) {
                names.add(block.fields().get(0).name());
            }
        }
        if (port != null) {
            names.add(port.name());
            names.addAll(MeshValues.isPayload(port) ? List.of("payload") : List.of());
        }
        return List.copyOf(names);
    }

    /** Whether the shader names its members without it. */
    public boolean isAnonymous() {
        return port == null && isAnonymous(slot());
    }

    private static boolean isAnonymous(ResourceSlot slot) {
        Type handle = Types.innermost(slot.variable().type());
        return !slot.counter()
                && (handle instanceof Type.AtomicCounter
                        || (handle instanceof BufferType buffer && buffer.anonymous()));
    }

    /** Where it is declared, or the entry point for a system value. */
    public Origin origin(Shader shader) {
        Variable variable = port == null ? slot().variable() : port.variable();
        return variable == null ? shader.entry().origin() : variable.origin();
    }

    /** The shape of a buffer; or of a stage input or output, as an array with an element for each invocation. */
    public DataShape shape() {
        if (port != null) {
            Type each = new Type.Array(port.type(), Type.Array.UNSIZED);
            return DataShapes.of(Layout.of(each, Packing.D3D_STRUCTURED, MatrixOrder.BY_VECTOR));
        }
        List<DataShape.Part> counters = new ArrayList<>();
        for (ResourceSlot slot : slots) {
            if (Types.innermost(slot.variable().type()) instanceof Type.AtomicCounter && slot.layout() != null) {
                counters.addAll(((DataShape.Members) DataShapes.of(slot.layout())).parts());
            }
        }
        counters.sort(Comparator.comparingInt(DataShape.Part::offset));
        Layout layout = slot().layout();
        return counters.isEmpty() && layout != null ? DataShapes.of(layout) : new DataShape.Members(counters);
    }
}
