package dev.atomport.cli.lsp;

import dev.atomport.Diagnostic;
import dev.atomport.SourceFiles;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.cli.usage.FlagValues;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What {@code check} or {@code verify} found. The command itself runs, so that its part of atomport.json holds.
 *
 * @param output all that it printed, such as the steps to a race
 */
record Findings(boolean passed, String summary, String output, List<Diagnostic> diagnostics) {
    static Findings of(String command, Runs runs, Analysis shader, UnaryOperator<SourceFiles> texts) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<Diagnostic> diagnostics = new ArrayList<>();
        ExitCode exit = runs.commands()
                .apply(
                        command,
                        runs.invocation(
                                command,
                                FlagValues.NONE,
                                shader.file,
                                shader.allEntries,
                                texts,
                                out,
                                diagnostics::add));
        String output = out.toString(StandardCharsets.UTF_8)
                .strip()
                .replace(shader.file.toString(), String.valueOf(shader.file.getFileName()));
        String summary = diagnostics.stream()
                .filter(found -> found.severity() == Diagnostic.Severity.ERROR)
                .map(found -> command + " failed: " + found.message())
                .findFirst()
                .orElse(output.isEmpty() ? command + " found nothing" : verdictFirst(output));
        return new Findings(exit == ExitCode.OK, summary, output, diagnostics);
    }

    /** The verdict is printed last, and an editor shows only the start of a message. */
    private static String verdictFirst(String output) {
        int last = output.lastIndexOf('\n');
        return last < 0 ? output : output.substring(last + 1) + "\n" + output.substring(0, last);
    }
}
