package dev.atomport.internal.lower;

import static dev.atomport.internal.print.Ports.assertLacks;
import static dev.atomport.internal.print.Ports.fromHlsl;
import static dev.atomport.internal.print.Ports.messages;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.atomport.Atomport;
import dev.atomport.Diagnostic;
import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.Translation;
import java.util.List;
import org.junit.jupiter.api.Test;

class DropRefusedTest {
    private static final String TRACING = """
            // Traces.
            void trace() { RayQuery<RAY_FLAG_NONE> query; }
            void indirectly() { trace(); }
            """;

    @Test
    void whatTheEntryDoesNotReachIsLeftOutWithAWarning() {
        Translation port = fromHlsl(TRACING, "data[0] = 1;");
        assertLacks("race", port);
        assertLacks("indirectly", port);
        assertEquals(2, messages(port, "left-out").size());
    }

    @Test
    void anErrorInTheEntryDoesNotHideOneInWhatItCalls() {
        Source source = Source.of(
                "a.hlsl",
                "void f() { a = 1; }\nvoid idle() { b = 1; }\n[numthreads(1, 1, 1)] void main() { c = 1; f(); }");
        List<Diagnostic> errors = Atomport.translate(source, Options.defaults()).diagnostics();
        assertEquals(
                List.of(1, 3),
                errors.stream().map(error -> error.location().line()).toList());
    }

    @Test
    void whatItReachesIsAnErrorThatShowsTheWayThere() {
        Source source = Source.of("a.hlsl", TRACING + "[numthreads(1, 1, 1)] void main() { indirectly(); }");
        Translation port = Atomport.translate(source, Options.defaults());
        assertFalse(port.succeeded());
        Diagnostic error = port.diagnostics().get(0);
        assertEquals(2, error.location().line());
        assertEquals("a.hlsl:3:21", error.related().get(0).location().toString());
    }
}
