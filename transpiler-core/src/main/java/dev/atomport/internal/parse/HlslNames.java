package dev.atomport.internal.parse;

import dev.atomport.internal.source.Token;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Marks the names of types and templates, which HLSL needs to tell {@code (a) - b} from a cast and {@code a < b} from an
 * argument list. Doing so in one pass beforehand keeps the grammar free of state that backtracking would have to undo.
 */
final class HlslNames {
    private static final List<String> SCALARS = List.of(
            "float16_t",
            "float32_t",
            "float64_t",
            "float",
            "int16_t",
            "int32_t",
            "int64_t",
            "int8_t4_packed",
            "int",
            "uint16_t",
            "uint32_t",
            "uint64_t",
            "uint8_t4_packed",
            "uint",
            "bool",
            "half",
            "double",
            "dword",
            "min16float",
            "min10float",
            "min16int",
            "min12int",
            "min16uint");

    private final List<Token> tokens;
    private final char[] letters;
    private final Set<String> types = new HashSet<>();
    private final Set<String> templates = new HashSet<>();
    /** Each type parameter in force, with the index at which its template ends. */
    private final Map<String, Integer> parameters = new HashMap<>();

    private HlslNames(List<Token> tokens, char[] letters) {
        this.tokens = tokens;
        this.letters = letters;
    }

    /** Refines the letters, of which there is one for each token. */
    static void mark(List<Token> tokens, char[] letters) {
        new HlslNames(tokens, letters).run();
    }

    private void run() {
        int scanned = 0;
        for (int i = 0; i < letters.length - 1; i++) {
            String text = tokens.get(i).text();
            switch (letters[i]) {
                case Letters.STRUCT, Letters.ENUM -> declareType(i + 1);
                case Letters.USING -> {
                    if (letter(i + 2) == '=') {
                        declareType(i + 1);
                    }
                }
                case Letters.TEMPLATE -> scanned = letter(i + 1) == '<' && i >= scanned ? template(i + 1) : scanned;
                case Letters.QUALIFIER -> scanned = text.equals("typedef") && i >= scanned ? typedef(i) : scanned;
                case Letters.IDENTIFIER -> identifier(i, text);
                default -> {}
            }
        }
    }

    private void identifier(int index, String text) {
        boolean member = index > 0 && (letters[index - 1] == '.' || letters[index - 1] == Letters.TEMPLATE);
        if (!member && (isBuiltinType(text) || types.contains(text) || parameters.getOrDefault(text, 0) > index)) {
            letters[index] = Letters.TYPE_NAME;
        }
        if (letters[index + 1] == '(' && text.equals("__decltype")) {
            letters[index] = Letters.TYPE_NAME;
            letters[index + 1] = Letters.OPEN_OPERAND;
        } else if (letters[index + 1] == '<') {
            boolean builtin = member ? text.equals("Load") || text.equals("Store") : isBuiltinTemplate(index, text);
            letters[index + 1] = builtin || templates.contains(text) ? Letters.OPEN_ARGUMENTS : '<';
        }
    }

    private void declareType(int index) {
        if (letter(index) == Letters.IDENTIFIER) {
            types.add(tokens.get(index).text());
        }
    }

    /** Declares a typedef's names, and returns the index of its semicolon. */
    private int typedef(int start) {
        int depth = 0;
        int at = start;
        for (; at < letters.length - 1 && (depth > 0 || letters[at] != ';'); at++) {
            depth += nesting(letters[at]);
            if (depth == 0 && ";,[".indexOf(letters[at + 1]) >= 0) {
                declareType(at);
            }
        }
        return at;
    }

    /** Declares a template and its type parameters, and returns the index at which its name was found. */
    private int template(int open) {
        List<String> names = new ArrayList<>();
        int at = open;
        int depth = 0;
        do {
            depth += nesting(letters[at]);
            if ((letters[at] == Letters.TYPENAME || letters[at] == Letters.STRUCT)
                    && letter(at + 1) == Letters.IDENTIFIER) {
                names.add(tokens.get(at + 1).text());
            }
            at++;
        } while (depth > 0 && at < letters.length - 1);
        for (depth = 0; at < letters.length - 1 && letters[at] != ';' && letters[at] != '{'; at++) {
            depth += letters[at] == '[' ? 1 : letters[at] == ']' ? -1 : 0;
            boolean named = "({:=;".indexOf(letters[at + 1]) >= 0 || letters[at - 1] == Letters.STRUCT;
            if (depth == 0 && named && letters[at] == Letters.IDENTIFIER) {
                templates.add(tokens.get(at).text());
                break;
            }
        }
        int end = names.isEmpty() ? at : endOfDeclaration(at);
        for (String name : names) {
            parameters.merge(name, end, Math::max);
        }
        return at;
    }

    private int endOfDeclaration(int start) {
        int depth = 0;
        int at = start;
        for (; at < letters.length - 1; at++) {
            depth += letters[at] == '{' ? 1 : letters[at] == '}' ? -1 : 0;
            if (depth <= 0 && (letters[at] == ';' || letters[at] == '}')) {
                break;
            }
        }
        return at;
    }

    private static int nesting(char letter) {
        return switch (letter) {
            case '<', '{', '[', '(', Letters.OPEN_OPERAND -> 1;
            case '>', '}', ']', ')' -> -1;
            case Letters.HALF_SHIFT -> -2;
            default -> 0;
        };
    }

    private char letter(int index) {
        return index < letters.length ? letters[index] : Letters.OTHER;
    }

    private boolean isBuiltinTemplate(int index, String name) {
        boolean vulkan = index > 1
                && letters[index - 1] == Letters.SCOPE
                && tokens.get(index - 2).is("vk");
        return vulkan || name.equals("vector") || name.equals("matrix") || name.equals("is_same") || isObjectType(name);
    }

    private static boolean isBuiltinType(String name) {
        if (name.charAt(0) <= 'Z') {
            return isObjectType(name);
        }
        for (String scalar : SCALARS) {
            if (name.startsWith(scalar)) {
                int rest = name.length() - scalar.length();
                return rest == 0
                        || ((rest == 1 || (rest == 3 && name.charAt(name.length() - 2) == 'x')) && endsInSize(name));
            }
        }
        return name.equals("vector") || name.equals("matrix") || name.equals("void");
    }

    private static boolean endsInSize(String name) {
        char last = name.charAt(name.length() - 1);
        return last >= '1' && last <= '4';
    }

    private static boolean isObjectType(String name) {
        String bare = name.startsWith("RW") ? name.substring(2) : name;
        return switch (bare.startsWith("RasterizerOrdered") ? bare.substring("RasterizerOrdered".length()) : bare) {
            case "Buffer",
                    "StructuredBuffer",
                    "ByteAddressBuffer",
                    "AppendStructuredBuffer",
                    "ConsumeStructuredBuffer",
                    "ConstantBuffer",
                    "TextureBuffer",
                    "Texture1D",
                    "Texture1DArray",
                    "Texture2D",
                    "Texture2DArray",
                    "Texture2DMS",
                    "Texture2DMSArray",
                    "Texture3D",
                    "TextureCube",
                    "TextureCubeArray",
                    "SamplerState",
                    "SamplerComparisonState",
                    "RayQuery",
                    "RaytracingAccelerationStructure",
                    "RAY_FLAG",
                    "COMMITTED_STATUS",
                    "CANDIDATE_TYPE",
                    "BuiltInTriangleIntersectionAttributes",
                    "RayDesc" -> true;
            default -> false;
        };
    }
}
