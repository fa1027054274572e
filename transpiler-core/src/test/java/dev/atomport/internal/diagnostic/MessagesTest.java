package dev.atomport.internal.diagnostic;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class MessagesTest {
    @Test
    void takesArgumentsInTurnOrByNumber() {
        assertEquals("'a' has 3; -E a ports it", Messages.fill("'%s' has %s; -E %1$s ports it", "a", 3));
    }

    @Test
    void anArgumentStaysText() {
        assertEquals("%s %1$s and b", Messages.fill("%s and %s", "%s %1$s", "b"));
    }
}
