package dev.atomport.internal.print.macros;

import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.print.TextBuffer;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.SourceFile;
import dev.atomport.internal.source.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts macro calls back as the port is printed. The printers say which tokens each node stands for. An expansion's text runs
 * from the node that it begins with to the node that it ends with, which is mostly the same one. That text less its
 * arguments' is what the macro's body would have to be, and the call takes the text's place.
 */
public final class MacroRecorder {
    /** The body that the first use of each macro asked for. */
    final Map<Macro, String> bodies = new HashMap<>();
    /** Why each macro that cannot be kept cannot. */
    final Map<Macro, String> objections = new HashMap<>();
    /** Those with a use that asked for another body or argument than the others. */
    final Set<Macro> disagreeing = new HashSet<>();
    /** Those with a use that, or an argument of which, is no whole node. */
    final Set<Macro> pieced = new HashSet<>();

    /** Those whose ported bodies mention an argument more often than they did. */
    final Set<Macro> repeating = new HashSet<>();

    /** Those among the disagreeing and the objected to that a use in a header has made so. */
    final Set<Macro> troubledByHeaders = new HashSet<>();

    final Set<Macro> usedBeforeDefined = new HashSet<>();
    final Set<Expansion> restored = new HashSet<>();

    private final MacroPlan plan;
    private final TextBuffer buffer;
    private final boolean restores;
    /** Null unless headers are kept and this printing has macros. */
    private final @Nullable HeaderMacros headers;

    private final Map<String, Macro> defined = new HashMap<>();
    private final Map<String, String> definitions = new HashMap<>();
    /** Outer before inner. */
    private final List<MacroUse> open = new ArrayList<>();

    private int nodes;
    private int lastBlanked = -1;

    /** Without {@code restores}, it leaves every macro expanded, in the text that the kept ones must expand to. */
    public MacroRecorder(MacroPlan plan, TextBuffer buffer, boolean restores) {
        this.plan = plan;
        this.buffer = buffer;
        this.restores = restores && !plan.kept.isEmpty();
        this.headers = restores ? plan.headers : null;
    }

    public boolean isKept(Macro macro) {
        return plan.kept.contains(macro);
    }

    /** Whether this printing puts any macro back. */
    public boolean restores() {
        return restores;
    }

    public List<Expansion> startingAt(Token token) {
        return token.expansion() == null || !restores ? List.of() : plan.startingAt(token.index());
    }

    /** Whether a token came from a macro, or is printed while one is open. */
    public boolean concerns(Token token) {
        return token.expansion() != null || !open.isEmpty();
    }

    /** Announces a node that is exactly these tokens. Returns its number for {@link #end}, or 0 if nothing ends with it. */
    public int begin(Token first, int end) {
        if (!restores || !concerns(first)) {
            return 0;
        }
        for (int i = open.size() - 1; i >= 0 && open.get(i).lastNode == 0; i--) {
            Expansion unfinished = open.get(i).expansion;
            if (first.index() < unfinished.first() || first.index() >= unfinished.end()) {
                open.remove(i); // the port has something else in the middle of it
            }
        }
        for (Expansion expansion : startingAt(first)) {
            if (expansion.end() == end || (expansion.end() > end && !plan.wholeOnly.contains(expansion.macro()))) {
                open(expansion, expansion.end() == end);
            }
        }
        int node = 0;
        for (MacroUse use : open) {
            if (use.lastNode == 0 && use.expansion.end() == end && use.expansion.first() <= first.index()) {
                node = node == 0 ? ++nodes : node;
                use.lastNode = node;
            }
        }
        return node;
    }

    /** Announces a conversion that the port adds round an argument, as part of the argument. */
    public int beginConversion(Origin operand) {
        int node = 0;
        for (Expansion expansion : startingAt(operand.first())) {
            if (expansion.isArgument()
                    && expansion.end() == operand.last().index() + 1
                    && plan.convertedByCallers.contains(expansion.macro())
                    && isOpen(expansion.call())) {
                node = endWith(open(expansion, true), node);
            }
        }
        return node;
    }

    /**
     * Announces the number of a register, such as the 3 of {@code t3}. Where the port has moved it, it is still an argument,
     * but no longer the value of a macro.
     */
    int beginRegisterNumber(Token register, boolean moved) {
        if (!restores || register.expansion() == null) {
            return 0;
        }
        int node = 0;
        for (Expansion expansion : givingNumber(register)) {
            if (expansion.isArgument() || !moved) {
                node = endWith(open(expansion, true), node);
            }
        }
        return node;
    }

    /** Announces the sum of a register's number and a shift for the arguments, or the number alone for the macros. */
    int beginShiftedNumber(Token register, boolean alone) {
        int node = 0;
        for (Expansion expansion : restores ? givingNumber(register) : List.<Expansion>of()) {
            if (namesNumber(expansion) == alone) {
                node = endWith(open(expansion, true), node);
            }
        }
        return node;
    }

    /** The answer rests on the plan alone, so that the printing without macros has the same tokens. */
    boolean isNumberNamed(Token register) {
        return register.expansion() != null
                && givingNumber(register).stream().anyMatch(each -> namesNumber(each) && isKept(each.macro()));
    }

    private static boolean namesNumber(Expansion expansion) {
        return !expansion.isArgument() && expansion.macro().parameters() == null;
    }

    /** The expansions that are just a register or its number, outer before inner. */
    private List<Expansion> givingNumber(Token register) {
        List<Expansion> all = new ArrayList<>(plan.startingAt(register.index()));
        all.removeIf(expansion -> expansion.end() != register.index() + 1);
        all.addAll(plan.pastedTo(register.index()));
        return all;
    }

    private int endWith(@Nullable MacroUse use, int node) {
        if (use == null) {
            return node;
        }
        use.lastNode = node == 0 ? ++nodes : node;
        return use.lastNode;
    }

    private @Nullable MacroUse open(Expansion expansion, boolean whole) {
        if (!isKept(expansion.macro()) || open.size() >= Limits.NESTING || isOpen(expansion)) {
            return null;
        }
        MacroUse use = new MacroUse(expansion, buffer.settle(), buffer.indentation(), whole);
        open.add(use);
        return use;
    }

    private boolean isOpen(@Nullable Expansion expansion) {
        return find(expansion) != null;
    }

    private @Nullable MacroUse find(@Nullable Expansion expansion) {
        for (MacroUse use : open) {
            if (use.expansion.equals(expansion)) {
                return use;
            }
        }
        return null;
    }

    /** Says that the open macros declare or bind a resource, which the other language does with other words. */
    public void noteResource() {
        for (MacroUse use : open) {
            use.ofResource = true;
        }
    }

    /** Has the macros that began with this token begin here instead, so that what was printed since precedes their calls. */
    void restart(Token first) {
        for (MacroUse use : open) {
            if (use.expansion.first() == first.index()) {
                use.start = buffer.settle();
            }
        }
    }

    /** Has the macros that began with this token end here, so that the rest of their text follows their calls. */
    void stop(Token first) {
        int node = 0;
        for (MacroUse use : open) {
            if (use.expansion.first() == first.index()) {
                node = endWith(use, node);
            }
        }
        end(node);
    }

    /** Prints the macros that stand for nothing before a token, as hooks for qualifiers and attributes do. */
    public void blanks(Token token) {
        if (!restores || token.index() == lastBlanked) {
            return;
        }
        lastBlanked = token.index();
        for (Expansion blank : plan.blanksBefore(token.index())) {
            if (isKept(blank.macro())) {
                note(blank, "");
                buffer.append(blank.macro().identifier());
                SourceFile file = blank.site().file();
                boolean endsLine = !file.equals(token.site().file())
                        || file.lineIndex(blank.site().offset())
                                != file.lineIndex(token.site().offset());
                buffer.breakLines(endsLine ? 1 : 0);
            }
        }
    }

    public void end(int node) {
        if (node != 0) {
            end(node, 0);
        }
    }

    /** Ends a node, less a few last characters that are not the macro's, such as a semicolon after its call. */
    public void end(int node, int excluded) {
        int outermost = 0;
        while (node != 0 && outermost < open.size() && open.get(outermost).lastNode != node) {
            outermost++;
        }
        while (node != 0 && open.size() > outermost) {
            MacroUse use = open.remove(open.size() - 1);
            int end = buffer.length() - excluded;
            MacroUse call = use.expansion.isArgument() ? find(use.expansion.call()) : null;
            boolean finished = use.lastNode == node && end > use.start;
            if (finished && call != null) {
                call.mention(use, end);
            } else if (finished && !use.expansion.isArgument()) {
                restore(use, end);
            }
        }
    }

    private void restore(MacroUse use, int end) {
        Macro macro = use.expansion.macro();
        PortedCall ported = new PortedCall(use, buffer.substring(use.start, end));
        String body = ported.body();
        if (!use.whole && (body != null || ported.hasTwoForms())) {
            pieced.add(macro);
        }
        if (ported.hasTwoForms()) {
            disagreeing.add(macro);
            blame(use.expansion);
        } else if (ported.objection() != null && use.whole) {
            blame(use.expansion);
            objections.putIfAbsent(macro, ported.objection());
        } else if (body != null) {
            note(use.expansion, MacroText.layOut(macro, body, use.indentation));
            if (use.repeatsArgument && !use.ofResource) {
                repeating.add(macro);
            }
            for (MacroUse outer : open) {
                outer.moveMentions(use.start, ported);
            }
            buffer.replace(use.start, end, ported.call());
        }
    }

    private void note(Expansion expansion, String body) {
        Macro macro = expansion.macro();
        String given = plan.givenBody(macro);
        String first = bodies.putIfAbsent(macro, given == null ? body : given);
        first = first == null ? given : first;
        if (first != null && !first.equals(body) && !Lexer.spellings(first).equals(Lexer.spellings(body))) {
            disagreeing.add(macro);
            blame(expansion);
        }
        if (!macro.equals(defined.get(macro.identifier()))) {
            usedBeforeDefined.add(macro);
        }
        restored.add(expansion);
    }

    private void blame(Expansion use) {
        if (use.outermost().site().file().isHeader()) {
            troubledByHeaders.add(use.macro());
        }
    }

    /** The directive that defines a macro at the place of its definition, or null if none belongs there. */
    public @Nullable String define(Macro macro) {
        return restores && isKept(macro) && !plan.hoisted.contains(macro) ? definition(macro) : null;
    }

    /** What stands for the definition of a macro that is not kept there: nothing, unless headers are kept. */
    public @Nullable String standIn(Macro macro) {
        if (headers == null) {
            return null;
        }
        String body = isKept(macro) ? null : headers.bodyOf(macro);
        return body != null
                ? definition(macro, body)
                : HeaderMacros.isOfHeader(macro) ? HeaderMacros.comment(macro) : null;
    }

    /** Whether another shader's port of a header's macro may take the place of this one's stand-in. */
    public boolean isProvisional(Macro macro) {
        return headers != null && HeaderMacros.isOfHeader(macro) && !headers.barred.contains(macro);
    }

    /** Whether a use has shown what its body must be. It is known once all is printed. */
    public boolean hasPortedBody(Macro macro) {
        return isKept(macro)
                && !plan.hoisted.contains(macro)
                && (bodies.containsKey(macro) || plan.givenBody(macro) != null);
    }

    /** The definitions that open the port. */
    public List<String> openingDefinitions() {
        List<String> lines = new ArrayList<>();
        List<Macro> hoisted = new ArrayList<>(restores ? plan.hoisted : List.of());
        // By name, since the order of their first uses differs between the configurations that are merged.
        hoisted.sort(Comparator.comparing(macro -> macro.home() == Macro.Home.COMMAND_LINE ? macro.identifier() : ""));
        hoisted.forEach(macro -> lines.add(definition(macro)));
        for (Macro macro : headers == null ? Set.<Macro>of() : headers.tested) {
            String standIn = macro.home() == Macro.Home.COMMAND_LINE ? standIn(macro) : null;
            if (standIn != null) {
                lines.add(standIn);
            }
        }
        return lines;
    }

    private String definition(Macro macro) {
        String body = plan.bodies.get(macro);
        return definition(macro, body == null ? String.join(" ", macro.body()) : body);
    }

    private String definition(Macro macro, String body) {
        Macro replaced = defined.put(macro.identifier(), macro);
        String definition = MacroText.definition(macro, body);
        // A header without a guard may define its macros again.
        boolean repeats = definition.equals(definitions.put(macro.identifier(), definition)) && headers != null;
        return (replaced == null || repeats ? "" : "#undef " + macro.identifier() + "\n") + definition;
    }

    public @Nullable String undefine(Macro macro) {
        return !plan.hoisted.contains(macro) && (defined.remove(macro.identifier(), macro) || isProvisional(macro))
                ? "#undef " + macro.identifier()
                : null;
    }
}
