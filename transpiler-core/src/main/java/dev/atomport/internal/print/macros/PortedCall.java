package dev.atomport.internal.print.macros;

import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.source.Macro;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The printed text of one use of a macro, taken apart into the body and the call that would expand to it. */
final class PortedCall {
    private static final List<String> COMPANIONS = List.of("Block", "Counter", "Sampler");

    private final MacroUse use;
    private final Macro macro;
    private final List<String> parameters;
    private final String text;
    /** Null for one that the text does not have. */
    private final @Nullable String[] arguments;
    /** Where each argument first stands in the text, or -1. */
    private final int[] starts;

    private final StringBuilder body = new StringBuilder();
    private boolean twoForms;
    private @Nullable String objection;

    PortedCall(MacroUse use, String text) {
        this.use = use;
        this.macro = use.expansion.macro();
        this.parameters = macro.parameters() == null ? List.of() : macro.parameters();
        this.text = text;
        this.arguments = new String[parameters.size()];
        this.starts = new int[parameters.size()];
        Arrays.fill(starts, -1);
        int consumed = 0;
        for (MacroUse.Mention mention : use.mentions) {
            int start = mention.start() - use.start;
            if (start < consumed || mention.end() - use.start > text.length()) {
                objection = "one of its arguments is ported within another";
                return;
            }
            consumed = mention.end() - use.start;
            starts[mention.parameter()] = starts[mention.parameter()] < 0 ? start : starts[mention.parameter()];
            setArgument(mention.parameter(), text.substring(start, consumed));
        }
        consumed = 0;
        for (MacroUse.Mention mention : use.mentions) {
            int start = mention.start() - use.start;
            addOwnText(text.substring(consumed, start));
            boolean joined = start > 0 && Lexer.isWordPart(text.charAt(start - 1));
            body.append(joined ? "##" : "").append(parameters.get(mention.parameter()));
            consumed = mention.end() - use.start;
        }
        addOwnText(text.substring(consumed));
    }

    /** The body; or null if there is an objection, or if the text is not one that a call could stand for. */
    @Nullable
    String body() {
        for (int i = 0; i < arguments.length; i++) {
            String argument = arguments[i];
            // What only one language says of a resource, such as a register's class, is no parameter in the other.
            boolean needed = !use.ofResource && macro.body().contains(parameters.get(i));
            if (argument == null ? needed : !isBalanced(argument, false)) {
                return null;
            }
        }
        return objection == null && isBalanced(text, true) ? body.toString() : null;
    }

    /** Why no use of the macro can be kept, if this one shows that. */
    @Nullable
    String objection() {
        return objection;
    }

    /** Whether an argument is ported in one way here and in another there. */
    boolean hasTwoForms() {
        return twoForms;
    }

    String call() {
        StringJoiner given = new StringJoiner(", ", "(", ")");
        for (String argument : arguments) {
            if (argument != null) {
                given.add(argument);
            }
        }
        return macro.identifier() + (macro.parameters() == null ? "" : given.toString());
    }

    /** Where a stretch of the text stands in the call, or -1 if it is in no argument there. */
    int offsetInCall(int start, int end) {
        int offset = macro.identifier().length() + 1;
        for (int i = 0; i < arguments.length; i++) {
            String argument = arguments[i];
            if (argument != null && starts[i] >= 0 && start >= starts[i] && end <= starts[i] + argument.length()) {
                return offset + start - starts[i];
            }
            offset += argument == null ? 0 : argument.length() + ", ".length();
        }
        return -1;
    }

    private void setArgument(int parameter, String argument) {
        twoForms |= arguments[parameter] != null && !argument.equals(arguments[parameter]);
        arguments[parameter] = argument;
    }

    private void addOwnText(String own) {
        if (own.contains("//") || own.contains("/*") || own.contains("\n#")) {
            objection = "a comment or directive stands within one of its uses";
        }
        int start = 0;
        while (start < own.length()) {
            int stop = start;
            while (stop < own.length() && Lexer.isWordPart(own.charAt(stop))) {
                stop++;
            }
            stop = Math.max(stop, start + 1);
            addWord(own.substring(start, stop));
            start = stop;
        }
    }

    private void addWord(String word) {
        if (addPasted(word) || addNamedAfterArgument(word)) {
            return;
        } else if (parameters.contains(word)) {
            objection = "its ported body needs the name of one of its parameters";
        }
        body.append(word);
    }

    /** A word that ends or begins in a pasted argument, as {@code atomicMax} does in {@code Max}, is pasted again. */
    private boolean addPasted(String word) {
        if (Character.isDigit(word.charAt(0))
                || use.expansion.pasted().isEmpty()
                || macro.body().contains(word)) {
            return false;
        }
        for (Map.Entry<Integer, String> entry : use.expansion.pasted().entrySet()) {
            String parameter = parameters.get(entry.getKey());
            String argument = entry.getValue();
            int rest = word.length() - argument.length();
            // A register's pasted number is a mention, and other words that end in its digits have nothing to do with
            // it.
            boolean register = use.ofResource && Character.isDigit(argument.charAt(0)) && starts[entry.getKey()] >= 0;
            if (rest > 0 && !register && word.endsWith(argument) && has("##", parameter)) {
                body.append(word, 0, rest).append("##").append(parameter);
            } else if (rest > 0 && word.startsWith(argument) && isPastedBefore(parameter, argument, word)) {
                body.append(parameter).append("##").append(word, argument.length(), word.length());
            } else {
                continue;
            }
            setArgument(entry.getKey(), argument);
            return true;
        }
        return false;
    }

    /** A short argument begins other words by chance, as the {@code b} of {@code b0} does {@code binding}. */
    private boolean isPastedBefore(String parameter, String argument, String word) {
        return argument.length() > 2 ? has(parameter, "##") : has(parameter, "##", word.substring(argument.length()));
    }

    /** What the port declares beside a resource is named after it, as {@code lightsBlock} is. */
    private boolean addNamedAfterArgument(String word) {
        for (String suffix : COMPANIONS) {
            // From the last, since a resource's name follows its type, which may be spelled alike.
            for (int i = use.mentions.size() - 1; i >= 0 && word.endsWith(suffix); i--) {
                int parameter = use.mentions.get(i).parameter();
                if (word.equals(arguments[parameter] + suffix) && !macro.body().contains(word)) {
                    body.append(parameters.get(parameter)).append("##").append(suffix);
                    return true;
                }
            }
        }
        return false;
    }

    private boolean has(String... run) {
        return Collections.indexOfSubList(macro.body(), List.of(run)) >= 0;
    }

    /** Whether each parenthesis and square bracket of a text has its partner there, and any comma outside them is allowed. */
    private static boolean isBalanced(String text, boolean allowsCommas) {
        int parentheses = 0;
        int brackets = 0;
        for (int i = 0; i < text.length() && parentheses >= 0 && brackets >= 0; i++) {
            char c = text.charAt(i);
            parentheses += c == '(' ? 1 : c == ')' ? -1 : 0;
            brackets += c == '[' ? 1 : c == ']' ? -1 : 0;
            if (c == ',' && parentheses == 0 && !allowsCommas) {
                return false;
            }
        }
        return parentheses == 0 && brackets == 0;
    }
}
