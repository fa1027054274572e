package dev.atomport.internal.switches.summaries;

import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Reflection;
import dev.atomport.internal.print.files.Part;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.resources.Binding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The resources of a header that a port may lack, as the host is told of them. */
final class SummarisedResources {
    private static final int FIRST_VULKAN_MODEL = 60;

    /** The arrays of descriptor heaps that its code uses. */
    final List<Heap> heaps = new ArrayList<>();
    /** The textures and samplers that bear on no other resource, by their names. */
    final Map<String, Reflection.Resource> spare = new HashMap<>();

    /** One with the offset of its first user. */
    record Heap(int offset, Reflection.Resource array) {}

    SummarisedResources(HeaderCode code, HeaderSummary.Port port) {
        List<Reflection.Resource> all =
                port.translation().reflection().orElseThrow().resources();
        // A heap whose binding the options do not give takes one from the other resources.
        if (port.made().claims().stream().noneMatch(Decisions::isOfHeap)) {
            addHeaps(code, all);
        }
        boolean kindsShareNumbers = port.translation().language() == Language.GLSL
                ? port.options().target() == GlslTarget.VULKAN
                : port.options().shaderModel() >= FIRST_VULKAN_MODEL;
        if (kindsShareNumbers) {
            addSpare(code, all);
        }
    }

    private void addHeaps(HeaderCode code, List<Reflection.Resource> all) {
        for (List<Part> brought : code.brought) {
            int offset = PortedParts.offsetOf(PortedParts.positionOf(brought.get(0)));
            for (Part part : brought) {
                if (part.onDemand()
                        && part.declaration() instanceof Decl.Resource array
                        && array.binding().heap()) {
                    all.stream()
                            .filter(each -> each.name().equals(array.variable().name()))
                            .filter(each -> each.counterBinding() == Binding.NONE)
                            .forEach(each -> heaps.add(new Heap(offset, each)));
                }
            }
        }
    }

    private void addSpare(HeaderCode code, List<Reflection.Resource> all) {
        Set<String> names = new HashSet<>();
        for (Part part : code.written) {
            if (part.declaration() instanceof Decl.Resource resource
                    && isTextureOrSampler(resource.variable().type())) {
                names.add(resource.variable().name());
            }
        }
        if (names.isEmpty()) {
            return;
        }
        Map<Long, Integer> sharing = new HashMap<>();
        all.forEach(each -> sharing.merge(slotOf(each.set(), each.binding()), 1, Integer::sum));
        for (Reflection.Resource each : all) {
            if (names.contains(each.name())
                    && each.register().isEmpty()
                    && sharing.getOrDefault(slotOf(each.set(), each.binding()), 0) == 1) {
                spare.put(each.name(), each);
            }
        }
    }

    private static boolean isTextureOrSampler(Type type) {
        return type instanceof Type.Sampler
                || (type instanceof TextureType texture && texture.usage() != TextureType.Usage.SUBPASS);
    }

    static long slotOf(int set, int binding) {
        return ((long) set << Integer.SIZE) + binding;
    }

    boolean hasHeap(Decl.Resource array) {
        return heaps.stream()
                .anyMatch(heap -> heap.array().name().equals(array.variable().name()));
    }

    /** Whether a shader's resource is a spare one, at the same binding. */
    boolean isSpare(Decl.Resource resource) {
        Reflection.Resource known = spare.get(resource.variable().name());
        return known != null
                && known.set() == resource.binding().set()
                && known.binding() == resource.binding().number();
    }
}
