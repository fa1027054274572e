package dev.atomport.internal.switches.headers;

import dev.atomport.internal.switches.DroppedSwitches;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The global names that some code of a port declares and mentions, told from its tokens. Both sets err on the large side,
 * so two pieces of code that do not {@link #conflicts conflict} mean the same in either order.
 */
final class NameUse {
    /** Stands for what is numbered or initialised in the order of declaration. */
    private static final String SEQUENCE = "<sequence>";

    private static final Set<String> AFTER_A_NAME = Set.of("(", ";", "=", "[", ",", "{", ":");
    private static final Set<String> NO_NAMES = Set.of("layout", "register", "packoffset");
    private static final Set<String> BLOCKS =
            Set.of("uniform", "buffer", "in", "out", "cbuffer", "tbuffer", "namespace");
    private static final Set<String> PLACED = Set.of("struct", "const", "shared", "groupshared", "layout", "register");

    final Set<String> declared = new LinkedHashSet<>();
    /** Those that it declares too. */
    final Set<String> mentioned = new LinkedHashSet<>();

    static NameUse of(List<String> tokens) {
        NameUse use = new NameUse();
        for (List<String> declaration : declarations(tokens)) {
            use.read(declaration);
        }
        return use;
    }

    /** Cuts tokens after each declaration. Where the end of one is in doubt, it stays joined to the next. */
    static List<List<String>> declarations(List<String> tokens) {
        List<List<String>> all = new ArrayList<>();
        int start = 0;
        int depth = 0;
        boolean needsSemicolon = false;
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i);
            depth += nesting(token);
            needsSemicolon |= depth == 0
                    && (token.equals("struct")
                            || token.equals("=")
                            || (BLOCKS.contains(token) && !token.equals("cbuffer")));
            boolean closes =
                    token.equals("}") && !needsSemicolon && !at(tokens, i + 1).equals(";");
            if ((depth == 0 && (token.equals(";") || closes)) || i + 1 == tokens.size()) {
                all.add(tokens.subList(start, i + 1));
                start = i + 1;
                needsSemicolon = false;
            }
        }
        return all;
    }

    static int nesting(String token) {
        return switch (token) {
            case "(", "[", "{" -> 1;
            case ")", "]", "}" -> -1;
            default -> 0;
        };
    }

    private void read(List<String> tokens) {
        boolean endsInBrace = at(tokens, tokens.size() - 1).equals("}")
                || at(tokens, tokens.size() - 2).equals("}");
        Set<String> outer = new HashSet<>();
        int depth = 0;
        int globalDepth = 0;
        boolean initialiser = false;
        boolean function = false;
        for (int i = 0; i < tokens.size(); i++) {
            String token = tokens.get(i);
            if (DroppedSwitches.isName(token) && !at(tokens, i - 1).equals(".")) {
                mentioned.add(token);
                if (depth <= globalDepth
                        && !initialiser
                        && AFTER_A_NAME.contains(at(tokens, i + 1))
                        && !NO_NAMES.contains(token)) {
                    declared.add(token);
                    function |= at(tokens, i + 1).equals("(");
                }
            }
            if (depth <= globalDepth) {
                outer.add(token);
                initialiser = token.equals("=") || (initialiser && !token.equals(",") && !token.equals(";"));
                // The members of a block without an instance name are global names.
                globalDepth =
                        token.equals("{") && endsInBrace && !Collections.disjoint(outer, BLOCKS) ? 1 : globalDepth;
            }
            depth += nesting(token);
        }
        boolean inert = outer.contains("static") && !outer.contains("=");
        if (outer.contains("atomic_uint")
                || (outer.contains(";") && !function && !inert && Collections.disjoint(outer, PLACED))) {
            declare(SEQUENCE);
        }
        if (outer.contains("layout") && declared.contains("in")) {
            declare("gl_WorkGroupSize");
        }
    }

    private static String at(List<String> tokens, int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index) : "";
    }

    void declare(String name) {
        declared.add(name);
        mentioned.add(name);
    }

    void add(NameUse other) {
        declared.addAll(other.declared);
        mentioned.addAll(other.mentioned);
    }

    /** Whether one declares what the other mentions. It takes time by the size of this one. */
    boolean conflicts(NameUse other) {
        return declared.stream().anyMatch(other.mentioned::contains)
                || mentioned.stream().anyMatch(other.declared::contains);
    }

    /**
     * Whether two preprocessed ports mean the same: they have the same declarations, and every name in each of those
     * follows the same declarations of that name.
     */
    static boolean areEquivalent(List<String> one, List<String> other) {
        return one.equals(other) || scopes(one).equals(scopes(other));
    }

    /** For each declaration, how often each name in it has been declared before. */
    private static Map<List<String>, List<Integer>> scopes(List<String> tokens) {
        Map<List<String>, List<Integer>> scopes = new HashMap<>();
        Map<String, Integer> declarations = new HashMap<>();
        for (List<String> declaration : declarations(tokens)) {
            NameUse use = of(declaration);
            List<Integer> counts = scopes.computeIfAbsent(declaration, unused -> new ArrayList<>());
            counts.add(use.mentioned.size());
            use.mentioned.forEach(name -> counts.add(declarations.getOrDefault(name, 0)));
            use.declared.forEach(name -> declarations.merge(name, 1, Integer::sum));
        }
        return scopes;
    }
}
