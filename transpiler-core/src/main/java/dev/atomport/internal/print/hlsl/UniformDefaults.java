package dev.atomport.internal.print.hlsl;

import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.Field;
import java.util.List;

/**
 * A constant buffer has no defaults, so the initialiser of a loose uniform, which the host must now supply, stays in sight.
 *
 * <pre>
 * uniform float gravity = 9.8;  =&gt;  float gravity /* = 9.8 *&#47;;
 * </pre>
 */
final class UniformDefaults {
    private UniformDefaults() {}

    /** What follows a field's name: the comment, or nothing if the source gave it no value. */
    static String comment(Field field, List<Token> tokens) {
        Token last = field.declaration().last();
        int end = last.is(";") || last.is(",") ? last.index() : last.index() + 1;
        int sign = field.declaration().exact() && field.origin().exact()
                ? field.origin().first().index() + 1
                : end;
        while (sign < end && !tokens.get(sign).is("=")) {
            sign++;
        }
        if (sign + 1 >= end) {
            return "";
        }
        Span from = tokens.get(sign + 1).site();
        Span to = tokens.get(end - 1).site();
        if (!from.file().equals(to.file()) || to.end() <= from.offset()) {
            return "";
        }
        String value = from.file().text().substring(from.offset(), to.end()).replaceAll("[\\s\\\\]+", " ");
        return " /* = " + value.replace("/*", "/ *").replace("*/", "* /") + " */";
    }
}
