package dev.atomport.internal.compare;

import dev.atomport.Location;
import dev.atomport.internal.emulator.Probe;
import dev.atomport.internal.emulator.machine.Step;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.ir.Value;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Which lines of a shader the runs so far have reached. Only lines that give an instruction count. */
final class LineCoverage implements Probe {
    private final Map<List<Object>, Line> lines = new LinkedHashMap<>();
    private @Nullable Line current;

    private static final class Line {
        private final Location location;
        private boolean inThisRun;
        private boolean reached;

        Line(Location location) {
            this.location = location;
        }
    }

    /** The lines of a shader that is not run. */
    static LineCoverage of(IrShader shader) {
        LineCoverage coverage = new LineCoverage();
        shader.instructions().filter(LineCoverage::isCode).forEach(coverage::lineOf);
        return coverage;
    }

    /** A declaration without a value is none, nor is the end of a function, which is never reached where all branches return. */
    private static boolean isCode(Instruction instruction) {
        return instruction instanceof Instruction.Return
                ? instruction.origin().first().text().equals("return")
                : !(instruction instanceof Instruction.Declare declare && declare.undefined());
    }

    private Line lineOf(Instruction instruction) {
        Location at = instruction.origin().location();
        return lines.computeIfAbsent(List.of(at.file(), at.line()), unused -> new Line(at));
    }

    @Override
    public @Nullable Step before(Instruction instruction, ToIntFunction<Value> register) {
        if (!isCode(instruction)) {
            current = null;
            return null;
        }
        Line line = lineOf(instruction);
        boolean covered = line.equals(current);
        current = instruction.blocks().isEmpty() ? line : null;
        if (instruction instanceof Instruction.If branch && branch.then().size() == 1) {
            // A lone jump is compiled with its branch.
            Line then = lineOf(branch.then().get(0));
            int condition = register.applyAsInt(branch.condition());
            return (invocation, r) -> {
                line.inThisRun = true;
                then.inThisRun |= r[condition] != 0;
            };
        }
        return covered ? null : (invocation, r) -> line.inThisRun = true;
    }

    /** Ends a run. What one that did not finish has reached was not compared. */
    void settle(boolean finished) {
        for (Line line : lines.values()) {
            line.reached |= finished && line.inThisRun;
            line.inThisRun = false;
        }
    }

    /** In the order of their files and numbers. */
    List<Evidence.Line> lines(boolean inPort) {
        return lines.values().stream()
                .map(line -> new Evidence.Line(line.location, inPort, line.reached))
                .sorted(Comparator.comparing(
                                (Evidence.Line line) -> line.location().file())
                        .thenComparing(line -> line.location().line()))
                .toList();
    }
}
