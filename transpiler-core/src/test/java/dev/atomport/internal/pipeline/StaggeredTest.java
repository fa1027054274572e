package dev.atomport.internal.pipeline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StaggeredTest {
    private static final List<Integer> ITEMS = IntStream.range(0, 500).boxed().toList();

    /** Each item in the order of its conclusion, with how many had been concluded when it began. */
    private static List<List<Integer>> record(List<Integer> items, Executor workers) {
        List<List<Integer>> concluded = new ArrayList<>();
        Staggered.run(
                items,
                item -> {
                    int known = concluded.size();
                    return () -> () -> concluded.add(List.of(item, known));
                },
                workers);
        return concluded;
    }

    @Test
    void takesEachItemOnce() {
        for (int count : new int[] {0, 1, 2, 3, 256, 500}) {
            List<Integer> some = ITEMS.subList(0, count);
            assertEquals(
                    some,
                    record(some, Runnable::run).stream()
                            .map(step -> step.get(0))
                            .sorted()
                            .toList());
        }
    }

    @Test
    void neighboursAreFarApartAndTheFourthKnowsOfTheFirst() {
        assertEquals(
                List.of(List.of(0, 0), List.of(256, 0), List.of(128, 0), List.of(384, 1)),
                record(ITEMS, Runnable::run).subList(0, 4));
    }

    @Test
    void threadsChangeNothing() {
        ExecutorService workers = Executors.newFixedThreadPool(8);
        try {
            assertEquals(record(ITEMS, Runnable::run), record(ITEMS, workers));
        } finally {
            workers.shutdownNow();
        }
    }

    @Test
    void aFailureReachesTheCaller() {
        assertThrows(
                ArithmeticException.class,
                () -> Staggered.run(
                        List.of(0),
                        item -> () -> {
                            throw new ArithmeticException();
                        },
                        Runnable::run));
    }
}
