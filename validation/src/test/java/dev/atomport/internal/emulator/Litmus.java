package dev.atomport.internal.emulator;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A random program that hands a variable from invocation to invocation, mostly but not always with enough synchronisation. It
 * has two groups of two subgroups of two, one barrier, and no branch on a value, so a run in order makes {@link #events} in
 * their order.
 */
final class Litmus {
    static final int BUFFER = 1;
    static final int IMAGE = 2;
    static final int SUBGROUP = 1;
    static final int WORKGROUP = 2;
    static final int DEVICE = 3;
    static final int GROUP_SIZE = 4;

    /** From private to coherent on the device. Each is a view of the one variable, number 0. */
    static final List<String> QUALIFIERS =
            List.of("", "nonprivate", "subgroupcoherent", "workgroupcoherent", "devicecoherent");

    private static final List<String> SCOPES = List.of("", "gl_ScopeSubgroup", "gl_ScopeWorkgroup", "gl_ScopeDevice");

    final List<Operation> events = new ArrayList<>();
    private final SplittableRandom random;
    private final StringBuilder code = new StringBuilder();

    /** An access, fence or barrier. A fence has no variable, and so -1. */
    static final class Operation {
        int number;
        int invocation;
        int variable = -1;
        int storage;
        int scope;
        int semantics;
        boolean reads;
        boolean writes;
        boolean atomic;
        boolean isPrivate;
        boolean acquires;
        boolean releases;
        boolean makesAvailable;
        boolean makesVisible;
        boolean barrier;
    }

    Litmus(long seed) {
        random = new SplittableRandom(seed);
        List<Integer> turns = random.ints(0, 4 * GROUP_SIZE)
                .distinct()
                .limit(2 + random.nextInt(3))
                .sorted()
                .boxed()
                .toList();
        long barrierSeed = random.nextLong();
        StringBuilder[] phases = {new StringBuilder(), new StringBuilder()};
        String barrier = "";
        int flagStorage = 0;
        for (int turn = 0; turn < 4 * GROUP_SIZE; turn++) {
            int first = turn / (2 * GROUP_SIZE) * GROUP_SIZE;
            for (int i = 0; i < GROUP_SIZE && turn % (2 * GROUP_SIZE) == GROUP_SIZE; i++) {
                barrier = barrier(first + i, new SplittableRandom(barrierSeed));
            }
            int link = turns.indexOf(turn);
            if (link >= 0) {
                int invocation = first + turn % GROUP_SIZE;
                flagStorage = take(invocation, link, link == turns.size() - 1, flagStorage);
                phases[turn / GROUP_SIZE % 2].append("if (id == " + invocation + "u) {\n" + code + "}\n");
                code.setLength(0);
            }
        }
        code.append(phases[0]).append(barrier).append(phases[1]);
    }

    String body() {
        return "uint sum = 0u;\n" + code;
    }

    /** One invocation's turn. The storage class of the flag that it reads is given, and that of the one it writes returned. */
    private int take(int invocation, int link, boolean last, int flagStorage) {
        boolean relays = link > 0 && !last && random.nextInt(4) == 0;
        if (link > 0 && random.nextInt(6) > 0) {
            boolean fenced = random.nextBoolean();
            atomic(invocation, link, flagStorage, true, relays || random.nextInt(4) == 0, !fenced);
            if (fenced) {
                fence(invocation, true);
            }
        }
        if (link == 0 || last || random.nextInt(6) == 0) {
            data(invocation, link == 0 ? random.nextInt(5) > 0 : random.nextInt(3) == 0);
        }
        int storage = random.nextInt(3) == 0 ? IMAGE : BUFFER;
        if (!last) {
            boolean fenced = random.nextBoolean();
            if (fenced) {
                fence(invocation, false);
            }
            atomic(invocation, link + 1, storage, random.nextInt(4) == 0, true, !fenced);
        }
        if (relays) {
            // The next reads the same flag, at the end of a release sequence or after a store that has ended it.
            atomic(invocation, link + 1, storage, random.nextBoolean(), true, false);
        }
        return storage;
    }

    private Operation add(int invocation) {
        Operation operation = new Operation();
        operation.number = events.size();
        operation.invocation = invocation;
        events.add(operation);
        return operation;
    }

    private void data(int invocation, boolean writes) {
        if (random.nextInt(6) == 0) {
            atomic(invocation, 0, BUFFER, !writes || random.nextBoolean(), writes, random.nextBoolean());
            return;
        }
        int view = random.nextInt(12) == 0 ? 0 : 1 + random.nextInt(QUALIFIERS.size() - 1);
        Operation access = add(invocation);
        access.variable = 0;
        access.storage = BUFFER;
        access.writes = writes;
        access.reads = !writes;
        access.isPrivate = view == 0;
        access.scope = Math.max(0, view - 1);
        code.append(writes ? "x" + view + " = 1u;\n" : "sum += x" + view + ";\n");
    }

    private static int scope(SplittableRandom random) {
        return random.nextInt(5) > 0 ? DEVICE : random.nextInt(3) > 0 ? WORKGROUP : SUBGROUP;
    }

    private static String semantics(Operation operation, boolean acquires, boolean releases, SplittableRandom random) {
        operation.acquires = acquires;
        operation.releases = releases;
        operation.makesAvailable = releases && random.nextInt(3) > 0;
        operation.makesVisible = acquires && random.nextInt(3) > 0;
        if (!acquires && !releases) {
            return SCOPES.get(operation.scope) + ", 0, 0";
        }
        operation.semantics = random.nextInt(4) > 0 ? BUFFER | IMAGE : random.nextInt(3) > 0 ? BUFFER : IMAGE;
        return SCOPES.get(operation.scope) + ", 0"
                + ((operation.semantics & BUFFER) == 0 ? "" : " | gl_StorageSemanticsBuffer")
                + ((operation.semantics & IMAGE) == 0 ? "" : " | gl_StorageSemanticsImage")
                + ", gl_Semantics" + (acquires ? "Acquire" : "") + (releases ? "Release" : "")
                + (operation.makesAvailable ? " | gl_SemanticsMakeAvailable" : "")
                + (operation.makesVisible ? " | gl_SemanticsMakeVisible" : "");
    }

    private void atomic(int invocation, int variable, int storage, boolean reads, boolean writes, boolean orders) {
        Operation atomic = add(invocation);
        atomic.variable = variable;
        atomic.storage = storage;
        atomic.atomic = true;
        atomic.reads = reads;
        atomic.writes = writes;
        atomic.scope = scope(random);
        String rest = semantics(atomic, orders && reads, orders && writes, random);
        String place = storage == IMAGE
                ? "flagImage, ivec2(" + variable + ", 0)"
                : variable == 0 ? "x0" : "data[" + variable + "]";
        code.append((storage == IMAGE ? "imageAtomic" : "atomic") + (!writes ? "Load" : reads ? "Add" : "Store") + "("
                + place + (writes ? ", 1u, " : ", ") + rest + ");\n");
    }

    private void fence(int invocation, boolean acquires) {
        Operation fence = add(invocation);
        fence.scope = scope(random);
        boolean both = random.nextInt(4) == 0;
        code.append("memoryBarrier(" + semantics(fence, both || acquires, both || !acquires, random) + ");\n");
    }

    private String barrier(int invocation, SplittableRandom alike) {
        Operation barrier = add(invocation);
        barrier.barrier = true;
        barrier.scope = alike.nextBoolean() ? WORKGROUP : scope(alike);
        int kind = alike.nextInt(6);
        return "controlBarrier(gl_ScopeWorkgroup, " + semantics(barrier, kind > 2, kind > 3 || kind == 2, alike)
                + ");\n";
    }
}
