package dev.atomport.internal.check.hlsl.templates;

import dev.atomport.internal.check.hlsl.resources.HeapArrays;
import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.resources.DescriptorHeap;
import org.jspecify.annotations.Nullable;

/** A type, or a number if {@code value} is not null. */
public record TemplateArgument(HlslType type, @Nullable Long value) {
    static TemplateArgument of(HlslType type) {
        return new TemplateArgument(type.withType(Types.withPlainLengths(type.type())), null);
    }

    static TemplateArgument of(long value) {
        return new TemplateArgument(HlslType.of(Type.INT), value);
    }

    private static String wordOf(Type type) {
        return DescriptorHeap.holding(type) == null ? type.toString() : HeapArrays.wordFor(type);
    }

    /** Its share of an instance's name. */
    String word() {
        String nominal = type.type() instanceof Type.None ? type.subtype().nominal() : null;
        String text = nominal != null
                ? nominal
                : value == null ? wordOf(type.type()) : value.toString().replace("-", "minus");
        StringBuilder word = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (Character.isLetterOrDigit(c) || c == '_') {
                word.append(c);
            }
        }
        return word.toString();
    }
}
