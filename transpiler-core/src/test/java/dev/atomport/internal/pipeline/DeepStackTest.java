package dev.atomport.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Atomport;
import dev.atomport.Options;
import dev.atomport.Source;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DeepStackTest {
    private static final long SMALL_STACK = 160 << 10;

    @Test
    void portsAShortButDeepShaderForACallerWithLittleStack() throws InterruptedException {
        String text = "#version 450\nbuffer Data { int data[]; };\nvoid main() { data[0] = " + "~".repeat(3000)
                + "data[1]; }\n";
        Source source = Source.of("deep.comp", text);
        // Loads the classes first: one whose initialiser overflows the stack could never be used again.
        String expected = DeepStack.call(() -> Atomport.translate(source, Options.defaults()))
                .text();
        List<String> ports = new ArrayList<>();
        Thread caller = new Thread(
                null,
                () -> ports.add(Atomport.translate(source, Options.defaults()).text()),
                "caller",
                SMALL_STACK);
        caller.start();
        caller.join();
        assertTrue(expected.contains("~~~data[1]"));
        assertEquals(List.of(expected), ports);
    }

    @Test
    void changesThreadsOnlyForLongTexts() {
        assertSame(Thread.currentThread(), DeepStack.callFor(100, Thread::currentThread));
        assertNotSame(Thread.currentThread(), DeepStack.callFor(1 << 20, Thread::currentThread));
    }
}
