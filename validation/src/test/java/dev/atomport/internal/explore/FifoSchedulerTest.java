package dev.atomport.internal.explore;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.api.Test;

class FifoSchedulerTest {
    @Test
    void keepsItsOrderWhileItMovesAndGrows() {
        Scheduler<Integer> turns = new FifoScheduler<>();
        int added = 0;
        int taken = 0;
        for (int round = 0; round < 200; round++) {
            turns.add(added++);
            turns.addAll(new Integer[] {added++, added++});
            for (int i = 0; i < (round < 100 ? 2 : 4); i++) {
                assertEquals(taken++, turns.next());
            }
        }
        assertNull(turns.next());
    }
}
