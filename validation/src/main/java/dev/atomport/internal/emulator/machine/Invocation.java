package dev.atomport.internal.emulator.machine;

import dev.atomport.internal.emulator.host.EventObserver;
import dev.atomport.internal.emulator.host.Pointee;
import dev.atomport.internal.emulator.image.Lookup;
import dev.atomport.internal.explore.Scheduler;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.memory.Fence;
import dev.atomport.internal.memory.InvocationClocks;
import dev.atomport.internal.memory.Scopes;
import dev.atomport.internal.tree.ScalarKind;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One invocation: a program counter and registers. Its public methods are what a {@link Step} may do. */
public final class Invocation {
    /** The passes of a loop that reads memory after which other invocations get a time slice. */
    private static final int PASSES_PER_SLICE = 1024;
    /** A discarded fragment goes on only for its neighbours' derivatives, and may have left a loop that way. */
    private static final long HELPER_BUDGET = 100_000;

    private static final long[] NO_FRAME = {};

    final Machine machine;
    final Group group;
    final int index;
    final InvocationClocks clocks;
    private final int[] localId = new int[3];
    private final Memory[] firstElements;
    long[] registers = NO_FRAME;
    int pc;
    State state = State.FINISHED;
    int lastReturn;
    long budget;
    boolean helper;
    boolean exclusive;

    @Nullable
    Collective awaited;

    /** Of the barrier at which it waits. */
    Fence fence = Fence.NONE;

    /** The widest scope of a fence that its next atomic may pass on, as one of {@link Scopes}. */
    int released;

    /** The prefetcher that runs it, if it is no real invocation. */
    @Nullable
    Prefetcher prefetcher;

    private @Nullable LateAtomic late;
    private long quantum;
    private int passes;

    /** Why an invocation last stopped, unless it is running. */
    enum State {
        RUNNING,

        /** It stands before an access. */
        PAUSED,
        /** It has looped for a whole time slice. */
        YIELDED,
        /** Its loop will repeat itself until memory changes. */
        SPINNING,
        AT_BARRIER,
        AT_COLLECTIVE,
        OVER_BUDGET,
        FINISHED
    }

    Invocation(Machine machine, Group group, int index) {
        this.machine = machine;
        this.group = group;
        this.index = index;
        this.clocks = new InvocationClocks(group.clocks, index);
        this.firstElements = group.firstElements;
        for (int axis = 0; axis < localId.length; axis++) {
            localId[axis] = machine.grid.localId(index, axis);
        }
    }

    /** Starts an invocation. */
    void begin(long[] frame, int start, long steps) {
        registers = frame;
        pc = start;
        budget = steps;
        passes = 0;
        released = Scopes.INVOCATION;
        helper = false;
        exclusive = false;
        if (machine.races != null) {
            clocks.reset();
        }
    }

    boolean hasFrame() {
        return registers != NO_FRAME;
    }

    long[] giveUpFrame() {
        long[] frame = registers;
        registers = NO_FRAME;
        return frame;
    }

    /** Runs until it has made so many accesses, or must stop. */
    void proceed(Pages pages, long accesses) {
        quantum = accesses;
        state = State.RUNNING;
        pages.run(this);
    }

    /** Carries out the step before a place, and says whether it goes on there. It is short enough to be inlined always. */
    boolean passes(Step step, int next, long[] r) {
        pc = next;
        step.run(this, r);
        return goesOnAt(next);
    }

    /** Whether it goes on at one of so many steps. */
    boolean runsIn(int first, int count) {
        return state == State.RUNNING && pc >= first && pc < first + count;
    }

    private boolean goesOnAt(int next) {
        return pc == next && state == State.RUNNING;
    }

    /** The step that it is carrying out, or last did. */
    int site() {
        return pc - 1;
    }

    /** Whether it stands before a step that it can carry out, rather than after one at which it waits or has ended. */
    boolean canGoOn() {
        return state == State.PAUSED || state == State.YIELDED || state == State.SPINNING;
    }

    /** Gives it a new budget and time slice. */
    void refresh(long steps) {
        budget = steps;
        passes = 0;
    }

    String name() {
        return machine.grid.name(group.number, index);
    }

    public long[] registers() {
        return registers;
    }

    public Grid grid() {
        return machine.grid;
    }

    public UnspecifiedValues unspecifiedValues() {
        return machine.unspecifiedValues;
    }

    public Lookup lookup() {
        return machine.lookup;
    }

    public int localId(int axis) {
        return localId[axis];
    }

    public int groupId(int axis) {
        return group.id[axis];
    }

    public long globalId(int axis) {
        return group.firstId[axis] + localId[axis];
    }

    /** Its place in its group. */
    public int index() {
        return index;
    }

    public int subgroupLane() {
        return index & (machine.grid.subgroupSize() - 1);
    }

    public boolean isHelper() {
        return helper;
    }

    public int pc() {
        return pc;
    }

    public void jump(int target) {
        pc = target;
    }

    public void returnTo(int address) {
        lastReturn = site();
        pc = address;
    }

    /** Counts steps against the budget. */
    public void spend(long steps) {
        budget -= steps;
        if (budget < 0) {
            state = helper ? State.FINISHED : State.OVER_BUDGET;
        }
    }

    /** Ends a pass of a loop that may be waiting for another invocation. */
    public void poll() {
        if (++passes >= PASSES_PER_SLICE && state == State.RUNNING && !exclusive) {
            passes = 0;
            state = State.YIELDED;
            makeLate();
        }
    }

    /** A number that changes whenever any memory does. */
    public long memoryVersion() {
        return machine.version;
    }

    /** Waits until memory changes. */
    public void spin() {
        if (late != null) {
            makeLate();
        } else if (state == State.RUNNING) {
            state = helper ? State.FINISHED : State.SPINNING;
        }
    }

    public void finish() {
        state = State.FINISHED;
    }

    /** Ends it from any depth of calls, just after a barrier. */
    public void leave() {
        lastReturn = site();
        finish();
    }

    /** Whether all others of its group have finished. */
    public boolean isLastOfGroup() {
        return group.hasOneLeft();
    }

    /** Discards a fragment, which either ends or goes on without writing memory. */
    public void discard(boolean goesOn) {
        machine.results.discard(number());
        helper = true;
        budget = Math.min(budget, HELPER_BUDGET);
        if (!goesOn) {
            finish();
        }
    }

    /** Enters or leaves a fragment's critical section, in which it is neither interrupted nor checked for races. */
    public void setExclusive(boolean inside) {
        exclusive = inside;
    }

    public void fence(Fence made) {
        if (!completesAtomics()) {
            return;
        }
        noteFence(made, false);
        if (machine.races != null) {
            machine.races.order().fence(clocks, made);
        }
    }

    /** Makes a fence, and then waits for its subgroup. */
    public void awaitSubgroup(Fence made) {
        if (!completesAtomics()) {
            return;
        }
        noteFence(made, true);
        if (machine.races != null) {
            machine.races.order().fence(clocks, made);
        }
        fence = made;
        meet(group.subgroupBarrier);
    }

    private void noteFence(Fence made, boolean waits) {
        if (machine.watcher != null) {
            released = made.releases() ? Math.max(released, made.scope()) : released;
            machine.watcher.fenced(this, waits);
        }
    }

    /** Waits for its group. The fence is made once all have come, since nothing can tell that from making it now. */
    public void awaitGroup(Fence made) {
        if (!completesAtomics()) {
            return;
        }
        noteFence(made, true);
        released = released == Scopes.DEVICE ? released : Scopes.INVOCATION;
        fence = made;
        state = State.AT_BARRIER;
    }

    /** Waits for the invocations of its subgroup that will come to this step with it. */
    public void meet(Collective collective) {
        makeLate();
        awaited = collective;
        state = State.AT_COLLECTIVE;
    }

    /** What a handle names. */
    public Memory memory(long handle) {
        int row = (int) (handle >>> Integer.SIZE);
        return (int) handle == 0 && row >= 0 && row < firstElements.length
                ? firstElements[row]
                : machine.memories.at(handle);
    }

    /** The offset of an address in the buffer that a handle names. If that is none, it is reported and leads nowhere. */
    public long follow(long handle, long address) {
        Memory memory = memory(handle);
        if (memory.element >= 0) {
            return address - Pointee.addressOf(memory.element);
        }
        machine.reporter.strayPointer(this, memory, address);
        return Memory.NOWHERE;
    }

    /** Whether another invocation may go first. If so the step must do nothing: it will be carried out again. */
    public boolean pausesAt(Memory memory, long address, boolean atomic) {
        return quantum != Scheduler.UNLIMITED && runsOutAt(memory, address, atomic);
    }

    private boolean runsOutAt(Memory memory, long address, boolean atomic) {
        if (prefetcher != null && (memory.mutable || atomic)) {
            prefetcher.note(memory, address);
            state = State.FINISHED;
            return true;
        } else if (memory.mutable && (atomic || machine.switchesAtPlainAccesses) && !exclusive && quantum-- <= 0) {
            pc--;
            state = State.PAUSED;
            return true;
        } else if (late != null
                && late.mustPrecede(
                        memory, address, atomic, machine.code.memoryUse().widestAtomic())) {
            makeLate();
        } else if (late != null) {
            late.overtaken |= atomic;
        }
        return false;
    }

    /** Makes an atomic that {@link AtomicUpdate#mayBeLate}, now or later. */
    public void issue(Memory memory, long address, AtomicUpdate update, long operand, long replacement) {
        if (machine.delays != null && late == null && machine.delays.nextBoolean()) {
            late = new LateAtomic(pc, memory, address, update, operand, replacement);
        } else {
            memory.update(this, address, update, operand, replacement);
        }
    }

    /** Whether all its atomics have taken effect. If not, the step must do nothing: it will be carried out again. */
    public boolean completesAtomics() {
        if (late != null && late.overtaken && !late.due) {
            late.due = true;
            pc--;
            state = State.PAUSED;
            return false;
        }
        makeLate();
        return true;
    }

    private void makeLate() {
        if (late != null) {
            late.make(this);
            late = null;
        }
    }

    /** Whether the atomic at its step has been overtaken by a later one. */
    boolean isLate() {
        return late != null && late.overtaken && late.isBeingMade();
    }

    /** Prints a message with the values of some registers, if anyone is listening. */
    public void print(Instruction.Print print, int[] scalars) {
        EventObserver observer = machine.dispatch.observer();
        if (observer != null && !helper && observer.wantsPrints()) {
            observer.printed(
                    name(),
                    print,
                    Arrays.stream(scalars)
                            .mapToLong(scalar -> registers[scalar])
                            .toArray());
        }
    }

    /** Reports a result that the language leaves undefined, and gives the value to use. */
    public long undefined(String operation, ScalarKind kind, long usual) {
        machine.reporter.undefined(this, operation);
        return machine.unspecifiedValues.unspecified(kind, usual);
    }

    /** Reports an index beyond an array, matrix or vector of a known length. */
    public void strayIndex(long position, int length) {
        machine.reporter.strayIndex(this, position, length);
    }

    /** Reports what it does beyond some other bound, in words that follow its name. */
    public void stray(String what) {
        machine.reporter.stray(this, what);
    }

    /** Reports that its group has left something undefined, in words that follow the group's name. */
    public void leavesUndefined(String what) {
        machine.reporter.leftUndefined(this, what);
    }

    /** Reports coordinates beyond an image. */
    public void strayTexel(Memory image, long[] frame, int[] coordinates) {
        machine.reporter.strayTexel(this, image, frame, coordinates);
    }

    /** The scalars of all primitives, of a variable by its place in {@link Executable#inputs} or {@link Executable#outputs}. */
    public long[] varying(boolean output, int variable) {
        return machine.results.varying(output, variable);
    }

    /** The number of its vertex, fragment, primitive or patch. */
    public int primitive() {
        return machine.grid.primitive(group.number, index);
    }

    /** Its place in the dispatch, group by group. */
    public int number() {
        return group.number * machine.grid.groupSize() + index;
    }
}
