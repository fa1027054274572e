package dev.atomport.internal.emulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Finding;
import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.memory.Assumption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MemoryModelAgreementTest {
    private static final int PROGRAMS = Integer.getInteger("litmus", 500);

    private static Emulated compile(Litmus litmus) {
        StringBuilder declarations = new StringBuilder("#pragma use_vulkan_memory_model\n");
        declarations.append("layout(r32ui, binding = 2) uniform uimage2D flagImage;\n");
        for (int view = 0; view < Litmus.QUALIFIERS.size(); view++) {
            declarations.append("layout(binding = 1) %s buffer X%2$s { uint x%2$s; };\n"
                    .formatted(Litmus.QUALIFIERS.get(view), view));
        }
        Emulated shader = Emulated.glsl(Litmus.GROUP_SIZE, declarations.toString(), litmus.body());
        Resource variable = Resource.buffer(new byte[Integer.BYTES]);
        IntStream.range(0, Litmus.QUALIFIERS.size()).forEach(view -> shader.bind("X" + view, variable));
        TexelFormat format = TexelFormat.suiting(
                Objects.requireNonNull(shader.slot("flagImage").texture()));
        shader.bind(
                "flagImage",
                Resource.image(new byte[8 * format.bytes()], format, new ImageShape(ImageShape.View.D2, 8, 1, 1)));
        shader.dispatch = Dispatch.of(2, 1, 1).withSubgroupSize(2).checkingRaces(Assumption.NONE);
        return shader;
    }

    @Test
    void theClocksFindARaceExactlyWhereTheAxiomsHaveOne() {
        int racy = 0;

        List<String> disagreements = new ArrayList<>();
        for (int seed = 0; seed < PROGRAMS; seed++) {
            Litmus litmus = new Litmus(seed);
            LitmusAxioms axioms = new LitmusAxioms(litmus);
            boolean races = axioms.races();
            List<Finding> findings = compile(litmus).run().findings();
            racy += races ? 1 : 0;

            if (races == findings.isEmpty()) {
                disagreements.add("seed " + seed
                        + (races
                                ? " races:\n"
                                : " has no race, but "
                                        + findings.get(0).diagnostic().message() + ":\n") + litmus.body());
            }
        }
        assertEquals(
                List.of(),
                disagreements.stream()
                        .sorted(Comparator.comparing(String::length))
                        .limit(5)
                        .toList(),
                disagreements.size() + " disagree");
        assertTrue(racy > PROGRAMS / 5 && racy < PROGRAMS * 4 / 5, racy + " race");
    }
}
