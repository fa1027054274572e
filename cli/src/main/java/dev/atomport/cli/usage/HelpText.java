package dev.atomport.cli.usage;

/** Lays out a command's help. */
public final class HelpText {
    private static final int WIDTH = 100;
    private static final int DESCRIPTION_COLUMN = 30;

    private HelpText() {}

    public static String of(String command, CommandUsage usage) {
        StringBuilder text = new StringBuilder("Usage: atomport " + command + " " + usage.operands() + "\n\n");
        wrap(text, usage.description(), 0);
        text.append("\nExamples:\n");
        for (String example : usage.examples()) {
            text.append("  ").append(example).append('\n');
        }
        for (FlagGroup group : usage.groups()) {
            text.append('\n').append(group.title()).append(":\n");
            for (Flag flag : group.flags()) {
                String head = "  " + synopsis(flag);
                boolean fits = head.length() + 2 <= DESCRIPTION_COLUMN;
                text.append(head).append(fits ? "" : "\n");
                text.append(" ".repeat(DESCRIPTION_COLUMN - (fits ? head.length() : 0)));
                wrap(text, flag.description(), DESCRIPTION_COLUMN);
            }
        }
        return text.toString();
    }

    private static String synopsis(Flag flag) {
        String names = flag.alias().isEmpty() ? flag.name() : flag.alias() + ", " + flag.name();
        String gap = flag.valueNames().isEmpty() || names.endsWith("-") ? "" : " ";
        return names + gap + String.join(" ", flag.valueNames());
    }

    private static void wrap(StringBuilder text, String paragraph, int indent) {
        int column = indent;
        for (String word : paragraph.split(" ", -1)) {
            if (column > indent) {
                boolean fits = column + 1 + word.length() <= WIDTH;
                text.append(fits ? " " : "\n" + " ".repeat(indent));
                column = fits ? column + 1 : indent;
            }
            text.append(word);
            column += word.length();
        }
        text.append('\n');
    }
}
