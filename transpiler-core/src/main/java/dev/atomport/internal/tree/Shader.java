package dev.atomport.internal.tree;

import dev.atomport.Language;
import dev.atomport.Stage;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A whole shader with one entry point.
 *
 * <p>Once read, every shader has GLSL's form: the entry takes and returns nothing, and talks to the pipeline through
 * stage variables, {@link Expr.SystemRef}s and {@link Decl.Modes}. Only straight after HLSL's checker and at the end of
 * HLSL's lowerings does it have parameters, semantics and attributes.
 *
 * @param language that of its source, which decides what {@link Expr.Assign}, shifts and remainders mean
 */
public record Shader(
        Language language, Stage stage, List<Decl> declarations, FunctionSymbol entry, TokenStream text, long forms)
        implements Node {
    public Shader(Language language, Stage stage, List<Decl> declarations, FunctionSymbol entry, TokenStream text) {
        this(language, stage, List.copyOf(declarations), entry, text, Forms.ofDeclarations(declarations));
    }

    /** Whether a pass for these forms has work here. Tests run every pass, to show that none is left out wrongly. */
    public boolean needs(Form... wanted) {
        return Skipping.isOff() || holds(wanted);
    }

    public Shader withDeclarations(List<Decl> others) {
        return new Shader(language, stage, others, entry, text);
    }

    public Shader withEntry(FunctionSymbol other) {
        return new Shader(language, stage, declarations, other, text);
    }

    public <T extends Decl> List<T> all(Class<T> kind) {
        List<T> found = new ArrayList<>();
        for (int i = 0; i < declarations.size(); i++) {
            Decl declaration = declarations.get(i);
            if (kind.isInstance(declaration)) {
                found.add(kind.cast(declaration));
            }
        }
        return found;
    }

    /** The last setting of this name. */
    public @Nullable StageMode mode(String name) {
        StageMode found = null;
        for (int i = 0; i < declarations.size(); i++) {
            if (declarations.get(i) instanceof Decl.Modes modes) {
                for (StageMode mode : modes.modes()) {
                    found = mode.name().equals(name) ? mode : found;
                }
            }
        }
        return found;
    }

    /** The invocations of a group along x, y and z. */
    public List<Integer> groupSize() {
        List<Integer> size = new ArrayList<>();
        for (String axis : StageMode.GROUP_SIZE) {
            StageMode mode = mode(axis);
            Constant value = mode == null || mode.value() == null ? null : Constants.evaluate(mode.value());
            size.add(value == null ? 1 : (int) value.scalar());
        }
        return size;
    }
}
