package dev.atomport.cli.usage;

import java.util.ArrayList;
import java.util.List;

/**
 * What help says about a command, and the flags it accepts.
 *
 * @param operands such as {@code SOURCE [PORT]}
 * @param description a paragraph, which help wraps
 * @param examples whole command lines
 */
public record CommandUsage(String operands, String description, List<FlagGroup> groups, List<String> examples) {
    public static final Flag HELP = Flag.toggle("--help", "print this help").or("-h");

    public List<Flag> flags() {
        List<Flag> all = new ArrayList<>();
        for (FlagGroup group : groups) {
            all.addAll(group.flags());
        }
        all.add(HELP);
        return all;
    }
}
