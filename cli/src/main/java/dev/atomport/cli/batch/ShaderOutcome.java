package dev.atomport.cli.batch;

import dev.atomport.Reporter;
import dev.atomport.ShaderResult;
import dev.atomport.cli.report.SideBySide;
import org.jspecify.annotations.Nullable;

/** What a command has to say about one shader. It is printed later, in the order of the inputs. */
public final class ShaderOutcome {
    private final Reporter reporter;
    private final StringBuilder output = new StringBuilder();
    private @Nullable Runnable lastStep;
    private @Nullable SideBySide shown;

    ShaderOutcome(Reporter reporter) {
        this.reporter = reporter;
    }

    /** Takes the diagnostics and files. */
    public Reporter reporter() {
        return reporter;
    }

    /** Adds a line for standard output. */
    public void println(String line) {
        output.append(line).append('\n');
    }

    /** Puts a source and its port in the HTML report. */
    public void show(SideBySide texts) {
        shown = texts;
    }

    /** Leaves a step to be taken on one thread, in the order of the inputs. */
    public void thenInOrder(Runnable step) {
        lastStep = step;
    }

    void finish(ShaderResult<?> result, BatchLog<?> log) {
        if (lastStep != null) {
            lastStep.run();
        }
        log.add(result, output.toString(), shown);
    }
}
