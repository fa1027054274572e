package dev.atomport.internal.switches.headers;

import dev.atomport.internal.preprocess.Lexer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Stands for the tokens of a port until its headers are settled, since they are too many to hold for every shader. Two ports
 * have one digest if they differ only in a stated {@code space0}, or in named numbers that they do not use: a kept header
 * has the offsets that any of its shaders needs.
 */
public final class TokenDigest {
    /** The tokens of {@code const uint NAME = 4u;}. */
    private static final int CONSTANT_LENGTH = 6;

    private static final long FNV_BASIS = 0xCBF29CE484222325L;
    private static final long FNV_PRIME = 0x100000001B3L;

    private final Map<String, String> constants = new HashMap<>();
    private final Set<String> globals = new HashSet<>();

    private TokenDigest() {}

    /**
     * With {@code reachedOnly}, it stands for no function, struct, constant or resource that the port does not use, nor for the order
     * of the declarations: a helper comes earlier where unused code needs it too.
     */
    public static long of(List<String> tokens, boolean reachedOnly) {
        TokenDigest digest = new TokenDigest();
        long sum = 0;
        for (List<String> some : reachedOnly ? ReachedTokens.of(tokens) : List.of(tokens)) {
            sum += digest.of(some);
        }
        return sum;
    }

    /** The digest of a port whose entry point now begins with other tokens, which differ only in its parameters. */
    public static long withSignature(long digest, List<String> before, List<String> after) {
        return digest - ofParameters(before, before.indexOf("(")) + ofParameters(after, after.indexOf("("));
    }

    /** That of the tokens from an opening parenthesis up to the next closing one. */
    private static long ofParameters(List<String> tokens, int open) {
        long digest = FNV_BASIS;
        for (int at = open; at < tokens.size() && !tokens.get(at).equals(")"); at++) {
            digest = mix(digest, tokens.get(at));
        }
        return digest;
    }

    private long of(List<String> tokens) {
        long digest = FNV_BASIS;
        long parameters = 0;
        int depth = 0;
        for (int at = 0; at < tokens.size(); at++) {
            String token = tokens.get(at);
            char first = token.charAt(0);
            int start = depth == 0 && token.equals("static") ? at + 1 : at;
            if (depth == 0 && isConstant(tokens, at, start) && globals.add(tokens.get(start + 2))) {
                // Its uses say all that it does.
                String name = tokens.get(start + 2);
                constants.put(
                        name, (start - at) + " " + tokens.get(start + 1) + " " + name + " " + tokens.get(start + 4));
                at = start + CONSTANT_LENGTH - 1;
            } else if (depth == 0
                    && first == '('
                    && at > 0
                    && tokens.get(at - 1).equals("main")) {
                parameters += ofParameters(tokens, at);
                while (at + 1 < tokens.size() && !tokens.get(at + 1).equals(")")) {
                    at++;
                }
                depth++;
            } else if (!Lexer.isWordPart(first)) {
                depth += first == '{' || first == '(' ? 1 : first == '}' || first == ')' ? -1 : 0;
                digest = first == ',' && RegisterSpaces.isDefault(tokens, at) ? digest : mix(digest, token);
            } else if (depth == 0 || !RegisterSpaces.isDefault(tokens, at)) {
                if (depth == 0) {
                    globals.add(token);
                }
                digest = mix(digest, constants.getOrDefault(token, token));
            }
        }
        return digest == FNV_BASIS ? 0 : digest + parameters;
    }

    /** FNV-1a. It guards against a faulty merge and not an opponent, for which 64 bits are plenty. */
    private static long mix(long digest, String token) {
        long mixed = digest;
        for (int i = 0; i < token.length(); i++) {
            mixed = (mixed ^ token.charAt(i)) * FNV_PRIME;
        }
        return (mixed ^ '\n') * FNV_PRIME;
    }

    /** Whether a declaration begins at one token, and from another on names a number. */
    private static boolean isConstant(List<String> tokens, int begin, int start) {
        return start + CONSTANT_LENGTH <= tokens.size()
                && tokens.get(start).equals("const")
                && (begin == 0
                        || tokens.get(begin - 1).equals(";")
                        || tokens.get(begin - 1).equals("}"))
                && tokens.get(start + 3).equals("=")
                && Character.isDigit(tokens.get(start + 4).charAt(0))
                && tokens.get(start + 5).equals(";");
    }
}
