package dev.atomport.internal.print;

import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Expansion;
import dev.atomport.internal.source.Macro;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The printed text of one use of a macro, taken apart into the body and the call that would expand to it. */
final class MacroUse {
    private final Macro macro;
    private final Map<Integer, String> pasted;
    private final List<String> parameters;
    private final String text;
    private final @Nullable String[] arguments;
    /** Where each argument first stands in the text, or -1. */
    private final int[] starts;

    private final StringBuilder body = new StringBuilder();
    private int consumed;
    private @Nullable String objection;

    MacroUse(Expansion expansion, String text) {
        this.macro = expansion.macro();
        this.pasted = expansion.pasted();
        this.parameters = macro.parameters() == null ? List.of() : macro.parameters();
        this.text = text;
        this.arguments = new String[parameters.size()];
        this.starts = new int[parameters.size()];
        Arrays.fill(starts, -1);
    }

    /** Says that a stretch of the text, after any earlier one, is an argument. */
    void mention(int parameter, int start, int end) {
        if (start < consumed || end > text.length()) {
            objection = "one of its arguments is ported within another";
            return;
        }
        addOwnText(start);
        starts[parameter] = starts[parameter] < 0 ? start : starts[parameter];
        addParameter(parameter, text.substring(start, end));
        consumed = end;
    }

    /** The body; or null if there is an objection, or if an argument was not found in the text. */
    @Nullable
    String finish() {
        addOwnText(text.length());
        for (String argument : arguments) {
            if (argument == null || !isOneArgument(argument)) {
                return null;
            }
        }
        return objection == null ? body.toString() : null;
    }

    /** Why no use of the macro can be kept, if this one shows that. */
    @Nullable
    String objection() {
        return objection;
    }

    String call() {
        return macro.identifier() + (macro.parameters() == null ? "" : "(" + String.join(", ", arguments) + ")");
    }

    /** Where a stretch of the text stands in the call, or -1 if it is in no argument there. */
    int offsetInCall(int start, int end) {
        int offset = macro.identifier().length() + 1;
        for (int i = 0; i < arguments.length; i++) {
            int length = String.valueOf(arguments[i]).length();
            if (starts[i] >= 0 && start >= starts[i] && end <= starts[i] + length) {
                return offset + start - starts[i];
            }
            offset += length + ", ".length();
        }
        return -1;
    }

    private void addParameter(int parameter, String argument) {
        if (arguments[parameter] != null && !argument.equals(arguments[parameter])) {
            objection = "it would need two forms of one argument";
        }
        arguments[parameter] = argument;
        body.append(parameters.get(parameter));
    }

    private void addOwnText(int end) {
        String own = text.substring(consumed, end);
        consumed = end;
        if (own.contains("//") || own.contains("/*") || own.contains("\n#")) {
            objection = "a comment or directive stands within one of its uses";
        }
        int start = 0;
        while (start < own.length()) {
            int stop = start;
            while (stop < own.length() && Lexer.isWordPart(own.charAt(stop))) {
                stop++;
            }
            addWord(own.substring(start, Math.max(stop, start + 1)));
            start = Math.max(stop, start + 1);
        }
    }

    /** A word that ends or begins in a pasted argument, as {@code atomicMax} does in {@code Max}, is pasted again. */
    private void addWord(String word) {
        for (Map.Entry<Integer, String> entry : pasted.entrySet()) {
            String parameter = parameters.get(entry.getKey());
            String argument = entry.getValue();
            int rest = word.length() - argument.length();
            if (rest > 0 && word.endsWith(argument) && pastes("##", parameter)) {
                body.append(word, 0, rest).append("##");
                addParameter(entry.getKey(), argument);
                return;
            } else if (rest > 0 && word.startsWith(argument) && pastes(parameter, "##")) {
                addParameter(entry.getKey(), argument);
                body.append("##").append(word, argument.length(), word.length());
                return;
            }
        }
        if (parameters.contains(word)) {
            objection = "its ported body needs the name of one of its parameters";
        }
        body.append(word);
    }

    private boolean pastes(String left, String right) {
        return Collections.indexOfSubList(macro.body(), List.of(left, right)) >= 0;
    }

    /** Whether a text has no comma outside parentheses. */
    private static boolean isOneArgument(String argument) {
        int depth = 0;
        for (int i = 0; i < argument.length(); i++) {
            char c = argument.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (c == ',' && depth == 0) {
                return false;
            }
        }
        return true;
    }
}
