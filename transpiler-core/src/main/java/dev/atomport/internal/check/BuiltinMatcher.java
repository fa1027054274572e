package dev.atomport.internal.check;

import dev.atomport.Language;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.Builtin;
import dev.atomport.internal.tree.builtins.Signature;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Picks the row of the built-in table that a call means, and the types that its arguments must have. Whether they can
 * be converted to those is the checker's rule.
 */
public final class BuiltinMatcher {
    private static final Map<String, List<Builtin>> HLSL = byName(Language.HLSL);
    private static final Map<String, List<Builtin>> GLSL = byName(Language.GLSL);
    private static final List<ScalarKind> FALLBACKS = List.of(
            ScalarKind.INT, ScalarKind.UINT, ScalarKind.FLOAT, ScalarKind.DOUBLE, ScalarKind.INT64, ScalarKind.UINT64);

    private BuiltinMatcher() {}

    /** An argument; one that {@code adapts} is an HLSL literal without a suffix, which takes the width of the others. */
    public record Argument(Type.Numeric type, boolean adapts) {}

    /** A row with its generic kind and shapes filled in. */
    public record Match(Builtin builtin, List<Type.Numeric> parameters, Type result) {}

    /** The rows of this name in a language; none if it is no built-in of the table. */
    public static List<Builtin> named(Language language, String name) {
        return (language == Language.HLSL ? HLSL : GLSL).getOrDefault(name, List.of());
    }

    /** The first row that takes the arguments' own kind; failing that, the first that takes another; or null. */
    public static @Nullable Match match(Language language, List<Builtin> rows, List<Argument> arguments) {
        Match converting = null;
        for (Builtin row : rows) {
            for (Signature signature : row.signatures()) {
                if (!fits(row, signature, arguments)) {
                    continue;
                }
                ScalarKind own = commonKind(signature, arguments);
                if (row.takes(language, own)) {
                    return instantiate(row, signature, own, arguments);
                } else if (converting == null) {
                    converting = instantiate(row, signature, fallback(language, row, own), arguments);
                }
            }
        }
        return converting;
    }

    /** The rows that could have exactly these types, whichever kinds the languages take them for. */
    public static List<Builtin> withSignature(List<Type> parameters, Type result) {
        List<Argument> arguments = new ArrayList<>();
        for (Type parameter : parameters) {
            if (!(parameter instanceof Type.Numeric numeric)) {
                return List.of();
            }
            arguments.add(new Argument(numeric, false));
        }
        List<Builtin> rows = new ArrayList<>();
        for (Builtin row : Builtin.values()) {
            for (Signature signature : row.signatures()) {
                if (fits(row, signature, arguments)) {
                    Match match = instantiate(row, signature, commonKind(signature, arguments), arguments);
                    if (match.parameters().equals(parameters) && match.result().equals(result)) {
                        rows.add(row);
                    }
                }
            }
        }
        return rows;
    }

    private static Map<String, List<Builtin>> byName(Language language) {
        Map<String, List<Builtin>> rows = new HashMap<>();
        for (Builtin row : Builtin.values()) {
            List<Builtin> sameName = new ArrayList<>(rows.getOrDefault(row.spelling(language), List.of()));
            sameName.add(row);
            rows.put(row.spelling(language), List.copyOf(sameName));
        }
        rows.remove("");
        return rows;
    }

    private static boolean fits(Builtin row, Signature signature, List<Argument> arguments) {
        if (signature.parameters().size() != arguments.size()) {
            return false;
        }
        for (int i = 0; i < arguments.size(); i++) {
            Signature.Slot slot = signature.parameters().get(i);
            Type.Numeric type = arguments.get(i).type();
            boolean wantsMatrix = slot.shape().length() == 2;
            if (slot.hasGenericSizes() && wantsMatrix != (type instanceof Type.Matrix)) {
                return false;
            }
            boolean overloadedBySize = row.signatures().size() > 1 && !slot.hasGenericSizes();
            if (overloadedBySize && !slot.shape().equals(String.valueOf(type.components()))) {
                return false;
            }
        }
        return row != Builtin.MIX_SELECT || arguments.get(2).type().kind() == ScalarKind.BOOL;
    }

    private static ScalarKind commonKind(Signature signature, List<Argument> arguments) {
        ScalarKind fixed = ScalarKind.BOOL;
        ScalarKind adapting = ScalarKind.BOOL;
        for (int i = 0; i < arguments.size(); i++) {
            Signature.Slot slot = signature.parameters().get(i);
            Argument argument = arguments.get(i);
            if (slot.kind() == null && !slot.out()) {
                if (argument.adapts()) {
                    adapting = ScalarKind.common(adapting, argument.type().kind());
                } else {
                    fixed = ScalarKind.common(fixed, argument.type().kind());
                }
            }
        }
        boolean literalDecides = fixed == ScalarKind.BOOL || (adapting.isFloating() && !fixed.isFloating());
        return literalDecides ? adapting : fixed;
    }

    /** The nearest wider kind that the row takes, or else any. */
    private static ScalarKind fallback(Language language, Builtin row, ScalarKind own) {
        ScalarKind any = own;
        for (ScalarKind kind : ScalarKind.values()) {
            any = row.takes(language, kind) ? kind : any;
        }
        for (ScalarKind kind : FALLBACKS) {
            if (kind.compareTo(own) > 0 && row.takes(language, kind)) {
                return kind;
            }
        }
        return own.isFloating() && row.takes(language, ScalarKind.INT) ? ScalarKind.INT : any;
    }

    private static Match instantiate(Builtin row, Signature signature, ScalarKind kind, List<Argument> arguments) {
        Type.Numeric shape = Type.BOOL;
        int[] sizes = {4, 4, 4};
        for (int i = 0; i < arguments.size(); i++) {
            Signature.Slot slot = signature.parameters().get(i);
            Type.Numeric type = arguments.get(i).type();
            if (slot.hasGenericShape()) {
                shape = commonShape(shape, type);
            } else if (slot.hasGenericSizes()) {
                narrow(sizes, slot.shape().charAt(0), type instanceof Type.Matrix m ? m.vectors() : type.components());
                if (type instanceof Type.Matrix matrix) {
                    narrow(sizes, slot.shape().charAt(1), matrix.size());
                }
            }
        }
        List<Type.Numeric> parameters = new ArrayList<>();
        for (Signature.Slot slot : signature.parameters()) {
            parameters.add(fill(slot, kind, shape, sizes));
        }
        Signature.Slot result = signature.result();
        return new Match(row, parameters, result.shape().equals("void") ? Type.VOID : fill(result, kind, shape, sizes));
    }

    private static void narrow(int[] sizes, char letter, int size) {
        sizes[letter - 'a'] = Math.min(sizes[letter - 'a'], size);
    }

    /** The shape in which HLSL makes two operands meet: a scalar is repeated, and the larger of two is cut. */
    public static Type.Numeric commonShape(Type.Numeric a, Type.Numeric b) {
        if (a instanceof Type.Scalar) {
            return b;
        } else if (b.components() == 1) {
            return a;
        } else if (a.components() == 1) {
            return b;
        } else if (a instanceof Type.Matrix m && b instanceof Type.Matrix n) {
            return new Type.Matrix(a.kind(), Math.min(m.vectors(), n.vectors()), Math.min(m.size(), n.size()));
        }
        return a.components() <= b.components() ? a : b;
    }

    private static Type.Numeric fill(Signature.Slot slot, ScalarKind generic, Type.Numeric shape, int[] sizes) {
        ScalarKind kind = slot.kind() == null ? generic : slot.kind();
        String letters = slot.shape();
        if (slot.hasGenericShape()) {
            return shape.withKind(kind);
        } else if (!slot.hasGenericSizes()) {
            return Types.vector(kind, letters.isEmpty() ? 1 : Integer.parseInt(letters));
        }
        int first = sizes[letters.charAt(0) - 'a'];
        return letters.length() == 1
                ? Types.vector(kind, first)
                : new Type.Matrix(kind, first, sizes[letters.charAt(1) - 'a']);
    }
}
