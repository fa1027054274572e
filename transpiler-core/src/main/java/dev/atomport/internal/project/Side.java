package dev.atomport.internal.project;

import dev.atomport.Language;
import dev.atomport.Stage;
import dev.atomport.internal.source.StageTable;
import dev.atomport.internal.stage.SignatureElement;
import dev.atomport.internal.stage.StageSignature;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The inputs or the outputs of one shader, while a plan is made. */
final class Side {
    final StageShader shader;
    final boolean output;
    final List<Link> links = new ArrayList<>();
    final Set<String> failures = new LinkedHashSet<>();

    /** Its varyings as the port is to have them. */
    List<SignatureElement> planned = List.of();

    private List<SignatureElement> own = List.of();
    private final Map<String, SignatureElement> byKey = new HashMap<>();

    /**
     * An earlier stage's outputs and a later one's inputs, which link in the source.
     *
     * @param named whether their file or their files' names say that they belong together
     */
    record Link(Side from, Side to, boolean named) {}

    Side(StageShader shader, boolean output) {
        this.shader = shader;
        this.output = output;
        read(shader.signature());
    }

    void read(StageSignature signature) {
        own = output ? signature.outputs() : signature.inputs();
        planned = own;
        byKey.clear();
        own.forEach(varying -> keys(varying).forEach(key -> byKey.putIfAbsent(key, varying)));
    }

    /** Its varyings as the port has them if it is ported alone. */
    List<SignatureElement> own() {
        return own;
    }

    Stage stage() {
        return shader.signature().stage();
    }

    /** What the source's API matches a varying by, the most telling first. */
    List<String> keys(SignatureElement varying) {
        if (shader.language() == Language.HLSL || varying.system() != null) {
            return List.of(varying.id());
        }
        List<String> keys = new ArrayList<>(List.of(varying.block() + "." + varying.name(), "name " + varying.name()));
        if (varying.stated()) {
            keys.add(0, "location " + varying.location());
        }
        return keys;
    }

    /** The output that an input of a later stage reads, or null. */
    @Nullable
    SignatureElement sourceOf(SignatureElement input) {
        boolean hlsl = shader.language() == Language.HLSL;
        for (String key : keys(input)) {
            SignatureElement found = byKey.get(key);
            // GLSL ignores names where both have locations.
            if (found != null && (hlsl || !found.stated() || !input.stated() || found.location() == input.location())) {
                return found.isPatch() == input.isPatch()
                                && (input.system() != null || covers(found.type(), input.type()))
                        ? found
                        : null;
            }
        }
        return null;
    }

    /** An input may leave out the last components of a vector. */
    static boolean covers(Type output, Type input) {
        return output.equals(input)
                || (output instanceof Type.Vector vector
                        && (input instanceof Type.Vector || input instanceof Type.Scalar)
                        && vector.kind() == Types.kind(input)
                        && vector.components() >= Types.components(input));
    }

    /** Whether the stage before must give this input. */
    boolean needs(SignatureElement input) {
        return input.system() == null && !shader.signature().unread().contains(input.id());
    }

    /** The first input that a later stage needs and these outputs lack, or null. */
    @Nullable
    SignatureElement firstLacking(Side inputs) {
        for (SignatureElement input : inputs.own) {
            if (inputs.needs(input) && sourceOf(input) == null) {
                return input;
            }
        }
        return null;
    }

    /** Whether these outputs can go straight to that stage. */
    boolean precedes(Side inputs) {
        return shader.language() == inputs.shader.language()
                && StageTable.of(stage()).next().contains(inputs.stage());
    }
}
