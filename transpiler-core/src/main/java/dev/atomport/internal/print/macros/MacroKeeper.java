package dev.atomport.internal.print.macros;

import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.print.Dialect;
import dev.atomport.internal.print.KnownCode;
import dev.atomport.internal.print.PlainText;
import dev.atomport.internal.print.PrintProblem;
import dev.atomport.internal.print.PrintState;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.source.TokenStream;
import dev.atomport.internal.source.Trivia;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Shader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides which macros a port keeps. It prints with all of them, drops those whose uses disagree, and prints again until
 * nothing changes. Then it preprocesses the result, which must give exactly the port without macros: so a kept macro
 * cannot change what a port means.
 */
public final class MacroKeeper {
    private static final int MOST_ROUNDS = 12;

    private final TokenStream text;
    private final List<Decl> declarations;
    private final @Nullable KnownCode known;
    private final Dialect dialect;
    private final MacroPlan plan;
    private final boolean wholeHeaders;
    private final Function<Boolean, PrintState> printing;
    private final List<Macro> definitions = new ArrayList<>();
    private final Set<Macro> used = new HashSet<>();

    /** The uses of kept macros that the port does not have. */
    public final List<Expansion> lostUses = new ArrayList<>();

    private @Nullable PlainText plain;

    /** {@code printing} prints the shader under the plan, with macros restored or not. */
    public MacroKeeper(
            Shader shader,
            Dialect dialect,
            MacroPlan plan,
            @Nullable KnownCode known,
            Function<Boolean, PrintState> printing) {
        this.text = shader.text();
        this.declarations = shader.declarations();
        this.known = known;
        this.dialect = dialect;
        this.plan = plan;
        this.wholeHeaders = plan.headers != null;
        this.printing = printing;
    }

    public PrintState print(@Nullable MacroTrial trial, Diagnostics diagnostics) {
        findCandidates();
        if (trial != null && trial.settled() != null) {
            plan.follow(trial.settled());
        }
        for (Macro macro : definitions) {
            MacroVerdict verdict = known == null ? null : known.verdictOn(macro);
            if (verdict != null) {
                plan.follow(macro, verdict);
            }
        }
        PrintState state = printing.apply(true);
        state = barNamesInUse(state) ? printing.apply(true) : state;
        if (plan.kept.isEmpty() && plan.reasons.isEmpty()) {
            return state;
        }
        int rounds = 0;
        while (revise(state, trial == null ? Set.of() : trial.changed()) && rounds++ < MOST_ROUNDS) {
            state = printing.apply(true);
        }
        if (trial == null && !plan.kept.isEmpty() && !expandsToPlainPort(state)) {
            for (Macro macro : definitions) {
                plan.drop(macro, "the port would not mean the same with it");
            }
            plan.contested.addAll(definitions);
            plain = null;
            state = printing.apply(true);
        }
        plan.restored = state.macros.restored;
        report(state, diagnostics);
        return state;
    }

    private void findCandidates() {
        for (Token token : text.annotated()) {
            for (int i = 0; i < token.leading().size(); i++) {
                if (token.leading().get(i) instanceof Trivia.Define define && plan.kept.add(define.macro())) {
                    definitions.add(define.macro());
                }
            }
        }
        for (Expansion expansion : text.expansions()) {
            Macro macro = expansion.macro();
            if (used.add(macro) && macro.home() == Macro.Home.COMMAND_LINE) {
                plan.kept.add(macro);
                definitions.add(macro);
            }
        }
        for (Macro macro : definitions) {
            String name = macro.identifier();
            if (isInlined(macro) && !used.contains(macro)) {
                plan.kept.remove(macro);
            } else if (macro.body().contains("#") || macro.body().contains("__VA_ARGS__")) {
                plan.drop(macro, "it makes strings or takes any number of arguments");

            } else if (name.startsWith("GL_") || name.equals("VULKAN") || name.contains("__")) {
                plan.drop(macro, "the target language keeps its name for itself");
            }
        }
    }

    /** Returns whether a macro that kept headers would have defined turns out to have a name that the port uses. */
    private boolean barNamesInUse(PrintState state) {
        HeaderMacros headers = plan.headers;
        boolean defined = false;
        if (headers != null && (known != null || !state.words.isEmpty())) {
            for (Macro macro :
                    Stream.concat(definitions.stream(), headers.tested.stream()).toList()) {
                defined |= hasOtherUse(macro, state) && headers.barred.add(macro) && !plan.kept.contains(macro);
            }
        }
        return defined;
    }

    private boolean hasOtherUse(Macro macro, PrintState state) {
        return state.words.contains(macro.identifier()) || (known != null && known.hasWord(macro.identifier()));
    }

    /** Brings the plan into line with a printing, and returns whether that changed it, the bodies of some macros aside. */
    private boolean revise(PrintState state, Set<Macro> aside) {
        MacroRecorder seen = state.macros;
        Map<String, Integer> namesakes = new HashMap<>();
        for (Macro macro : definitions) {
            namesakes.merge(macro.identifier(), plan.kept.contains(macro) ? 1 : 0, Integer::sum);
        }
        boolean changed = false;
        for (Macro macro : definitions) {
            if (!plan.kept.contains(macro)) {
                continue;
            }
            String body = seen.bodies.get(macro);
            body = body == null ? plan.givenBody(macro) : body;
            String objection = seen.objections.get(macro);
            if ((objection != null || seen.disagreeing.contains(macro)) && !seen.troubledByHeaders.contains(macro)) {
                plan.contested.add(macro);
            }
            if (objection == null && seen.disagreeing.contains(macro)) {
                if (triesAgain(macro, seen)) {
                    changed = true;
                    continue;
                }
                objection = "its uses do not all port alike";
            } else if (body != null && body.contains("##") && !dialect.allowsTokenPasting()) {
                objection = "the target has no ##";
            }
            if (objection == null && hasOtherUse(macro, state)) {
                objection = "the port has another use for its name";
            } else if (objection == null && body == null && !isWorthKeepingUnused(macro, namesakes)) {
                objection = MacroPlan.NO_BODY;
            } else if (objection == null && seen.usedBeforeDefined.contains(macro)) {
                if (namesakes.getOrDefault(macro.identifier(), 0) > 1 || plan.hoisted.contains(macro)) {
                    objection = "the port uses it where it has another definition";
                } else {
                    changed |= plan.hoisted.add(macro);
                    if (macro.home() == Macro.Home.SOURCE) {
                        plan.contested.add(macro);
                    }
                }
            }
            if (objection != null) {
                plan.drop(macro, objection);
                changed = true;
            } else if (body != null && !aside.contains(macro)) {
                String planned = plan.bodies.put(macro, body);
                changed |= planned == null
                        ? !Lexer.spellings(body).equals(macro.body())
                                || macro.bodyText().contains("/*")
                        : !planned.equals(body);
            }
        }
        return changed;
    }

    /** Plans another way to make a macro's uses agree, if one is left. */
    private boolean triesAgain(Macro macro, MacroRecorder seen) {
        return (seen.pieced.contains(macro) && plan.wholeOnly.add(macro))
                || (macro.parameters() != null && plan.convertedByCallers.add(macro));
    }

    /** A constant that the port does not mention, such as a switch, is still the author's. */
    private boolean isWorthKeepingUnused(Macro macro, Map<String, Integer> keptNames) {
        return macro.home() == Macro.Home.SOURCE
                && !isInlined(macro)
                && (!used.contains(macro) || !macro.body().isEmpty())
                && MacroText.isNeutral(macro, name -> keptNames.getOrDefault(name, 0) > 0);
    }

    private boolean isInlined(Macro macro) {
        return macro.name().file().isHeader() && !wholeHeaders;
    }

    private boolean expandsToPlainPort(PrintState state) {
        boolean onlyNumbers = true;
        for (Map.Entry<Macro, String> used : state.macros.bodies.entrySet()) {
            onlyNumbers &= used.getKey().parameters() == null && MacroText.isOneNumber(used.getValue());
        }
        // Then each name was put where just that number stood, and has no other use.
        return onlyNumbers || plain().isExpansionOf(state);
    }

    /** The port without macros, under the plan as it has come to be. */
    public PlainText plain() {
        if (plain == null) {
            plain = new PlainText(printing.apply(false));
        }
        return plain;
    }

    /** The same, if it has taken that to check the macros. */
    public @Nullable PlainText plainIfPrinted() {
        return plain;
    }

    /** The tokens of the declarations that a printing omits, less those that it has in a copy. */
    private BitSet omittedTokens(PrintState state) {
        BitSet omitted = new BitSet();
        BitSet printed = new BitSet();
        for (int i = 0; known != null && i < declarations.size(); i++) {
            Origin origin = declarations.get(i).origin();
            if (origin.exact()
                    && origin.first().index() >= 0
                    && origin.first().index() <= origin.last().index()) {
                (state.omitted.test(i) ? omitted : printed)
                        .set(origin.first().index(), origin.last().index() + 1);
            }
        }
        omitted.andNot(printed);
        return omitted;
    }

    private boolean isRestoredInKnownCode(Expansion use) {
        return known != null && plan.kept.contains(use.macro()) && !known.isLost(use);
    }

    private void report(PrintState state, Diagnostics diagnostics) {
        Set<Macro> reported = new HashSet<>();
        BitSet omitted = omittedTokens(state);
        for (Expansion expansion : text.expansions()) {
            Macro macro = expansion.macro();
            boolean blank = expansion.end() == expansion.first() && !expansion.isPastedNumber();
            boolean hidesArguments =
                    blank && macro.parameters() != null && macro.body().isEmpty();
            if ((blank && !hidesArguments)
                    || state.index.isDead(expansion.first())
                    || expansion.isArgument()
                    || state.macros.restored.contains(expansion)
                    || (omitted.get(expansion.first()) && isRestoredInKnownCode(expansion))) {
                continue;
            }
            if (plan.kept.contains(macro)) {
                lostUses.add(expansion);
            }
            String reason = hidesArguments
                    ? "it stands for nothing, and so its arguments cannot be ported"
                    : plan.reasons.get(macro);
            if (reason != null && reported.add(macro)) {
                diagnostics.report(PrintProblem.MACRO_EXPANDED, Origin.at(macro.name()), macro.identifier(), reason);
            } else if (plan.kept.contains(macro) && reported.add(macro)) {
                diagnostics.report(PrintProblem.MACRO_EXPANDED_HERE, Origin.at(expansion.site()), macro.identifier());
            }
        }
        for (Macro macro : definitions) {
            boolean own = macro.home() == Macro.Home.SOURCE
                    && !macro.name().file().isHeader()
                    && !macro.body().isEmpty();
            if (own && !plan.kept.contains(macro) && !reported.contains(macro)) {
                diagnostics.report(PrintProblem.MACRO_LEFT_OUT, Origin.at(macro.name()), macro.identifier());
            } else if (state.macros.repeating.contains(macro)) {
                diagnostics.report(PrintProblem.MACRO_REPEATS_ARGUMENT, Origin.at(macro.name()), macro.identifier());
            }
        }
    }
}
