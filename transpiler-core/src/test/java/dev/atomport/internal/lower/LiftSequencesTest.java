package dev.atomport.internal.lower;

import static dev.atomport.internal.print.Ports.body;
import static dev.atomport.internal.print.Ports.fromGlsl;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiftSequencesTest {
    /** The HLSL statements on one line, with the lifted atomic abbreviated. */
    private static String lifted(String declarations, String statements) {
        return body(fromGlsl(declarations, statements.replace("NEXT", "atomicAdd(data[0], 1u)")))
                .replaceAll("\\s+", " ")
                .replaceAll("uint previousData\\d*; InterlockedAdd\\(data\\[0], 1u, previousData\\d*\\);", "LIFTED;")
                .replaceAll("previousData\\d*", "old")
                .strip();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
        uint a = 1u; a = a + NEXT;                @ uint a = 1u; LIFTED; a = a + old;
        uint a = data[0] + NEXT;                  @ uint operand = data[0]; LIFTED; uint a = operand + old;
        if (data[1] > 0u && NEXT > 0u) return;    @ if (data[1] > 0u) { LIFTED; if (old > 0u) return; }
        bool b = data[1] > 0u || NEXT > 0u;       @ bool b = data[1] > 0u; if (!b) { LIFTED; b = old > 0u; }
        uint a = data[1] > 0u ? NEXT + 1u : 2u;   @ uint a; if (data[1] > 0u) { LIFTED; a = old + 1u; } else { a = 2u; }
        while (NEXT < 5u) continue;               @ while (true) { LIFTED; if (old >= 5u) break; continue; }
        do data[1]++; while (NEXT < 5u);          @ while (true) { data[1]++; LIFTED; if (old >= 5u) break; }
        switch (NEXT + 1u) { default: break; }    @ LIFTED; switch (old + 1u) { default: break; }
        uint a = 1u; a = a > 0u && a < 3u ? 1u : 2u; @ uint a = 1u; a = a > 0u && a < 3u ? 1u : 2u;
        """)
    void keepsOrderAndConditions(String statements, String expected) {
        assertEquals(expected, lifted("", statements));
    }

    @Test
    void aStepRunsBeforeEachContinueOfItsOwnLoop() {
        assertEquals(
                "for (uint i = 0u; i < 4u;) { if (i == 1u) { LIFTED; i += old; continue; } while (i > 9u) continue; LIFTED; i += old; }",
                lifted(
                        "",
                        "for (uint i = 0u; i < 4u; i += NEXT) {\nif (i == 1u) continue;\nwhile (i > 9u) continue;\n}"));
    }

    @Test
    void aContinueInDoWhileStillTestsTheCondition() {
        assertEquals(
                "for (bool firstPass = true;; firstPass = false) { if (!firstPass) { LIFTED; if (old >= 5u) break; } continue; }",
                lifted("", "do { continue; } while (NEXT < 5u);"));
    }

    @Test
    void onlyACallThatTouchesMemoryIsHeld() {
        String functions = "uint pure() { return 1u; }\nuint reading() { return data[0]; }";
        assertEquals("LIFTED; uint a = pure() + old;", lifted(functions, "uint a = pure() + NEXT;"));
        assertEquals(
                "uint readingResult = reading(); LIFTED; uint a = readingResult + old;",
                lifted(functions, "uint a = reading() + NEXT;"));
    }

    @Test
    void globalsThatNeedStatementsAreSetInOrderAsTheEntryBegins() {
        String globals = "uint first = atomicAdd(data[0], 1u) + 1u;\nuint second = first;\nuint third = 3u;";
        assertEquals("LIFTED; first = old + 1u; second = first; data[1] = third;", lifted(globals, "data[1] = third;"));
    }
}
