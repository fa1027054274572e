package dev.atomport.cli;

import dev.atomport.Atomport;
import dev.atomport.ProjectShader;
import dev.atomport.Translation;
import dev.atomport.cli.batch.Invocation;
import dev.atomport.cli.batch.ShaderBatch;
import dev.atomport.cli.batch.ShaderOutcome;
import dev.atomport.cli.output.TextDiagnostics;
import dev.atomport.cli.usage.CommandUsage;
import dev.atomport.cli.usage.ExitCode;
import dev.atomport.cli.usage.Flag;
import dev.atomport.verify.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** {@code atomport measure}. */
final class MeasureCommand implements Command {
    private static final Flag LOSSES = Flag.toggle("--losses", "list each comment, name and macro that a port lacks");

    @Override
    public CommandUsage usage() {
        return new CommandUsage(
                "INPUT...",
                "Ports shaders without writing anything, and prints the share of their comments, names and used macros"
                        + " that the ports keep, and the median length of a port against its source.",
                ShaderBatch.flagsWith(LOSSES),
                List.of("atomport measure shaders -Iinclude", "atomport measure histogram.hlsl --losses"));
    }

    @Override
    public ExitCode run(Invocation invocation) {
        List<Measurement> all = new ArrayList<>();
        return new ShaderBatch(invocation).run(invocation.flags().operands(), "measured", new ShaderBatch.Task() {
            @Override
            public void run(ProjectShader shader, ShaderOutcome outcome) {
                Translation port = Atomport.translate(shader.source(), shader.options());
                if (!port.succeeded()) {
                    outcome.reporter().report(port.diagnostics());
                    return;
                }
                Measurement measured = Measurement.of(shader.source(), shader.options(), port);
                outcome.thenInOrder(() -> all.add(measured));
                if (invocation.flags().has(LOSSES)) {
                    listLosses(shader, outcome, "comment", measured.comments());
                    listLosses(shader, outcome, "name", measured.names());
                    listLosses(shader, outcome, "macro", measured.macros());
                }
            }

            @Override
            public String totals() {
                return all.isEmpty() ? "" : totalsOf(all);
            }
        });
    }

    private static void listLosses(ProjectShader shader, ShaderOutcome outcome, String kind, Measurement.Kept kept) {
        for (String lost : kept.lost()) {
            outcome.println(shader.label() + ": lost " + kind + " "
                    + TextDiagnostics.printable(lost.lines().findFirst().orElse("")));
        }
    }

    private static String totalsOf(List<Measurement> all) {
        int commented = all.stream().mapToInt(Measurement::namesInComments).sum();
        int aside = all.stream().mapToInt(Measurement::macrosWithoutCode).sum();
        double[] lengths =
                all.stream().mapToDouble(Measurement::length).sorted().toArray();
        double median = (lengths[(lengths.length - 1) / 2] + lengths[lengths.length / 2]) / 2;
        return "ports          " + all.size()
                + "\ncomments kept  " + share(all, Measurement::comments)
                + "\nnames kept     " + share(all, Measurement::names)
                + (commented == 0 ? "" : "; " + commented + " of the rest stand in comments")
                + "\nmacros kept    " + share(all, Measurement::macros)
                + (aside == 0 ? "" : "; " + aside + " more expand to no code")
                + String.format(Locale.ROOT, "\nmedian length  %.2f times the source's", median) + "\n";
    }

    /** Rounded down, so that 100% means all. */
    private static String share(List<Measurement> all, Function<Measurement, Measurement.Kept> kind) {
        long kept = all.stream().map(kind).mapToLong(Measurement.Kept::count).sum();
        long total = all.stream().map(kind).mapToLong(Measurement.Kept::total).sum();
        if (total == 0) {
            return "none to keep";
        }
        long tenths = 1000 * kept / total;
        return tenths / 10 + "." + tenths % 10 + "% (" + kept + " of " + total + ")";
    }
}
