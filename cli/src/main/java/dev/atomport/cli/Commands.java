package dev.atomport.cli;

import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.Suggestions;
import java.util.ArrayList;
import java.util.List;

/** The commands by name. Only the one that runs is loaded. */
enum Commands {
    TRANSLATE("port shaders to the other language"),
    VALIDATE("check shaders with an outside compiler"),
    RUN("run a shader on the CPU emulator"),
    CHECK("look for races and other undefined behaviour"),
    VERIFY("port a shader, validate the port, run both and compare"),
    MEASURE("print how many comments, names and macros the ports keep"),
    COMPLETION("print a completion script for bash, zsh or fish");

    private final String summary;

    Commands(String summary) {
        this.summary = summary;
    }

    static Commands named(String word) {
        List<String> words = new ArrayList<>();
        for (Commands command : values()) {
            if (command.word().equals(word)) {
                return command;
            }
            words.add(command.word());
        }
        words.addAll(List.of("--help", "--version"));
        throw CommandFailure.usage("unknown command '" + word + "'" + Suggestions.forWord(word, words));
    }

    String word() {
        return Flag.spelling(this);
    }

    String summary() {
        return summary;
    }

    Command create() {
        return switch (this) {
            case TRANSLATE -> new TranslateCommand();
            case VALIDATE -> new ValidateCommand();
            case RUN -> new RunCommand();
            case CHECK -> new CheckCommand();
            case VERIFY -> new VerifyCommand();
            case MEASURE -> new MeasureCommand();
            case COMPLETION -> new CompletionCommand();
        };
    }
}
