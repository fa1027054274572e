package dev.atomport.cli.usage;

import java.util.List;

/** Flags that help shows under one heading. */
public record FlagGroup(String title, List<Flag> flags) {
    public static FlagGroup of(String title, Flag... flags) {
        return new FlagGroup(title, List.of(flags));
    }
}
