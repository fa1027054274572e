package dev.atomport.internal.check.glsl;

import dev.atomport.Language;
import dev.atomport.Options;
import dev.atomport.Stage;
import dev.atomport.internal.check.CheckListener;
import dev.atomport.internal.check.Prints;
import dev.atomport.internal.check.glsl.declarations.GlslGlobals;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.syntax.DeclSyntax;
import dev.atomport.internal.syntax.UnitSyntax;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import org.jspecify.annotations.Nullable;

/**
 * Gives GLSL syntax its meaning. Every version is read by the rules of the newest, under which what an older one allows
 * means the same; whether a shader keeps to its own version is for glslang to say.
 */
public final class GlslChecker {
    private GlslChecker() {}

    /** The module, with the entry point of this name, if any. A declaration that failed is a {@code Decl.Refused}; or null after an error outside them. */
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
        GlslContext context = new GlslContext(unit.text(), stage, options, prints, diagnostics, listener);
        GlslGlobals globals = new GlslGlobals(context, unit.declarations());
        context.functions.foresee(unit.declarations());
        for (DeclSyntax declaration : unit.declarations()) {
            globals.check(declaration);
        }
        context.functions.finish();
        context.modes.finish();
        FunctionSymbol main = entry == null ? null : context.functions.entry(entry);
        if (entry != null && main == null) {
            return null;
        }
        Shader shader = context.pointers.spreadCoherence(
                new Shader(Language.GLSL, stage, context.declarations, main, unit.text()));
        return context.addedQualifiers.apply(context.sizes.apply(context.uniforms.gather(shader), diagnostics));
    }
}
