package dev.atomport.internal.lower;

import static dev.atomport.internal.print.Ports.fromGlsl;
import static dev.atomport.internal.print.Ports.fromHlsl;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Translation;
import org.junit.jupiter.api.Test;

class OrderDeclarationsTest {
    private static void assertInOrder(Translation port, String... pieces) {
        int from = 0;
        for (String piece : pieces) {
            from = port.text().indexOf(piece, from);
            assertTrue(from >= 0, () -> piece + " is out of order in\n" + port.text());
        }
    }

    @Test
    void aMethodPrecedesTheEarlierOneThatCallsIt() {
        Translation port = fromHlsl(
                "struct Pair {\n    uint a;\n    uint outer() { return inner() + 1; }\n    uint inner() { return a; }\n};",
                "Pair pair = { 1 };\ndata[0] = pair.outer();");
        assertInOrder(port, "struct Pair", "nner(Pair", "uter(Pair", "void main");
    }

    @Test
    void theSourcesOrderAndPrototypesAreUntouched() {
        Translation port = fromGlsl(
                "uint late();\nuint early() { return late(); }\nuint unused() { return 2u; }\nuint late() { return 1u; }",
                "data[0] = early();");
        assertInOrder(port, "uint late();", "uint early()", "uint unused()", "uint late() {", "void main");
    }
}
