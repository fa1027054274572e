package dev.atomport.cli.output;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class ProgressTest {
    @Test
    void theBarGivesWayToMessagesAndIsErasedAtTheEnd() throws InterruptedException {
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        PrintStream terminal = new PrintStream(screen, true, StandardCharsets.UTF_8);
        try (Progress progress = new Progress(terminal, 4)) {
            progress.step();
            for (int polls = 0; !screen.toString(StandardCharsets.UTF_8).contains("1/4"); polls++) {
                assertTrue(polls < 6000, "the bar is never drawn");
                Thread.sleep(10);
            }
            progress.above(() -> terminal.print("message\n"));
        }
        String shown = screen.toString(StandardCharsets.UTF_8);
        assertTrue(shown.contains("\r\u001b[Kmessage\n\r\u001b[K  25%"), shown);
        assertTrue(shown.endsWith("\r\u001b[K"), shown);
    }
}
