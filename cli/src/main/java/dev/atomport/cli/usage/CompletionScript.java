package dev.atomport.cli.usage;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes a shell's completion script from the commands' own flags. */
public final class CompletionScript {
    public static final List<String> SHELLS = List.of("bash", "zsh", "fish");

    private CompletionScript() {}

    public static String of(String shell, Map<String, CommandUsage> commands) {
        return switch (shell) {
            case "bash" -> bash(commands);
            case "zsh" ->
                "autoload -U +X compinit bashcompinit\n(( $+functions[compdef] )) || compinit\nbashcompinit\n"
                        + bash(commands);
            case "fish" -> fish(commands);
            default -> throw CommandFailure.usage("completion is for bash, zsh or fish, not '" + shell + "'");
        };
    }

    private static String bash(Map<String, CommandUsage> commands) {
        StringBuilder flags = new StringBuilder();
        Set<String> values = new LinkedHashSet<>();
        commands.forEach((name, usage) -> {
            List<String> spellings = new ArrayList<>();
            for (Flag flag : usage.flags()) {
                spellings.addAll(flag.spellings());
                if (!flag.choices().isEmpty()) {
                    values.add("        " + flag.name() + ") words='" + String.join(" ", flag.choices()) + "' ;;\n");
                }
            }
            flags.append("            " + name + ") words='" + String.join(" ", spellings) + "' ;;\n");
        });
        return """
                _atomport() {
                    local current=${COMP_WORDS[COMP_CWORD]} words=
                    if [[ $COMP_CWORD -eq 1 ]]; then
                        words='%s --help --version'
                    elif [[ $current == -* ]]; then
                        case ${COMP_WORDS[1]} in
                %s        esac
                    else
                        case ${COMP_WORDS[COMP_CWORD-1]} in
                        completion) words='%s' ;;
                %s        esac
                    fi
                    COMPREPLY=($(compgen -W "$words" -- "$current"))
                }
                complete -o default -F _atomport atomport ./atomport
                """.formatted(
                        String.join(" ", commands.keySet()), flags, String.join(" ", SHELLS), String.join("", values));
    }

    private static String fish(Map<String, CommandUsage> commands) {
        StringBuilder script = new StringBuilder();
        script.append(
                "complete -c atomport -f -n __fish_use_subcommand -a '" + String.join(" ", commands.keySet()) + "'\n");
        script.append("complete -c atomport -f -n '__fish_seen_subcommand_from completion' -a '"
                + String.join(" ", SHELLS) + "'\n");
        commands.forEach((name, usage) -> {
            for (Flag flag : usage.flags()) {
                script.append("complete -c atomport -n '__fish_seen_subcommand_from " + name + "'");
                for (String spelling : flag.spellings()) {
                    String kind = spelling.length() == 2 ? " -s " : " -o ";
                    script.append(
                            spelling.startsWith("--") ? " -l " + spelling.substring(2) : kind + spelling.substring(1));
                }
                if (!flag.choices().isEmpty()) {
                    script.append(" -x -a '" + String.join(" ", flag.choices()) + "'");
                } else if (!flag.valueNames().isEmpty()) {
                    script.append(" -r");
                }
                script.append(" -d '" + flag.description().replace("\\", "\\\\").replace("'", "\\'") + "'\n");
            }
        });
        return script.toString();
    }
}
