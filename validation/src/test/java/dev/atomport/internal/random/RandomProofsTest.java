package dev.atomport.internal.random;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

/** {@code -Dproof.shaders} sets how many shaders are tried, each with up to 30 mutants, and {@code -Dproof.seed} the first. */
class RandomProofsTest {
    private static final int DECISIONS = 500;
    private static final int MUTANTS = 30;

    @Test
    void whatIsProvedNeverDiffersInARun() {
        ProofTrial trial = new ProofTrial();
        long first = Long.getLong("proof.seed", 0);
        for (int i = 0; i < Integer.getInteger("proof.shaders", 12); i++) {
            trial.run(first + i, DECISIONS, MUTANTS);
        }
        String counts = trial.provedPorts + " of " + trial.ports + " ports and " + trial.provedMutants + " of "
                + trial.mutants + " mutants are proved";
        System.out.println(counts);
        assertEquals(List.of(), trial.unported, "seeds whose shaders have no port that can be read");
        assertTrue(2 * trial.provedPorts > trial.ports && trial.provedMutants > 0, counts);
    }
}
