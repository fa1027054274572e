package dev.atomport.internal.check.hlsl;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.check.CheckListener;
import dev.atomport.internal.check.Prints;
import dev.atomport.internal.check.hlsl.declarations.BindSharedObjects;
import dev.atomport.internal.check.hlsl.declarations.KeepUnwrittenParts;
import dev.atomport.internal.check.hlsl.declarations.LinkDefinitions;
import dev.atomport.internal.check.hlsl.declarations.RefuseRecursion;
import dev.atomport.internal.check.hlsl.declarations.SettleSelf;
import dev.atomport.internal.check.hlsl.resources.ReadCoherentMembers;
import dev.atomport.internal.check.hlsl.resources.SpreadCoherence;
import dev.atomport.internal.check.hlsl.resources.StoreBoolTexels;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.syntax.UnitSyntax;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Variable;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives HLSL syntax its meaning, as DXC does for the language versions 2018 and 2021. */
public final class HlslChecker {
    private HlslChecker() {}

    /** The module, with the entry point of this name, if any, in HLSL's form and whatever is wrong as {@code Decl.Refused}; or null after an error. */
    public static @Nullable Shader check(
            UnitSyntax unit,
            @Nullable String entry,
            Stage stage,
            Options options,
            Prints prints,
            Diagnostics diagnostics) {
        return check(unit, entry, stage, options, prints, diagnostics, CheckListener.NONE);
    }

    public static @Nullable Shader check(
            UnitSyntax unit,
            @Nullable String entry,
            Stage stage,
            Options options,
            Prints prints,
            Diagnostics diagnostics,
            CheckListener listener) {
        HlslUnit state = new HlslUnit(unit.text(), stage, options, prints, diagnostics, listener);
        state.declarations.checkAll(unit.declarations(), state.globalScope);
        state.functions.refuseUndefined();
        if (state.options.keepIncludes()) {
            state.pointers.completeThoseOfHeaders();
        }
        FunctionSymbol main = entry == null ? null : state.functions.definitionNamed(entry);
        if (entry != null && main == null) {
            diagnostics.report(HlslCheckProblem.NO_ENTRY, unit.text().start(), entry);
            return null;
        }
        Shader shader = new Shader(Language.HLSL, stage, state.output, main, unit.text());
        shader = LinkDefinitions.run(shader, state.definitions);
        shader = state.resources.looseGlobals().gather(shader, state.options.bufferLayout());
        shader = state.hasBoolTexels ? StoreBoolTexels.run(shader) : shader;
        shader = ReadCoherentMembers.run(RefuseRecursion.run(shader));
        if (!state.functions.selves().isEmpty()) {
            Set<Variable> selves = state.functions.selves();
            SideEffects sideEffects = new SideEffects(shader, selves);
            shader = SettleSelf.run(BindSharedObjects.run(shader, selves, sideEffects), selves, sideEffects);
        }
        shader = SpreadCoherence.run(
                KeepUnwrittenParts.run(shader, state.options.keepIncludes()), state.functions.coherentResults());
        return diagnostics.hasErrors() ? null : shader;
    }
}
