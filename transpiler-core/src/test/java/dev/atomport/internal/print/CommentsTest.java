package dev.atomport.internal.print;

import static dev.atomport.internal.print.Ports.HLSL_BUFFER;
import static dev.atomport.internal.print.Ports.assertHas;
import static dev.atomport.internal.print.Ports.body;
import static dev.atomport.internal.print.Ports.fromGlsl;
import static dev.atomport.internal.print.Ports.fromHlsl;
import static dev.atomport.internal.print.Ports.of;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class CommentsTest {
    @Test
    void sharedMemoryOfAnotherEntryTakesItsCommentAlong() {
        Translation port = Ports.of("""
RWStructuredBuffer<uint> data : register(u0);
// Only for the other kernel.
groupshared uint scratch;
[numthreads(1, 1, 1)] void other() { scratch = 1; }
[numthreads(1, 1, 1)] void main() { data[0] = 1; }
""", Options.builder());
        Ports.assertLacks("scratch", port);
        Ports.assertLacks("Only for", port);
    }

    @Test
    void commentsStayInEveryPosition() {
        String shared = """
                struct Pair { // opens
                    // above a member
                    uint a; // trails a member

                    uint b; /* trails too */
                    // before the brace
                };

                /**
                 * Above a function.
                 */
                uint sum(uint x, // first
                         /* second */ uint y) {
                    return x /* left */ + // operator
                           y; // trails a statement

                    // before the brace
                } // after the brace
                """;
        assertHas(shared, fromHlsl(shared, "data[0] = sum(1u, 2u);"));
        assertHas(shared, fromGlsl(shared, "data[0] = sum(1u, 2u);"));
    }

    @Test
    void commentsStayInBranchesAndCases() {
        String statements = """
                if (data[0] > 1u) // why
                    data[1] = 1u;
                // otherwise
                else { // opens
                    data[1] = 2u;
                }
                switch (data[2]) {
                    // first
                    case 1u: // one
                        break;
                    default:
                        // nothing
                        break;
                }
                """;
        assertEquals(statements, body(fromHlsl("", statements)));
    }

    @Test
    void aLiftedAtomicStaysBelowItsComment() {
        assertEquals("""
                data[1] = 0u;

                // Takes a ticket.
                uint previousData;
                InterlockedAdd(data[0], 1u, previousData);
                data[2] = previousData * 2u; // doubled
                """, body(fromGlsl("", """
                data[1] = 0u;

                // Takes a ticket.
                data[2] = atomicAdd(data[0], 1u) * 2u; // doubled
                """)));
    }

    @Test
    void theLicenceStaysAtTheTop() {
        String text = of("// Licence.\n\n" + HLSL_BUFFER + "[numthreads(1, 1, 1)] void main() {}\n// The end.")
                .text();
        assertTrue(text.startsWith("// Licence.\n\n#version 450\n"), text);
        assertTrue(text.endsWith("\n// The end.\n"), text);
    }

    @Test
    void aFunctionThatIsCopiedHasItsCommentsOnce() {
        Translation port = fromHlsl("""
                RWStructuredBuffer<uint> other : register(u1);
                // Counts.
                void count(RWStructuredBuffer<uint> bins) { InterlockedAdd(bins[0], 1); /* one */ }
                """, "count(data); count(other);");
        assertEquals(2, port.text().split("atomicAdd").length - 1);
        assertEquals(
                List.of(2, 2),
                List.of(port.text().split("// Counts").length, port.text().split("one \\*/").length));
    }

    @Test
    void unusedHeaderCodeTakesItsCommentsWithIt() {
        Source header = Source.of("h.hlsli", """
                // Header licence.

                // About used.
                uint used() { return 1; }
                // About unused.
                uint unused() { return 2; /* inside unused */ }
                // About UNUSED.
                #define UNUSED 3
                """);
        Translation port = of(
                "#include \"h.hlsli\"\n" + HLSL_BUFFER + "[numthreads(1, 1, 1)] void main() { data[0] = used(); }",
                Options.builder().includes((path, includer) -> Optional.of(header)));
        assertHas("// Header licence.\n\n// About used.\nuint used()", port);
        assertFalse(port.text().toLowerCase(Locale.ROOT).contains("unused"), port.text());
    }

    @Test
    void aContinuedCommentCannotSwallowCode() {
        assertEquals(
                "// one\n// two\ndata[0] = 1u;\n",
                body(fromHlsl("", "// one \\\ntwo\ndata[0] = 1;")).replaceAll("(?m)^ +", ""));
    }
}
