package dev.atomport.internal.project;

import dev.atomport.GlslTarget;
import dev.atomport.Language;
import dev.atomport.Stage;
import dev.atomport.internal.check.EntryPoint;
import dev.atomport.internal.lower.hlsl.entry.GlslSignatures;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.stage.StageSignature;
import dev.atomport.internal.stage.entry.EntryFinder;
import dev.atomport.internal.stage.normalise.HlslSignatures;
import dev.atomport.internal.syntax.UnitSyntax;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One entry point of a run, with as much of it as linking needs.
 *
 * @param doubtful whether it only looks like one and is in a header, whose helpers often do
 */
public record StageShader(
        String file, String entry, Language language, GlslTarget target, StageSignature signature, boolean doubtful) {
    /** The shaders of a checked file: the chosen entry points, and in HLSL all the others. Faulty ones are left out. */
    public static List<StageShader> in(UnitSyntax unit, Shader checked, List<EntryPoint> chosen, GlslTarget target) {
        String file = unit.text().file().source().name();
        if (checked.language() == Language.GLSL) {
            StageSignature signature = GlslSignatures.of(checked);
            return signature == null
                    ? List.of()
                    : List.of(new StageShader(file, "main", Language.GLSL, target, signature, false));
        }
        Map<String, Stage> stages = new HashMap<>();
        EntryFinder.graphics(unit).forEach(entry -> stages.put(entry.name(), entry.stage()));
        chosen.forEach(entry -> stages.put(entry.name(), entry.stage()));
        List<StageShader> shaders = new ArrayList<>();
        for (Decl.Function function : checked.all(Decl.Function.class)) {
            FunctionSymbol symbol = function.symbol();
            Stage stage = function.body() == null ? null : stages.get(symbol.name());
            StageSignature signature = stage == null || !StageProperty.VARYINGS.holdsFor(stage)
                    ? null
                    : HlslSignatures.of(checked, symbol, stage, target);
            if (signature != null) {
                boolean doubtful = symbol.origin().inHeader() && !symbol.name().equals("main");
                shaders.add(new StageShader(file, symbol.name(), Language.HLSL, target, signature, doubtful));
            }
        }
        return shaders;
    }

    /** What messages call it. */
    String label() {
        return language == Language.HLSL ? "'" + entry + "' in " + file : file;
    }
}
