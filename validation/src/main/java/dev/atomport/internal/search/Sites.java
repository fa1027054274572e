package dev.atomport.internal.search;

import dev.atomport.internal.emulator.Probe;
import dev.atomport.internal.emulator.host.RunResult;
import dev.atomport.internal.emulator.host.SplitMix;
import dev.atomport.internal.emulator.machine.Invocation;
import dev.atomport.internal.emulator.machine.RunLimits;
import dev.atomport.internal.emulator.machine.Step;
import dev.atomport.internal.ir.Address;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.job.RunRecord;
import dev.atomport.internal.search.concolic.Comparisons;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.builtins.TextureOp;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Watches a shader's comparisons, branches, reads and assignments. */
final class Sites implements Probe {
    private static final long WORD = 0xFFFF_FFFFL;

    private final List<Site> all = new ArrayList<>();
    private final IdentityHashMap<Instruction, Site> byInstruction = new IdentityHashMap<>();

    /** The invocations of the current run that have passed the target, by their indices in a group. */
    private final BitSet pastTarget = new BitSet();

    private Sample sample = Sample.ALL;
    private int barriers;
    private int started;

    List<Site> all() {
        return all;
    }

    @Nullable
    Site of(Instruction instruction) {
        return byInstruction.get(instruction);
    }

    /** How often the last run passed a site. */
    long passes() {
        return all.stream().mapToLong(site -> site.count).sum();
    }

    /** How many the last run began. */
    int invocations() {
        return started;
    }

    /** How many sites the last run reached. */
    int breadth() {
        return (int) all.stream().filter(site -> site.count > 0).count();
    }

    /** How many barriers the first invocation of the last run came to. */
    int barriers() {
        return barriers;
    }

    /** About the step budget that the last run needed. Invocations that wait for each other share a few budgets. */
    long budgetFor(RunRecord run) {
        long steps = run.results().stream().mapToLong(RunResult::steps).sum();
        return 1 + steps / Math.max(1, Math.min(started, RunLimits.SHARED_BUDGETS));
    }

    /** Before each run. */
    void reset(Sample next) {
        sample = next;
        barriers = 0;
        started = 0;
        all.forEach(Site::reset);
        pastTarget.clear();
    }

    /** The index of an invocation that passed the target in the last run, or 0. */
    int witness(SplitMix random) {
        return pastTarget.isEmpty() ? 0 : pastTarget.nextSetBit(random.below(pastTarget.length()));
    }

    private void visit(Site site, Invocation invocation) {
        site.count++;
        if (site.marksTarget) {
            pastTarget.set(invocation.index());
        }
    }

    private void approachBranch(Site site, int way, double distance, double a, double b, Invocation invocation) {
        site.approach(way, distance, a, b, invocation.index());
        if (pastTarget.get(invocation.index())) {
            site.approach(site.ways + way, distance, a, b, invocation.index());
        }
    }

    @Override
    public Step first() {
        return (invocation, r) -> {
            if (!sample.test(invocation.index())) {
                invocation.finish();
            } else {
                started++;
            }
        };
    }

    @Override
    public @Nullable Step before(Instruction instruction, ToIntFunction<Value> register) {
        int[] operands = instruction.operands().stream().mapToInt(register).toArray();
        if (instruction instanceof Instruction.Compute compute) {
            return Comparisons.isOne(compute.op()) ? comparison(compute, operands[0], operands[1]) : null;
        } else if (instruction instanceof Instruction.Barrier) {
            return (invocation, r) -> barriers += invocation.number() == 0 ? 1 : 0;
        } else if (instruction instanceof Instruction.If) {
            return branch(add(instruction, 2), operands[0]);
        } else if (instruction instanceof Instruction.Switch) {
            return choice(add(instruction, operands.length - 1), operands);
        } else if (instruction instanceof Instruction.Load load) {
            return access(add(load, 0), load.address(), register);
        } else if (instruction instanceof Instruction.Atomic atomic) {
            Site site = add(atomic, 0);
            Step access = access(site, atomic.address(), register);
            return (invocation, r) -> {
                access.run(invocation, r);
                site.digest += digest(r, operands, 1);
            };
        } else if (instruction instanceof Instruction.Texture lookup) {
            Site site = add(lookup, 0);
            int handle =
                    register.applyAsInt(lookup.argument(TextureOp.Role.TEXTURE).get(0));
            return (invocation, r) -> {
                visit(site, invocation);
                site.read(r[handle], 0, invocation.index());
            };
        }
        boolean assigns = instruction instanceof Instruction.Move
                || instruction instanceof Instruction.Store
                || instruction instanceof Instruction.StoreLocal
                || instruction instanceof Instruction.Return
                || instruction instanceof Instruction.Output
                || instruction instanceof Instruction.Input;
        return assigns && operands.length > 0 ? assignment(instruction, operands) : null;
    }

    private Site add(Instruction instruction, int ways) {
        Site site = new Site(instruction, ways);
        all.add(site);
        byInstruction.put(instruction, site);
        return site;
    }

    /** Only the low words count, so that it does not matter whether they have a sign. */
    private static long digest(long[] r, int[] operands, int first) {
        long hash = 1;
        for (int i = first; i < operands.length; i++) {
            hash = hash * 0x9E3779B97F4A7C15L + (r[operands[i]] & WORD);
        }
        return SplitMix.mix(hash);
    }

    /** Its ways are those of {@link Comparisons}. */
    private Step comparison(Instruction.Compute compute, int left, int right) {
        boolean orders = Comparisons.orders(compute.op());
        ScalarKind kind = compute.operands().get(0).kind();
        Site site = add(compute, orders && kind.isInteger() ? 3 : 2);
        int[] operands = {left, right};
        return (invocation, r) -> {
            visit(site, invocation);
            site.digest += digest(r, operands, 0);
            double a = kind.decode(r[left]);
            double b = kind.decode(r[right]);
            double gap = Math.abs(a - b) + Double.MIN_NORMAL;
            site.approach(0, (orders ? a < b : a != b) ? 0 : gap, a, b, invocation.index());
            site.approach(1, (orders ? a > b : a == b) ? 0 : gap, a, b, invocation.index());
            if (site.distances.length > 2) {
                site.approach(2, a == b ? 0 : gap, a, b, invocation.index());
            }
        };
    }

    /** Way 1 is that of a true condition. */
    private Step branch(Site site, int condition) {
        return (invocation, r) -> {
            visit(site, invocation);
            site.digest += SplitMix.mix(2L * invocation.index() + r[condition]);
            approachBranch(site, 0, r[condition] == 0 ? 0 : Site.FAR, 0, 0, invocation);
            approachBranch(site, 1, r[condition] == 0 ? Site.FAR : 0, 0, 0, invocation);
        };
    }

    private Step choice(Site site, int[] operands) {
        return (invocation, r) -> {
            visit(site, invocation);
            for (int way = 0; way + 1 < operands.length; way++) {
                double selector = (double) r[operands[0]];
                double label = (double) r[operands[way + 1]];
                approachBranch(site, way, Math.abs(selector - label), selector, label, invocation);
            }
        };
    }

    private Step access(Site site, Address address, ToIntFunction<Value> register) {
        int handle = register.applyAsInt(address.resource());
        int base = address instanceof Address.Bytes bytes ? register.applyAsInt(bytes.base()) : -1;
        boolean given = site.isInput();
        return (invocation, r) -> {
            visit(site, invocation);
            if (given) {
                site.read(r[handle], base < 0 ? 0 : r[base], invocation.index());
            }
        };
    }

    /** That of a float has one way: to be a number other than zero, which is what lets a difference through. */
    private Step assignment(Instruction instruction, int[] operands) {
        int first = instruction instanceof Instruction.Store store
                ? store.address().operands().size()
                : 0;
        ScalarKind kind = instruction
                .operands()
                .get(instruction instanceof Instruction.Store ? first : operands.length - 1)
                .kind();
        int watched = operands[instruction instanceof Instruction.Store ? first : operands.length - 1];
        Site site = add(instruction, kind.isFloating() ? 1 : 0);
        return (invocation, r) -> {
            visit(site, invocation);
            site.digest += digest(r, operands, first);
            if (site.distances.length > 0 && site.distances[0] > 0) {
                double value = kind.decode(r[watched]);
                site.approach(0, Double.isFinite(value) && value != 0 ? 0 : Site.FAR, 0, 0, invocation.index());
            }
        };
    }
}
