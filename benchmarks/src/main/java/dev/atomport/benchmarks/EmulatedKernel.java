package dev.atomport.benchmarks;

import dev.atomport.Options;
import dev.atomport.Source;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.emulator.Program;
import dev.atomport.internal.emulator.host.BoundResources;
import dev.atomport.internal.emulator.host.Bytes;
import dev.atomport.internal.emulator.host.Dispatch;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.memory.Assumption;
import dev.atomport.internal.pipeline.ShaderReader;
import dev.atomport.internal.tree.Shader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** A kernel of a million invocations over the keys 0, 1, 2 and so on, which leaves 256 totals. */
final class EmulatedKernel {
    static final int INVOCATIONS = 1 << 20;
    static final int GROUP_SIZE = 256;
    static final int TOTALS = 256;

    /** The words of its keys, its totals and, if it has one, its table. */
    private static final List<Integer> WORDS = List.of(INVOCATIONS, TOTALS, 2 * INVOCATIONS);

    final Source source;
    final Program program;

    EmulatedKernel(String name) throws IOException {
        source = Source.of(name + ".comp", text(name + ".comp"));
        Diagnostics diagnostics = new Diagnostics();
        Shader shader = ShaderReader.read(source, Options.defaults(), diagnostics);
        program = Program.compile(
                Objects.requireNonNull(shader, () -> diagnostics.list().toString()));
    }

    /**
     * Runs the kernel that is named once, checking for races if a second argument says so. Prints a line with the seconds
     * that the dispatch took, and one with its totals.
     */
    public static void main(String[] arguments) throws IOException {
        EmulatedKernel kernel = new EmulatedKernel(arguments[0]);
        BoundResources resources = kernel.resources();
        long start = System.nanoTime();
        kernel.run(resources, Boolean.parseBoolean(arguments[1]));
        System.out.println((System.nanoTime() - start) / 1e9);
        System.out.println(kernel.totals(resources));
    }

    static String text(String file) throws IOException {
        try (InputStream in = Objects.requireNonNull(EmulatedKernel.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    static Dispatch dispatch() {
        return Dispatch.of(INVOCATIONS / GROUP_SIZE, 1, 1);
    }

    /** The words of each buffer. */
    List<Integer> sizes() {
        return WORDS.subList(0, program.slots().size());
    }

    /** A job with the same buffers, which expects a list of totals. */
    String job(String totals) {
        List<String> resources = new ArrayList<>();
        for (ResourceSlot slot : program.slots()) {
            String data = slot.binding() == 0 ? ", \"range\": {}" : "";
            resources.add("{\"name\": \"" + slot.name() + "\", \"count\": " + WORDS.get(slot.binding()) + data + "}");
        }
        return "{\"groups\": [" + dispatch().groupsX() + "], \"resources\": " + resources
                + ", \"expect\": [{\"name\": \"totals\", \"data\": " + totals + "}]}";
    }

    BoundResources resources() {
        BoundResources resources = new BoundResources();
        for (ResourceSlot slot : program.slots()) {
            byte[] bytes = new byte[WORDS.get(slot.binding()) * Integer.BYTES];
            for (int key = 0; key < INVOCATIONS && slot.binding() == 0; key++) {
                Bytes.writeInt(bytes, key * Integer.BYTES, key);
            }
            resources.bind(slot, 0, Resource.buffer(bytes));
        }
        return resources;
    }

    void run(BoundResources resources, boolean checksRaces) {
        RunResult result = program.run(resources, checksRaces ? dispatch().checkingRaces(Assumption.NONE) : dispatch());
        if (!result.findings().isEmpty()) {
            throw new IllegalStateException(
                    result.findings().get(0).diagnostic().toString());
        }
    }

    List<Integer> totals(BoundResources resources) {
        byte[] bytes = Objects.requireNonNull(resources.resource(program.slots().get(1), 0))
                .bytes();
        return IntStream.range(0, TOTALS)
                .mapToObj(i -> Bytes.readInt(bytes, i * Integer.BYTES))
                .toList();
    }
}
