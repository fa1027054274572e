package dev.atomport.internal.pipeline;

import dev.atomport.Diagnostic;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts the declarations that were assumed for members into those of their structs, which have {@code {}} in their place.
 *
 * <pre>{@code light: struct lightType {}; lightType light;  light.colour: vec3 colour;
 *   ->   struct lightType { vec3 colour; }; lightType light;}</pre>
 */
final class AssumedStructs {
    private static final String MEMBERS = "{}";

    private AssumedStructs() {}

    static String typeOf(String path) {
        return path.replace('.', '_') + "Type";
    }

    static String definitionOf(String path) {
        return "struct " + typeOf(path) + " " + MEMBERS + "; ";
    }

    static String rootOf(String path) {
        return path.split("\\.", 2)[0];
    }

    static String lastOf(String path) {
        return path.substring(path.lastIndexOf('.') + 1);
    }

    /** The path of the member that an error misses in an assumed struct, if it is such an error. */
    static @Nullable String missedBy(Diagnostic error, Set<String> paths) {
        for (String path : paths) {
            if (error.code().endsWith("sl-no-member") && error.message().startsWith(typeOf(path) + " ")) {
                return path + "." + error.message().split("'", 3)[1];
            }
        }
        return null;
    }

    /** From the declaration of each path, that of each name. */
    static Map<String, String> compose(Map<String, String> declarations) {
        Map<String, String> whole = new LinkedHashMap<>();
        for (String path : declarations.keySet()) {
            if (path.equals(rootOf(path))) {
                whole.put(path, withMembers(path, declarations));
            }
        }
        return whole;
    }

    /** Likewise, to be ported: a struct that only a structured buffer used would become that buffer's block. */
    static Map<String, String> toPort(Map<String, String> declarations) {
        Map<String, String> whole = compose(declarations);
        whole.replaceAll((name, text) -> text.contains("<" + typeOf(name) + ">")
                ? text + " static " + typeOf(name) + " " + name + "Element_;"
                : text);
        return whole;
    }

    private static String withMembers(String path, Map<String, String> declarations) {
        StringBuilder definitions = new StringBuilder();
        StringBuilder members = new StringBuilder();
        for (String other : declarations.keySet()) {
            if (other.equals(path + "." + lastOf(other))) {
                // GLSL defines no struct within another.
                String member = withMembers(other, declarations);
                int start = member.contains("}; ") ? member.lastIndexOf("}; ") + "}; ".length() : 0;
                definitions.append(member, 0, start);
                members.append(member, start, member.length()).append(' ');
            }
        }
        String body = "{ " + (members.isEmpty() ? "int none_; " : members) + "}";
        return definitions + Objects.requireNonNull(declarations.get(path)).replace(MEMBERS, body);
    }
}
