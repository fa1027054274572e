package dev.atomport.internal.lower.hlsl;

import org.junit.jupiter.api.Test;

class GatherTemporariesTest {
    private static final String SHARED = "shared uint u; shared int s; uint a;";

    @Test
    void thoseOfOneStatementAndTypeAreDeclaredTogether() {
        HlslPort.compute(SHARED, "a = atomicAdd(u, 1u) + uint(atomicAdd(s, 1)) + atomicOr(u, 2u);")
                .has("uint previousU, previousU2; InterlockedAdd(u, 1u, previousU); int previousS;");
    }

    @Test
    void thoseOfTwoStatementsAreNot() {
        HlslPort.compute(SHARED, "a += atomicAdd(u, 1u); a += atomicOr(u, 2u);")
                .has("a += previousU; uint previousU2;");
    }

    @Test
    void unusedResultsShareAVariable() {
        HlslPort.compute(SHARED, "if (a > 0u) atomicExchange(u, 1u); atomicExchange(s, 2);")
                .has(
                        "{ uint unused; if (a > 0u) InterlockedExchange(u, 1u, unused); InterlockedExchange(s, 2, unused); }");
    }

    @Test
    void aSingleOneStaysByItsCall() {
        HlslPort.compute(SHARED, "a = 1u; atomicExchange(u, 1u);").has("a = 1u; uint unused;");
    }
}
