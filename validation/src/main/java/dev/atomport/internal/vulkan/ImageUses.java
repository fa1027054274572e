package dev.atomport.internal.vulkan;

import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.vulkan.FormatFeatures.Ability;
import dev.atomport.internal.vulkan.SpirvModule.ImageAccess;
import dev.atomport.internal.vulkan.SpirvModule.Operation;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** What a dispatch does with each image and sampler, and so what their formats must allow. */
final class ImageUses {
    private final Map<List<Integer>, List<ImageAccess>> accesses = new HashMap<>();
    private final Set<List<Integer>> linearSamplers = new HashSet<>();
    private final Set<List<Integer>> integerTextures = new HashSet<>();

    ImageUses(SpirvModule module, Map<ResourceSlot, Map<Integer, Resource>> given) {
        for (ImageAccess access : module.imageAccesses()) {
            access.bindings()
                    .forEach(place -> accesses.computeIfAbsent(place, key -> new ArrayList<>())
                            .add(access));
        }
        given.forEach((slot, elements) -> {
            boolean sampler =
                    slot.kind() == ResourceSlot.Kind.SAMPLER || slot.kind() == ResourceSlot.Kind.COMBINED_SAMPLER;
            if (sampler
                    && filters(slot)
                    && elements.values().stream()
                            .anyMatch(each -> each.sampler().linear())) {
                linearSamplers.add(place(slot));
            }
            TextureType texture = slot.texture();
            if (texture != null && texture.texel().kind().isInteger()) {
                integerTextures.add(place(slot));
            }
        });
    }

    private static List<Integer> place(ResourceSlot slot) {
        return List.of(slot.set(), slot.binding());
    }

    private boolean any(ResourceSlot slot, Predicate<ImageAccess> test) {
        return accesses.getOrDefault(place(slot), List.of()).stream().anyMatch(test);
    }

    private boolean does(ResourceSlot slot, Operation... operations) {
        return any(slot, access -> List.of(operations).contains(access.operation()));
    }

    boolean compares(ResourceSlot slot) {
        return does(slot, Operation.COMPARE);
    }

    boolean filters(ResourceSlot slot) {
        return does(slot, Operation.SAMPLE, Operation.COMPARE);
    }

    boolean looksUpWithoutComparing(ResourceSlot slot) {
        return does(slot, Operation.SAMPLE, Operation.GATHER);
    }

    boolean readsWithoutComparing(ResourceSlot slot) {
        return does(slot, Operation.SAMPLE, Operation.GATHER, Operation.READ);
    }

    boolean looksUpIntegers(ResourceSlot sampler) {
        return any(sampler, access -> access.bindings().stream().anyMatch(integerTextures::contains));
    }

    /** What the format of an image or texel buffer must allow. */
    Set<Ability> abilitiesFor(ResourceSlot slot) {
        Set<Ability> needed = EnumSet.of(
                switch (slot.kind()) {
                    case STORAGE_IMAGE -> Ability.STORAGE_IMAGE;
                    case STORAGE_TEXEL_BUFFER -> Ability.STORAGE_TEXEL_BUFFER;
                    case UNIFORM_TEXEL_BUFFER -> Ability.UNIFORM_TEXEL_BUFFER;
                    default -> Ability.SAMPLED_IMAGE;
                });
        if (does(slot, Operation.ATOMIC)) {
            needed.add(
                    slot.kind() == ResourceSlot.Kind.STORAGE_IMAGE
                            ? Ability.STORAGE_IMAGE_ATOMIC
                            : Ability.STORAGE_TEXEL_BUFFER_ATOMIC);
        }
        if (compares(slot)) {
            needed.add(Ability.SAMPLED_IMAGE_DEPTH_COMPARISON);
        }
        if (any(slot, this::blends)) {
            needed.add(Ability.SAMPLED_IMAGE_FILTER_LINEAR);
        }
        TextureType texture = slot.texture();
        if (texture != null && texture.usage() == TextureType.Usage.STORAGE && texture.format() == null) {
            if (does(slot, Operation.READ)) {
                needed.add(Ability.STORAGE_READ_WITHOUT_FORMAT);
            }
            if (does(slot, Operation.WRITE)) {
                needed.add(Ability.STORAGE_WRITE_WITHOUT_FORMAT);
            }
        }
        return needed;
    }

    private boolean blends(ImageAccess access) {
        return (access.operation() == Operation.SAMPLE || access.operation() == Operation.GATHER)
                && access.bindings().stream().anyMatch(linearSamplers::contains);
    }
}
