package dev.atomport.internal.compare;

import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.ir.StageVariable;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Shader;
import java.util.List;

/** The subgroup sizes under which a shader has to be right. */
final class SubgroupSizes {
    private static final List<Integer> ON_DEVICES = List.of(4, 8, 16, 32, 64, 128);

    private SubgroupSizes() {}

    /** All that devices have, or those that {@code [WaveSize]} leaves. The tree drops it, so it is sought among the tokens. */
    static List<Integer> allowed(Shader shader) {
        List<Token> tokens = shader.text().tokens();
        for (int i = shader.entry().origin().first().index(); i >= 1 && !endsDeclaration(tokens.get(i)); i--) {
            if (tokens.get(i).text().equalsIgnoreCase("WaveSize")
                    && tokens.get(i - 1).is("[")) {
                int least = size(tokens.get(i + 2));
                int most = tokens.get(i + 3).is(",") ? size(tokens.get(i + 4)) : least;
                List<Integer> within = ON_DEVICES.stream()
                        .filter(size -> size >= least && size <= most)
                        .toList();
                return within.isEmpty() ? ON_DEVICES : within;
            }
        }
        return ON_DEVICES;
    }

    private static boolean endsDeclaration(Token token) {
        return token.is(";") || token.is("}");
    }

    private static int size(Token token) {
        return ON_DEVICES.stream()
                .filter(size -> token.text().matches(size + "[uU]?"))
                .findFirst()
                .orElse(0);
    }

    /** The sizes that are worth trying. A shader that only waits is at its worst where most lanes are in lockstep. */
    static List<Integer> toTry(Program program) {
        IrShader ir = program.ir();
        List<Integer> allowed = allowed(program.shader());
        if (ir.inputs().stream()
                        .map(StageVariable::system)
                        .anyMatch(value -> value != null && value.name().contains("SUBGROUP"))
                || program.has(SubgroupSizes::usesSubgroups)) {
            return allowed;
        }
        int invocations = program.groupSize().stream().reduce(1, (a, b) -> a * b);
        boolean spansSubgroups = invocations > Dispatch.DEFAULT_SUBGROUP_SIZE;
        return program.waitsOnAtomics() && spansSubgroups ? List.of(allowed.get(allowed.size() - 1)) : List.of();
    }

    private static boolean usesSubgroups(Instruction instruction) {
        if (instruction instanceof Instruction.Barrier barrier) {
            return barrier.execution() == Ordering.Scope.SUBGROUP
                    || barrier.memory().scope() == Ordering.Scope.SUBGROUP;
        }
        return instruction instanceof Instruction.Subgroup
                || (instruction instanceof Instruction.Atomic atomic
                        && atomic.ordering().scope() == Ordering.Scope.SUBGROUP);
    }
}
