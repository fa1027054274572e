package dev.atomport.internal.switches.headers;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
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

    private TokenDigest() {}

    /** With {@code reachedOnly}, it stands for no function, struct or constant that the port does not use. */
    public static String of(List<String> tokens, boolean reachedOnly) {
        return of(reachedOnly ? ReachedTokens.of(tokens) : tokens);
    }

    private static String of(List<String> tokens) {
        StringBuilder text = new StringBuilder();
        Map<String, String> constants = new HashMap<>();
        Set<String> globals = new HashSet<>();
        int depth = 0;
        for (int at = 0; at < tokens.size(); at++) {
            String token = tokens.get(at);
            int start = token.equals("static") ? at + 1 : at;
            if (depth == 0 && isConstant(tokens, at, start) && globals.add(tokens.get(start + 2))) {
                // Its uses say all that it does.
                String name = tokens.get(start + 2);
                constants.put(
                        name, (start - at) + " " + tokens.get(start + 1) + " " + name + " " + tokens.get(start + 4));
                at = start + CONSTANT_LENGTH - 1;
            } else if (!RegisterSpaces.isDefault(tokens, at)) {
                depth += token.equals("{") || token.equals("(") ? 1 : token.equals("}") || token.equals(")") ? -1 : 0;
                if (depth == 0) {
                    globals.add(token);
                }
                text.append(constants.getOrDefault(token, token)).append('\n');
            }
        }
        try {
            byte[] bytes = text.toString().getBytes(StandardCharsets.UTF_8);
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }

    /** Whether a declaration begins at one token, and from another on names a number. */
    private static boolean isConstant(List<String> tokens, int begin, int start) {
        return begin > 0
                && start + CONSTANT_LENGTH <= tokens.size()
                && tokens.get(start).equals("const")
                && (tokens.get(begin - 1).equals(";") || tokens.get(begin - 1).equals("}"))
                && tokens.get(start + 3).equals("=")
                && Character.isDigit(tokens.get(start + 4).charAt(0))
                && tokens.get(start + 5).equals(";");
    }
}
