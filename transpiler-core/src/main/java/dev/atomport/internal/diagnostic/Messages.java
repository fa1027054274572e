package dev.atomport.internal.diagnostic;

/** Fills in the templates of messages. Loading {@link java.util.Formatter} would slow every start that has a note. */
final class Messages {
    private Messages() {}

    /** Each {@code %s} takes the next argument, and {@code %2$s} the second. */
    static String fill(String template, Object... arguments) {
        StringBuilder message = new StringBuilder(2 * template.length());
        int next = 0;
        int from = 0;
        for (int at = template.indexOf('%'); at >= 0; at = template.indexOf('%', from)) {
            boolean numbered = template.startsWith("$s", at + 2);
            message.append(template, from, at).append(arguments[numbered ? template.charAt(at + 1) - '1' : next++]);
            from = at + (numbered ? "%1$s" : "%s").length();
        }
        return message.append(template, from, template.length()).toString();
    }
}
