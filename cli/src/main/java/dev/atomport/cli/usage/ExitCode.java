package dev.atomport.cli.usage;

import dev.atomport.Fault;

/** How a command ends. In a batch, the highest number met wins. */
public enum ExitCode {
    OK(0),
    /** An error in a shader, a difference or a race. */
    SHADER(1),
    USAGE(2),
    /** A missing tool, an unreadable file. */
    SURROUNDINGS(3);

    private final int number;

    ExitCode(int number) {
        this.number = number;
    }

    public int number() {
        return number;
    }

    public static ExitCode of(Fault fault) {
        return switch (fault) {
            case SHADER -> SHADER;
            case USAGE -> USAGE;
            case SURROUNDINGS -> SURROUNDINGS;
        };
    }
}
