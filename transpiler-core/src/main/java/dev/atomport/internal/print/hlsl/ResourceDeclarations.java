package dev.atomport.internal.print.hlsl;

import dev.atomport.internal.print.Output;
import dev.atomport.internal.print.macros.MacroMarks;
import dev.atomport.internal.print.macros.WrittenResource;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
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
import dev.atomport.internal.tree.resources.Binding;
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
        for (Decl.Resource resource : samplers.isEmpty() ? List.<Decl.Resource>of() : resources) {
            Type type = resource.variable().type();
            Boolean many = samplers.get(slot(resource));
            if (many != null && Types.innermost(type) instanceof TextureType texture && hasSampler(texture)) {
                combined.merge(slot(resource), many || type instanceof Type.Array, (a, b) -> true);
            }
        }
    }

    void print(Decl.Resource resource, Output out) {
        Variable variable = resource.variable();
        Binding binding = resource.binding();
        MacroMarks marks = out.marks();
        WrittenResource written = marks.written(resource);

        boolean block = variable.type() instanceof BufferType buffer && buffer.anonymous();
        int head = block ? marks.beginBinding(written.head()) : 0;

        if (vulkan) {
            vulkanAttributes(resource, written, out);
        }
        out.text(block ? "cbuffer " : variable.has(Qualifier.COHERENT) ? "globallycoherent " : "");
        if (block) {
            out.name(variable);
        } else {
            declarator(variable, written, out);
        }
        // A register cannot take a macro for its number, so it follows the call of one that declares the resource.
        Expansion macro = written.declaringMacro();
        boolean named = Binding.isNamed(binding.writtenNumber()) || Binding.isNamed(binding.writtenSet());
        if (named
                && macro != null
                && marks.isKept(macro)
                && (!block || macro.end() < resource.origin().last().index())) {
            marks.endMacroHere(resource);
        }
        register(binding, !named && marks.isKept(macro), out);
        marks.end(head);
        if (block) {
            out.fields((StructType) ((BufferType) variable.type()).content());
        }
    }

    private static void declarator(Variable variable, WrittenResource written, Output out) {
        Token member = written.member();
        if (member == null) {
            out.declarator(variable);
            return;
        }
        out.type(Types.innermost(variable.type()), written.memberType());
        out.text(" ");
        out.name(variable, member != null && member.is(variable.name()) ? Origin.of(member) : variable.origin());
        out.dimensions(variable.type());
    }

    private void vulkanAttributes(Decl.Resource resource, WrittenResource written, Output out) {
        Binding binding = resource.binding();
        Binding.Register register = binding.register();
        Type type = Types.innermost(resource.variable().type());
        if (type instanceof BufferType buffer && buffer.kind().isInline()) {
            out.text(
                    buffer.kind() == BufferType.Kind.PUSH_CONSTANT
                            ? "[[vk::push_constant]] "
                            : "[[vk::shader_record_ext]] ");
            return;
        }
        boolean paired = type instanceof Type.Sampler || (type instanceof TextureType texture && hasSampler(texture));
        Boolean pairedArray = paired ? combined.get(slot(resource)) : null;
        boolean moved = register == null || register.number() != binding.number() || register.space() != binding.set();
        Origin layout = written.binding();
        boolean byMacro = layout != null && out.marks().isKept(layout.first().expansion());
        // DXC refuses vk::combinedImageSampler on an array, so there the shared binding is spelled out instead.
        if (moved
                || byMacro
                || aliased.contains(slot(resource))
                || Boolean.TRUE.equals(pairedArray)
                || Binding.isNamed(binding.writtenNumber())
                || Binding.isNamed(binding.writtenSet())) {
            int node = out.marks().beginBinding(layout);
            out.text("[[vk::binding(");
            number(binding.writtenNumber(), binding.number(), out);
            if (binding.set() != 0 || Binding.isNamed(binding.writtenSet()) || isArgument(binding.writtenSet())) {
                out.text(", ");
                number(binding.writtenSet(), binding.set(), out);
            }
            out.text(")]] ");
            out.marks().end(node);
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
            digits(written, value, out);
        }
    }

    /** With {@code inMacro}, a number that is the macro's argument is pasted: {@code register(u##slot)}. */
    private static void register(Binding binding, boolean inMacro, Output out) {
        Binding.Register register = binding.register();
        if (register == null) {
            return;
        }
        out.text(" : register(" + register.registerClass());
        digits(inMacro ? binding.writtenNumber() : null, register.number(), out);
        if (register.space() != 0 || (inMacro && isArgument(binding.writtenSet()))) {
            out.text(", space");
            digits(inMacro ? binding.writtenSet() : null, register.space(), out);
        }
        out.text(")");
    }

    private static void digits(@Nullable Expr written, int value, Output out) {
        int node = written != null && isArgument(written) ? out.marks().begin(written.origin()) : 0;
        out.text(Integer.toString(value));
        out.marks().end(node);
    }

    private static boolean isArgument(@Nullable Expr written) {
        Expansion macro = written == null ? null : written.origin().first().expansion();
        return macro != null && macro.isArgument();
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
