package dev.atomport.cli;

import dev.atomport.cli.batch.ShaderFlags;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.Suggestions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The commands by name. Only the one that runs is loaded. */
enum Commands {
    TRANSLATE("port shaders to the other language"),
    VALIDATE("check shaders with an outside compiler"),
    RUN("run a shader on the CPU emulator"),
    CHECK("look for races and other undefined behaviour"),
    VERIFY("port a shader, validate the port, run both and compare"),
    MEASURE("print how many comments, names and macros the ports keep"),
    LSP("serve an editor by the Language Server Protocol"),
    SCHEMA("print the JSON Schema of atomport.json"),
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

    /** The flags of each command that reads a configuration file. */
    static Map<String, List<Flag>> configurable() {
        Map<String, List<Flag>> commands = new LinkedHashMap<>();
        for (Commands command : values()) {
            List<Flag> flags = command.create().usage().flags();
            if (flags.contains(ShaderFlags.CONFIG)) {
                commands.put(command.word(), flags);
            }
        }
        return commands;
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
            case LSP -> new LspCommand();
            case SCHEMA -> new SchemaCommand();
            case COMPLETION -> new CompletionCommand();
        };
    }
}
