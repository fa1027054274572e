package dev.atomport.internal.stage;

import dev.atomport.internal.stage.normalise.NormaliseEntry;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One value that passes between two stages, as a port declares it. It holds nothing of a shader's tree or text, so a plan
 * for many shaders stays small.
 *
 * @param id what tells it from the other inputs, or outputs, of its own shader; empty if only another shader has it
 * @param block the GLSL interface block that it is a member of, or empty
 * @param semantic HLSL's, in upper case
 * @param location -1 if GLSL gives it none; for one of HLSL's distances, where it begins in GLSL's array
 * @param stated whether the source gives the location
 * @param qualifiers its interpolation, {@code patch} and {@code perprimitiveEXT}
 */
public record SignatureElement(
        String id,
        String name,
        String block,
        String semantic,
        Type type,
        int location,
        boolean stated,
        Set<Qualifier> qualifiers,
        @Nullable SystemValue system) {
    public static final Set<Qualifier> INTERPOLATION = NormaliseEntry.INTERPOLATION;

    public SignatureElement {
        type = Types.withPlainLengths(type);
        Set<Qualifier> kept = new HashSet<>(qualifiers);
        kept.removeIf(qualifier -> qualifier != Qualifier.PATCH
                && qualifier != Qualifier.PER_PRIMITIVE
                && !INTERPOLATION.contains(qualifier));
        qualifiers = Qualifier.setOf(kept);
    }

    public static SignatureElement of(SystemValue value, Type type) {
        return new SignatureElement(value.name(), value.glsl(), "", value.name(), type, -1, false, Set.of(), value);
    }

    public boolean isPatch() {
        return qualifiers.contains(Qualifier.PATCH);
    }

    public boolean isPerPrimitive() {
        return qualifiers.contains(Qualifier.PER_PRIMITIVE);
    }

    /** How many locations it takes. */
    public int rows() {
        return StageIo.locations(type);
    }

    /** Its semantic for each of its rows, which is what Direct3D matches. */
    public List<String> semantics() {
        Semantic first = Semantic.parse(semantic);
        List<String> all = new ArrayList<>();
        for (int i = 0; i < (system == null ? rows() : 1); i++) {
            all.add((isPatch() ? "patch " : "") + new Semantic(first.name(), first.index() + i));
        }
        return all;
    }

    public SignatureElement withId(String other) {
        return new SignatureElement(other, name, block, semantic, type, location, stated, qualifiers, system);
    }

    public SignatureElement with(int otherLocation, Type otherType, Set<Qualifier> others) {
        return new SignatureElement(id, name, block, semantic, otherType, otherLocation, stated, others, system);
    }
}
