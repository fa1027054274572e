package dev.atomport.internal.print;

import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import dev.atomport.internal.source.Token;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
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
        Expansion call = argument.expansion().parent();
        for (Use use : open) {
            if (use.expansion().equals(call)) {
                use.mentions().add(new Mention(argument.expansion().parameter(), argument.start(), end));
                return;
            }
        }
    }

    private void restore(Use use, int end) {
        Macro macro = use.expansion().macro();
        List<String> parameters = macro.parameters() == null ? List.of() : macro.parameters();
        Mention[] arguments = new Mention[parameters.size()];
        StringBuilder body = new StringBuilder();
        int at = use.start();
        for (Mention mention : use.mentions()) {
            Mention earlier = arguments[mention.parameter()];
            if (mention.start() < at || (earlier != null && !text(earlier).equals(text(mention)))) {
                objections.putIfAbsent(macro, "it would need two forms of one argument");
                return;
            }
            arguments[mention.parameter()] = earlier == null ? mention : earlier;
            body.append(literalPart(macro, at, mention.start())).append(parameters.get(mention.parameter()));
            at = mention.end();
        }
        body.append(literalPart(macro, at, end));
        if (Arrays.asList(arguments).contains(null)
                || !Arrays.stream(arguments).allMatch(a -> MacroText.isOneArgument(text(a)))) {
            return;
        }
        String ported = MacroText.layOut(macro, body.toString(), use.indentation());
        String first = bodies.putIfAbsent(macro, ported);
        if (first != null && !first.equals(ported) && !MacroText.tokens(first).equals(MacroText.tokens(ported))) {
            objections.putIfAbsent(macro, "its uses do not all port alike");
        }
        if (!macro.equals(defined.get(macro.identifier()))) {
            usedBeforeDefined.add(macro);
        }
        restored.add(use.expansion());
        writeCall(use, end, arguments);
    }

    /** Replaces a use's text by its call, and moves enclosing macros' mentions along with the arguments they lie in. */
    private void writeCall(Use use, int end, Mention[] arguments) {
        Macro macro = use.expansion().macro();
        StringBuilder call = new StringBuilder(macro.identifier());
        int[] shifts = new int[arguments.length];
        if (macro.parameters() != null) {
            call.append('(');
            for (int i = 0; i < arguments.length; i++) {
                call.append(i == 0 ? "" : ", ");
                shifts[i] = use.start() + call.length() - arguments[i].start();
                call.append(text(arguments[i]));
            }
            call.append(')');
        }
        for (Use outer : open) {
            List<Mention> moved = new ArrayList<>();
            List<Mention> mentions = outer.mentions();
            while (!mentions.isEmpty() && mentions.get(mentions.size() - 1).start() >= use.start()) {
                Mention mention = mentions.remove(mentions.size() - 1);
                for (int i = 0; i < arguments.length; i++) {
                    if (mention.start() >= arguments[i].start() && mention.end() <= arguments[i].end()) {
                        moved.add(new Mention(
                                mention.parameter(), mention.start() + shifts[i], mention.end() + shifts[i]));
                    }
                }
            }
            moved.sort(Comparator.comparingInt(Mention::start));
            mentions.addAll(moved);
        }
        buffer.replace(use.start(), end, call.toString());
    }

    private String literalPart(Macro macro, int start, int end) {
        String part = buffer.substring(start, end);
        if (part.contains("//") || part.contains("/*") || part.contains("#")) {
            objections.putIfAbsent(macro, "a comment or directive stands within one of its uses");
        } else if (macro.parameters() != null && !Collections.disjoint(MacroText.tokens(part), macro.parameters())) {
            objections.putIfAbsent(macro, "its ported body needs the name of one of its parameters");
        }
        return part;
    }

    private String text(Mention mention) {
        return buffer.substring(mention.start(), mention.end());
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
