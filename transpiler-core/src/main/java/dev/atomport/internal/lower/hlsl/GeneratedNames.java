package dev.atomport.internal.lower.hlsl;

import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Trees;
import dev.atomport.internal.tree.Type;
import java.util.Locale;

/** Makes up the names of what lowerings to HLSL add. */
public final class GeneratedNames {
    private GeneratedNames() {}

    /** The last name in a place, as a hint for naming what is read from it. */
    public static String nameOf(Expr place, String otherwise) {
        if (place instanceof Expr.Member member) {
            return member.field().name();
        } else if (place instanceof Expr.Ref ref) {
            return ref.variable().name();
        }
        return place instanceof Expr.Index
                        || place instanceof Expr.Swizzle
                        || place instanceof Expr.Contents
                        || place instanceof Expr.Texel
                        || place instanceof Expr.Counter
                ? nameOf(Trees.operands(place).get(0), otherwise)
                : otherwise;
    }

    /** A name for a temporary that holds a whole struct or array. */
    public static String nameFor(Type type) {
        if (type instanceof StructType struct) {
            String name = uncapitalised(struct.name());
            return name.equals(struct.name()) ? name + "Value" : name;
        }
        return type instanceof Type.Array ? "elements" : "value";
    }

    /** A type's or block's name as a variable's: {@code Particle} gives {@code particle}, and {@code SSBO} {@code ssbo}. */
    public static String uncapitalised(String name) {
        if (name.equals(name.toUpperCase(Locale.ROOT))) {
            return name.toLowerCase(Locale.ROOT);
        }
        int end = 0;
        while (end < name.length() && Character.isUpperCase(name.charAt(end))) {
            end++;
        }
        if (end > 1 && end < name.length() && Character.isLowerCase(name.charAt(end))) {
            end--;
        }
        return name.substring(0, end).toLowerCase(Locale.ROOT) + name.substring(end);
    }

    /** A name as a constant's: {@code itemCount} gives {@code ITEM_COUNT}. */
    public static String upperSnake(String name) {
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < name.length(); i++) {
            char letter = name.charAt(i);
            if (i > 0 && Character.isUpperCase(letter) && Character.isLowerCase(name.charAt(i - 1))) {
                result.append('_');
            }
            result.append(Character.toUpperCase(letter));
        }
        return result.toString();
    }
}
