package dev.atomport.internal.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.Diagnostic;
import dev.atomport.internal.diagnostic.Refusal;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Exploration;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.Schedule;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EmulatedScheduleTest {
    private static final String TICKETS = "data[atomicAdd(data[20], 1u)] = id;";
    private static final String LOST_UPDATE = "data[0] = data[0] + 1u;";

    @Test
    void theFixedStrategiesKeepTheirOrder() {
        Emulated shader = Emulated.glsl(2, "", TICKETS + TICKETS).groups(2);
        shader.seed(0).gives(0, 0, 1, 1, 2, 2, 3, 3);
        shader.seed(1).gives(3, 3, 2, 2, 1, 1, 0, 0);
        shader.seed(2).gives(0, 1, 0, 1, 2, 3, 2, 3);
    }

    @Test
    void aSeedReplaysItsRunAndOthersDiffer() {
        Emulated shader = Emulated.glsl(4, "", TICKETS).groups(3);
        Set<List<Integer>> orders = new HashSet<>();
        for (int seed = 3; seed < 11; seed++) {
            assertEquals(shader.seed(seed).leaves(12), shader.leaves(12));
            orders.add(shader.leaves(12));
        }
        assertEquals(8, orders.size());
        assertTrue(orders.stream().anyMatch(order -> order.get(0) >= 4), "a later group may go first");
    }

    @Test
    void someSeedsSwitchOnlyAtAtomics() {
        Emulated shader = Emulated.glsl(32, "", LOST_UPDATE);
        assertTrue(shader.seed(3).leaves(1).get(0) < 32);
        assertEquals(List.of(32), shader.seed(5).leaves(1));
    }

    private static Exploration explore(Emulated shader, int mostRuns) {
        return shader.program.explore(shader.resources::copy, shader.dispatch, mostRuns, (result, after) -> true);
    }

    @Test
    void anExhaustiveSearchMakesEachOrderOfConflictingAtomicsOnce() {
        Emulated shader = Emulated.glsl(3, "", "atomicExchange(data[0], id); atomicExchange(data[0], id);");
        assertEquals(new Exploration(90, true), explore(shader, 1000));
        assertEquals(new Exploration(10, false), explore(shader, 10));
    }

    @Test
    void atomicsThatCannotAffectEachOtherAreTriedInOneOrder() {
        String commuting = "atomicAdd(data[0], id); atomicMax(data[1], id); data[2u + id] = atomicOr(data[255], 0u);";
        assertEquals(
                new Exploration(1, true),
                explore(Emulated.glsl(64, "", commuting).groups(3), 1000));
        String pairs = "data[8u + id] = atomicAdd(data[id / 2u], 1u);";
        assertEquals(new Exploration(256, true), explore(Emulated.glsl(16, "", pairs), 1000));
        String phases =
                "if (id == 0u) atomicExchange(data[0], 1u); barrier(); if (id == 1u) atomicExchange(data[0], 2u);";
        assertEquals(new Exploration(1, true), explore(Emulated.glsl(2, "", phases), 1000));
    }

    @Test
    void anExhaustiveSearchFindsEveryOutcomeAndEachReplays() {
        Emulated shader = Emulated.glsl(1, "", "atomicExchange(data[0], atomicOr(data[0], 0u) + 1u);")
                .groups(3);
        Map<List<Integer>, Schedule> outcomes = new HashMap<>();
        shader.program.explore(shader.resources::copy, shader.dispatch, 1000, (result, after) -> {
            outcomes.put(shader.words(after, 1), result.schedule());
            return true;
        });
        assertEquals(Set.of(List.of(1), List.of(2), List.of(3)), outcomes.keySet());
        outcomes.forEach((outcome, schedule) ->
                assertEquals(outcome, shader.seed(schedule.seed()).leaves(1)));
    }

    /** Random schedules know nothing of the reduction, so whatever they come to it must have met. */
    @Test
    void anExhaustiveSearchMissesNoOutcomeOfRandomPrograms() {
        List<String> atomics = List.of(
                "atomicAdd(data[%s], 1u);",
                "atomicMax(data[%s], id);",
                "seen = 8u * seen + atomicOr(data[%s], 0u);",
                "seen = 8u * seen + atomicExchange(data[%s], id + 1u);",
                "if (atomicCompSwap(data[%s], 0u, 2u) == 0u) atomicAdd(data[0], 2u);");
        for (int program = 0; program < 40; program++) {
            SplittableRandom random = new SplittableRandom(program);
            StringBuilder body = new StringBuilder("uint seen = 0u;");
            for (int i = 0; i < 7; i++) {
                String atomic = atomics.get(random.nextInt(atomics.size())).formatted(random.nextInt(2));
                body.append("if (id == " + random.nextInt(4) + "u) { " + atomic + " }"
                        + (random.nextInt(8) == 0 ? "barrier();" : ""));
            }
            Emulated shader =
                    Emulated.glsl(2, "", body + "data[2u + id] = seen;").groups(2);
            Set<List<Integer>> outcomes = new HashSet<>();
            Exploration search =
                    shader.program.explore(shader.resources::copy, shader.dispatch, 10_000, (result, after) -> {
                        outcomes.add(shader.words(after, 6));
                        return true;
                    });
            assertTrue(search.complete(), body::toString);
            for (int seed = 0; seed < 200; seed++) {
                assertTrue(outcomes.contains(shader.seed(seed).leaves(6)), body::toString);
            }
        }
    }

    @Test
    void aSpinWaitForALaterGroupEndsUnderEverySchedule() {
        String chain = "%s atomicExchange(data[id], 1u);";
        Emulated.glsl(2, "", chain.formatted("while (id < 5u && atomicOr(data[id + 1u], 0u) == 0u) {}"))
                .groups(3)
                .alwaysGives(1, 1, 1, 1, 1, 1);
        Emulated.glsl(
                        2,
                        "",
                        chain.formatted(
                                "for (uint spins = 0u; id < 5u && atomicOr(data[id + 1u], 0u) == 0u; spins++) {}"))
                .groups(3)
                .alwaysGives(1, 1, 1, 1, 1, 1);
    }

    @Test
    void aWholeGroupMayPollThroughBarriers() {
        Emulated.glsl(4, "shared uint seen;", """
                if (id == 7u) atomicExchange(data[0], 1u);
                do {
                    barrier();
                    if (gl_LocalInvocationIndex == 0u) seen = atomicOr(data[0], 0u);
                    barrier();
                } while (seen == 0u);
                """).groups(2).alwaysGives(1);
    }

    @Test
    void aDeadlockSaysWhereEachInvocationStands() {
        Emulated shader = Emulated.glsl(
                4,
                "",
                "if (id == 0u)\nwhile (atomicOr(data[0], 0u) == 0u) {}\nbarrier();\natomicExchange(data[0], 1u);");
        for (int seed = -1; seed < 5; seed++) {
            Diagnostic deadlock = shader.seed(seed).finds(Finding.Kind.DEADLOCK);
            assertEquals(List.of(2, 2, 3), Emulated.lines(deadlock));
            assertEquals(
                    "waiting here for the group: invocation (1,0,0) and 2 more",
                    deadlock.related().get(1).message());
        }
    }

    @Test
    void theLoopThatNeverEndsIsBlamedRatherThanOneInsideIt() {
        Emulated shader = Emulated.glsl(
                64,
                "uint sum(uint n) { uint s = 0u; for (uint i = 0u; i < 50u; i++) s += n; return s; }",
                "\nwhile (id < 100u) { atomicAdd(data[0], sum(1u)); barrier(); }");
        shader.dispatch = shader.dispatch.withStepBudget(1_000_000);
        assertEquals(2, shader.finds(Finding.Kind.LIMIT).location().line());
        assertFalse(shader.run().finished());
    }

    @Test
    void variablesCountAgainstTheirLimitOnlyWhileTheirInvocationRuns() {
        String body = "uint many[20000]; many[id] = id; %s atomicMax(data[0], many[id]);";
        Emulated.glsl(1024, "", body.formatted("")).gives(1023);
        assertEquals(
                "too large to emulate: more than 128 MB of variables in one group",
                Emulated.glsl(1024, "", body.formatted("barrier();"))
                        .finds(Finding.Kind.LIMIT)
                        .message());
    }

    @Test
    void whatIsTooLargeIsRefusedBeforeItIsAllocated() {
        assertEquals(
                "emulator-limit",
                assertThrows(Refusal.class, () -> Emulated.glsl(1, "", "uint all[8000000]; all[id] = 1u;"))
                        .diagnostic()
                        .code());
        assertEquals(
                "emulator-limit",
                assertThrows(Refusal.class, () -> Emulated.glsl(1, "shared uint all[8000000];", "all[id] = 1u;"))
                        .diagnostic()
                        .code());
        String samplers = IntStream.range(0, 5000)
                .mapToObj(i -> "uniform sampler2D s" + i + ";")
                .collect(Collectors.joining());
        assertEquals(
                "emulator-limit",
                assertThrows(Refusal.class, () -> Emulated.glsl(1, samplers, ""))
                        .diagnostic()
                        .code());
        Emulated shader = Emulated.glsl(64, "", "");
        shader.dispatch = Dispatch.of(65_535, 65_535, 65_535);
        assertEquals("emulator-limit", shader.finds(Finding.Kind.LIMIT).code());
    }
}
