package dev.atomport.internal.stage.normalise;

import dev.atomport.Options;
import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out a file's other entry points, with the functions, structs and variables that only they use: another
 * stage's code need not be legal in this one. Resources stay, so that every port of the file has the same bindings.
 *
 * <p>For the entry {@code vs}, {@code Texture2D t; V vs() {...} float4 ps(V v) : SV_Target {...}} becomes {@code Texture2D t; V vs() {...}}.
 */
final class DropOtherEntries {
    private DropOtherEntries() {}

    static Shader run(Shader shader, List<FunctionSymbol> own, Options options, Diagnostics diagnostics) {
        Map<Symbol, Origin> others = new LinkedHashMap<>();
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            if (!own.contains(function.symbol()) && isEntry(function)) {
                others.put(function.symbol(), function.symbol().origin());
            }
        }
        if (others.isEmpty()) {
            return shader;
        }
        Uses uses = new Uses(shader);
        Map<Symbol, Origin> roots = new LinkedHashMap<>();
        own.forEach(callee -> roots.put(callee, callee.origin()));
        others.keySet().removeAll(uses.reachableFrom(roots).keySet());
        Set<Symbol> theirs = uses.reachableFrom(others).keySet();
        // What only some configurations dropped would get a condition in the port that the source does not have.
        boolean switches = options.keepAllSwitches()
                || !options.keptSwitches().isEmpty()
                || !options.permutations().isEmpty();
        ConditionalMentions conditional =
                new ConditionalMentions(switches ? shader.text().file().text() : "");
        for (Decl declaration : shader.declarations()) {
            Symbol symbol = declaration.symbol();
            boolean shared = !others.containsKey(symbol)
                    && ((options.keepIncludes() && declaration.origin().inHeader())
                            || (symbol != null && conditional.mayGainOrLoseUses(symbol)));
            if (symbol != null && (shared || isBound(declaration) || !theirs.contains(symbol))) {
                roots.putIfAbsent(symbol, declaration.origin());
            }
        }
        Set<Symbol> kept = uses.reachableFrom(roots).keySet();
        List<Decl> declarations = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            Symbol symbol = declaration.symbol();
            if (symbol == null || kept.contains(symbol)) {
                declarations.add(declaration);
            } else if (others.containsKey(symbol) && !symbol.origin().inHeader() && !isPatchFunction(symbol, shader)) {
                diagnostics.report(EntryProblem.OTHER_ENTRY_DROPPED, symbol.origin(), symbol.name());
            }
        }
        return shader.withDeclarations(declarations);
    }

    /** The array for one type of a heap is no resource of the source's. */
    private static boolean isBound(Decl declaration) {
        return declaration instanceof Decl.Resource resource
                && !resource.binding().heap();
    }

    private static boolean isPatchFunction(Symbol symbol, Shader shader) {
        return shader.all(Decl.Function.class).stream()
                .map(function -> EntryModes.find(function, "patchconstantfunc"))
                .anyMatch(attribute -> attribute != null && symbol.name().equals(attribute.text()));
    }

    private static boolean isEntry(Decl.Function function) {
        for (String name : List.of("shader", "numthreads", "domain", "maxvertexcount", "earlydepthstencil")) {
            if (EntryModes.find(function, name) != null) {
                return true;
            }
        }
        FunctionSymbol symbol = function.symbol();
        boolean gives = hasSemantics(symbol.resultIo(), symbol.result());
        for (Variable parameter : symbol.parameters()) {
            if (!hasSemantics(parameter.io(), parameter.type())) {
                return false;
            }
            gives |= symbol.result() instanceof Type.None;
        }
        return gives;
    }

    private static boolean hasSemantics(@Nullable StageIo io, Type type) {
        if (io != null || type instanceof Type.Patch || type instanceof Type.Stream) {
            return true;
        }
        return Types.innermost(type) instanceof StructType struct
                && !struct.fields().isEmpty()
                && hasSemantics(
                        struct.fields().get(0).io(), struct.fields().get(0).type());
    }
}
