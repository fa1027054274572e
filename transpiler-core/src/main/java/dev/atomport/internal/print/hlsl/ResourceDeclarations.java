package dev.atomport.internal.print.hlsl;

import dev.atomport.internal.print.Output;
import dev.atomport.internal.tree.Binding;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Prints resource declarations. */
final class ResourceDeclarations {
    private final boolean vulkan;

    /** The set and number of each texture that shares them with a sampler, and whether there are several of either. */
    private final Map<List<Integer>, Boolean> combined = new HashMap<>();

    /** The sets and numbers that several resources have, each of which must then state them. */
    private final Set<List<Integer>> aliased = new HashSet<>();

    ResourceDeclarations(Shader shader, boolean vulkan) {
        this.vulkan = vulkan;
        Map<List<Integer>, Boolean> samplers = new HashMap<>();
        Set<List<Integer>> seen = new HashSet<>();
        List<Decl.Resource> resources = shader.all(Decl.Resource.class);
        for (Decl.Resource resource : resources) {
            Type type = resource.variable().type();
            if (Types.innermost(type) instanceof Type.Sampler) {
                samplers.merge(slot(resource), type instanceof Type.Array, (a, b) -> true);
            } else if (!seen.add(slot(resource))) {
                aliased.add(slot(resource));
            }
        }
        for (Decl.Resource resource : resources) {
            Type type = resource.variable().type();
            Boolean many = samplers.get(slot(resource));
            if (many != null && Types.innermost(type) instanceof TextureType texture && hasSampler(texture)) {
                combined.merge(slot(resource), many || type instanceof Type.Array, (a, b) -> true);
            }
        }
    }

    void print(Decl.Resource resource, Output out) {
        Variable variable = resource.variable();
        StructType typedef = resource.binding().block();
        if (typedef != null) {
            out.text("typedef ");
            out.type(Types.innermost(variable.type()));
            out.text(" ");
            out.name(typedef);
            out.text(";");
            out.newLine();
        }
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
            if (typedef == null) {
                out.declarator(variable);
            } else {
                out.name(typedef);
                out.text(" ");
                out.name(variable);
                out.dimensions(variable.type());
            }
            register(resource.binding(), out);
        }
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
        if (moved
                || aliased.contains(slot(resource))
                || Boolean.TRUE.equals(pairedArray)
                || Binding.isNamed(binding.writtenNumber())
                || Binding.isNamed(binding.writtenSet())) {
            out.text("[[vk::binding(");
            number(binding.writtenNumber(), binding.number(), out);
            if (binding.set() != 0 || Binding.isNamed(binding.writtenSet())) {
                out.text(", ");
                number(binding.writtenSet(), binding.set(), out);
            }
            out.text(")]] ");
        }
        if (Boolean.FALSE.equals(pairedArray)) {
            out.text("[[vk::combinedImageSampler]] ");
        }
        if (type instanceof TextureType texture && texture.usage() == TextureType.Usage.SUBPASS) {
            out.text("[[vk::input_attachment_index(");
            number(binding.writtenOffset(), binding.offset(), out);
            out.text(")]] ");
        } else if (type instanceof TextureType image
                && (image.usage() == TextureType.Usage.STORAGE || image.dimension() == TextureType.Dimension.BUFFER)) {
            String format = HlslTypeNames.imageFormat(image);
            if (format != null) {
                out.text("[[vk::image_format(\"" + format + "\")]] ");
            }
        }
    }

    /** A number, as the source gave it if that is more than digits. */
    static void number(@Nullable Expr written, int value, Output out) {
        if (written != null && Binding.isNamed(written)) {
            out.expression(written);
        } else {
            out.text(Integer.toString(value));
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
        return texture.usage() == TextureType.Usage.COMBINED
                || (texture.usage() == TextureType.Usage.SAMPLED
                        && texture.dimension() != TextureType.Dimension.BUFFER);
    }

    private static List<Integer> slot(Decl.Resource resource) {
        return List.of(resource.binding().set(), resource.binding().number());
    }
}
