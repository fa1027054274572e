package dev.atomport.internal.check.hlsl.resources;

import dev.atomport.internal.check.hlsl.HlslCheckProblem;
import dev.atomport.internal.check.hlsl.HlslScope;
import dev.atomport.internal.check.hlsl.HlslUnit;
import dev.atomport.internal.check.hlsl.declarations.HlslAnnotations;
import dev.atomport.internal.check.hlsl.expressions.HlslExpressions;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.syntax.AttributeSyntax;
import dev.atomport.internal.syntax.ExprSyntax;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.Binding;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** What a resource's declaration says about where it is bound. */
final class StatedBinding {
    private final List<Binding.Register> registers = new ArrayList<>();
    private final boolean combined;
    private Binding vulkan = Binding.UNSTATED;

    StatedBinding(HlslUnit unit, List<AttributeSyntax> attributes, List<AttributeSyntax> annotations, HlslScope scope) {
        for (AttributeSyntax annotation : annotations) {
            if (annotation.name().equalsIgnoreCase("register")) {
                registers.add(register(annotation));
            }
        }
        combined = HlslAnnotations.find(attributes, "vk::combinedImageSampler") != null;
        int counter = unit.annotations.number(attributes, "vk::counter_binding", scope);
        int attachment = Math.max(0, unit.annotations.number(attributes, "vk::input_attachment_index", scope));
        Expr writtenAttachment = unit.annotations.written(attributes, "vk::input_attachment_index", scope);
        AttributeSyntax binding = HlslAnnotations.find(attributes, "vk::binding");
        if (binding == null) {
            vulkan = new Binding(
                    Binding.NONE, Binding.NONE, null, counter, attachment, null, null, writtenAttachment, null, false);
            return;
        }
        Expr number = unit.annotations.argument(binding, 0, scope);
        Expr set = binding.arguments().size() > 1 ? unit.annotations.argument(binding, 1, scope) : null;
        vulkan = new Binding(
                set == null ? 0 : HlslExpressions.inRange(set, "a set", 0, Integer.MAX_VALUE),
                HlslExpressions.inRange(number, "a binding", 0, Integer.MAX_VALUE),
                null,
                counter,
                attachment,
                set,
                number,
                writtenAttachment,
                null,
                false);
    }

    /** The register class of a handle. */
    static char classOf(Type handle) {
        if (handle instanceof BufferType buffer) {
            boolean constant =
                    buffer.kind() == BufferType.Kind.CONSTANT || buffer.kind().isInline();
            return constant ? 'b' : buffer.access() == Access.READ ? 't' : 'u';
        } else if (handle instanceof TextureType texture) {
            return texture.access() == Access.READ ? 't' : 'u';
        }
        return handle instanceof Type.AccelerationStructure ? 't' : 's';
    }

    /** The byte offset that {@code register(c2)} gives a loose global, or -1. */
    int constantOffset() {
        for (Binding.Register register : registers) {
            if (register.registerClass() == 'c' && register.number() >= 0 && register.number() <= Limits.COMPONENTS) {
                return register.number() * HlslAnnotations.REGISTER_BYTES;
            }
        }
        return -1;
    }

    Binding of(Type handle) {
        return of(handle, 0, 0);
    }

    /** The binding of one of a struct's resources, after so many others, and so many of its own class. */
    Binding of(Type handle, int before, int beforeInClass) {
        return inClass(classOf(handle), before, beforeInClass);
    }

    Binding inClass(char wanted, int before, int beforeInClass) {
        Binding.Register chosen = null;
        for (Binding.Register register : registers) {
            if (register.registerClass() == wanted && (chosen == null || chosen.number() == Binding.NONE)) {
                chosen = new Binding.Register(wanted, register.number() + beforeInClass, register.space());
            } else if (register.number() == Binding.NONE && chosen == null) {
                chosen = new Binding.Register(wanted, Binding.NONE, register.space());
            }
        }
        if (chosen == null && !registers.isEmpty()) {
            Binding.Register first = registers.get(0);
            chosen = new Binding.Register(wanted, first.number() + before, first.space());
        }
        Binding binding = vulkan.withRegister(chosen);
        if (binding.number() != Binding.NONE) {
            return binding.at(binding.set(), binding.number() + before);
        }
        // The two halves of a combined sampler share a number on purpose, so neither may be moved.
        return combined && chosen != null && chosen.number() != Binding.NONE
                ? binding.at(chosen.space(), chosen.number())
                : binding;
    }

    /** {@code register(t3)}, {@code register(t3, space1)}, {@code register(space1)} or {@code register(ps, t3[1])}. */
    private static Binding.Register register(AttributeSyntax annotation) {
        char registerClass = ' ';
        int number = Binding.NONE;
        int space = -1;
        for (ExprSyntax argument : annotation.arguments()) {
            int extra = 0;
            ExprSyntax named = argument;
            if (argument instanceof ExprSyntax.Index index && index.index() instanceof ExprSyntax.Literal literal) {
                extra = HlslAnnotations.numberAfter("", literal.text());
                named = index.base();
            }
            String word =
                    named instanceof ExprSyntax.Name name ? name.name().text().toLowerCase(Locale.ROOT) : "?";
            int stated =
                    "btusci".indexOf(word.charAt(0)) < 0 ? -1 : HlslAnnotations.numberAfter(word.substring(0, 1), word);
            if (stated >= 0 && extra >= 0 && stated + extra >= 0) {
                registerClass = word.charAt(0);
                number = stated + extra;
            } else if (HlslAnnotations.numberAfter("space", word) >= 0) {
                space = HlslAnnotations.numberAfter("space", word);
            } else if (!isProfile(word)) {
                throw HlslCheckProblem.BAD_ANNOTATION.refuse(argument.origin(), "register", "register(t0, space1)");
            }
        }
        if (number == Binding.NONE && space < 0) {
            throw HlslCheckProblem.BAD_ANNOTATION.refuse(annotation.origin(), "register", "register(t0, space1)");
        }
        return new Binding.Register(registerClass, number, Math.max(0, space));
    }

    private static boolean isProfile(String word) {
        return word.startsWith("s", 1) && (word.length() == 2 || word.charAt(2) == '_');
    }
}
