package dev.atomport.internal.tree.builtins;

import dev.atomport.internal.tree.ScalarKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** One signature of a {@link Builtin}, whose comment explains the notation. */
public record Signature(Slot result, List<Slot> parameters) {
    private static final Map<String, List<Signature>> PARSED = new ConcurrentHashMap<>();

    /**
     * A parameter or result.
     *
     * @param kind null for the generic kind
     * @param shape empty for a scalar, {@code void}, {@code *}, {@code ?}, a digit, or one or two letters
     */
    public record Slot(@Nullable ScalarKind kind, String shape, boolean out) {
        public boolean hasGenericShape() {
            return shape.equals("*") || shape.equals("?");
        }

        /** Whether the shape is letters that stand for sizes. */
        public boolean hasGenericSizes() {
            return !shape.isEmpty() && shape.length() <= 2 && Character.isLetter(shape.charAt(0));
        }
    }

    static List<Signature> parse(String text) {
        List<Signature> signatures = PARSED.get(text);
        if (signatures == null) {
            List<Signature> parsed = new ArrayList<>();
            for (String one : pieces(text, "\\|")) {
                int open = one.indexOf('(');
                List<Slot> parameters = new ArrayList<>();
                for (String parameter : pieces(one.substring(open + 1, one.length() - 1), ",")) {
                    parameters.add(slot(parameter));
                }
                parsed.add(new Signature(slot(one.substring(0, open)), List.copyOf(parameters)));
            }
            signatures = List.copyOf(parsed);
            PARSED.put(text, signatures);
        }
        return signatures;
    }

    private static String[] pieces(String text, String separator) {
        return text.isEmpty() ? new String[0] : text.split(separator, -1);
    }

    private static Slot slot(String text) {
        boolean out = text.startsWith("out ");
        String type = out ? text.substring("out ".length()) : text;
        ScalarKind kind = null;
        int length = type.startsWith("T") ? 1 : 0;
        for (ScalarKind candidate : ScalarKind.values()) {
            if (type.startsWith(candidate.spelling()) && candidate.spelling().length() > length) {
                kind = candidate;
                length = candidate.spelling().length();
            }
        }
        return new Slot(kind, type.substring(length).replace("[", "").replace("]", ""), out);
    }
}
