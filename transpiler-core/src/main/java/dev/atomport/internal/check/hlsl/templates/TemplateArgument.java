package dev.atomport.internal.check.hlsl.templates;

import dev.atomport.internal.check.hlsl.types.HlslType;
import dev.atomport.internal.tree.Type;
import org.jspecify.annotations.Nullable;

/** A type, or a number if {@code value} is not null. */
public record TemplateArgument(HlslType type, @Nullable Long value) {
    static TemplateArgument of(HlslType type) {
        return new TemplateArgument(type.withType(withoutSpelling(type.type())), null);
    }

    static TemplateArgument of(long value) {
        return new TemplateArgument(HlslType.of(Type.INT), value);
    }

    /** An array's length may name constants that are not in scope where the template is. */
    private static Type withoutSpelling(Type type) {
        return type instanceof Type.Array array
                ? new Type.Array(withoutSpelling(array.element()), array.length())
                : type;
    }

    /** Its share of an instance's name. */
    String word() {
        String nominal = type.type() instanceof Type.None ? type.subtype().nominal() : null;
        String text = nominal != null
                ? nominal
                : value == null ? type.type().toString() : value.toString().replace("-", "minus");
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
