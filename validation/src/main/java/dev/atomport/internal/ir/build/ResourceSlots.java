package dev.atomport.internal.ir.build;

import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.ir.IrLimits;
import dev.atomport.internal.ir.IrProblem;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.EvaluateOnce;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Binding;
import dev.atomport.internal.tree.resources.MatrixOrder;
import dev.atomport.internal.tree.resources.Packing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lists the places where a shader takes resources. */
final class ResourceSlots {
    private ResourceSlots() {}

    /** In declaration order, each hidden counter after its buffer. */
    static List<ResourceSlot> of(Shader shader, Set<Symbol> reached) {
        List<ResourceSlot> slots = new ArrayList<>();
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            Variable variable = resource.variable();
            Binding binding = resource.binding();
            Type handle = Types.innermost(variable.type());
            boolean used = reached.contains(variable);
            boolean pointer = binding.isAddressed();
            int count = pointer || handle instanceof Type.AtomicCounter ? 1 : (int) Types.components(variable.type());
            if (slots.size() >= IrLimits.RESOURCES) {
                throw IrProblem.EMULATOR_LIMIT.refuse(resource.origin(), IrLimits.RESOURCES, "resources");
            }
            slots.add(new ResourceSlot(
                    pointer ? Objects.requireNonNull(binding.block()) : variable.name(),
                    pointer ? ResourceSlot.Kind.BUFFER_REFERENCE : kind(handle),
                    binding.set(),
                    binding.number(),
                    count,
                    false,
                    variable,
                    layout(resource),
                    pointer ? binding.offset() : 0,
                    used));
            if (binding.counter() != Binding.NONE) {
                Layout word = Layout.of(Type.UINT, Packing.STD430, MatrixOrder.BY_VECTOR);
                slots.add(new ResourceSlot(
                        variable.name() + ".counter",
                        ResourceSlot.Kind.STORAGE_BUFFER,
                        binding.set(),
                        binding.counter(),
                        count,
                        true,
                        variable,
                        word,
                        0,
                        used));
            }
        }
        return List.copyOf(slots);
    }

    /** What the entry point reaches, and the initialisers that run before it for their effects. */
    static Set<Symbol> reachable(Shader shader) {
        Uses uses = new Uses(shader);
        Map<Symbol, Origin> roots = new LinkedHashMap<>(uses.reachable());
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            if (global.initialiser() != null && EvaluateOnce.hasSideEffects(global.initialiser())) {
                roots.put(global.variable(), global.origin());
            }
        }
        return uses.reachableFrom(roots).keySet();
    }

    private static @Nullable Layout layout(Decl.Resource resource) {
        Variable variable = resource.variable();
        Type handle = Types.innermost(variable.type());
        if (handle instanceof Type.AtomicCounter) {
            Type words = variable.type() instanceof Type.Array
                    ? new Type.Array(Type.UINT, (int) Types.components(variable.type()))
                    : Type.UINT;
            Field field = Field.of(variable.name(), words, variable.origin())
                    .withOffset(resource.binding().offset());
            StructType block = new StructType(variable.name(), List.of(field), variable.origin(), variable.origin());
            return Layout.of(block, Packing.STD430, MatrixOrder.BY_VECTOR);
        }
        return handle instanceof BufferType buffer ? Layout.of(buffer) : null;
    }

    private static ResourceSlot.Kind kind(Type handle) {
        if (handle instanceof BufferType buffer) {
            return switch (buffer.kind()) {
                case CONSTANT -> ResourceSlot.Kind.UNIFORM_BUFFER;
                case PUSH_CONSTANT -> ResourceSlot.Kind.PUSH_CONSTANTS;
                default -> ResourceSlot.Kind.STORAGE_BUFFER;
            };
        } else if (handle instanceof Type.AccelerationStructure) {
            return ResourceSlot.Kind.ACCELERATION_STRUCTURE;
        } else if (handle instanceof TextureType texture) {
            boolean storage = texture.usage() == TextureType.Usage.STORAGE;
            if (texture.dimension() == TextureType.Dimension.BUFFER) {
                return storage ? ResourceSlot.Kind.STORAGE_TEXEL_BUFFER : ResourceSlot.Kind.UNIFORM_TEXEL_BUFFER;
            } else if (texture.usage() == TextureType.Usage.COMBINED) {
                return ResourceSlot.Kind.COMBINED_SAMPLER;
            }
            return storage ? ResourceSlot.Kind.STORAGE_IMAGE : ResourceSlot.Kind.SAMPLED_IMAGE;
        }
        return handle instanceof Type.Sampler ? ResourceSlot.Kind.SAMPLER : ResourceSlot.Kind.STORAGE_BUFFER;
    }
}
