package dev.atomport.internal.tree;

import dev.atomport.Language;
import dev.atomport.Stage;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.constants.Constant;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A shader module: the declarations of a file and its headers, with the entry point that is being ported or with none.
 * Each entry point of a file is the same module {@link #withEntry(FunctionSymbol, Stage) with} another function and stage.
 *
 * <p>Once read, every entry point has GLSL's form: it takes and returns nothing, and talks to the pipeline through
 * stage variables, {@link Expr.SystemRef}s and {@link Decl.Modes}. Only straight after HLSL's checker and at the end of
 * HLSL's lowerings does it have parameters, semantics and attributes.
 *
 * @param language that of its source, which decides what {@link Expr.Assign}, shifts and remainders mean
 * @param stage that of the entry point; without one, the stage that the code is taken to run in
 */
public record Shader(
        Language language,
        Stage stage,
        List<Decl> declarations,
        @Nullable FunctionSymbol entryFunction,
        TokenStream text,
        long forms)
        implements Node {
    public Shader(
            Language language, Stage stage, List<Decl> declarations, @Nullable FunctionSymbol entry, TokenStream text) {
        this(language, stage, List.copyOf(declarations), entry, text, Forms.ofDeclarations(declarations));
    }

    public boolean hasEntry() {
        return entryFunction != null;
    }

    public boolean isEntry(@Nullable Symbol symbol) {
        return entryFunction != null && entryFunction.equals(symbol);
    }

    /** For steps that only run on a module with an entry point. */
    public FunctionSymbol entry() {
        return Objects.requireNonNull(entryFunction, "the module has no entry point");
    }

    /** Refuses what cannot be ported without an entry point, if there is none. */
    public void requireEntry(String what, Origin origin) {
        if (entryFunction == null) {
            throw ModuleProblem.NEEDS_ENTRY_POINT.refuse(origin, what);
        }
    }

    /** Where a message about the whole module points. */
    public Origin origin() {
        return entryFunction == null ? text.start() : entryFunction.origin();
    }

    /** What is refused if a declaration is. One that declares nothing takes the entry point, or the module, with it. */
    public Symbol ownerOf(Decl declaration) {
        Symbol symbol = declaration.symbol() == null ? entryFunction : declaration.symbol();
        return symbol != null ? symbol : new FunctionSymbol("", Type.VOID, List.of(), null, origin());
    }

    /** Whether a pass for these forms has work here. Tests run every pass, to show that none is left out wrongly. */
    public boolean needs(Form... wanted) {
        return Skipping.isOff() || holds(wanted);
    }

    public Shader withDeclarations(List<Decl> others) {
        return new Shader(language, stage, others, entryFunction, text);
    }

    public Shader withEntry(FunctionSymbol other) {
        return withEntry(other, stage);
    }

    public Shader withEntry(FunctionSymbol function, Stage itsStage) {
        return new Shader(language, itsStage, declarations, function, text, forms);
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

    /** All settings of the entry point, in order. */
    public List<StageMode> modes() {
        List<StageMode> all = new ArrayList<>();
        for (int i = 0; i < declarations.size(); i++) {
            if (declarations.get(i) instanceof Decl.Modes modes) {
                all.addAll(modes.modes());
            }
        }
        return all;
    }

    /** The last setting of this kind. */
    public @Nullable StageMode mode(ExecutionMode kind) {
        StageMode found = null;
        for (StageMode mode : modes()) {
            found = mode.kind() == kind ? mode : found;
        }
        return found;
    }

    public boolean groupsDerivatives() {
        return mode(ExecutionMode.DERIVATIVE_GROUP_QUADS) != null
                || mode(ExecutionMode.DERIVATIVE_GROUP_LINEAR) != null;
    }

    /** The invocations of a group along x, y and z. */
    public List<Integer> groupSize() {
        List<Integer> size = new ArrayList<>();
        for (ExecutionMode axis : ExecutionMode.GROUP_SIZE) {
            StageMode mode = mode(axis);
            Constant value = mode == null || mode.value() == null ? null : Constants.evaluate(mode.value());
            size.add(value == null ? 1 : (int) value.scalar());
        }
        return size;
    }
}
