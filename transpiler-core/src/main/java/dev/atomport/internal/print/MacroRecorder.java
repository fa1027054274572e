package dev.atomport.internal.print;

import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Puts macro calls back as the port is printed. When a node that is exactly one expansion has been printed, its text
 * less its arguments' is what the macro's body would have to be, and the call takes the text's place.
 */
final class MacroRecorder {
    /** The body that the first use of each macro asked for. */
    final IdentityHashMap<Macro, String> bodies = new IdentityHashMap<>();
    /** Why each macro that cannot be kept cannot. */
    final IdentityHashMap<Macro, String> objections = new IdentityHashMap<>();

    final Set<Macro> usedBeforeDefined = Collections.newSetFromMap(new IdentityHashMap<>());
    final Set<Expansion> restored = new HashSet<>();

    private final MacroPlan plan;
    private final TextBuffer buffer;
    private final boolean restores;
    private final Map<String, Macro> defined = new HashMap<>();
    private final Deque<Use> open = new ArrayDeque<>();
    private final Set<Expansion> active = new HashSet<>();

    private record Mention(int parameter, int start, int end) {}

    private record Use(Expansion expansion, int start, String indentation, List<Mention> mentions) {}

    /** Without {@code restores}, it leaves every macro expanded, in the text that the kept ones must expand to. */
    MacroRecorder(MacroPlan plan, TextBuffer buffer, boolean restores) {
        this.plan = plan;
        this.buffer = buffer;
        this.restores = restores;
    }

    boolean isKept(Macro macro) {
        return plan.kept.contains(macro);
    }

    List<Expansion> startingAt(Token token) {
        return token.expansion() == null || !restores ? List.of() : plan.startingAt(token.index());
    }

    /** Announces a node that is exactly these tokens. Returns how many expansions it is, for {@link #end}. */
    int begin(Token first, int end) {
        if (first.expansion() == null || !restores) {
            return 0;
        }
        int count = 0;
        for (Expansion expansion : plan.spanning(first.index(), end)) {
            if (isKept(expansion.macro()) && active.add(expansion)) {
                open.push(new Use(expansion, buffer.settle(), buffer.indentation(), new ArrayList<>()));
                count++;
            }
        }
        return count;
    }

    void end(int count) {
        end(count, 0);
    }

    /** Ends a node, less a few last characters that are not the macro's, such as a semicolon after its call. */
    void end(int count, int excluded) {
        for (int i = 0; i < count; i++) {
            Use use = open.pop();
            active.remove(use.expansion());
            int end = buffer.length() - excluded;
            if (use.expansion().isArgument()) {
                mention(use, end);
            } else if (end > use.start()) {
                restore(use, end);
            }
        }
    }

    private void mention(Use argument, int end) {
        Expansion call = argument.expansion().call();
        for (Use use : open) {
            if (use.expansion().equals(call)) {
                use.mentions().add(new Mention(argument.expansion().parameter(), argument.start(), end));
                return;
            }
        }
    }

    private void restore(Use use, int end) {
        Macro macro = use.expansion().macro();
        MacroUse found = new MacroUse(use.expansion(), buffer.substring(use.start(), end));
        for (Mention mention : use.mentions()) {
            found.mention(mention.parameter(), mention.start() - use.start(), mention.end() - use.start());
        }
        String body = found.finish();
        if (found.objection() != null) {
            objections.putIfAbsent(macro, found.objection());
        }
        if (body == null) {
            return;
        }
        String ported = MacroText.layOut(macro, body, use.indentation());
        String first = bodies.putIfAbsent(macro, ported);
        if (first != null && !first.equals(ported) && !Lexer.spellings(first).equals(Lexer.spellings(ported))) {
            objections.putIfAbsent(macro, "its uses do not all port alike");
        }
        if (!macro.equals(defined.get(macro.identifier()))) {
            usedBeforeDefined.add(macro);
        }
        restored.add(use.expansion());
        for (Use outer : open) {
            moveMentions(outer.mentions(), use.start(), found);
        }
        buffer.replace(use.start(), end, found.call());
    }

    /** Moves an enclosing macro's mentions along with the arguments of an inner call that they lie in. */
    private static void moveMentions(List<Mention> mentions, int callStart, MacroUse call) {
        List<Mention> moved = new ArrayList<>();
        while (!mentions.isEmpty() && mentions.get(mentions.size() - 1).start() >= callStart) {
            Mention mention = mentions.remove(mentions.size() - 1);
            int offset = call.offsetInCall(mention.start() - callStart, mention.end() - callStart);
            if (offset >= 0) {
                int start = callStart + offset;
                moved.add(new Mention(mention.parameter(), start, start + mention.end() - mention.start()));
            }
        }
        moved.sort(Comparator.comparingInt(Mention::start));
        mentions.addAll(moved);
    }

    /** The directive that defines a macro at the place of its definition, or null if none belongs there. */
    @Nullable
    String define(Macro macro) {
        return restores && isKept(macro) && !plan.hoisted.contains(macro) ? definition(macro) : null;
    }

    List<Macro> hoisted() {
        return restores ? plan.hoisted : List.of();
    }

    String definition(Macro macro) {
        Macro replaced = defined.put(macro.identifier(), macro);
        String body = plan.bodies.get(macro);
        return (replaced == null ? "" : "#undef " + macro.identifier() + "\n")
                + MacroText.definition(macro, body == null ? String.join(" ", macro.body()) : body);
    }

    @Nullable
    String undefine(Macro macro) {
        return !plan.hoisted.contains(macro) && defined.remove(macro.identifier(), macro)
                ? "#undef " + macro.identifier()
                : null;
    }
}
