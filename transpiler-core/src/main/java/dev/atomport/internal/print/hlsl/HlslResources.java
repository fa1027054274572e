package dev.atomport.internal.print.hlsl;

import dev.atomport.internal.print.Output;
import dev.atomport.internal.tree.Binding;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Prints resource declarations. */
final class HlslResources {
    private final boolean vulkan;

    /** The set and number of each texture that was split from a combined sampler, and whether it is an array. */
    private final Map<List<Integer>, Boolean> combined = new HashMap<>();

    HlslResources(Shader shader, boolean vulkan) {
        this.vulkan = vulkan;
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            Type type = resource.variable().type();
            if (Types.innermost(type) instanceof TextureType texture && hasSampler(texture)) {
                combined.put(slot(resource), type instanceof Type.Array);
            }
        }
    }

    void print(Decl.Resource resource, Output out) {
        Variable variable = resource.variable();
        if (vulkan) {
            vulkanAttributes(resource, out);
        }
        if (variable.type() instanceof BufferType buffer && buffer.anonymous()) {
            out.text("cbuffer ");
            out.name(variable);
            register(resource.binding(), out);
            out.fields((StructType) buffer.content());
        } else {
            if (variable.has(Qualifier.COHERENT)) {
                out.text("globallycoherent ");
            }
            out.declarator(variable);
            register(resource.binding(), out);
        }
        out.text(";");
    }

    private void vulkanAttributes(Decl.Resource resource, Output out) {
        Binding binding = resource.binding();
        Binding.Register register = binding.register();
        Type type = Types.innermost(resource.variable().type());
        if (type instanceof BufferType buffer && buffer.kind() == BufferType.Kind.PUSH_CONSTANT) {
            out.text("[[vk::push_constant]] ");
            return;
        }
        boolean paired = type instanceof Type.Sampler || (type instanceof TextureType texture && hasSampler(texture));
        Boolean pairedArray = paired ? combined.get(slot(resource)) : null;
        boolean moved = register == null || register.number() != binding.number() || register.space() != binding.set();
        // DXC refuses vk::combinedImageSampler on an array, so there the shared binding is spelled out instead.
        if (moved || Boolean.TRUE.equals(pairedArray)) {
            out.text("[[vk::binding(" + binding.number() + (binding.set() == 0 ? "" : ", " + binding.set()) + ")]] ");
        }
        if (Boolean.FALSE.equals(pairedArray)) {
            out.text("[[vk::combinedImageSampler]] ");
        }
        if (type instanceof TextureType texture && texture.usage() == TextureType.Usage.SUBPASS) {
            out.text("[[vk::input_attachment_index(" + binding.offset() + ")]] ");
        } else if (type instanceof TextureType image && image.usage() == TextureType.Usage.STORAGE) {
            String format = HlslTypeNames.imageFormat(image);
            if (format != null) {
                out.text("[[vk::image_format(\"" + format + "\")]] ");
            }
        }
    }

    private static void register(Binding binding, Output out) {
        Binding.Register register = binding.register();
        if (register != null) {
            String space = register.space() == 0 ? "" : ", space" + register.space();
            out.text(" : register(" + register.registerClass() + register.number() + space + ")");
        }
    }

    private static boolean hasSampler(TextureType texture) {
        return texture.usage() == TextureType.Usage.COMBINED;
    }

    private static List<Integer> slot(Decl.Resource resource) {
        return List.of(resource.binding().set(), resource.binding().number());
    }
}
